package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The places where a recording shows one transition, and their average. */
final class Repeats {
    private static final double BEFORE_SECONDS = 0.095;
    private static final double LONGEST_AFTER_SECONDS = 0.25;
    /** How far an edge may lie from where the search for holds put it. */
    private static final double SLACK_SECONDS = 0.015;

    private static final double STEADY_SHARE = 0.55;

    private final Trace trace;
    private final int from;
    private final int to;
    private final List<Hold> targets = new ArrayList<>();

    Repeats(Trace trace, int from, int to) {
        this.trace = trace;
        this.from = from;
        this.to = to;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** Adds the edge at the start of a hold. */
    void add(Hold target) {
        targets.add(target);
    }

    int count() {
        return targets.size();
    }

    /** @param standardError of each sample of the window, as a share of the step */
    record Mean(EdgeWindow window, IntToDoubleFunction standardError, int repeats) {}

    /** Suppresses the spikes of each repeat, lines the repeats up at their halfway points, and averages them. */
    Mean average(boolean smoothPwm) {
        double rateHz = trace.rateHz();
        int slack = (int) (SLACK_SECONDS * rateHz);
        int before = (int) (BEFORE_SECONDS * rateHz);
        int shortest = targets.stream()
                .mapToInt(hold -> hold.end() - hold.start())
                .min()
                .orElseThrow();
        int after = Math.min(shortest, (int) (LONGEST_AFTER_SECONDS * rateHz)) - slack;
        int steadyUntil = (int) (STEADY_SHARE * before);
        int steadyFrom = before + (int) (STEADY_SHARE * after);
        Average average = new Average(before + after - 2 * slack);
        for (Hold hold : targets) {
            double[] x = Samples.copy(trace.levels(), hold.start() - before, hold.start() + after);
            EdgeWindow one = new EdgeWindow(x, steadyUntil, steadyFrom, rateHz).suppressed(smoothPwm);
            average.add(one, slack + Math.max(-slack, Math.min(slack, one.halfway() - before)));
        }
        // Dips that each repeat's noise hid stand out in the average.
        return new Mean(
                average.window(steadyUntil - slack, steadyFrom - slack, rateHz).withoutSpikes(),
                average::standardError,
                count());
    }
}
