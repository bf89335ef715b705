package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.Optional;

/**
 * Where sampling puts the harmonics of pulsed light. Whatever the true rate of the pulses, harmonic k shows at k times
 * the rate at which they seem to come, folded about the multiples of the sampling rate.
 *
 * @param hz the rate at which the pulses seem to come
 * @param height from their lowest to their highest level
 */
record Aliases(Trace sampled, Spectrum spectrum, double hz, double height) {
    private static final int MOST_SAMPLES = 1 << 18;
    private static final int HARMONICS = 3000;
    private static final int LONGEST_PATTERN = 400;
    private static final int PULSES_A_LOOK = 40;
    private static final int NEIGHBOURS = 8;
    /** A peak is placed to this share of the spectrum's resolution, or better. */
    private static final double PLACED_WITHIN = 0.006;

    /** Those of the strongest ripple in a stretch, if it is faster than a rate and stronger than an amplitude. */
    static Optional<Aliases> in(Trace sampled, double fromSeconds, double toSeconds, double lowHz, double least) {
        int from = (int) (fromSeconds * sampled.rateHz());
        int to = (int) Math.min(toSeconds * sampled.rateHz(), Math.min(sampled.levels().length, from + MOST_SAMPLES));
        if (to - from < PULSES_A_LOOK) {
            return Optional.empty();
        }
        double[] x = Samples.copy(sampled.levels(), from, to);
        if (Samples.deviation(x, 0, x.length) < least / 2) {
            return Optional.empty();
        }
        Spectrum spectrum = new Spectrum(x, 0, x.length, sampled.rateHz());
        double height = Samples.quantile(x, 0.998) - Samples.quantile(x, 0.002);
        // Pulses at half the sampling rate make no peak.
        double alternation = 0;
        for (int i = 0; i + 1 < x.length; i += 2) {
            alternation += (x[i] - x[i + 1]) / x.length;
        }
        Spectrum.Tone fastest = new Spectrum.Tone(sampled.rateHz() / 2, Math.abs(alternation));
        return spectrum.ripple(lowHz, sampled.rateHz(), Math.max(least, fastest.amplitude()))
                .or(() -> Optional.of(fastest).filter(tone -> tone.amplitude() > least))
                .map(tone -> new Aliases(sampled, spectrum, tone.hz(), height));
    }

    private double folded(int harmonic) {
        return fold(harmonic * hz);
    }

    private double fold(double trueHz) {
        double cycles = trueHz / sampled.rateHz();
        return Math.abs(cycles - Math.rint(cycles)) * sampled.rateHz();
    }

    /**
     * How much of a real tone an alias can have cancelled. The harmonics next to that alias are about as strong, and fold
     * to beside the first harmonics of the pulses, where they can be read.
     */
    double cancelsAt(double toneHz, double resolutionHz, double wanderHz) {
        double strongest = 0;
        for (int k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
            strongest = Math.max(strongest, k == 0 ? 0 : spectrum.amplitudeAt(fold(k * hz + toneHz)));
        }
        return Math.min(2 * strongest, amplitudeAt(toneHz, resolutionHz, wanderHz));
    }

    /**
     * The largest amplitude that aliases can have at a frequency. Harmonic k of a pulse is at most 2 / (π k) of its
     * height.
     *
     * @param wanderHz how far the rate of the pulses may have moved
     */
    double amplitudeAt(double toneHz, double resolutionHz, double wanderHz) {
        double sum = 0;
        double errorHz = wanderHz + PLACED_WITHIN * Math.max(resolutionHz, sampled.rateHz() / MOST_SAMPLES);
        for (int k = (int) Math.max(2, sampled.rateHz() / 2 / hz); k <= HARMONICS; k++) {
            if (Math.abs(folded(k) - toneHz) < resolutionHz + k * errorHz) {
                sum += 2 * height / (Math.PI * k);
                if (k * errorHz > resolutionHz) {
                    break;
                }
            }
        }
        return sum;
    }

    /**
     * How far a beat slower than a rate can have moved the mean level within a stretch. Such pulses nearly keep time
     * with the sampling: the same pattern comes every k samples, and the mean moves by up to a k-th of their height as
     * a sample slips over a flank. While the pattern stays the same, nothing has slipped.
     */
    double slowBeat(double slowerThanHz, double fromSeconds, double toSeconds, double dark, double lit) {
        for (int k = 2; k <= LONGEST_PATTERN; k++) {
            if (folded(k) < slowerThanHz && k * hz > sampled.rateHz() / 2) {
                double cycles = Math.rint(k * hz / sampled.rateHz()) / k;
                int from = (int) Math.max(0, fromSeconds * sampled.rateHz());
                int to = (int) Math.min(sampled.levels().length, toSeconds * sampled.rateHz());
                return Math.min(height / k, 2 * (lit - dark) * patternChange(k, cycles, from, to, dark, lit));
            }
        }
        return 0;
    }

    /** The farthest that the fundamental, as a share of the light, gets from where it first was. */
    private double patternChange(int pattern, double cycles, int from, int to, double dark, double lit) {
        int length = pattern * (int) Math.max(2, Math.ceil(PULSES_A_LOOK / cycles / pattern));
        double[] window = Spectrum.hann(length, length);
        double[] cos = new double[length];
        double[] sin = new double[length];
        for (int i = 0; i < length; i++) {
            cos[i] = window[i] * Math.cos(2 * Math.PI * cycles * i);
            sin[i] = window[i] * Math.sin(2 * Math.PI * cycles * i);
        }
        double firstRe = Double.NaN;
        double firstIm = Double.NaN;
        double change = 0;
        for (int start = to - length; start >= from; start -= pattern * (length / pattern / 2)) {
            double sum = 0;
            double re = 0;
            double im = 0;
            for (int i = 0; i < length; i++) {
                double light = sampled.levels()[start + i] - dark;
                sum += window[i] * light;
                re += cos[i] * light;
                im += sin[i] * light;
            }
            if (sum > 0.3 * (lit - dark) * length / 2) {
                firstRe = Double.isNaN(firstRe) ? re / sum : firstRe;
                firstIm = Double.isNaN(firstIm) ? im / sum : firstIm;
                change = Math.max(change, Math.hypot(re / sum - firstRe, im / sum - firstIm));
            }
        }
        return change;
    }
}
