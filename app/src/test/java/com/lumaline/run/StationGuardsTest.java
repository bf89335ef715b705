package com.lumaline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.records.Database;
import com.lumaline.records.LabelQueue;
import com.lumaline.records.Ledger;
import com.lumaline.records.RunStore;
import com.lumaline.reports.Labels;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.stations.BenchClock;
import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.ddc.MonitorControl;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.meter.MeterKind;
import com.lumaline.stations.printer.LabelPrinter;
import com.lumaline.stations.printer.ZebraEmulator;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.sim.Ca410Emulator;
import com.lumaline.stations.sim.Xyz;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the station does about things that are no fault of a wire. */
class StationGuardsTest {
    private static final String GOOD = "DEMO-000001";

    @TempDir
    Path folder;

    @AutoClose
    private final FaultRig rig = new FaultRig(MeterKind.CA_410);

    private static Order order(String serial, String plan) {
        return new Order(serial, FaultRig.profileOf(serial), Plans.named(plan).orElseThrow(), "test");
    }

    private static Profile edited(String name, UnaryOperator<String> edit) {
        return new ProfileSource(
                        name, edit.apply(FaultRig.profileOf(GOOD).source().text()), "")
                .parse();
    }

    private static List<Double> values(RunRecord record, String test) {
        return Reading.select(record.readings(), test).stream()
                .map(Reading::value)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "CA_410, line",
        "K_10A, line",
        "CR_100, line",
        "SPOTREAD, line",
        "CA_410, displayhdr",
        "K_10A, displayhdr"
    })
    void aMeterWithoutNoiseGetsItsVerdictOnPicturesThatReadAlike(MeterKind kind, String plan) {
        try (FaultRig still = new FaultRig(kind)) {
            still.optics = light -> {
                Rgb centre = still.display.shown.centre();
                return centre.equals(Rgb.gray(centre.green()))
                        ? Xyz.of(Chromaticity.D65, Math.max(0.0625, Math.min(640, Pq.nits(centre.green()))))
                        : light;
            };
            RunRecord record = still.run(order(GOOD, plan));
            assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
            assertThat(values(record, "flash")).containsOnly(640.0);
            assertThat(values(record, "center-patch")).containsOnly(640.0);
            assertThat(values(record, "tunnel")).isEqualTo(values(record, "corner-box"));
        }
    }

    @ParameterizedTest
    @CsvSource({"DEMO-POWER-1, flash, 5", "DEMO-POWER-1, flash, 1", "DEMO-HALO-1, tunnel, 1", "DEMO-HALO-1, tunnel, 2"})
    void aMeterThatSticksBrieflyInATimedTestHidesNoDefect(String serial, String test, int readings) {
        rig.onStep = step -> rig.stuckSamples = step.equals(test) ? readings : 0;
        RunRecord record = rig.run(order(serial, "displayhdr"));
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(Trial.failed(record)).containsExactly(test);
    }

    @Test
    void aMeterThatSticksForTheLastMinutesOfASeriesIsReadAgain() {
        AtomicInteger samples = new AtomicInteger(-1000);
        rig.onStep = step -> samples.set(step.equals("long-duration") ? 0 : -1000);
        rig.optics = light -> {
            rig.stuckSamples = samples.incrementAndGet() == 28 ? 3 : rig.stuckSamples;
            return light;
        };
        RunRecord record = rig.run(order("DEMO-DROOP-1", "displayhdr"));
        assertThat(record.outcome()).isEqualTo(Outcome.FAIL);
        assertThat(values(record, "long-duration")).doesNotHaveDuplicates();
    }

    @Test
    void tooDarkIsNotBelievedBesideAFigureAboveTheFloor() {
        Bench bench = rig.bench();
        Colorimeter flagging =
                MeterKind.CA_410.on(new FaultyLink(new Ca410Emulator(() -> Xyz.of(Chromaticity.D65, 0.3), 0.5)));
        flagging.prepare();
        LightWatch watch = new LightWatch(
                new Bench(
                        bench.station(),
                        bench.clock(),
                        bench.display(),
                        bench.signal(),
                        new Meter(flagging, LocalDate.MAX, OptionalDouble.of(0.01)),
                        bench.thermometer(),
                        bench.accessories(),
                        bench.simulation()),
                length -> {});
        assertThatThrownBy(watch::once).hasMessageContaining("above its floor");
    }

    /** Its samples disagree for as long as the backlight falls, and it refuses to make a reading of them. */
    @Test
    void aKleinWaitsOutASlowlyFallingBacklight() {
        try (FaultRig klein = new FaultRig(MeterKind.K_10A)) {
            AtomicInteger dark = new AtomicInteger();
            klein.optics = light -> light.y() > 1
                    ? light
                    : light.plus(Xyz.of(Chromaticity.D65, 0.8 * Math.exp(-dark.incrementAndGet() / 25.0)));
            RunRecord record = klein.run(GOOD);
            assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        }
    }

    @Test
    void aMeterWhoseCalibrationLapsesIsRefusedBeforeTheWarmUp() {
        Bench parts = rig.bench();
        Colorimeter spyder = (Colorimeter) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Colorimeter.class},
                (proxy, method, arguments) -> method.getName().equals("calibrationLasts")
                        ? Optional.of(Duration.ofMinutes(30))
                        : method.invoke(parts.meter().driver(), arguments));
        Trial trial = new Trial(new Bench(
                parts.station(),
                parts.clock(),
                parts.display(),
                parts.signal(),
                new Meter(spyder, LocalDate.MAX, parts.meter().floorNits()),
                parts.thermometer(),
                parts.accessories(),
                parts.simulation()));
        RunRecord record = trial.run("displayhdr", GOOD);
        assertThat(record.reason()).contains("every 30 minutes");
        assertThat(record.readings()).isEmpty();
        assertThat(trial.run("line", GOOD).outcome()).isEqualTo(Outcome.PASS);
    }

    @Test
    void anOverdueCalibrationBlocksTesting() {
        rig.calibrationDue = LocalDate.of(2020, 1, 1);
        RunRecord record = rig.run(GOOD);
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("calibration was due on 2020-01-01");
    }

    @Test
    void aProfilesCorrectionIsAppliedAndRecorded() {
        double plain = values(rig.run(GOOD), "center-patch").get(0);
        Profile corrected =
                edited("demo.toml", text -> "meter_correction = [[0.8, 0, 0], [0, 0.8, 0], [0, 0, 0.8]]\n" + text);
        RunRecord record = rig.run(new Order(GOOD, corrected, Plans.LINE, "test"));
        assertThat(values(record, "center-patch").get(0)).isCloseTo(0.8 * plain, withinPercentage(0.2));
        assertThat(record.outcome()).isEqualTo(Outcome.FAIL);
        assertThat(record.conditions().instruments())
                .extracting(Instrument::role)
                .contains("meter correction");
    }

    @Test
    void theUnitBeforeIsNotTestedUnderANewSerial() {
        byte[] first = HexFormat.of().parseHex(rig.run(GOOD).conditions().edid());
        rig.display.edid = bytes -> first;
        RunRecord record = rig.run("DEMO-000002");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("very same as that of " + GOOD);
    }

    @Test
    void theFirmwareLevelTellsProfilesApart() {
        rig.control = Optional.of(MonitorControl.of(Table.of(
                "driver = 'ddcutil'",
                "bus = 1",
                Table.script(
                        "command",
                        folder.resolve("ddcutil"),
                        "echo 'VCP code 0xc9 (Display firmware level        ): 1.5'"))));
        Profile later = edited("later.toml", text -> text.replace("\"1.0\"", "\"1.5\""));
        Intake intake = new Intake(new Profiles(List.of(FaultRig.profileOf(GOOD), later)), rig.bench());
        assertThat(intake.admit(GOOD, Plans.LINE, "test").profile().firmware()).isEqualTo("1.5");
    }

    @ParameterizedTest
    @CsvSource({"set, exit 1, exit code 1", "release, exit 1, could not be switched off"})
    void aSignalCommandThatFailsGivesNoVerdict(String action, String failure, String cause) throws IOException {
        rig.signal = SignalControl.of(Table.of(
                "driver = 'command'",
                Table.script(
                        "command",
                        folder.resolve("hdr"),
                        "if [ $1 = " + action + " ] && [ ! -e mended ]; then " + failure + "; fi",
                        "{action}")));
        rig.onStep = step -> rig.announcePq();
        RunRecord record = rig.run("DEMO-DIM-1");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains(cause);
        Files.createFile(folder.resolve("mended"));
        assertThat(rig.run(GOOD).outcome()).isEqualTo(Outcome.PASS);
    }

    @Test
    void aCaptureCommandThatFailsGivesNoVerdict() throws IOException {
        String edge =
                "awk 'BEGIN { for (i = 0; i < 6000; i++) printf \"%.4f,%.5f\\n\", i / 5000, i < 600 ? 0 : 1 - exp((600 - i) / 100) }'";
        rig.probe = WaveformProbe.of(
                Table.of(
                        "driver = 'command'",
                        "rate_hz = 5000",
                        "bandwidth_hz = 2000",
                        "start_ms = 0",
                        Table.script("command", folder.resolve("daq"), edge + " > \"$1\"; test -e mended", "{file}")),
                Optional.empty());
        assertThat(rig.run(GOOD).reason()).contains("capture command sh failed");
        Files.createFile(folder.resolve("mended"));
        assertThat(values(rig.run(GOOD), "rise-time"))
                .singleElement()
                .satisfies(ms -> assertThat(ms).isCloseTo(20 * Math.log(9), within(1.0)));
    }

    @Test
    void aKleinIsNotUsedForRiseTime() {
        try (FaultRig klein = new FaultRig(MeterKind.K_10A)) {
            klein.probe = klein.bench().meter().driver().asProbe().orElseThrow();
            RunRecord record = klein.run(order(GOOD, "displayhdr"));
            assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
            assertThat(record.reasonAndRemedy()).contains("probe");
            assertThat(klein.run(GOOD).checks())
                    .extracting(Check::id)
                    .contains("tunnel")
                    .doesNotContain("rise-time");
        }
    }

    @Test
    void aLabelWaitsThroughEveryPrinterFaultAndARestart() {
        ZebraEmulator zebra = new ZebraEmulator();
        FaultyLink link = new FaultyLink(zebra);
        Optional<LabelPrinter> printer = Optional.of(ZebraEmulator.driverOn(link));
        try (Database database = Database.open(folder)) {
            Ledger ledger = Ledger.open(database, Clock.systemUTC());
            RunStore runs = new RunStore(ledger);
            rig.journal = runs;
            assertThat(rig.run(GOOD).outcome()).isEqualTo(Outcome.PASS);
            Labels labels = new Labels(runs, new LabelQueue(ledger, true), printer, folder);
            zebra.paperOut(true);
            assertThat(labels.deliver().fault().orElseThrow()).hasMessageContaining("out of paper");
            for (FaultyLink.Fault fault : FaultyLink.Fault.values()) {
                link.inject(fault, 0, new Random(fault.ordinal()));
                assertThat(labels.deliver().waiting()).as("%s", fault).isOne();
            }
        }
        assertThat(zebra.labels()).isEmpty();
        link.mend();
        zebra.paperOut(false);
        try (Database database = Database.open(folder)) {
            Ledger ledger = Ledger.open(database, Clock.systemUTC());
            RunStore runs = new RunStore(ledger);
            assertThat(new Labels(runs, new LabelQueue(ledger, true), printer, folder)
                            .deliver()
                            .waiting())
                    .isZero();
            assertThat(runs.lastVerdict().orElseThrow().outcome()).isEqualTo(Outcome.PASS);
        }
        assertThat(zebra.labels()).singleElement().asString().contains(GOOD);
    }

    @Test
    void aModeThatTheEdidDoesNotPreferIsRecordedAndNotRefused() {
        Bench parts = rig.bench();
        parts.simulation().orElseThrow().mount(GOOD);
        parts.simulation().orElseThrow().useHdmi();
        Bench real = new Bench(
                parts.station(),
                BenchClock.REAL,
                parts.display(),
                SignalControl.of(Table.of("driver = 'fixed'")),
                parts.meter(),
                parts.thermometer(),
                parts.accessories(),
                Optional.empty());
        RunRecord record =
                new Runner(real, rig.journal, Clock.systemUTC()).run(order(GOOD, "hf2-54"), rig, new StopSignal());
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(record.conditions().instruments())
                .anyMatch(part -> part.detail().matches("96x54.*the EDID prefers 1920x1080"));
    }

    @Test
    void aPlayerThatDiesUnderTheLastPromptDoesNotFailTheUnit() {
        Attendant seesNothing = new Attendant() {
            @Override
            public void progress(Progress progress) {
                rig.progress(progress);
            }

            @Override
            public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
                rig.display.playerKilled = prompt.text().contains("2084");
                return CompletableFuture.completedFuture(Optional.of(!rig.display.playerKilled));
            }
        };
        RunRecord record = new Runner(rig.bench(), rig.journal, Clock.systemUTC())
                .run(order(GOOD, "hf2-54"), seesNothing, new StopSignal());
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("pattern player");
    }
}
