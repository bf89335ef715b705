package com.lumaline.analysis.waveform;

import java.util.BitSet;

/**
 * The mean of lined-up repeats of an edge. Where one repeat has a gap the others seldom do, so samples that were
 * filled in are left out. Where most have a dip, the few others probably hold a dip that was missed, and all count.
 */
final class Average {
    private static final double LEAST_MEASURED_SHARE = 0.3;
    private static final double PULSED_SHARE = 0.3;

    private final double[] all;
    private final double[] squares;
    private final double[] filled;
    private final double[] filledSquares;
    private final int[] filledCounts;
    private long filledInAll;
    private int count;
    private double befores;
    private double afters;
    private double blursSquared;
    private int gaps;

    Average(int length) {
        all = new double[length];
        squares = new double[length];
        filled = new double[length];
        filledSquares = new double[length];
        filledCounts = new int[length];
    }

    /** Adds a repeat from one of its samples on. */
    void add(EdgeWindow one, int start) {
        double before = one.before();
        double after = one.after();
        double[] x = one.x();
        double scale = 1 / (after - before);
        for (int i = 0; i < all.length; i++) {
            double progress = (x[start + i] - before) * scale;
            all[i] += progress;
            squares[i] += progress * progress;
        }
        BitSet gapsOfOne = one.filled();
        for (int i = gapsOfOne.nextSetBit(start); i >= 0 && i < start + all.length; i = gapsOfOne.nextSetBit(i + 1)) {
            double progress = (x[i] - before) * scale;
            filled[i - start] += progress;
            filledSquares[i - start] += progress * progress;
            filledInAll++;
            filledCounts[i - start]++;
        }
        count++;
        befores += before;
        afters += after;
        blursSquared += one.blur() * one.blur();
        gaps += one.gap();
    }

    /** Of one sample of the mean, as a share of the step. */
    double standardError(int sample) {
        if (pulsed() && !covered(sample)) {
            return 0;
        }
        double variance = mean(sample, squares, filledSquares) - Math.pow(mean(sample, all, filled), 2);
        return Math.sqrt(Math.max(0, variance) / Math.max(1, count - 1));
    }

    private boolean covered(int sample) {
        int measured = count - filledCounts[sample];
        return pulsed() ? measured > 0 : measured >= LEAST_MEASURED_SHARE * count;
    }

    /** Whether the gaps are mostly those of PWM, which are known and cannot have been missed. */
    boolean pulsed() {
        return filledInAll > PULSED_SHARE * count * all.length;
    }

    private double mean(int sample, double[] sums, double[] filledSums) {
        return covered(sample)
                ? (sums[sample] - filledSums[sample]) / (count - filledCounts[sample])
                : sums[sample] / count;
    }

    EdgeWindow window(int steadyUntil, int steadyFrom, double rateHz) {
        double[] x = new double[all.length];
        BitSet uncovered = new BitSet();
        for (int i = 0; i < x.length; i++) {
            x[i] = (befores + (afters - befores) * mean(i, all, filled)) / count;
            uncovered.set(i, !covered(i));
        }
        if (pulsed() && uncovered.cardinality() < x.length) {
            uncovered.stream().forEach(i -> x[i] = Double.NaN);
            Samples.bridge(x, uncovered);
        }
        // Lining repeats up to whole samples blurs by about one, and so do the gaps that too few repeats cover.
        double gap = (double) gaps / count;
        double blur =
                Math.sqrt((blursSquared + 0.7 * (count - 1)) / count + gap * gap * uncovered.cardinality() / x.length);
        return new EdgeWindow(x, steadyUntil, steadyFrom, rateHz, blur, (int) gap, uncovered);
    }
}
