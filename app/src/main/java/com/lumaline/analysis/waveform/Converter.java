package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the samples show of the converter that took them. */
final class Converter {
    private static final int EXAMINED = 20_000;
    private static final int FEWEST_STEPS = 8;
    private static final int NEIGHBOURS = 3;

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
        // Codes that lie far apart are brought closer, so that an array can count them.
        int[] counts = new int[NEIGHBOURS * (values.length + 1)];
        int code = 1;
        for (int i = 1; i < values.length; i++) {
            double steps = (values[i] - values[i - 1]) / step;
            if (steps < FEWEST_STEPS && Math.abs(steps - Math.rint(steps)) > 0.1) {
                return 0;
            }
            code += (int) Math.min(NEIGHBOURS, Math.round(steps));
            counts[code]++;
        }
        return IntStream.rangeClosed(1, code).anyMatch(one -> restsOn(one, counts, values.length)) ? step : 0;
    }

    /** Noise of half a step spreads a level over more than one code, or the two that it lies between. */
    private static boolean restsOn(int code, int[] counts, int samples) {
        int[] near = Arrays.copyOfRange(counts, code - 1, code + NEIGHBOURS);
        return near[1] > samples / 100
                && (near[1] > 6 * (near[0] + near[2]) || near[1] + near[2] > 40 * (near[0] + near[3]));
    }
}
