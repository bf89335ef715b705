package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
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

    /** Gray 127 is meant to be 40 cd/m². This far from it, the levels are hardly luminance. */
    private static final double LEAST_MID_GRAY_NITS = 10;

    private static final double MOST_MID_GRAY_NITS = 160;

    public GrayToGray {
        transitions = List.copyOf(transitions);
    }

    /** @throws UnusableTraceException if the trace is clipped, edgeless, too slowly sampled or not of the loop */
    public static GrayToGray measure(Trace trace, ProbeUnit unit) {
        return measure(Recording.of(trace), unit);
    }

    /** The same, with what is known of the sampling. */
    public static GrayToGray measure(Recording recording, ProbeUnit unit) {
        Trace trace = recording.trace();
        UnusableTraceException.requireSampled(trace, Edge.LEAST_RATE_HZ);
        if (trace.seconds() < 2 * Hold.SHORTEST_SECONDS) {
            throw new UnusableTraceException("The trace is too short: each gray is held for 250 ms, a loop for 36 s.");
        }
        recording.refuseIfClipped();
        List<Hold> holds = Hold.in(trace);
        GrayLevels levels = new GrayLevels(holds, unit);
        if (new Ceiling(recording).cutsOffWhite(holds, trace.rateHz())) {
            throw new UnusableTraceException(Ceiling.DOUBT);
        }
        Double midGray = levels.midGrayNits();
        if (midGray != null && (midGray < LEAST_MID_GRAY_NITS || midGray > MOST_MID_GRAY_NITS)) {
            throw new UnusableTraceException("Gray 127 reads " + String.format(Locale.ROOT, "%.4g", midGray)
                    + " cd/m², far from 40. Adjust the display, or give the unit as volts.");
        }
        NavigableMap<Integer, Repeats> repeats = repeats(trace, holds, levels);
        if (repeats.isEmpty()) {
            throw new UnusableTraceException("The trace holds none of the 64 transitions. Record the whole loop.");
        }
        Matrix matrix = new Matrix(levels, recording.converterStep());
        boolean byDuty = Hold.dimmedByDuty(trace, holds);
        boolean smoothPwm =
                byDuty || matrix.smoothingIsSurer(repeats.lastEntry().getValue());
        List<Transition> transitions = List.copyOf(repeats.values()).parallelStream()
                .map(some -> byDuty ? matrix.smoothed(some) : matrix.transition(some, smoothPwm))
                .toList();
        return new GrayToGray(transitions, levels.gamma(), midGray);
    }

    /** Keyed by the starting code in the upper byte and the final code in the lower. */
    private static NavigableMap<Integer, Repeats> repeats(Trace trace, List<Hold> holds, GrayLevels levels) {
        NavigableMap<Integer, Repeats> repeats = new TreeMap<>();
        for (int i = 1; i < holds.size(); i++) {
            int from = levels.codeOf(holds.get(i - 1));
            int to = levels.codeOf(holds.get(i));
            boolean adjoining = holds.get(i - 1).end() == holds.get(i).start();
            if (adjoining && from >= 0 && to >= 0 && from != to && to != UNMEASURED_CODE) {
                repeats.computeIfAbsent((from << 8) | to, key -> new Repeats(trace, from, to))
                        .add(holds.get(i));
            }
        }
        return repeats;
    }
}
