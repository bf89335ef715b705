package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scatter of the meter's readings of one steady gray. */
final class Repeatability {
    static final Requirement CHECK = Result.requirement("repeatability", "Meter's repeatability");

    /** The plans take two readings within 1 % for a steady light. */
    private static final Limit LIMIT = new Limit(Comparison.AT_MOST, 1, "%");

    private static final int READINGS = 30;

    private Repeatability() {}

    /** The deviation comes from the differences of neighbours, which a unit's slow drift hardly enters. */
    static Result measure(Grays grays) {
        grays.settled(Pq.code(100));
        double[] nits = DoubleStream.generate(grays::nits).limit(READINGS).toArray();
        double mean = DoubleStream.of(nits).average().orElseThrow();
        double squares = IntStream.range(1, READINGS)
                .mapToDouble(i -> Math.pow(nits[i] - nits[i - 1], 2))
                .sum();
        return new Result(
                CHECK.judge(
                        100 * Math.sqrt(squares / (2 * (READINGS - 1))) / Math.abs(mean),
                        LIMIT,
                        "The standard deviation of " + READINGS + " readings of " + Figures.significant(mean, 4)
                                + " cd/m²."),
                "Fix the probe so that it cannot move. If the backlight pulses, set the meter's sync_hz or a longer exposure.",
                IntStream.range(0, READINGS)
                        .mapToObj(i -> new Result.Point(i + 1, nits[i]))
                        .toList());
    }
}
