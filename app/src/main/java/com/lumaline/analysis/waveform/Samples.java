package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;

/** Arithmetic on stretches of evenly spaced samples. A stretch includes its start and not its end. */
final class Samples {
    /** A median of this many values is steady enough for a noise figure or a threshold. */
    private static final int MEDIAN_VALUES = 127;

    private static final double MAD_TO_SIGMA = 1.4826;
    private static final double GOLDEN = 0.6180339887;

    private Samples() {}

    static double[] copy(float[] levels, int from, int to) {
        double[] x = new double[to - from];
        for (int i = 0; i < x.length; i++) {
            x[i] = levels[from + i];
        }
        return x;
    }

    /** The means of consecutive blocks. */
    static double[] blocks(float[] levels, int size) {
        double[] means = new double[levels.length / size];
        for (int block = 0; block < means.length; block++) {
            double sum = 0;
            for (int i = block * size; i < (block + 1) * size; i++) {
                sum += levels[i];
            }
            means[block] = sum / size;
        }
        return means;
    }

    /**
     * One sample in so many, after three moving means of that width. They take out all that would fold to near 0 Hz,
     * and cannot ring, so they make no overshoot.
     */
    static float[] decimated(float[] levels, int factor) {
        double[] kernel = {1};
        for (int pass = 0; pass < 3; pass++) {
            double[] wider = new double[kernel.length + factor - 1];
            double sum = 0;
            for (int i = 0; i < wider.length; i++) {
                sum += (i < kernel.length ? kernel[i] : 0) - (i < factor ? 0 : kernel[i - factor]);
                wider[i] = sum / factor;
            }
            kernel = wider;
        }
        float[] kept = new float[levels.length < kernel.length ? 0 : levels.length / factor];
        for (int i = 0; i < kept.length; i++) {
            int from = Math.max(0, Math.min(levels.length - kernel.length, (i - 1) * factor + 1));
            double sum = 0;
            for (int k = 0; k < kernel.length; k++) {
                sum += kernel[k] * levels[from + k];
            }
            kept[i] = (float) sum;
        }
        return kept;
    }

    static double lowest(double[] x, int from, int to) {
        double lowest = x[from];
        for (int i = from; i < to; i++) {
            lowest = x[i] < lowest ? x[i] : lowest;
        }
        return lowest;
    }

    static void negate(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = -x[i];
        }
    }

    /** The value that a share of the samples lie under. */
    static double quantile(double[] x, double share) {
        return ranked(x.clone(), (int) Math.min(x.length - 1, share * x.length));
    }

    /** The standard deviation of the noise from one sample to the next, untouched by edges. */
    static double roughness(double[] x) {
        double[] steps = new double[Math.min(x.length - 2, 8 * MEDIAN_VALUES)];
        for (int i = 0; i < steps.length; i++) {
            int at = (int) (i * GOLDEN % 1 * (x.length - 2));
            steps[i] = Math.abs(x[at + 2] - 2 * x[at + 1] + x[at]);
        }
        return MAD_TO_SIGMA * middle(steps) / Math.sqrt(6);
    }

    static double mean(double[] x, int from, int to) {
        // Four sums do not wait for each other, as the steps of one do.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            first += x[i];
            second += x[i + 1];
            third += x[i + 2];
            fourth += x[i + 3];
        }
        for (; i < to; i++) {
            first += x[i];
        }
        return (first + second + third + fourth) / (to - from);
    }

    static double deviation(double[] x, int from, int to) {
        double mean = mean(x, from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (x[i] - mean) * (x[i] - mean);
        }
        return Math.sqrt(sum / (to - from));
    }

    /** The median, of a spread of the samples where they are many. */
    static double median(double[] x, int from, int to) {
        return middle(spread(x, from, to));
    }

    /** The standard deviation of the noise around a level, untouched by spikes. */
    static double scatter(double[] x, int from, int to, double level) {
        double[] some = spread(x, from, to);
        for (int i = 0; i < some.length; i++) {
            some[i] = Math.abs(some[i] - level);
        }
        return MAD_TO_SIGMA * middle(some);
    }

    private static double middle(double[] values) {
        return ranked(values, values.length / 2);
    }

    /** The value that sorting would put at an index, by Hoare's selection. It reorders the values. */
    private static double ranked(double[] values, int rank) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            double pivot = values[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                if (values[left] < pivot) {
                    left++;
                } else if (values[right] > pivot) {
                    right--;
                } else {
                    double held = values[left];
                    values[left++] = values[right];
                    values[right--] = held;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return values[rank];
    }

    /** Golden-ratio steps cover the stretch evenly and keep time with no ripple. */
    private static double[] spread(double[] x, int from, int to) {
        if (to - from <= MEDIAN_VALUES) {
            return Arrays.copyOfRange(x, from, to);
        }
        double[] some = new double[MEDIAN_VALUES];
        for (int i = 0; i < some.length; i++) {
            double turn = i * GOLDEN;
            some[i] = x[from + (int) ((turn - (int) turn) * (to - from))];
        }
        return some;
    }

    /** The centred moving mean over any width, whole or not. At the ends the window stays inside the samples. */
    static double[] box(double[] x, double samples) {
        double width = Math.min(samples, x.length);
        if (width <= 1) {
            return x;
        }
        double[] sums = new double[x.length + 2];
        for (int i = 0; i < x.length; i++) {
            sums[i + 1] = sums[i] + (x[i] - x[0]);
        }
        double[] means = new double[x.length];
        double latest = x.length - width;
        for (int i = 0; i < x.length; i++) {
            double centred = i + 0.5 - width / 2;
            double start = centred < 0 ? 0 : centred > latest ? latest : centred;
            means[i] = x[0] + (between(sums, start + width) - between(sums, start)) / width;
        }
        return means;
    }

    /** Two moving means in turn. One period wide, this removes a ripple even where the level under it is changing. */
    static double[] triangle(double[] x, double samples) {
        return box(box(x, samples), samples);
    }

    /** Fills every valley of up to twice {@code reach} samples to its lower rim: a moving maximum, then a minimum. */
    static double[] withoutValleys(double[] x, int reach) {
        return negatedMaximum(negatedMaximum(x, reach), reach);
    }

    /** Each pass widens the stretch that a value stands for, at most to double. */
    private static double[] negatedMaximum(double[] x, int reach) {
        double[] most = new double[x.length + 2 * reach];
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        System.arraycopy(x, 0, most, reach, x.length);
        for (int width = 1; width <= 2 * reach; width *= 2) {
            widen(most, Math.min(width, 2 * reach + 1 - width));
        }
        double[] negated = Arrays.copyOf(most, x.length);
        negate(negated);
        return negated;
    }

    private static void widen(double[] most, int shift) {
        for (int i = 0; i < most.length - shift; i++) {
            most[i] = Math.max(most[i], most[i + shift]);
        }
    }

    private static double between(double[] x, double position) {
        int whole = (int) position;
        return x[whole] + (position - whole) * (x[whole + 1] - x[whole]);
    }

    /** Where the line from one sample to the next meets a level. */
    static double crossing(double[] x, int before, double level) {
        return before + (level - x[before]) / (x[before + 1] - x[before]);
    }

    /** Replaces every NaN by the line between its neighbours, marks it, and gives the length of the longest run. */
    static int bridge(double[] x, BitSet filled) {
        int longest = 0;
        int known = -1;
        for (int i = 0; i <= x.length; i++) {
            if (i < x.length && Double.isNaN(x[i])) {
                continue;
            }
            for (int gap = known + 1; gap < i; gap++) {
                double left = x[known < 0 ? i : known];
                double right = i == x.length ? left : x[i];
                x[gap] = left + (right - left) * (gap - known) / (i - known);
                filled.set(gap);
            }
            longest = Math.max(longest, i - known - 1);
            known = i;
        }
        return longest;
    }
}
