package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far the figures of an averaged edge can be from the truth, through noise, ripple that was left in, smoothing,
 * samples that no repeat shows, and the steps of a coarse converter.
 */
final class EdgeError {
    private static final double SIGMAS_ON_A_PEAK = 3;
    private static final double UNLIKE = 0.03;

    private static final double NOISE_FOR_A_MILLISECOND = 0.05;
    private static final double LEAST_LAG_SECONDS = 0.3e-3;

    /** Wider smoothing can swallow a brief overshoot whole, and leave a beat that passes for the edge. */
    private static final double WIDEST_BLUR_SECONDS = 1.2e-3;

    private static final double HOLD_MS = 250;

    private final EdgeWindow window;
    private final IntToDoubleFunction standardError;
    private final Edge edge;
    private final double[] progress;
    private final int middle;
    private final double coarse;
    private final double disagreement;
    private final double ripple;
    private final double cutOff;

    EdgeError(Repeats.Mean mean, Edge edge, double converterStep) {
        window = mean.window();
        standardError = mean.standardError();
        cutOff = mean.cutOff();
        this.edge = edge;
        progress = window.progress();
        middle = window.halfway();
        coarse = converterStep / Math.abs(edge.after() - edge.before());
        disagreement = disagreement();
        ripple = Math.sqrt(mean.repeats()) * slowError();
    }

    /** Whether the repeats are so unlike that their mean shows nothing. An alias is the usual cause. */
    boolean spoilt() {
        return disagreement > UNLIKE;
    }

    /**
     * The standard error of the final level, unless it is that of white noise. Lining the repeats up also lines up the
     * slow ripple next to the edge, so there it does not average away.
     */
    private double slowError() {
        double[] steady = Arrays.copyOfRange(progress, window.steadyFrom(), progress.length);
        double[] slow = Samples.triangle(steady, LEAST_LAG_SECONDS * window.rateHz() + window.blur());
        boolean white = Samples.deviation(slow, 0, slow.length) <= 0.7 * Samples.deviation(steady, 0, steady.length);
        return white
                ? 0
                : IntStream.range(window.steadyFrom(), progress.length)
                        .mapToDouble(standardError)
                        .average()
                        .orElseThrow();
    }

    /** How much more the repeats differ somewhere than noise and lining them up explain, as a share of the step. */
    private double disagreement() {
        double most = 0;
        for (int i = 1; i + 1 < progress.length; i++) {
            double slope = Math.abs(progress[i + 1] - progress[i - 1]) / 2;
            most = Math.max(most, standardError.applyAsDouble(i) - 0.2 * slope);
        }
        return Math.max(0, most - 2 * window.noise());
    }

    /** Noise moves each of the 64 times by up to twice what is allowed here, but not all the same way. */
    Bounds ms() {
        int reach = (int) Math.ceil(edge.ms() / 1000 * window.rateHz());
        double samples = 0.3 + 0.4 * window.blur() + unseen(middle - reach, middle + reach);
        double error = 1000 * samples / window.rateHz()
                + (0.005 + 3 * window.noise() + 2 * ripple + 5 * disagreement + 2 * coarse) * edge.ms();
        // Heavy noise can also make a crossing of its own, far from the true one.
        error += Math.pow(
                (ripple > 0 ? Math.max(2 * window.noise(), ripple / 2) : window.noise()) / NOISE_FOR_A_MILLISECOND, 2);
        double least = edge.atMost() || 2 * error > edge.ms() ? 0 : edge.ms() - error;
        return new Bounds(least, edge.ms() + error + (tooBlurred() ? HOLD_MS : 0));
    }

    private boolean tooBlurred() {
        return window.blur() > WIDEST_BLUR_SECONDS * window.rateHz();
    }

    /** As shares of the step. */
    Bounds overshoot() {
        double[] smooth = Samples.triangle(progress, 2);
        int top = middle;
        int highest = middle;
        for (int i = middle; i < window.steadyFrom(); i++) {
            top = smooth[i] > smooth[top] ? i : top;
            highest = progress[i] > progress[highest] ? i : highest;
        }
        // The repeats disagree more at the peak than on the steady level where taking out PWM has left strays.
        double noise = Math.max(
                Samples.deviation(progress, window.steadyFrom(), progress.length),
                Math.max(standardError.applyAsDouble(top), standardError.applyAsDouble(highest)));
        double error = SIGMAS_ON_A_PEAK * noise + coarse;
        double seen = Math.min(edge.overshoot(), smooth[top] - 1) - SIGMAS_ON_A_PEAK * ripple;
        double tip = tip(smooth, top);
        // A peak so sharp that much of it could hide may as well be what is left of a pulse.
        double least = seen - error - Math.max(0, tip - edge.overshoot() / 2);
        double swallowed = tooBlurred() ? 1 : 0;
        return new Bounds(
                Math.max(0, least),
                edge.overshoot() + error + ripple / 2 + 2 * disagreement + coarse / 2 + tip + swallowed + cutOff);
    }

    /** What the light sinks by after its peak, carried back over the time in which the true peak can hide. */
    private double tip(double[] smooth, int top) {
        int near = window.gap() + 2;
        double hidden = 0.5 + 0.7 * window.blur() + 0.12 * window.gap() + unseen(top - near, top + near);
        int lag = (int) Math.ceil(Math.max(LEAST_LAG_SECONDS * window.rateHz(), window.blur()));
        double sinks = 0;
        for (int i = top; i <= top + near + lag / 2 && i + lag < smooth.length; i++) {
            sinks = Math.max(sinks, (smooth[i] - smooth[i + lag]) / lag);
        }
        // The steeper the sinking for its height, the steeper still it was before it could be seen.
        double past = smooth[top] - 1;
        return past > 0 ? Math.min(2 * past, past * Math.expm1(1.5 * sinks * hidden / past)) : 0;
    }

    /** The longest run of filled-in samples that touches a stretch. */
    private int unseen(int from, int to) {
        BitSet filled = window.filled();
        int longest = 0;
        for (int i = filled.nextSetBit(Math.max(0, from)); i >= 0 && i <= to; ) {
            int end = filled.nextClearBit(i);
            longest = Math.max(longest, end - filled.previousClearBit(i) - 1);
            i = filled.nextSetBit(end);
        }
        return longest;
    }
}
