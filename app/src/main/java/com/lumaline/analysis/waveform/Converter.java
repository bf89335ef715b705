package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the samples show of the converter that took them. */
final class Converter {
    private static final int EXAMINED = 20_000;
    private static final int FEWEST_STEPS = 8;

    private Converter() {}

    /** The distance between two codes, where some level has too little noise to average it away. Otherwise 0. */
    static double step(float[] levels) {
        float[] values = new float[Math.min(EXAMINED, levels.length)];
        for (int i = 0; i < values.length; i++) {
            values[i] = levels[(int) ((long) i * levels.length / values.length)];
        }
        Arrays.sort(values);
        double step = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            step = values[i] > values[i - 1] ? Math.min(step, values[i] - values[i - 1]) : step;
        }
        // The few levels of a computed trace are no codes: they lie at any distance, or as far apart as they are high.
        if (values.length == 0 || !(FEWEST_STEPS * step <= Math.max(-values[0], values[values.length - 1]))) {
            return 0;
        }
        Map<Long, Integer> counts = new HashMap<>();
        long code = 0;
        for (int i = 1; i < values.length; i++) {
            double steps = (values[i] - values[i - 1]) / step;
            if (steps < FEWEST_STEPS && Math.abs(steps - Math.rint(steps)) > 0.1) {
                return 0;
            }
            code += Math.round(steps);
            counts.merge(code, 1, Integer::sum);
        }
        return counts.keySet().stream().anyMatch(one -> restsOn(one, counts, values.length)) ? step : 0;
    }

    /** Noise of half a step spreads a level over more than one code, or the two that it lies between. */
    private static boolean restsOn(long code, Map<Long, Integer> counts, int samples) {
        int[] near = new int[4];
        Arrays.setAll(near, i -> counts.getOrDefault(code - 1 + i, 0));
        return near[1] > samples / 100
                && (near[1] > 6 * (near[0] + near[2]) || near[1] + near[2] > 40 * (near[0] + near[3]));
    }
}
