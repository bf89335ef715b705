package com.lumaline.stations.sim;

import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Shifts;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.meter.Ca410;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.thermometer.XyMd02;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Assembles the bench that is used when there is no station file. */
public final class SimulatedBench {
    private static final double METER_FLOOR_NITS = 0.00002;

    private SimulatedBench() {}

    /**
     * @param x11 an X screen whose OpenGL renders the frames off-screen, if there is one
     * @param pace the most real time that one wait of a plan takes; zero for as fast as possible
     */
    public static Bench create(Optional<String> x11, Duration pace) {
        return create(
                new Station("demo", Station.DEFAULT_TOLERANCE_CELSIUS, Station.DEFAULT_SETTLE, Shifts.THREE_A_DAY),
                x11,
                pace);
    }

    /** The same under a station's own name and settings. */
    public static Bench create(Station station, Optional<String> x11, Duration pace) {
        VirtualClock clock = new VirtualClock(pace);
        Fixture fixture = new Fixture(clock);
        Ca410.Setup usual = Ca410.Setup.DEFAULT;
        Colorimeter meter = new Ca410(
                new EmulatedLink(new Ca410Emulator(fixture::measure, METER_FLOOR_NITS, meterSerial(station))),
                new Ca410.Setup(usual.channel(), usual.sync(), usual.reading(), Duration.ZERO));
        return new Bench(
                station,
                clock,
                new VirtualDisplay(fixture, x11),
                new VirtualSignal(fixture),
                new Meter(meter, LocalDate.MAX, OptionalDouble.of(METER_FLOOR_NITS)),
                new XyMd02(new EmulatedLink(new XyMd02Emulator(fixture::roomCelsius)), 1),
                new Accessories(
                        Optional.of(new Photodiode(fixture, clock, false).or(new Photodiode(fixture, clock, true))),
                        Optional.of(new VirtualCamera(fixture, clock)),
                        Optional.of(new VirtualControl(fixture)),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                Optional.of(fixture));
    }

    /** Each simulated station has a meter of its own, so that a recall can be tried. */
    private static String meterSerial(Station station) {
        return String.format(Locale.ROOT, "%08d", Math.floorMod(station.name().hashCode(), 100_000_000));
    }
}
