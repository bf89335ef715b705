package com.lumaline.stations.bench;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.BenchClock;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.ddc.MonitorControl;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.display.X11Display;
import com.lumaline.stations.kms.KmsDisplay;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.position.Positions;
import com.lumaline.stations.printer.LabelPrinter;
import com.lumaline.stations.printer.ReportPrinter;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.scanner.BarcodeScanner;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.thermometer.Thermometer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A station file, read and checked. No hardware is touched until a run or a status check needs it.
 *
 * @param profiles the folder of product profiles
 */
public record StationFile(Bench bench, Path profiles) {
    /** 21 °C ± 6 reaches the 15 °C under which the specification allows no testing. */
    private static final double WIDEST_TOLERANCE_CELSIUS = 6;

    private static final double LONGEST_WAKE_SECONDS = 300;
    private static final double LONGEST_HOLD_SECONDS = 60;

    private static final String ANY_STATION =
            "name simulated profiles codes room_tolerance_c settle_ms wake_s patch_hold_s shift_starts language storage plant mes";
    private static final String INSTRUMENTS =
            "display signal colorimeter thermometer probe flicker_probe camera ddc scanner printer report_printer positioner colorimeter_at";

    public static StationFile read(Path file) {
        return of(Settings.read(file));
    }

    public static boolean isSimulated(Settings top) {
        return top.find("simulated").map(Setting::flag).orElse(false);
    }

    /** The station that a file describes, if the file asks for the simulated bench. */
    public static Optional<Station> simulated(Settings top) {
        if (!isSimulated(top)) {
            return Optional.empty();
        }
        Stream.of(INSTRUMENTS.split(" ")).flatMap(key -> top.find(key).stream()).forEach(table -> {
            throw table.problem("is a real instrument, and this station is simulated. Remove one or the other.");
        });
        return Optional.of(station(top.allow(ANY_STATION.split(" "))));
    }

    /** The name and the shifts in a station's file or a desk's. Its instruments are not read. */
    public static Station withoutInstruments(Settings top) {
        return station(top.allow((ANY_STATION + " " + INSTRUMENTS).split(" ")));
    }

    /** What a desk's file describes. A copy of a station's file would sign the desk's decisions with that station's name. */
    public static Station desk(Settings top) {
        Stream.of((INSTRUMENTS + " profiles").split(" "))
                .flatMap(key -> top.find(key).stream())
                .forEach(table -> {
                    throw table.problem(
                            "belongs to a station with a bench. Give the desk a file and a name of its own.");
                });
        return withoutInstruments(top);
    }

    private static Station station(Settings top) {
        return new Station(
                top.get("name").text(),
                top.find("room_tolerance_c")
                        .map(given -> given.number(0.1, WIDEST_TOLERANCE_CELSIUS))
                        .orElse(Station.DEFAULT_TOLERANCE_CELSIUS),
                top.find("settle_ms")
                        .map(given -> Duration.ofMillis(given.integer(50, 1500)))
                        .orElse(Station.DEFAULT_SETTLE),
                top.find("shift_starts").map(Shifts::of).orElse(Shifts.THREE_A_DAY),
                seconds(top, "wake_s", LONGEST_WAKE_SECONDS).orElse(Station.DEFAULT_WAKE),
                seconds(top, "patch_hold_s", LONGEST_HOLD_SECONDS).orElse(Station.DEFAULT_PATCH_HOLD),
                top.find("language").map(Language::of).orElse(Language.ENGLISH));
    }

    private static Optional<Duration> seconds(Settings top, String key, double most) {
        return top.find(key).map(given -> Duration.ofMillis(Math.round(1000 * given.number(1, most))));
    }

    public static StationFile of(Settings top) {
        Station station = withoutInstruments(top);
        Display display = display(top.get("display").table());
        SignalControl signal = signal(top, display);
        Meter meter = Meter.of(top.get("colorimeter").table());
        Bench bench = new Bench(
                station,
                BenchClock.REAL,
                display,
                signal,
                meter,
                Thermometer.of(top.get("thermometer").table()),
                accessories(top, meter),
                Optional.empty());
        return new StationFile(bench, top.get("profiles").path());
    }

    private static Display display(Settings table) {
        Map<String, String> keys = Map.of(
                "x11", "x11 edid on_plug connector wait_s",
                "kms", "connector card wait_s timeout_s relock_ms metadata_ms mastering_min");
        return table.find("driver").isPresent() && Drivers.choose(table, keys).equals("kms")
                ? KmsDisplay.of(table)
                : X11Display.of(table);
    }

    private static SignalControl signal(Settings top, Display display) {
        if (display instanceof KmsDisplay own) {
            top.find("signal").ifPresent(table -> {
                throw table.problem(
                        "is not used with the kms display driver, which sends the signal itself. Remove it.");
            });
            return own.signal();
        }
        return SignalControl.of(top.get("signal").table());
    }

    private static Accessories accessories(Settings top, Meter meter) {
        Function<String, Optional<Settings>> table = key -> top.find(key).map(Setting::table);
        return new Accessories(
                Stream.of("probe", "flicker_probe")
                        .flatMap(key -> table.apply(key).stream())
                        .map(probe -> WaveformProbe.of(probe, meter.driver().asProbe()))
                        .reduce(WaveformProbe::or),
                table.apply("camera").map(Camera::of),
                table.apply("ddc").map(MonitorControl::of),
                table.apply("scanner").map(BarcodeScanner::of),
                table.apply("printer").map(LabelPrinter::of),
                table.apply("report_printer").map(ReportPrinter::of),
                Positions.of(top));
    }
}
