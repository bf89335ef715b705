package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The transitions in a recording of the gray-to-gray loop (Adaptive-Sync 7.4 and 7.5). Every edge counts as a repeat,
 * those that lead from one pair of the loop to the next too, so neither the order nor the timing of the holds matters.
 *
 * @param transitions those of the 64 that the recording holds, by starting code and then by final code
 * @param gamma of the display and the probe together, where all nine grays were seen
 * @param midGrayNits the luminance of gray 127, where a calibrated probe saw it
 */
public record GrayToGray(
        List<Transition> transitions,
        @Nullable Double gamma,
        @Nullable Double midGrayNits) {
    /** The 8-bit codes of the matrix. */
    public static final List<Integer> CODES = GrayLevels.CODES;

    /** Transitions that end at this code are too dark to measure (7.1). */
    public static final int UNMEASURED_CODE = 31;

    /** How often each transition must be recorded for a verdict (7.5.1.2). */
    public static final int REPEATS = 20;

    private static final double NOISIEST_STEP = 0.3;
    /**
     * Noise on a final level, after averaging, hides a part of a pointed overshoot. This share is borne at white, and
     * more in proportion at the lower codes, whose limits are wider.
     */
    private static final double NOISIEST_WHITE = 0.012;
    /** Slow pulsing hides nothing, as it counts as overshoot, but past this share there is no steady level. */
    private static final double DEEPEST_PULSING = 0.05;
    /** Gray 127 is meant to be 40 cd/m². This far from it, the levels are hardly luminance. */
    private static final double LEAST_MID_GRAY_NITS = 10;

    private static final double MOST_MID_GRAY_NITS = 160;

    public GrayToGray {
        transitions = List.copyOf(transitions);
    }

    /** @throws UnusableTraceException if the trace is clipped, edgeless, too slowly sampled or not of the loop */
    public static GrayToGray measure(Trace trace, ProbeUnit unit) {
        UnusableTraceException.requireSampled(trace, Edge.LEAST_RATE_HZ);
        if (trace.seconds() < 2 * Hold.SHORTEST_SECONDS) {
            throw new UnusableTraceException("The trace is too short: each gray is held for 250 ms, a loop for 36 s.");
        }
        Clipping.refuse(trace.levels());
        List<Hold> holds = Hold.in(trace);
        GrayLevels levels = new GrayLevels(holds, unit);
        Double midGray = levels.midGrayNits();
        if (midGray != null && (midGray < LEAST_MID_GRAY_NITS || midGray > MOST_MID_GRAY_NITS)) {
            throw new UnusableTraceException("Gray 127 reads " + String.format(Locale.ROOT, "%.4g", midGray)
                    + " cd/m², far from 40. Adjust the display, or give the unit as volts.");
        }
        List<Transition> transitions = repeats(trace, holds, levels).entrySet().parallelStream()
                .map(entry -> transition(entry.getKey() >> 8, entry.getKey() & 0xFF, entry.getValue(), levels))
                .toList();
        if (transitions.isEmpty()) {
            throw new UnusableTraceException("The trace holds none of the 64 transitions. Record the whole loop.");
        }
        return new GrayToGray(transitions, levels.gamma(), midGray);
    }

    /** Keyed by the starting code in the upper byte and the final code in the lower. */
    private static Map<Integer, Repeats> repeats(Trace trace, List<Hold> holds, GrayLevels levels) {
        Map<Integer, Repeats> repeats = new TreeMap<>();
        for (int i = 1; i < holds.size(); i++) {
            int from = levels.codeOf(holds.get(i - 1));
            int to = levels.codeOf(holds.get(i));
            boolean adjoining = holds.get(i - 1).end() == holds.get(i).start();
            if (adjoining && from >= 0 && to >= 0 && from != to && to != UNMEASURED_CODE) {
                repeats.computeIfAbsent((from << 8) | to, key -> new Repeats(trace))
                        .add(holds.get(i));
            }
        }
        return repeats;
    }

    private static Transition transition(int from, int to, Repeats repeats, GrayLevels levels) {
        EdgeWindow average = repeats.average();
        double noise = average.noise() * Math.sqrt(Math.min(1, repeats.count() / (double) REPEATS));
        boolean peakLost = to > 0 && repeats.count() >= REPEATS && hidesPeak(average, to, levels);
        if (peakLost || !(noise < NOISIEST_STEP)) {
            throw new UnusableTraceException("The step from gray " + from + " to " + to
                    + " is lost in noise or slow pulsing. Check the probe, and turn off any strobing.");
        }
        Edge edge = Edge.of(average, levels.light(to));
        return new Transition(from, to, edge.ms(), edge.atMost(), levels.deltaPq(from, to, edge), repeats.count());
    }

    private static boolean hidesPeak(EdgeWindow average, int to, GrayLevels levels) {
        double share = Samples.deviation(average.x(), average.steadyFrom(), average.x().length) / levels.light(to);
        return share > DEEPEST_PULSING || (share > NOISIEST_WHITE * GrayLevels.WHITE / to && !average.pulsesSlowly());
    }
}
