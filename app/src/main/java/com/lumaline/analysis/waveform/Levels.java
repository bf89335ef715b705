package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The two levels between which a trace switches. They are where it dwells, so a bump or a cut edge moves neither. */
record Levels(double dark, double lit) {
    private static final int BINS = 100;
    private static final double OPENING_SECONDS = 0.03;
    private static final double FLAT = 0.02;

    /** The commonest level, and the one that is both common and far from it. */
    static Levels of(double[] outline, double rateHz) {
        DoubleSummaryStatistics range = Arrays.stream(outline).summaryStatistics();
        double width = (range.getMax() - range.getMin()) / BINS;
        int[] counts = new int[BINS + 3];
        double[] sums = new double[BINS + 3];
        for (double level : outline) {
            int bin = (int) ((level - range.getMin()) / width);
            for (int near = bin; near <= bin + 2; near++) {
                counts[near]++;
                sums[near] += level;
            }
        }
        int first = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            first = counts[bin] > counts[first] ? bin : first;
        }
        int second = first;
        double best = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double score = counts[bin] * Math.pow(Math.abs(bin - first), 1.5);
            second = score > best ? bin : second;
            best = Math.max(best, score);
        }
        double one = sums[first] / counts[first];
        double other = sums[second] / counts[second];
        return new Levels(Math.min(one, other), Math.max(one, other)).orOpening(outline, rateHz);
    }

    /** A recording of one rise shows its black only briefly, and may dwell longer on a stair. */
    private Levels orOpening(double[] outline, double rateHz) {
        int half = (int) Math.max(1, Math.min(OPENING_SECONDS * rateHz, outline.length / 50.0));
        double early = Samples.mean(outline, 0, half);
        double late = Samples.mean(outline, half, 2 * half);
        return early < dark && Math.abs(late - early) < FLAT * (lit - early) ? new Levels(early, lit) : this;
    }

    double swing() {
        return lit - dark;
    }

    double at(double share) {
        return dark + share * swing();
    }
}
