package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.Arrays;

/**
 * One change of level, in the unit of its trace (Adaptive-Sync 7.4 and 7.5).
 *
 * @param ms the time from 10 % to 90 %
 * @param atMost the edge is faster than the recording resolves, and {@code ms} is an upper bound
 * @param peak the farthest that the light goes past its final level, in the direction of the edge
 */
public record Edge(double ms, boolean atMost, double before, double after, double peak) {
    /** Section 3.5. */
    static final int LEAST_RATE_HZ = 10_000;

    private static final int LEAST_SAMPLES = 200;
    /** Noise that is this share of the step no longer moves a crossing. */
    private static final double QUIET = 0.0005;
    /** Noise that is this share of the light moves a peak by about 0.15 PQ codes. */
    private static final double QUIET_PEAK = 0.0015;

    private static final double UNSETTLED = 0.02;
    private static final String MISSED = "The capture misses the transition, or does not show both levels steady.";

    /**
     * Measures a short capture of one transition.
     *
     * @param fullScale the highest value that the sensor can give
     * @throws UnusableTraceException if the capture is clipped, too slowly sampled or misses the transition
     */
    public static Edge inCapture(Trace trace, double fullScale) {
        UnusableTraceException.requireSampled(trace, LEAST_RATE_HZ);
        int length = trace.levels().length;
        double[] x = Samples.copy(trace.levels(), 0, length);
        if (Arrays.stream(x).anyMatch(level -> level >= Clipping.SATURATED * fullScale)) {
            throw new UnusableTraceException(Clipping.REASON);
        }
        int middle = length < LEAST_SAMPLES ? 0 : new EdgeWindow(x, length / 16, length - length / 16, 1).halfway();
        if (middle < Math.max(LEAST_SAMPLES / 4, length / 12) || middle > length - length / 6) {
            throw new UnusableTraceException(MISSED);
        }
        EdgeWindow window = new EdgeWindow(x, middle / 2, length - (length - middle) / 3, trace.rateHz()).suppressed();
        double[] progress = window.progress();
        int lastHalf = (window.steadyFrom() + length) / 2;
        double drift = Samples.mean(progress, lastHalf, length) - Samples.mean(progress, window.steadyFrom(), lastHalf);
        if (!(window.noise() < 0.25 && Math.abs(drift) < UNSETTLED + window.noise() / 2)) {
            throw new UnusableTraceException(MISSED);
        }
        return of(window, Math.abs(window.after() - window.before()));
    }

    /** Measures a suppressed window. {@code scale} is the light against which the noise on the peak is weighed. */
    static Edge of(EdgeWindow window, double scale) {
        double[] progress = window.progress();
        double step = window.after() - window.before();
        int middle = window.halfway();
        double noise = window.noise();
        double rough = span(Samples.triangle(progress, Math.pow(noise / 0.02, 2)), middle, false);
        double width = Math.min(Math.pow(noise / QUIET, 2), rough / 8);
        double[] smooth = Samples.triangle(progress, width);
        double samples = span(smooth, middle, false);
        boolean atMost = samples < 2 + 1.5 * Math.max(window.gap(), window.blur());
        if (atMost) {
            samples = Math.min(span(smooth, middle, true), Math.max(1, samples + 1));
        } else {
            // Smoothing adds to the square of a time, so smoothing as much again shows how much to take off.
            double again = span(Samples.triangle(Samples.triangle(smooth, width), window.blur()), middle, false);
            samples = Math.sqrt(Math.max(0.5 * samples * samples, 2 * samples * samples - again * again));
        }
        double past = Overshoot.of(window, progress, middle, QUIET_PEAK * Math.abs(scale / step));
        return new Edge(
                1000 * samples / window.rateHz(),
                atMost,
                window.before(),
                window.after(),
                window.after() + past * step);
    }

    /** From the last 10 % before the middle to the first 90 % after it: interpolated, or out to whole samples. */
    private static double span(double[] progress, int middle, boolean wholeSamples) {
        int end = middle;
        while (end < progress.length && progress[end] < 0.9) {
            end++;
        }
        int start = Math.min(middle, end - 1);
        while (start >= 0 && progress[start] > 0.1) {
            start--;
        }
        if (start < 0 || end == progress.length || !(progress[end] > progress[start])) {
            throw new UnusableTraceException(MISSED);
        }
        return wholeSamples
                ? end - start
                : Math.min(end, Samples.crossing(progress, end - 1, 0.9))
                        - Math.min(start + 1, Samples.crossing(progress, start, 0.1));
    }

    /** How far the light goes past its final level, as a share of the step. */
    public double overshoot() {
        return Math.abs((peak - after) / (after - before));
    }
}
