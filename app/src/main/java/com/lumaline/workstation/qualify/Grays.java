package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.GrayCheck;
import com.lumaline.run.light.LightWatch;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.UnsteadyLight;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.OptionalDouble;

/**
 * Gray patches on the unit, and the light that they give. These checks measure the waits that the plans rely on, and
 * grays too alike to be told apart, so they wait by the clock.
 */
final class Grays {
    /** Longer than any settling that the check of it passes. */
    static final Duration SETTLED = Duration.ofSeconds(2);

    private static final Duration LEAST_INTERVAL = Duration.ofMillis(100);

    /** Well above every gray here, or a unit could map them. */
    private static final double PEAK_NITS = 400;

    private final Bench bench;
    private final StopSignal stop;
    private final Size size;

    Grays(Bench bench, StopSignal stop) {
        this.bench = bench;
        this.stop = stop;
        this.size = bench.display().prepare().size();
    }

    Bench bench() {
        return bench;
    }

    Signal usualSignal() {
        return signal(PEAK_NITS);
    }

    Signal signal(double peakNits) {
        return Signal.hdr10(
                new HdrPatterns(size).centerPatch(peakNits, Primaries.BT2020).metadata());
    }

    /** Waits, as a run does, until the unit shows grays in PQ. One that never does is left to the checks. */
    void awaitHdr() {
        GrayCheck.read(
                new LightWatch(bench, this::pause),
                size,
                GrayCheck.BRIGHT_NITS,
                bench.clock(),
                bench.station().wake());
    }

    void show(int code) {
        bench.display()
                .show(new HdrPatterns(size)
                        .centerPatch(Pq.nits(code), Primaries.BT2020)
                        .frame());
    }

    double settled(int code) {
        return after(SETTLED, code).orElseGet(this::nits);
    }

    /** One reading, begun this long after the gray was drawn. */
    OptionalDouble after(Duration wait, int code) {
        show(code);
        pause(wait);
        return readQuickly();
    }

    /** Absent if the meter refuses light that is changing, or the link had to be trained again. */
    OptionalDouble readQuickly() {
        try {
            double nits = nits();
            return bench.display().linkHeld(true) ? OptionalDouble.of(nits) : OptionalDouble.empty();
        } catch (UnsteadyLight changing) {
            return OptionalDouble.empty();
        }
    }

    double nits() {
        return light().nits();
    }

    Light light() {
        Duration began = now();
        try {
            return bench.meter().driver().read();
        } finally {
            pause(began.plus(LEAST_INTERVAL).minus(now()));
        }
    }

    void pause(Duration length) {
        if (length.compareTo(Duration.ZERO) > 0) {
            bench.clock().sleep(length, stop);
        }
        if (stop.isRaised()) {
            throw new StationFault(FaultCode.STOPPED, "The qualification was stopped.", "Run it again.");
        }
    }

    Duration now() {
        return bench.clock().elapsed();
    }

    double secondsSince(Duration moment) {
        return now().minus(moment).toMillis() / 1000.0;
    }
}
