package com.lumaline.run.light;

import com.lumaline.standards.Figures;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.UnsteadyLight;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.meter.Meter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Takes readings that are news. A stuck meter repeats its last reading exactly, and so does a quiet one on a steady
 * picture, so a repeat is passed over for a while and then believed.
 */
final class Sampler {
    private static final Duration REPEATS_DOUBTED = Duration.ofMillis(800);

    /** Readings closer together than this would show the noise and hide the trend. */
    private static final Duration LEAST_INTERVAL = Duration.ofMillis(100);

    private static final double FLOOR_SLACK = 1.05;

    /** A meter whose floor is not stated is not trusted with a black that any True Black panel could have. */
    private static final double UNSTATED_FLOOR_NITS = 0.005;

    private final Bench bench;
    private final LightWatch.Host host;
    private Meter meter;
    private @Nullable Sample last;
    private Duration sameSince = Duration.ZERO;

    Sampler(Bench bench, LightWatch.Host host) {
        this.bench = bench;
        this.host = host;
        this.meter = bench.meter();
    }

    void use(Meter next) {
        meter = next;
    }

    /** The light may have changed since the last reading, so a repeat is in doubt again. */
    void beginAfresh() {
        sameSince = bench.clock().elapsed();
    }

    /** @param until no repeat is read again if that would end after this time */
    Sample next(Duration until) {
        while (true) {
            Sample before = last;
            Sample sample = take();
            last = sample;
            if (before == null || !sample.light().equals(before.light())) {
                sameSince = sample.ended();
                return sample;
            }
            if (sample.ended().minus(sameSince).compareTo(REPEATS_DOUBTED) >= 0 || !anotherFits(sample, until)) {
                return sample;
            }
        }
    }

    /** Whether a reading as long as this one, with a little to spare, would end by that time. */
    boolean anotherFits(Sample sample, Duration until) {
        Duration takes = sample.ended().minus(sample.began());
        Duration ends = bench.clock().elapsed().plus(takes).plus(LEAST_INTERVAL);
        return ends.compareTo(until) <= 0;
    }

    private Sample take() {
        if (last != null) {
            host.pause(last.began().plus(LEAST_INTERVAL).minus(bench.clock().elapsed()));
        }
        Duration givesUp = bench.clock().elapsed().plus(bench.station().wake());
        while (true) {
            host.unitStayed();
            Duration began = bench.clock().elapsed();
            try {
                Light light = meter.driver().read();
                Duration ended = bench.clock().elapsed();
                // An unplugged unit reads as a perfect black.
                if (host.unitStayed()) {
                    return new Sample(host.corrected(believable(light)), began, ended);
                }
            } catch (UnsteadyLight changing) {
                // Some meters refuse to read a picture that has not settled.
                if (began.compareTo(givesUp) > 0) {
                    throw changing;
                }
                host.pause(LEAST_INTERVAL);
            }
        }
    }

    /** "Too dark" passes as black, so it is not believed beside a figure that says otherwise. */
    private Light believable(Light light) {
        if (light.belowFloor() && light.nits() > FLOOR_SLACK * meter.floorNits().orElse(Double.MAX_VALUE)) {
            throw new StationFault(
                    FaultCode.METER_FLOOR,
                    "The meter called " + Figures.significant(light.nits(), 4)
                            + " cd/m² too dark to measure, which is above its floor.",
                    "Check its cable, and floor under [colorimeter] in the station file.");
        }
        // A record has one floor, the first meter's, and blacks are judged by it.
        double floorNits = meter.floorNits().orElse(Double.MAX_VALUE);
        if (floorNits > bench.meter().floorNits().orElse(Double.MAX_VALUE)
                && (light.belowFloor() || light.nits() < meter.floorNits().orElse(UNSTATED_FLOOR_NITS))) {
            throw new StationFault(
                    FaultCode.METER_FLOOR,
                    "A black is too dark for the meter that stands there, whose floor is higher than that of the first meter, or not known.",
                    "Put a more sensitive meter in that place, or set its floor under [colorimeter_at] in the station file.");
        }
        return light;
    }
}
