package com.lumaline.analysis.waveform;

import com.lumaline.analysis.waveform.EdgeWindow.Pwm;
import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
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

    /**
     * @param standardError of each sample of the window, as a share of the step
     * @param cutOff how much of the peak, as a share of the step, may have been cut out for a dip
     */
    record Mean(EdgeWindow window, IntToDoubleFunction standardError, int repeats, double cutOff) {}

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
        BiFunction<Hold, Pwm, EdgeWindow> suppressed = (hold, way) -> new EdgeWindow(
                        Samples.copy(trace.levels(), hold.start() - before, hold.start() + after),
                        steadyUntil,
                        steadyFrom,
                        rateHz)
                .suppressed(way);
        List<EdgeWindow> each = new ArrayList<>();
        targets.forEach(hold -> each.add(suppressed.apply(hold, smoothPwm ? Pwm.SMOOTHED : Pwm.STEADIER)));
        // A few smoothed repeats among sharp ones would blunt the peak.
        boolean manySharp = 3 * each.stream().filter(one -> one.blur() == 0).count() >= each.size();
        for (int i = 0; i < each.size() && manySharp && !smoothPwm; i++) {
            if (each.get(i).blur() > 0) {
                each.set(i, suppressed.apply(targets.get(i), Pwm.UNDONE));
            }
        }
        int[] middles = LineUp.middles(each, before - slack, before + slack);
        for (int i = 0; i < middles.length; i++) {
            average.add(each.get(i), slack + middles[i] - before);
        }
        EdgeWindow mean = average.window(steadyUntil - slack, steadyFrom - slack, rateHz);
        double uncut = peak(mean);
        // Dips that each repeat's noise hid stand out in the average. Between the gaps of PWM, so can a ragged peak.
        EdgeWindow cut = mean.withoutSpikes();
        return new Mean(cut, average::standardError, count(), average.pulsed() ? Math.max(0, uncut - peak(cut)) : 0);
    }

    private static double peak(EdgeWindow window) {
        double[] progress = window.progress();
        Samples.negate(progress);
        return -Samples.lowest(progress, 0, window.steadyFrom());
    }
}
