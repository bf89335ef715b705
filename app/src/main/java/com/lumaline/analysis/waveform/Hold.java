package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A stretch of a recording between two edges, from one sample to another, and the level that it settles at. */
record Hold(int start, int end, double level) {
    /** The specification asks for 250 ms; this leaves room for a source that is a few frames short. */
    static final double SHORTEST_SECONDS = 0.14;

    private static final double BLOCK_SECONDS = 0.002;
    private static final int COMPARED_BLOCKS = 30;
    /** Gray 31 is 1 % of white, and white is 34 % brighter than gray 223. */
    private static final double LEAST_SHARE_OF_RANGE = 0.0015;

    private static final double LEAST_SHARE_OF_LEVEL = 0.06;

    /** Finds the edges from the light alone. Equal neighbours in the loop make one long hold. */
    static List<Hold> in(Trace trace) {
        int block = (int) Math.round(BLOCK_SECONDS * trace.rateHz());
        double[] means = Samples.blocks(trace.levels(), block);
        List<Integer> edges = new ArrayList<>(List.of(0));
        edges.addAll(edges(Samples.box(means, COMPARED_BLOCKS)));
        edges.add(means.length);
        List<Hold> holds = new ArrayList<>();
        for (int i = 1; i < edges.size(); i++) {
            int start = edges.get(i - 1);
            int end = edges.get(i);
            if ((end - start) * BLOCK_SECONDS >= SHORTEST_SECONDS * 0.95) {
                double level = Samples.mean(means, (start + end) / 2, end - COMPARED_BLOCKS / 3);
                holds.add(new Hold(start * block, end * block, level));
            }
        }
        return holds;
    }

    /**
     * Whether the backlight gives a darker gray by shorter pulses, so that only their mean shows an overshoot. Pulses of one shape vary by the same share of the
     * light at every gray, and shorter ones by more.
     */
    static boolean dimmedByDuty(Trace trace, List<Hold> holds) {
        Hold black = Collections.min(holds, Comparator.comparingDouble(Hold::level));
        Hold white = Collections.max(holds, Comparator.comparingDouble(Hold::level));
        double range = white.level - black.level;
        return holds.stream()
                .filter(hold -> hold.level > black.level + 0.02 * range && hold.level < black.level + 0.8 * range)
                .min(Comparator.comparingDouble(hold -> Math.abs(hold.level - black.level - 0.3 * range)))
                .filter(gray -> (gray.deviation(trace) - black.deviation(trace)) / (gray.level - black.level)
                        > 0.05 + 1.1 * white.deviation(trace) / range)
                .isPresent();
    }

    private double deviation(Trace trace) {
        double[] steady = Samples.copy(trace.levels(), (start + end) / 2, end - (end - start) / 8);
        return Samples.deviation(steady, 0, steady.length);
    }

    /** The blocks where the mean just after differs most from the mean just before. */
    private static List<Integer> edges(double[] outline) {
        DoubleSummaryStatistics range = Arrays.stream(outline).summaryStatistics();
        double floor = LEAST_SHARE_OF_RANGE * (range.getMax() - range.getMin());
        int half = COMPARED_BLOCKS / 2;
        int apart = (int) (SHORTEST_SECONDS / BLOCK_SECONDS);
        List<Integer> edges = new ArrayList<>();
        double strongest = 0;
        for (int i = half + 1; i + half + 1 < outline.length; i++) {
            double change = change(outline, i);
            double least = floor + LEAST_SHARE_OF_LEVEL * (outline[i] - range.getMin());
            if (change <= least || change < change(outline, i - 1) || change <= change(outline, i + 1)) {
                continue;
            }
            if (edges.isEmpty() || i - edges.get(edges.size() - 1) >= apart) {
                edges.add(i);
                strongest = change;
            } else if (change > strongest) {
                edges.set(edges.size() - 1, i);
                strongest = change;
            }
        }
        return edges;
    }

    private static double change(double[] outline, int at) {
        return Math.abs(outline[at + COMPARED_BLOCKS / 2] - outline[at - COMPARED_BLOCKS / 2]);
    }
}
