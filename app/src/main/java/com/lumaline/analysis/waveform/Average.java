package com.lumaline.analysis.waveform;

import java.util.BitSet;

/**
 * The mean of lined-up repeats of an edge. Where one repeat has a gap the others seldom do, so samples that were
 * filled in are left out. Where most have a gap, the few others probably hold a dip that was missed, and all count.
 */
final class Average {
    private static final double LEAST_MEASURED_SHARE = 0.3;

    private final double[] all;
    private final double[] squares;
    private final double[] filled;
    private final int[] filledCounts;
    private int count;
    private double befores;
    private double afters;
    private double blursSquared;
    private int gaps;

    Average(int length) {
        all = new double[length];
        squares = new double[length];
        filled = new double[length];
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
            filled[i - start] += (x[i] - before) * scale;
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
        double variance = squares[sample] / count - Math.pow(all[sample] / count, 2);
        return Math.sqrt(Math.max(0, variance) / Math.max(1, count - 1));
    }

    EdgeWindow window(int steadyUntil, int steadyFrom, double rateHz) {
        double[] x = new double[all.length];
        BitSet uncovered = new BitSet();
        for (int i = 0; i < x.length; i++) {
            boolean covered = count - filledCounts[i] >= LEAST_MEASURED_SHARE * count;
            double progress = covered ? (all[i] - filled[i]) / (count - filledCounts[i]) : all[i] / count;
            x[i] = (befores + (afters - befores) * progress) / count;
            uncovered.set(i, !covered);
        }
        // Lining repeats up to whole samples blurs by about one, and so do the gaps that too few repeats cover.
        double gap = (double) gaps / count;
        double blur =
                Math.sqrt((blursSquared + 0.7 * (count - 1)) / count + gap * gap * uncovered.cardinality() / x.length);
        return new EdgeWindow(x, steadyUntil, steadyFrom, rateHz, blur, (int) gap, uncovered);
    }
}
