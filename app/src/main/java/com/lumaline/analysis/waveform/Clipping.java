package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells a probe at the end of its range from light that is merely steady. A clipped trace stands perfectly still at
 * its highest value though it is noisy elsewhere; a computed or coarsely quantised one is as quiet everywhere.
 */
final class Clipping {
    static final String REASON = "The trace is clipped at its highest level. Lower the probe's gain and record again.";

    /** A sensor flattens a little below the end of its scale. */
    static final double SATURATED = 0.99;

    private static final int STILL_SAMPLES = 8;
    private static final int LONG_STILL_SAMPLES = 400;
    private static final int EXAMINED = 20_000;
    private static final int LONGEST_STRIDE = 64;

    private Clipping() {}

    static void refuse(float[] levels) {
        float top = Float.NEGATIVE_INFINITY;
        float bottom = Float.POSITIVE_INFINITY;
        int count = 0;
        for (float level : levels) {
            if (level >= top) {
                count = level > top ? 1 : count + 1;
                top = level;
            }
            if (level < bottom) {
                bottom = level;
            }
        }
        if (count < STILL_SAMPLES) {
            return;
        }
        BitSet atTop = at(top, levels);
        for (int stride : new int[] {1, pulseStride(atTop)}) {
            if (standsStill(atTop, stride) && isNoisy(levels, stride, bottom, top)) {
                throw new UnusableTraceException(REASON);
            }
        }
        if (longestRun(atTop) >= LONG_STILL_SAMPLES && straysBothWays(levels)) {
            throw new UnusableTraceException(REASON);
        }
    }

    private static int longestRun(BitSet bits) {
        int longest = 0;
        for (int start = bits.nextSetBit(0), end; start >= 0; start = bits.nextSetBit(end)) {
            end = bits.nextClearBit(start);
            longest = Math.max(longest, end - start);
        }
        return longest;
    }

    /** Noise that takes a coarse converter to either side of one code lets it rest for long on none. A slow edge does that only once. */
    private static boolean straysBothWays(float[] x) {
        double step = IntStream.range(1, x.length)
                .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
                .filter(change -> change > 0)
                .min()
                .orElse(0);
        float code = x[0];
        float lastStray = 0;
        int turns = 0;
        for (int i = 1; i < x.length && turns < STILL_SAMPLES; i++) {
            float stray = x[i] - code;
            if (Math.abs(stray) > 1.5 * step) {
                code = Math.abs(x[i] - x[i - 1]) > 1.5 * step ? x[i] : x[i - 1];
                lastStray = 0;
                turns = 0;
            } else if (stray != 0) {
                turns += stray * lastStray < 0 ? 1 : 0;
                lastStray = stray;
            }
        }
        return turns == STILL_SAMPLES;
    }

    private static BitSet at(float level, float[] levels) {
        BitSet found = new BitSet();
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] == level) {
                found.set(i);
            }
        }
        return found;
    }

    /** Pulsed light never stands still, but it seems to in samples that are a whole number of pulses apart. */
    private static int pulseStride(BitSet atTop) {
        int[] pairs = new int[LONGEST_STRIDE + 1];
        int end = 1 + atTop.stream().limit(EXAMINED).max().orElse(0);
        BitSet examined = atTop.get(0, end);
        for (int stride = 1; stride <= LONGEST_STRIDE; stride++) {
            BitSet both = atTop.get(stride, end + stride);
            both.and(examined);
            pairs[stride] = both.cardinality();
        }
        return IntStream.rangeClosed(1, LONGEST_STRIDE)
                .reduce((best, stride) -> pairs[stride] > pairs[best] ? stride : best)
                .orElseThrow();
    }

    private static boolean standsStill(BitSet atTop, int stride) {
        return atTop.stream().anyMatch(i -> IntStream.range(1, STILL_SAMPLES).allMatch(k -> atTop.get(i + k * stride)));
    }

    /** Noise bends a trace now up and now down, and by more than a step of the converter. */
    private static boolean isNoisy(float[] x, int stride, float bottom, float top) {
        DoubleStream.Builder found = DoubleStream.builder();
        int reversals = 0;
        for (int i = 0; i + 3 * stride < x.length; i += 1 + x.length / EXAMINED) {
            float second = x[i + stride];
            float third = x[i + 2 * stride];
            float fourth = x[i + 3 * stride];
            float highest = Math.max(Math.max(x[i], second), Math.max(third, fourth));
            if (highest < top && highest > bottom) {
                double bend = x[i] - 2.0 * second + third;
                reversals += bend * (second - 2.0 * third + fourth) < 0 ? 1 : 0;
                found.add(Math.abs(bend));
            }
        }
        double[] bends = found.build().sorted().toArray();
        if (bends.length < 2 * STILL_SAMPLES || reversals < 0.45 * bends.length) {
            return false;
        }
        double floor = 4.0 * Math.ulp(Math.max(Math.abs(top), Math.abs(bottom)));
        double step =
                Arrays.stream(bends).filter(bend -> bend > floor).findFirst().orElse(floor);
        return bends[bends.length / 2] > Math.max(1.5 * step, 1e-4 * (top - bottom));
    }
}
