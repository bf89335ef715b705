package com.lumaline.analysis.waveform;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lines up repeats of an edge whose halfway points may lie in a gap. Each in turn is moved to where its measured samples
 * best fit the mean of the others.
 */
final class LineUp {
    private static final double BEFORE_SECONDS = 0.015;
    private static final double AFTER_SECONDS = 0.035;
    private static final int PASSES = 4;

    /** A line across a briefer gap crosses one half about where the light did. */
    private static final double LEAST_GAP_SECONDS = 0.6e-3;

    private final int before;
    private final double[] sums;
    private final int[] counts;

    private LineUp(double rateHz) {
        before = (int) (BEFORE_SECONDS * rateHz);
        sums = new double[before + (int) (AFTER_SECONDS * rateHz)];
        counts = new int[sums.length];
    }

    /** The sample of each repeat that stands for its middle, from {@code earliest} to {@code latest}. */
    static int[] middles(List<EdgeWindow> repeats, int earliest, int latest) {
        int[] middles = repeats.stream()
                .mapToInt(one -> Math.max(earliest, Math.min(latest, one.halfway())))
                .toArray();
        int reach = (int) repeats.stream().mapToInt(EdgeWindow::gap).average().orElseThrow();
        if (reach < LEAST_GAP_SECONDS * repeats.get(0).rateHz() || repeats.size() < 2) {
            return middles;
        }
        LineUp mean = new LineUp(repeats.get(0).rateHz());
        List<double[]> measured =
                repeats.stream().map(one -> mean.measured(one, latest)).toList();
        for (int i = 0; i < middles.length; i++) {
            mean.add(measured.get(i), middles[i], 1);
        }
        boolean moved = true;
        for (int pass = 0; pass < PASSES && moved; pass++) {
            moved = false;
            for (int i = 0; i < middles.length; i++) {
                int was = middles[i];
                mean.add(measured.get(i), was, -1);
                middles[i] = mean.bestFit(
                        measured.get(i), was, Math.max(earliest, was - reach), Math.min(latest, was + reach));
                mean.add(measured.get(i), middles[i], 1);
                moved |= middles[i] != was;
            }
        }
        return middles;
    }

    /** The progress of a repeat as far as it is needed, with NaN where it was filled in. */
    private double[] measured(EdgeWindow one, int latest) {
        double from = one.before();
        double step = one.after() - from;
        double[] progress = new double[latest - before + sums.length];
        for (int i = 0; i < progress.length; i++) {
            progress[i] = one.filled().get(i) ? Double.NaN : (one.x()[i] - from) / step;
        }
        return progress;
    }

    private void add(double[] progress, int middle, int times) {
        for (int i = 0; i < sums.length; i++) {
            double sample = progress[middle - before + i];
            if (!Double.isNaN(sample)) {
                sums[i] += times * sample;
                counts[i] += times;
            }
        }
    }

    /** Every place is tried with the same samples of the repeat, or one that hides more of them would win. */
    private int bestFit(double[] progress, int middle, int earliest, int latest) {
        double[] others = new double[sums.length];
        boolean any = false;
        for (int i = 0; i < others.length; i++) {
            others[i] = counts[i] > 0 ? sums[i] / counts[i] : Double.NaN;
            any |= counts[i] > 0;
        }
        if (!any) {
            return middle;
        }
        Samples.bridge(others, new BitSet());
        int[] seen = IntStream.range(latest - before, earliest - before + others.length)
                .filter(i -> !Double.isNaN(progress[i]))
                .toArray();
        int best = middle;
        double least = Double.POSITIVE_INFINITY;
        for (int trial = earliest; trial <= latest; trial++) {
            double misfit = 0;
            for (int i : seen) {
                double apart = progress[i] - others[i - trial + before];
                misfit += apart * apart;
            }
            if (misfit < least || (misfit == least && Math.abs(trial - middle) < Math.abs(best - middle))) {
                least = misfit;
                best = trial;
            }
        }
        return best;
    }
}
