package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;

/** Arithmetic on stretches of evenly spaced samples. A stretch includes its start and not its end. */
final class Samples {
    /** A median of this many values is steady enough for a noise figure or a threshold. */
    private static final int MEDIAN_VALUES = 127;

    private static final double MAD_TO_SIGMA = 1.4826;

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

    static double mean(double[] x, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i];
        }
        return sum / (to - from);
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

    /** The value that sorting would put in the middle, by Hoare's selection. It reorders the values. */
    private static double middle(double[] values) {
        int rank = values.length / 2;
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
            double turn = i * 0.6180339887;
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
            int shift = Math.min(width, 2 * reach + 1 - width);
            for (int i = 0; i < most.length - shift; i++) {
                most[i] = Math.max(most[i], most[i + shift]);
            }
        }
        double[] negated = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            negated[i] = -most[i];
        }
        return negated;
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
