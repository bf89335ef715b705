package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells an AC-coupled probe from a panel that droops. Both sink while the light is on, but only the probe then falls
 * below black and climbs back. It makes every rise read short.
 */
final class Coupling {
    private static final int PARTS = 8;
    /** The last quarter of a stretch may hold the start of the next edge. */
    private static final int COMPARED = 6;

    private static final double LEAST_SHARE = 0.005;
    private static final double SIGMAS = 3;

    private Coupling() {}

    /** @throws UnusableTraceException if most flashes sink, and the dark after them climbs */
    static void requireDc(Flashes flashes) {
        List<Flashes.Flash> all = flashes.all();
        long drifting = IntStream.range(1, all.size())
                .filter(i -> drifts(flashes, all.get(i - 1).on(), all.get(i - 1).off(), -1)
                        && drifts(flashes, all.get(i).from(), all.get(i).on(), 1))
                .count();
        if (drifting > 0 && 2 * drifting >= all.size()) {
            throw new UnusableTraceException("The trace sinks while the light is on and climbs in the dark, as that of"
                    + " an AC-coupled probe does. Set the input to DC and record again.");
        }
    }

    /** Whether a stretch of the outline ends higher than it has been, or with a sign of -1 lower. */
    private static boolean drifts(Flashes flashes, int from, int to, int sign) {
        int part = (to - from) / PARTS;
        if (part < 2) {
            return false;
        }
        double[] outline = flashes.outline();
        double[] levels = new double[COMPARED];
        Arrays.setAll(levels, i -> sign * Samples.median(outline, from + i * part, from + (i + 1) * part));
        double noise = Samples.roughness(levels);
        return levels[COMPARED - 1] - Samples.lowest(levels, 0, COMPARED)
                > LEAST_SHARE * flashes.levels().swing() + SIGMAS * noise;
    }
}
