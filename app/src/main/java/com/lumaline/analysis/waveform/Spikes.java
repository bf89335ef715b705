package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Cuts out the brief dips and spikes that recur on the steady levels, such as an OLED's reset in every frame
 * (Adaptive-Sync 7.6). Only what is about as deep and as abrupt as those is cut, so an overshoot keeps its tip.
 */
final class Spikes {
    static final double LONGEST_SECONDS = 1.3e-3;

    private static final double CLEAR_OF_NOISE = 6;
    private static final double MOST_OF_THE_TIME = 0.35;
    private static final int FEWEST_IN_TIME = 4;

    private static final double LEAST_SHARE_OF_DEPTH = 0.3;
    private static final double MOST_SHARE_OF_DEPTH = 2;
    private static final double LEAST_SHARE_OF_ABRUPTNESS = 0.5;

    /**
     * A steady level, and the depth, width in samples and number of its dips: 0 where it has none.
     *
     * @param abruptness the steepest step out of the gentlest dip, as a share of its depth
     */
    private record Steady(double level, double noise, double depth, int width, int dips, double abruptness) {
        Steady(double level, double noise) {
            this(level, noise, 0, 0, 0, 1);
        }
    }

    private Spikes() {}

    /**
     * Works in place, on samples that are steady before one index and from another on.
     *
     * @param filled takes a mark for each sample that is replaced
     * @return the longest run of samples that was replaced
     */
    static int remove(double[] x, int steadyUntil, int steadyFrom, double rateHz, BitSet filled) {
        return remove(x, steadyUntil, steadyFrom, rateHz, true, filled);
    }

    private static int remove(
            double[] x, int steadyUntil, int steadyFrom, double rateHz, boolean evenlyTimed, BitSet filled) {
        int widest = (int) Math.ceil(LONGEST_SECONDS * rateHz);
        int longest = 0;
        for (int pass = 0; pass < 2; pass++) {
            Steady before = steady(x, 0, steadyUntil, widest);
            Steady after = steady(x, steadyFrom, x.length, widest);
            longest = Math.max(longest, fillDips(x, before, after, evenlyTimed, filled));
            // Upside down, the spikes are dips; the second turn puts the samples right again.
            Samples.negate(x);
        }
        return longest;
    }

    /** Marks the dips of samples that are not evenly timed, and fills them in place. */
    static BitSet removeUntimed(double[] x, int steadyUntil, int steadyFrom, double rateHz) {
        BitSet filled = new BitSet();
        remove(x, steadyUntil, steadyFrom, rateHz, false, filled);
        return filled;
    }

    /** Fills in place, all through a trace, the dips that one bright stretch shows. Says whether it shows any. */
    static boolean removeDips(double[] x, int brightFrom, int brightTo, double darkLevel, double rateHz) {
        Steady bright = steady(x, brightFrom, brightTo, (int) Math.ceil(LONGEST_SECONDS * rateHz));
        return fillDips(x, new Steady(darkLevel, bright.noise()), bright, true, new BitSet()) > 0;
    }

    private static int fillDips(double[] x, Steady before, Steady after, boolean evenlyTimed, BitSet filled) {
        if (before.dips() + after.dips() < 2) {
            return 0;
        }
        blankDips(x, before, after);
        if (evenlyTimed) {
            blankHiddenDips(x);
        }
        return Samples.bridge(x, filled);
    }

    private static Steady steady(double[] x, int from, int to, int widest) {
        double level = Samples.median(x, from, to);
        double noise = Samples.scatter(x, from, to, level);
        double depth = level - Samples.lowest(x, from, to);
        if (depth <= Math.max(CLEAR_OF_NOISE * noise, 1e-3 * Math.abs(level))) {
            return new Steady(level, noise);
        }
        double threshold = level - Math.max(0.25 * depth, 4 * noise);
        int width = 0;
        int total = 0;
        IntStream.Builder found = IntStream.builder();
        int run = 0;
        for (int i = from; i < to; i++) {
            run = x[i] < threshold ? run + 1 : 0;
            total += run > 0 ? 1 : 0;
            width = Math.max(width, run);
            if (run == 1) {
                found.add(i);
            }
        }
        int[] starts = found.build().toArray();
        boolean brief = width <= widest && total < MOST_OF_THE_TIME * (to - from);
        // A coarse converter rests on one code and strays to the next at random, which is noise that averages out.
        boolean strays = noise == 0 && starts.length > 2 && Double.isNaN(period(starts));
        return brief && !strays
                ? new Steady(level, noise, depth, width, starts.length, abruptness(x, starts, to, level, threshold))
                : new Steady(level, noise);
    }

    /** A dip that the end of the stretch cuts off does not count. */
    private static double abruptness(double[] x, int[] starts, int to, double level, double threshold) {
        double gentlest = 1;
        for (int start : starts) {
            double deepest = 0;
            int end = start;
            while (end < to && x[end] < threshold) {
                deepest = Math.max(deepest, level - x[end++]);
            }
            gentlest = end < to ? Math.min(gentlest, steepest(x, start, end + 1) / deepest) : gentlest;
        }
        return gentlest;
    }

    /** The largest step up from a sample of a stretch. Where the samples end too soon, it may be of any size. */
    private static double steepest(double[] x, int from, int to) {
        if (to >= x.length) {
            return Double.POSITIVE_INFINITY;
        }
        double steepest = 0;
        for (int i = from; i < to; i++) {
            steepest = Math.max(steepest, x[i + 1] - x[i]);
        }
        return steepest;
    }

    private static void blankDips(double[] x, Steady before, Steady after) {
        int reach = Math.max(before.width(), after.width()) + 1;
        double[] light = x.clone();
        double[] filled = Samples.withoutValleys(x, reach);
        double gentlest = LEAST_SHARE_OF_ABRUPTNESS * Math.min(before.abruptness(), after.abruptness());
        double step = after.level() - before.level();
        double shallowest = Math.max(
                LEAST_SHARE_OF_DEPTH * Math.min(before.depth(), after.depth()),
                CLEAR_OF_NOISE * Math.min(before.noise(), after.noise()));
        for (int i = nextValley(light, filled, 0, shallowest);
                i < x.length;
                i = nextValley(light, filled, i + 1, shallowest)) {
            double share = step == 0 ? 0 : Math.max(0, Math.min(1, (filled[i] - before.level()) / step));
            double depth = before.depth() + share * (after.depth() - before.depth());
            double noise = before.noise() + share * (after.noise() - before.noise());
            double least = Math.max(LEAST_SHARE_OF_DEPTH * depth, CLEAR_OF_NOISE * noise);
            int start = i;
            double deepest = 0;
            for (; depth > 0 && i < x.length && filled[i] - light[i] > least; i++) {
                deepest = Math.max(deepest, filled[i] - light[i]);
            }
            // The tip of an undershoot is a valley too, but the light creeps out of it.
            if (i > start
                    && deepest < MOST_SHARE_OF_DEPTH * depth + CLEAR_OF_NOISE * noise
                    && steepest(light, start, i + 1) >= gentlest * deepest) {
                double flank = Math.max(0.01 * depth, 4 * noise);
                int first = endOfFlank(light, filled, start, -1, flank);
                Arrays.fill(x, first, endOfFlank(light, filled, i - 1, 1, flank) + 1, Double.NaN);
            }
        }
    }

    private static int nextValley(double[] x, double[] filled, int from, double deeperThan) {
        int i = from;
        while (i < x.length && filled[i] - x[i] <= deeperThan) {
            i++;
        }
        return i;
    }

    /** The last sample to one side of a dip from which the light is still climbing out. */
    private static int endOfFlank(double[] x, double[] filled, int dip, int side, double flank) {
        int end = dip;
        for (int i = dip + side;
                i > 0 && i < x.length - 1 && filled[i] - x[i] > flank && x[i + side] > x[i];
                i += side) {
            end = i;
        }
        return end;
    }

    /** The mean spacing of dips that keep time, or NaN. */
    private static double period(int[] starts) {
        double[] spacings = new double[starts.length - 1];
        Arrays.setAll(spacings, i -> starts[i + 1] - starts[i]);
        double usual = Samples.median(spacings, 0, spacings.length);
        double[] regular = Arrays.stream(spacings)
                .filter(one -> Math.abs(one - usual) <= 1 + 0.01 * usual)
                .toArray();
        return regular.length < 0.7 * spacings.length ? Double.NaN : Samples.mean(regular, 0, regular.length);
    }

    /** A dip at the foot of a rise looks like a late start. Where dips keep time, their neighbours show its place. */
    private static void blankHiddenDips(double[] x) {
        IntStream.Builder found = IntStream.builder();
        int blanks = 0;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i])) {
                blanks++;
                if (i > 0 && !Double.isNaN(x[i - 1])) {
                    found.add(i);
                }
            }
        }
        int[] starts = found.build().toArray();
        if (starts.length < FEWEST_IN_TIME) {
            return;
        }
        double width = blanks / (double) starts.length;
        double period = period(starts);
        for (int i = 0; i + 1 < starts.length; i++) {
            if (Math.abs(starts[i + 1] - starts[i] - period) <= 1) {
                double between = (starts[i] + starts[i + 1]) / 2.0;
                blankUnlessFound(x, between - 1.5 * period, width);
                blankUnlessFound(x, between + 1.5 * period, width);
            }
        }
    }

    private static void blankUnlessFound(double[] x, double start, double width) {
        int from = (int) (start + 0.25);
        int to = (int) (start + width + 0.9);
        if (from < 1 || to >= x.length) {
            return;
        }
        int found = 0;
        for (int i = from; i < to; i++) {
            found += Double.isNaN(x[i]) ? 1 : 0;
        }
        if (found < width - 0.9) {
            Arrays.fill(x, from, to, Double.NaN);
        }
    }
}
