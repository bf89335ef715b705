package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** What a trace must show for its flicker to be that of a steady gray. */
final class SteadyLight {
    private static final double SLOW_RATE_HZ = 1000;
    /** Levels the strobing of a backlight, and leaves a third of the light in one black frame at 60 Hz. */
    private static final double MEAN_SECONDS = 0.02;

    private static final double GONE_OUT = 0.4;

    /** A display's own light does not drift by so much. */
    private static final double DEEP = 0.08;

    /** Shallower pulses cannot reach the limit. */
    private static final double SHALLOWEST_PWM = 0.003;

    /** Weaker overtones than this share leave a sine. */
    private static final double OVERTONES = 0.06;

    private static final double SLOWEST_FRAMES_HZ = 23;
    private static final int PHASES = 24;

    /** What PWM near a multiple of the sampling rate may have left in a trace. */
    enum Folded {
        NOTHING,
        /** Tones that are not in the light. */
        PULSES,
        /** The samples keep to one part of each pulse for seconds on end, and so miss any change of its width too. */
        SLOW_BEAT
    }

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
     * Whether the light varies, at up to this rate, in the shape of pulses. PWM near a multiple of the sampling rate
     * shows as its own shape, slowed down. A sine, the sawtooth of an LCD and the brief dips of an OLED are not it.
     */
    Folded pulsesUpTo(double highHz) {
        double mean = Samples.mean(slow, 0, slow.length);
        double[] level = Samples.triangle(slow, rateHz / highHz / 4);
        double depth = Samples.quantile(level, 0.95) - Samples.quantile(level, 0.05);
        if (depth < SHALLOWEST_PWM * mean) {
            return Folded.NOTHING;
        }
        boolean deep = depth >= DEEP * mean;
        Spectrum spectrum = new Spectrum(slow, 0, slow.length, rateHz);
        return spectrum.tones(0, rateHz, depth / 8).stream()
                .max(Comparator.comparingDouble(Spectrum.Tone::amplitude))
                .filter(tone -> tone.hz() * slow.length / rateHz < 3
                        ? deep
                        : tone.hz() <= highHz && hasOvertones(spectrum, tone) && isPulse(tone.hz()))
                .map(tone -> deep && tone.hz() < FlickerSpectrum.LOWEST_HZ ? Folded.SLOW_BEAT : Folded.PULSES)
                .orElse(Folded.NOTHING);
    }

    private boolean hasOvertones(Spectrum spectrum, Spectrum.Tone tone) {
        double least = OVERTONES * tone.amplitude() + 3 * spectrum.median(0, rateHz);
        return DoubleStream.of(2, 3)
                .map(k -> Math.abs(Math.IEEEremainder(k * tone.hz(), rateHz)))
                .filter(hz -> Math.abs(hz / tone.hz() - 1) > 0.02)
                .anyMatch(hz -> spectrum.amplitudeAt(hz) > least);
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

    /** A pulse moves quickly both ways, and stays low for longer than a dip does. */
    private boolean isPulse(double hz) {
        double[] cycle = cycle(hz);
        double lowest = Samples.quantile(cycle, 0);
        double height = Samples.quantile(cycle, 1) - lowest;
        double up = 0;
        double down = 0;
        int low = 0;
        for (int phase = 0; phase < PHASES; phase++) {
            double move = cycle[(phase + PHASES / 6) % PHASES] - cycle[phase];
            up = Math.max(up, move);
            down = Math.max(down, -move);
            low += cycle[phase] < lowest + height / 2 ? 1 : 0;
        }
        boolean dip = low <= PHASES / 8 && (low - 1.0) / PHASES / hz < Spikes.LONGEST_SECONDS && hz > SLOWEST_FRAMES_HZ;
        return !dip && Math.min(up, down) > 0.35 * height;
    }
}
