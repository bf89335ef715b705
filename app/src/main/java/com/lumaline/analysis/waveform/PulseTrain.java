package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Undoes a backlight's PWM without smoothing. The steady levels before and after an edge show what each phase of the
 * pulse reads at 0 % and at 100 %, so every sample in between tells the progress of the edge. Samples at a phase that
 * is dark, or that falls on a flank of the pulse, tell nothing and become NaN.
 */
final class PulseTrain {
    private static final int CHUNKS = 12;
    private static final int SAMPLES_A_PHASE = 20;
    private static final double DARK = 0.4;

    /** Most phases of a brief pulse lie on its flanks, and only about this share on its top. */
    private static final double QUIET_SHARE = 0.2;

    /** What one phase reads on one steady level. Stray samples raise {@code stray} and not {@code noise}. */
    private record Phase(int count, double level, double stray, double noise) {}

    private PulseTrain() {}

    /** The frequencies worth trying, in cycles a sample: the measured one, and one locked to the sampling clock. */
    static DoubleStream frequencies(double[] x, double roughCycles) {
        double measured = refined(x, roughCycles);
        double locked = 2 / Math.rint(2 / measured);
        double apart = Math.abs(locked / measured - 1);
        if (apart < 1e-6) {
            return DoubleStream.of(locked);
        }
        return apart < 1e-3 ? DoubleStream.of(locked, measured) : DoubleStream.of(measured);
    }

    /** Nothing where the pulses change their width or timing with the level, so that only smoothing can help. */
    static Optional<double[]> remove(double[] x, int steadyUntil, int steadyFrom, double cycles) {
        int count = Math.max(16, Math.min(128, Math.min(steadyUntil, x.length - steadyFrom) / SAMPLES_A_PHASE));
        int[] phaseOf = phaseOfEach(x.length, cycles, count);
        Phase[] before = phases(x, 0, steadyUntil, phaseOf, count);
        Phase[] after = phases(x, steadyFrom, x.length, phaseOf, count);
        double depthBefore = depth(before);
        double depthAfter = depth(after);
        double[] gains = offFlanks(offFlanks(gains(before, after), before, depthBefore), after, depthAfter);
        if (Arrays.stream(gains).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        // Sampling can give the two levels a slightly different duty, so both are read at the same phases.
        double litBefore = usefulMean(before, gains);
        double litAfter = usefulMean(after, gains);
        double ratio = litAfter > litBefore
                ? Samples.mean(x, steadyFrom, x.length) / litAfter
                : Samples.mean(x, 0, steadyUntil) / litBefore;
        double duty = ratio > 0 && ratio < 2 ? ratio : 1;
        double from = duty * litBefore;
        double step = duty * (litAfter - litBefore);
        double[] scales = new double[count];
        double[] shifts = new double[count];
        for (int p = 0; p < count; p++) {
            scales[p] = Double.isNaN(gains[p]) ? Double.NaN : step / (after[p].level() - before[p].level());
            shifts[p] = from - scales[p] * before[p].level();
        }
        double[] light = rescaled(x, phaseOf, scales, shifts);
        blankStrays(light, from, step, depthBefore, depthAfter);
        return Optional.of(light);
    }

    private static int[] phaseOfEach(int samples, double cycles, int count) {
        int[] phaseOf = new int[samples];
        // The offset keeps pulses that are locked to the sampling clock off the borders between phases.
        double phase = 0.37;
        double advance = cycles % 1 * count;
        for (int i = 0; i < samples; i++) {
            phaseOf[i] = (int) phase;
            phase += advance;
            phase -= phase >= count ? count : 0;
        }
        return phaseOf;
    }

    private static double usefulMean(Phase[] phases, double[] gains) {
        double sum = 0;
        int useful = 0;
        for (int p = 0; p < gains.length; p++) {
            if (!Double.isNaN(gains[p])) {
                sum += phases[p].level();
                useful++;
            }
        }
        return sum / useful;
    }

    private static double[] rescaled(double[] x, int[] phaseOf, double[] scales, double[] shifts) {
        double[] light = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            light[i] = shifts[phaseOf[i]] + scales[phaseOf[i]] * x[i];
        }
        return light;
    }

    /** How far a sample moves when it falls on the wrong side of a flank; 0 if that is lost in the noise. */
    private static double depth(Phase[] phases) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double[] noises = new double[phases.length];
        int seen = 0;
        for (Phase phase : phases) {
            if (phase.count() > 0) {
                lowest = Math.min(lowest, phase.level());
                highest = Math.max(highest, phase.level());
                noises[seen++] = phase.noise();
            }
        }
        Arrays.sort(noises, 0, seen);
        return highest - lowest > 20 * noises[seen / 2] ? highest - lowest : 0;
    }

    /** A phase right on a flank can keep to one side on both steady levels and yet stray during the edge. */
    private static void blankStrays(double[] light, double from, double step, double depthBefore, double depthAfter) {
        int[] known = new int[light.length];
        int count = 0;
        for (int i = 0; i < light.length; i++) {
            if (!Double.isNaN(light[i])) {
                known[count++] = i;
            }
        }
        double previous = light[known[0]];
        for (int k = 1; k + 1 < count && depthBefore + depthAfter > 0; k++) {
            double value = light[known[k]];
            double next = light[known[k + 1]];
            if (Math.abs(value - next) <= 0.01 * Math.abs(step)
                    || Math.abs(value - previous) <= 0.01 * Math.abs(step)) {
                previous = value;
                continue;
            }
            double share = Math.max(0, Math.min(1, ((previous + next) / 2 - from) / step));
            double depth = depthBefore + share * (depthAfter - depthBefore);
            double apart = Math.max(Math.min(previous, next) - value, value - Math.max(previous, next));
            if (depth > 0 && apart > 0.25 * depth + 0.01 * Math.abs(step)) {
                light[known[k]] = Double.NaN;
            } else {
                previous = value;
            }
        }
    }

    /** How much of the step each phase shows; NaN for a phase of no use, and for all if a lit one does not follow. */
    private static double[] gains(Phase[] before, Phase[] after) {
        double step = mean(after) - mean(before);
        Phase[] bright = step > 0 ? after : before;
        double brightMean = mean(bright);
        double[] gains = new double[before.length];
        int useful = 0;
        for (int p = 0; p < gains.length; p++) {
            double gain = (after[p].level() - before[p].level()) / step;
            gains[p] = gain > DARK && Double.isFinite(gain) ? gain : Double.NaN;
            useful += Double.isNaN(gains[p]) ? 0 : 1;
        }
        long litYetStill = IntStream.range(0, gains.length)
                .filter(p -> before[p].count() > 2 && after[p].count() > 2)
                .filter(p -> Double.isNaN(gains[p]) && bright[p].level() > brightMean)
                .count();
        if (useful == 0 || litYetStill > useful / 4) {
            Arrays.fill(gains, Double.NaN);
            return gains;
        }
        keepQuiet(gains, p -> before[p].noise() + after[p].noise(), QUIET_SHARE, step);
        keepQuiet(gains, p -> before[p].stray() + after[p].stray(), 0.5, step);
        return gains;
    }

    /** Gives up the phases that vary far more than a share of the useful ones do. */
    private static void keepQuiet(double[] gains, IntToDoubleFunction varies, double share, double step) {
        double[] useful = new double[gains.length];
        int count = 0;
        for (int p = 0; p < gains.length; p++) {
            if (!Double.isNaN(gains[p])) {
                useful[count++] = varies.applyAsDouble(p);
            }
        }
        double most = 2.5 * Samples.quantile(Arrays.copyOf(useful, count), share) + 0.002 * Math.abs(step);
        for (int p = 0; p < gains.length; p++) {
            gains[p] = varies.applyAsDouble(p) <= most ? gains[p] : Double.NaN;
        }
    }

    /** Gives up the phases next to a jump of the pulse, unless that leaves none. */
    private static double[] offFlanks(double[] gains, Phase[] phases, double depth) {
        double jump = 0.45 * depth;
        double[] kept = gains.clone();
        for (int p = 0; p < gains.length && jump > 0; p++) {
            int next = (p + 1) % gains.length;
            if (Math.abs(phases[next].level() - phases[p].level()) > jump) {
                kept[p] = Double.NaN;
                kept[next] = Double.NaN;
            }
        }
        return Arrays.stream(kept).allMatch(Double::isNaN) ? gains : kept;
    }

    private static Phase[] phases(double[] x, int from, int to, int[] phaseOf, int count) {
        int[] sizes = new int[count];
        for (int i = from; i < to; i++) {
            sizes[phaseOf[i]]++;
        }
        double[][] values = new double[count][];
        Arrays.setAll(values, p -> new double[sizes[p]]);
        for (int i = from; i < to; i++) {
            values[phaseOf[i]][--sizes[phaseOf[i]]] = x[i];
        }
        return Stream.of(values).map(PulseTrain::phase).toArray(Phase[]::new);
    }

    private static Phase phase(double[] values) {
        if (values.length <= 2) {
            return new Phase(0, Double.NaN, Double.NaN, Double.NaN);
        }
        double level = Samples.median(values, 0, values.length);
        return new Phase(
                values.length,
                level,
                Samples.deviation(values, 0, values.length),
                Samples.scatter(values, 0, values.length, level));
    }

    private static double mean(Phase[] phases) {
        double sum = 0;
        int count = 0;
        for (Phase phase : phases) {
            sum += phase.count() > 0 ? phase.count() * phase.level() : 0;
            count += phase.count();
        }
        return sum / count;
    }

    /** Corrects a frequency by how fast the phase of the pulses drifts against it, over all the samples. */
    private static double refined(double[] x, double cycles) {
        int length = (x.length - 1) / CHUNKS;
        double[] window = Spectrum.hann(length, length);
        double turnCos = Math.cos(2 * Math.PI * cycles);
        double turnSin = -Math.sin(2 * Math.PI * cycles);
        double cos = 1;
        double sin = 0;
        double[] re = new double[CHUNKS];
        double[] im = new double[CHUNKS];
        for (int chunk = 0, i = 0; chunk < CHUNKS; chunk++) {
            for (int j = 0; j < length; j++, i++) {
                double value = window[j] * (x[i + 1] - x[i]);
                re[chunk] += value * cos;
                im[chunk] += value * sin;
                double next = cos * turnCos - sin * turnSin;
                sin = sin * turnCos + cos * turnSin;
                cos = next;
            }
        }
        double drift = 0;
        double weights = 0;
        for (int a = 0; a < CHUNKS; a++) {
            for (int b = a + 1; b < CHUNKS; b++) {
                double real = re[b] * re[a] + im[b] * im[a];
                double imaginary = im[b] * re[a] - re[b] * im[a];
                double weight = real * real + imaginary * imaginary;
                drift += weight * (b - a) * Math.atan2(imaginary, real);
                weights += weight * (b - a) * (b - a);
            }
        }
        return weights > 0 ? cycles + drift / weights / (2 * Math.PI * length) : cycles;
    }
}
