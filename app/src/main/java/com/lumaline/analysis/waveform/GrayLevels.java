package com.lumaline.analysis.waveform;

import com.lumaline.patterns.Pq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the probe reads for each gray code in a recording, and the luminance that those readings stand for. */
final class GrayLevels {
    static final List<Integer> CODES = List.of(0, 31, 63, 95, 127, 159, 191, 223, 255);
    static final int MID_GRAY = 127;
    static final double WHITE = 255;

    private static final double MID_GRAY_NITS = 40;
    private static final double NOMINAL_GAMMA = 2.2;
    private static final double NEAREST_CODES = 8;
    private static final double WORST_FIT = 0.1;

    private static final String REMEDY = "Record the whole loop with holds of 250 ms. Check that the probe's signal "
            + "rises with the light, and that the probe is neither clipped nor moved.";

    /** The readings that are taken for one gray. */
    private record Cluster(double lowest, double highest, double level, int holds) {}

    private final Map<Integer, Cluster> byCode = new TreeMap<>();
    private final ProbeUnit unit;
    private final double gamma;

    GrayLevels(List<Hold> holds, ProbeUnit unit) {
        this.unit = unit;
        List<Cluster> clusters =
                clusters(holds.stream().mapToDouble(Hold::level).sorted().toArray());
        if (clusters.size() < 2) {
            throw new UnusableTraceException(
                    "The trace has no edge between two levels that are each held for 250 ms. Record the whole loop.");
        }
        if (clusters.size() < CODES.size()) {
            nameByLuminance(clusters);
            gamma = Double.NaN;
        } else {
            nameByRank(clusters, holds.size());
            gamma = fittedGamma();
        }
    }

    private static List<Cluster> clusters(double[] sorted) {
        List<Cluster> clusters = new ArrayList<>();
        for (int start = 0, i = 1; i <= sorted.length; i++) {
            double apart = 0.0008 * (sorted[sorted.length - 1] - sorted[0]) + 0.08 * (sorted[i - 1] - sorted[0]);
            if (i == sorted.length || sorted[i] - sorted[i - 1] > apart) {
                clusters.add(new Cluster(sorted[start], sorted[i - 1], Samples.mean(sorted, start, i), i - start));
                start = i;
            }
        }
        return clusters;
    }

    /** The nine commonest levels are the nine grays. A few others, such as a desktop before the loop, are ignored. */
    private void nameByRank(List<Cluster> clusters, int holds) {
        List<Cluster> nine = clusters.stream()
                .sorted(Comparator.comparingInt(Cluster::holds).reversed())
                .limit(CODES.size())
                .sorted(Comparator.comparingDouble(Cluster::level))
                .toList();
        if (nine.stream().mapToInt(Cluster::holds).sum() < 0.9 * holds) {
            throw unrecognised(clusters.size());
        }
        for (int i = 0; i < nine.size(); i++) {
            byCode.put(CODES.get(i), nine.get(i));
        }
    }

    /** Part of the loop can be named only by its luminance (Table A-1). */
    private void nameByLuminance(List<Cluster> clusters) {
        for (Cluster cluster : clusters) {
            double exact = MID_GRAY * Math.pow(Math.max(0, cluster.level()) / MID_GRAY_NITS, 1 / NOMINAL_GAMMA);
            int code = Collections.min(CODES, Comparator.comparingDouble(c -> Math.abs(c - exact)));
            boolean near = code == 0 || Math.abs(code - exact) <= NEAREST_CODES;
            if (unit == ProbeUnit.VOLTS || !near || byCode.put(code, cluster) != null) {
                throw unrecognised(clusters.size());
            }
        }
    }

    private static UnusableTraceException unrecognised(int levels) {
        return new UnusableTraceException(
                "The trace shows " + levels + " steady levels, not the nine grays. " + REMEDY);
    }

    /** Appendix B: least squares over codes 63 to 223, with black taken off, from 1.3 to 3.3 in steps of 0.001. */
    private double fittedGamma() {
        double best = IntStream.rangeClosed(1300, 3300)
                .mapToObj(thousandths -> thousandths / 1000.0)
                .min(Comparator.comparingDouble(this::misfit))
                .orElseThrow();
        boolean atEnd = best == 1.3 || best == 3.3;
        if (misfit(best) > WORST_FIT * WORST_FIT * 2 || (atEnd && unit == ProbeUnit.VOLTS)) {
            throw new UnusableTraceException("The nine levels fit no gamma from 1.3 to 3.3. " + REMEDY);
        }
        return best;
    }

    private double misfit(double trialGamma) {
        double sum = 0;
        for (int code : CODES.subList(2, 8)) {
            double share = (reading(code) - reading(0)) / (reading(255) - reading(0));
            sum += Math.pow(share - Math.pow(code / WHITE, trialGamma), 2);
        }
        return sum;
    }

    private double reading(int code) {
        return Objects.requireNonNull(byCode.get(code)).level();
    }

    /** The code of a hold, or -1. */
    int codeOf(Hold hold) {
        for (Map.Entry<Integer, Cluster> entry : byCode.entrySet()) {
            if (hold.level() >= entry.getValue().lowest()
                    && hold.level() <= entry.getValue().highest()) {
                return entry.getKey();
            }
        }
        return -1;
    }

    /** What the probe reads for a gray, above what it reads for no light. */
    double light(int code) {
        return unit == ProbeUnit.VOLTS ? reading(code) - reading(0) : reading(code);
    }

    @Nullable
    Double gamma() {
        return Double.isNaN(gamma) ? null : gamma;
    }

    @Nullable
    Double midGrayNits() {
        return unit == ProbeUnit.NITS && byCode.containsKey(MID_GRAY) ? reading(MID_GRAY) : null;
    }

    /** Figure 7-3 for a calibrated probe, Figure 7-4 for any other. */
    double deltaPq(int from, int to, Edge edge) {
        return deltaPq(from, to, edge, edge.overshoot());
    }

    /** The same for another overshoot, as a share of the step. */
    double deltaPq(int from, int to, Edge edge, double overshoot) {
        double target = unit == ProbeUnit.VOLTS ? nits(to) : edge.after();
        double peak = target + overshoot * (target - (unit == ProbeUnit.VOLTS ? nits(from) : edge.before()));
        return Math.abs(Pq.exactCode(peak) - Pq.exactCode(target));
    }

    /** The luminance of a gray, with gray 127 at 40 cd/m² (Figure 7-4). */
    double nits(int code) {
        return MID_GRAY_NITS * Math.pow((double) code / MID_GRAY, gamma);
    }
}
