package com.lumaline.workstation.doctor;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.patterns.player.Surface;
import com.lumaline.plant.Uplink;
import com.lumaline.records.ClockCheck;
import com.lumaline.records.DataFolder;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.run.GrayCheck;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.light.LightWatch;
import com.lumaline.standards.Figures;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.ddc.MonitorControl;
import com.lumaline.stations.link.Port;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.signal.Signal;
import com.lumaline.workstation.doctor.Finding.Part;
import com.lumaline.workstation.doctor.Finding.State;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Tries every part that a bench has. It uses the whole bench, so never during a run, and it prints no label.
 *
 * @param storage absent to leave out the disk, the backup and the clock
 */
public record Doctor(Bench bench, Uplink uplink, Clock clock, Optional<StorageHealth> storage) {
    public Doctor(Bench bench, Uplink uplink, Clock clock) {
        this(bench, uplink, clock, Optional.empty());
    }

    /** @param each is told of every finding as it is made */
    public List<Finding> examine(Consumer<Finding> each) {
        List<Finding> findings = new ArrayList<>();
        BiConsumer<Part, Supplier<String>> trial = (part, action) -> {
            boolean blocked =
                    part == Part.READING && findings.stream().anyMatch(earlier -> earlier.state() != State.OK);
            Finding finding = blocked
                    ? new Finding(part, State.SKIPPED, "Not tried: it needs the parts above.", "")
                    : attempt(part, action);
            findings.add(finding);
            each.accept(finding);
        };
        trial.accept(Part.UNIT, this::unit);
        trial.accept(Part.PLAYER, this::player);
        trial.accept(
                Part.SIGNAL,
                ready(bench.signal()::checkReady, () -> describe(bench.signal().identity())));
        trial.accept(Part.METER, () -> describe(bench.meter().prepare(LocalDate.now(clock))));
        trial.accept(Part.READING, this::reading);
        trial.accept(Part.THERMOMETER, this::room);
        accessories(bench.accessories(), trial);
        uplink.plantTrial().ifPresent(action -> trial.accept(Part.PLANT, action));
        uplink.mesTrial().ifPresent(action -> trial.accept(Part.MES, action));
        storage.ifPresent(health -> {
            trial.accept(Part.DISK, health::disk);
            trial.accept(Part.BACKUP, health::backup);
            trial.accept(Part.CLOCK, () -> time(health.data()));
        });
        return List.copyOf(findings);
    }

    private String time(DataFolder data) {
        Optional<Instant> plant = uplink.plantTime();
        Optional<String> doubt = ClockCheck.behind(data, clock)
                .or(() -> plant.flatMap(time -> ClockCheck.apart(Duration.between(clock.instant(), time), clock)));
        if (doubt.isPresent()) {
            throw new StationFault(FaultCode.CLOCK, doubt.get(), ClockCheck.REMEDY);
        }
        return plant.isPresent() ? "agrees with the records and the plant" : "not behind the records";
    }

    /** None if the serial library cannot load, which each serial instrument then says for itself. */
    public static List<Port> ports() {
        try {
            return Port.all();
        } catch (LinkageError e) {
            LoggerFactory.getLogger(Doctor.class).warn("The serial ports cannot be listed", e);
            return List.of();
        }
    }

    private static void accessories(Accessories parts, BiConsumer<Part, Supplier<String>> trial) {
        parts.probe().stream()
                .flatMap(probe -> probe.alternatives().stream())
                .forEach(probe -> trial.accept(Part.PROBE, () -> probe(probe)));
        parts.camera()
                .ifPresent(camera ->
                        trial.accept(Part.CAMERA, ready(camera::checkReady, () -> describe(camera.identity()))));
        parts.control().ifPresent(control -> trial.accept(Part.DDC, () -> control(control)));
        parts.scanner().ifPresent(scanner -> trial.accept(Part.SCANNER, ready(scanner::checkReady, () -> "port open")));
        parts.printer().ifPresent(printer -> trial.accept(Part.PRINTER, ready(printer::checkReady, () -> "ready")));
        parts.reportPrinter()
                .ifPresent(printer -> trial.accept(Part.REPORT_PRINTER, ready(printer::checkReady, () -> "ready")));
    }

    private static Supplier<String> ready(Runnable check, Supplier<String> detail) {
        return () -> {
            check.run();
            return detail.get();
        };
    }

    private static Finding attempt(Part part, Supplier<String> action) {
        try {
            return new Finding(part, State.OK, action.get(), "");
        } catch (StationFault fault) {
            return new Finding(part, State.PROBLEM, fault.problem(), fault.remedy(), Optional.of(fault.code()));
        }
    }

    private String unit() {
        byte[] bytes = bench.display().edid();
        if (!Edid.recognisable(bytes)) {
            throw new StationFault(
                    FaultCode.EDID_UNUSABLE,
                    "What was read from the display is not an EDID.",
                    "Check the video cable, and that [display] in the station file names the unit's output.");
        }
        Edid edid = Edid.decode(bytes);
        return "EDID of " + bytes.length + " bytes"
                + edid.preferredTiming()
                        .map(mode -> ", prefers " + mode.width() + "x" + mode.height())
                        .orElse("")
                + (edid.supportsHdr10() ? ", declares HDR10" : ", does not declare HDR10");
    }

    private String player() {
        Surface surface = bench.display().prepare();
        return surface.size() + ", " + surface.bits() + " bits, " + surface.renderer();
    }

    private String reading() {
        Size size = bench.display().prepare().size();
        StopSignal never = new StopSignal();
        LightWatch watch = new LightWatch(bench, length -> {
            if (!length.isNegative()) {
                bench.clock().sleep(length, never);
            }
        });
        boolean hdr = Edid.decode(bench.display().edid()).supportsHdr10();
        try {
            // A peak well above both grays, or a display could map them.
            watch.send(Signal.hdr10(
                    new HdrPatterns(size).centerPatch(400, Primaries.BT2020).metadata()));
            GrayCheck.Grays grays = GrayCheck.read(
                    watch,
                    size,
                    GrayCheck.BRIGHT_NITS,
                    bench.clock(),
                    hdr ? bench.station().wake() : Duration.ZERO);
            Light dim = grays.dim().light();
            Light light = grays.bright().light();
            if (hdr) {
                GrayCheck.requirePq(dim.nits(), light.nits(), "the live reading");
            }
            return Figures.significant(light.nits(), 4) + " cd/m² on a gray of 160"
                    + light.colour()
                            .map(colour ->
                                    " (x " + Figures.fixed(colour.x(), 4) + ", y " + Figures.fixed(colour.y(), 4) + ")")
                            .orElse("")
                    + " and " + Figures.significant(dim.nits(), 4) + " on one of 20";
        } finally {
            bench.display().blank();
            bench.signal().release();
        }
    }

    private String room() {
        double celsius = bench.thermometer().celsius();
        if (!bench.simulated()) {
            RoomWindow.around21(bench.station().roomToleranceCelsius()).require(celsius);
        }
        return Figures.fixed(celsius, 1) + " °C, "
                + describe(bench.thermometer().identity());
    }

    private static String probe(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return describe(probe.prepare()) + "; samples at " + Figures.plain(ability.rateHz()) + " Hz for up to "
                + Durations.text(ability.longest());
    }

    /** A run sets the brightness, and a unit that tells it may still not let it be set. */
    static String control(MonitorControl control) {
        MonitorControl.Brightness brightness = control.brightness();
        try {
            control.setBrightness(brightness.level() > 0 ? brightness.level() - 1 : 1);
        } finally {
            control.setBrightness(brightness.level());
        }
        return "brightness " + brightness.level() + " of " + brightness.max() + ", firmware "
                + control.firmware().orElse("not reported");
    }

    private static String describe(Instrument instrument) {
        return Stream.of(instrument.model(), instrument.serial(), instrument.detail())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
