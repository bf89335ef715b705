package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * When the dips of a panel come, one in each frame. Between the gaps that PWM leaves, many show only in part, so those
 * that were found must tell where the others are.
 *
 * @param period in samples
 * @param centre a time at which one is deepest
 * @param reach how far each extends to either side
 */
record DipTimes(double period, double centre, double reach) {
    static final double FASTEST_HZ = 550;

    private static final double SLOWEST_HZ = 45;
    private static final int FEWEST = 4;

    /** The strength of a tone in the marks, against that of marks that keep time with it exactly. */
    private static final double IN_TIME = 0.85;

    private static final double LONGEST_SHARE = 0.35;

    /** In samples: what thinning spreads a dip by, and the error of its time. */
    private static final double FLANK = 2;

    /** The flanks of a dip are not to be told from the rim of a gap, so only the part this deep gives its time. */
    private static final double DEEP = 0.15;

    /**
     * From samples with gaps of NaN. The gaps are closed up first, since a line across one would stretch a dip at its
     * rim. That also makes an undershoot look like a dip, so the samples are cut by their time and not by their shape.
     */
    static Optional<DipTimes> in(double[] x, int steadyUntil, int steadyFrom, double rateHz) {
        if (!(sinks(x, 0, steadyUntil) || sinks(x, steadyFrom, x.length))) {
            return Optional.empty();
        }
        int[] places = new int[x.length];
        double[] known = new double[x.length];
        int count = 0;
        int until = 0;
        int from = 0;
        for (int i = 0; i < x.length; i++) {
            until = i == steadyUntil ? count : until;
            from = i == steadyFrom ? count : from;
            if (!Double.isNaN(x[i])) {
                places[count] = i;
                known[count++] = x[i];
            }
        }
        if (until == 0 || from == count) {
            return Optional.empty();
        }
        double[] mended = Arrays.copyOf(known, count);
        BitSet cut = Spikes.removeUntimed(mended, until, from, rateHz);
        double[] depths =
                cut.stream().mapToDouble(i -> 1 - known[i] / mended[i]).toArray();
        double least = depths.length == 0 ? 0 : DEEP * Samples.quantile(depths, 0.98);
        BitSet deep = new BitSet();
        cut.stream().filter(i -> 1 - known[i] / mended[i] > least).forEach(i -> deep.set(places[i]));
        return of(deep, x.length, rateHz);
    }

    /** Whether a steady level falls much further under its mean than it rises above it. */
    private static boolean sinks(double[] x, int from, int to) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(x[i])) {
                lowest = x[i] < lowest ? x[i] : lowest;
                highest = x[i] > highest ? x[i] : highest;
                sum += x[i];
                count++;
            }
        }
        return sum / count - lowest > 2 * (highest - sum / count);
    }

    /** Nothing unless the marked samples keep time. */
    private static Optional<DipTimes> of(BitSet found, int samples, double rateHz) {
        if (found.cardinality() < FEWEST) {
            return Optional.empty();
        }
        double[] marks = new double[samples];
        found.stream().forEach(i -> marks[i] = 1);
        Spectrum spectrum = new Spectrum(marks, 0, samples, rateHz);
        return spectrum.tones(SLOWEST_HZ, FASTEST_HZ, IN_TIME * 2 * spectrum.mean()).stream()
                .map(tone -> at(rateHz / tone.hz(), found))
                .filter(dips ->
                        2 * dips.reach < Math.min(LONGEST_SHARE * dips.period, 1.3 * Spikes.LONGEST_SECONDS * rateHz))
                .findFirst();
    }

    private static DipTimes at(double period, BitSet found) {
        double turn = 2 * Math.PI / period;
        double centre = Math.atan2(
                        found.stream().mapToDouble(i -> Math.sin(turn * i)).sum(),
                        found.stream().mapToDouble(i -> Math.cos(turn * i)).sum())
                / turn;
        double[] apart = found.stream()
                .mapToDouble(i -> Math.abs(Math.IEEEremainder(i - centre, period)))
                .toArray();
        return new DipTimes(period, centre, Samples.quantile(apart, 0.98) + FLANK);
    }

    /** Makes NaN of every sample in a dip, unless that would leave none. */
    void blank(double[] x) {
        double[] kept = x.clone();
        for (double middle = centre - period; middle - reach < x.length; middle += period) {
            for (int i = (int) Math.max(0, Math.ceil(middle - reach)); i <= middle + reach && i < x.length; i++) {
                kept[i] = Double.NaN;
            }
        }
        if (!Arrays.stream(kept).allMatch(Double::isNaN)) {
            System.arraycopy(kept, 0, x, 0, x.length);
        }
    }
}
