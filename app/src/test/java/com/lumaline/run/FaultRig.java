package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.ddc.MonitorControl;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.meter.MeterKind;
import com.lumaline.stations.probe.RigolEmulator;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.signal.HdFuryEmulator;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.sim.SimulatedBench;
import com.lumaline.stations.sim.Xyz;
import com.lumaline.stations.thermometer.Thermometer;
import com.lumaline.stations.thermometer.ThermometerKind;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The real runner and real drivers around the simulated panel, each driver on a link that can be made to fail. */
final class FaultRig implements Attendant, AutoCloseable {
    private static final Bench TEMPLATE = SimulatedBench.create(Optional.empty(), Duration.ZERO);
    private static final Collection<String> PROFILES =
            TEMPLATE.simulation().orElseThrow().profiles().values();
    private static final Profiles PRODUCTS = new Profiles(PROFILES.stream()
            .map(text -> new ProfileSource("demo.toml", text, "").parse())
            .toList());
    private static final Signal PQ = Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 1000, 1000, 400));

    private final Bench simulated = SimulatedBench.create(Optional.empty(), Duration.ZERO);
    private final Colorimeter meter;
    private final Thermometer thermometer;
    private String step = "";
    private double riseSeconds;
    private Xyz lastLight = new Xyz(0, 0, 0);

    final FaultyDisplay display = new FaultyDisplay(simulated.display());
    final FaultyLink meterLink;
    final FaultyLink thermometerLink;
    final FaultyLink signalLink =
            new FaultyLink(new HdFuryEmulator(pq -> simulated.signal().send(pq ? PQ : Signal.SDR)));
    final FaultyLink scopeLink =
            new FaultyLink(new RigolEmulator(() -> this.scopeGain * sensorNits(), () -> riseSeconds));
    SignalControl signal = HdFuryEmulator.driverOn(signalLink);
    WaveformProbe probe = RigolEmulator.driverOn(scopeLink);
    Journal journal = new MemoryJournal();
    LocalDate calibrationDue = LocalDate.MAX;
    Optional<MonitorControl> control = Optional.empty();
    volatile double roomCelsius = 21;
    double scopeGain = 0.01;

    /** What the meter makes of the panel's light. */
    UnaryOperator<Xyz> optics = light -> light;

    /** How many of the meter's next samples repeat its last. */
    int stuckSamples;

    /** Told the id of each step as it begins. */
    Consumer<String> onStep = id -> {};

    FaultRig(MeterKind meterKind, ThermometerKind thermometerKind) {
        simulated.meter().driver().prepare();
        meterLink = meterKind.link(this::sample);
        meter = meterKind.on(meterLink);
        thermometerLink = thermometerKind.link(() -> roomCelsius);
        thermometer = thermometerKind.on(thermometerLink);
    }

    FaultRig(MeterKind meterKind) {
        this(meterKind, ThermometerKind.XY_MD02);
    }

    private Xyz panel() {
        Light light = simulated.meter().driver().read();
        return new Xyz(light.bigX(), light.nits(), light.bigZ())
                .times(display.playerKilled || display.unplugged ? 0 : 1);
    }

    /** The scope's 8 bits would turn the meter's noise into a different rise time, so its sensor sees a fixed white. */
    private double sensorNits() {
        return display.playerKilled
                        || display.unplugged
                        || display.shown.centre().equals(Rgb.BLACK)
                ? 0
                : 680;
    }

    private Xyz sample() {
        Xyz seen = optics.apply(panel());
        lastLight = stuckSamples-- > 0 ? lastLight : seen;
        return lastLight;
    }

    /** Puts PQ on the link, for a control that does not reach the simulated panel. */
    void announcePq() {
        simulated.signal().send(PQ);
    }

    Bench bench() {
        return new Bench(
                simulated.station(),
                simulated.clock(),
                display,
                signal,
                new Meter(
                        meter,
                        calibrationDue,
                        OptionalDouble.of(meter.floorNits().orElse(0.00002))),
                thermometer,
                new Accessories(
                        Optional.of(probe),
                        Optional.empty(),
                        control,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                simulated.simulation());
    }

    static Profile profileOf(String serial) {
        return PRODUCTS.covering(serial).get(0);
    }

    RunRecord run(String serial) {
        return run(new Order(serial, profileOf(serial), Plans.LINE, "test"));
    }

    RunRecord run(Order order) {
        step = "";
        riseSeconds = order.serial().contains("SLOW") ? 0.075 : 0.02;
        return new Runner(bench(), journal, Clock.systemUTC()).run(order, this, new StopSignal());
    }

    @Override
    public void progress(Progress progress) {
        if (!progress.step().id().equals(step)) {
            step = progress.step().id();
            onStep.accept(step);
        }
    }

    @Override
    public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
        return CompletableFuture.completedFuture(Optional.of(true));
    }

    @Override
    public void close() {
        bench().close();
    }
}
