package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** What a trace must show for its flicker to be that of a steady gray. */
final class SteadyLight {
    private static final double SLOW_RATE_HZ = 1000;
    /** Levels the strobing of a backlight, and leaves a third of the light in one black frame at 60 Hz. */
    private static final double MEAN_SECONDS = 0.02;

    private static final double GONE_OUT = 0.4;
    private static final double SHALLOWEST_PWM = 0.08;
    private static final int PHASES = 24;

    private final double[] slow;
    private final double rateHz;

    /** @throws UnusableTraceException if the first samples are not of light that stays on, measured from its black */
    SteadyLight(Trace trace, int samples) {
        float[] levels = Arrays.copyOf(trace.levels(), samples);
        int factor = (int) Math.max(1, trace.rateHz() / SLOW_RATE_HZ);
        float[] thinned = Samples.decimated(levels, factor);
        slow = Samples.copy(thinned, 0, thinned.length);
        rateHz = trace.rateHz() / factor;
        double[] some = Samples.blocks(levels, 1 + samples / 4_000_000);
        double mean = Samples.mean(slow, 0, slow.length);
        // Light is never negative, so only noise can be. Under PWM the noise is that of the samples around zero.
        double noise = Math.min(Samples.roughness(some), mean);
        if (!(mean > 0) || Samples.quantile(some, 0.02) < -0.2 * mean - 3 * noise) {
            throw new UnusableTraceException("The level is not above zero throughout, as light is. "
                    + "Flicker needs a DC-coupled probe that reads 0 in the dark.");
        }
        double[] level = Samples.triangle(slow, MEAN_SECONDS * rateHz);
        double least = GONE_OUT * Samples.quantile(level, 0.9);
        for (int i = 0; i < level.length; i++) {
            if (level[i] < least) {
                throw new UnusableTraceException(String.format(
                        Locale.ROOT,
                        "The light went out %.1f s into the trace: the display blanked, the probe slipped, or PWM is "
                                + "aliased. Flicker needs a gray that stays on.",
                        i / rateHz));
            }
        }
    }

    /**
     * Whether the light varies deeply, at up to this rate, in the shape of pulses. PWM near a multiple of the sampling
     * rate shows as its own shape, slowed down. A sine, the sawtooth of an LCD and the brief dips of an OLED are not it.
     */
    boolean pulsesUpTo(double highHz) {
        double mean = Samples.mean(slow, 0, slow.length);
        double[] level = Samples.triangle(slow, rateHz / highHz / 4);
        double depth = Samples.quantile(level, 0.95) - Samples.quantile(level, 0.05);
        if (depth < SHALLOWEST_PWM * mean) {
            return false;
        }
        double seconds = slow.length / rateHz;
        return new Spectrum(slow, 0, slow.length, rateHz)
                .tones(0, rateHz, depth / 8).stream()
                        .max(Comparator.comparingDouble(Spectrum.Tone::amplitude))
                        .filter(tone -> tone.hz() * seconds < 3 || (tone.hz() <= highHz && isPulse(cycle(tone.hz()))))
                        .isPresent();
    }

    /** The mean level at each phase of a frequency. */
    private double[] cycle(double hz) {
        double[] sums = new double[PHASES];
        int[] counts = new int[PHASES];
        for (int i = 0; i < slow.length; i++) {
            int phase = (int) (i * hz / rateHz * PHASES) % PHASES;
            sums[phase] += slow[i];
            counts[phase]++;
        }
        double[] cycle = new double[PHASES];
        for (int phase = 0, seen = PHASES - 1; phase < 2 * PHASES; phase++) {
            seen = counts[phase % PHASES] > 0 ? phase % PHASES : seen;
            cycle[phase % PHASES] = sums[seen] / counts[seen];
        }
        return cycle;
    }

    /** A pulse moves quickly both ways, and is not a sine, which is the same upside down after half a cycle. */
    private static boolean isPulse(double[] cycle) {
        double height = Samples.quantile(cycle, 1) - Samples.quantile(cycle, 0);
        double mean = Samples.mean(cycle, 0, PHASES);
        double up = 0;
        double down = 0;
        double re = 0;
        double im = 0;
        for (int phase = 0; phase < PHASES; phase++) {
            double move = cycle[(phase + PHASES / 6) % PHASES] - cycle[phase];
            up = Math.max(up, move);
            down = Math.max(down, -move);
            re += (cycle[phase] - mean) * Math.cos(2 * Math.PI * phase / PHASES) / PHASES;
            im += (cycle[phase] - mean) * Math.sin(2 * Math.PI * phase / PHASES) / PHASES;
        }
        boolean sine = 2 * (re * re + im * im) > 0.99 * Math.pow(Samples.deviation(cycle, 0, PHASES), 2);
        return !sine && Math.min(up, down) > 0.35 * height;
    }
}
