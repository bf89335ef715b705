package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Whether each of 16 neighbouring codes is brighter than the last. On an 8-bit link three in four are not. */
final class CodeSteps {
    static final Requirement CHECK = Result.requirement("ten-bits", "Neighbouring 10-bit codes");

    /** A panel's own table makes its steps uneven, so a quarter of PQ's step is enough. */
    private static final Limit LIMIT = new Limit(Comparison.AT_LEAST, 25, "%");

    private static final int FIRST_CODE = 508;
    private static final int STEPS = 16;
    private static final int FEWEST_SWEEPS = 4;
    private static final int MOST_SWEEPS = 20;
    private static final double STANDARD_ERRORS = 3;

    /** For each sweep, each step as a percentage of PQ's. */
    private final List<double[]> sweeps = new ArrayList<>();

    private CodeSteps() {}

    /** A step is about 1 % of the light, so sweeps are added until the meter's noise cannot change the result. */
    static Result measure(Grays grays) {
        CodeSteps steps = new CodeSteps();
        grays.settled(FIRST_CODE);
        while (steps.sweeps.size() < FEWEST_SWEEPS || (steps.inDoubt() && steps.sweeps.size() < MOST_SWEEPS)) {
            // Up and down, so that a drift adds as much to a step as it takes away.
            steps.sweep(grays, true);
            steps.sweep(grays, false);
        }
        return steps.result();
    }

    private void sweep(Grays grays, boolean up) {
        double[] nits = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            int at = up ? i : STEPS - i;
            nits[at] = grays.settled(FIRST_CODE + at);
        }
        sweeps.add(IntStream.range(0, STEPS)
                .mapToDouble(at -> 100
                        * (nits[at + 1] / nits[at] - 1)
                        / (Pq.nits(FIRST_CODE + at + 1) / Pq.nits(FIRST_CODE + at) - 1))
                .toArray());
    }

    private double mean(int step) {
        return sweeps.stream().mapToDouble(sweep -> sweep[step]).average().orElseThrow();
    }

    private double smallest() {
        return IntStream.range(0, STEPS).mapToDouble(this::mean).min().orElseThrow();
    }

    private double errorBound() {
        double squares = IntStream.range(0, STEPS)
                .mapToDouble(step -> sweeps.stream()
                        .mapToDouble(sweep -> Math.pow(sweep[step] - mean(step), 2))
                        .sum())
                .sum();
        return STANDARD_ERRORS * Math.sqrt(squares / (STEPS * (sweeps.size() - 1)) / sweeps.size());
    }

    private boolean inDoubt() {
        return Math.abs(LIMIT.margin(smallest())) < errorBound();
    }

    private Result result() {
        List<Result.Point> points = IntStream.range(0, STEPS)
                .mapToObj(step -> new Result.Point(FIRST_CODE + step + 1, mean(step)))
                .toList();
        String how = "The smallest step from code " + FIRST_CODE + " to " + (FIRST_CODE + STEPS)
                + ", as a share of PQ's, ± " + Figures.fixed(errorBound(), 0) + " after " + sweeps.size() + " sweeps.";
        return inDoubt()
                ? new Result(
                        CHECK.invalid(LIMIT, "The readings scatter too much to tell. " + how),
                        "Steady the meter's readings, then qualify again.",
                        points)
                : new Result(
                        CHECK.judge(smallest(), LIMIT, how),
                        "The link or the unit drops bits. Try a shorter cable, a slower mode, and a unit of another model.",
                        points);
    }
}
