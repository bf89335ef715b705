package com.lumaline.analysis.waveform;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The weighted spectrum of one 2 s stretch, by the JEITA convention (Adaptive-Sync 6.4.2). */
final class FlickerSpectrum {
    static final double LOWEST_HZ = 3;
    static final double HIGHEST_HZ = 65;

    /** A tone at the very end of the band may be estimated a little outside it. */
    private static final double BAND_SLACK_HZ = 0.05;

    private static final double FLOOR_DB = -140;
    /** What interpolating between bins leaves. */
    private static final double METHOD_DB = 0.05;
    /** In medians of the noise: three standard deviations of the mean of ten results. */
    private static final double NOISE_ON_A_TONE = 1;
    /** In medians of the noise: its own highest peak in the band is about 2.5. */
    private static final double NOISE_ALONE = 3.5;

    /** The side lobes of a Hann window are under this share of their tone. */
    private static final double LEAKAGE = 0.05;
    /** Half the resolution of 2 s. */
    private static final double STEP_HZ = 0.25;

    private static final double NEARBY_HZ = 10;
    private static final double[] WEIGHT_HZ = {0, 20, 30, 40, 50, 60};
    private static final double[] WEIGHTS = {1, 1, 0.708, 0.501, 0.251, 0.010};

    /** At each frequency, the largest amplitude that aliasing can have added, and that it can have taken away. */
    record Aliasing(DoubleUnaryOperator adds, DoubleUnaryOperator cancels) {
        static final Aliasing NONE = new Aliasing(hz -> 0, hz -> 0);
    }

    private final Spectrum spectrum;

    FlickerSpectrum(double[] x, double rateHz) {
        spectrum = new Spectrum(x, 0, x.length, rateHz);
    }

    double mean() {
        return spectrum.mean();
    }

    double dbAt(double hz) {
        return db(hz, spectrum.amplitudeAt(hz));
    }

    /**
     * The strongest tone.
     *
     * @param converterStep the light can move by this much unseen
     */
    JeitaFlicker result(Aliasing aliasing, double converterStep) {
        DoubleUnaryOperator aliases = aliasing.adds();
        List<Spectrum.Tone> tones = spectrum.tones(LOWEST_HZ - BAND_SLACK_HZ, HIGHEST_HZ + BAND_SLACK_HZ, 0);
        double whiteNoise = spectrum.median(0, Double.POSITIVE_INFINITY);
        double db = FLOOR_DB;
        double hz = LOWEST_HZ;
        double least = FLOOR_DB;
        double leastUnaliased = FLOOR_DB;
        double most = db(LOWEST_HZ, converterStep / 2);
        double mostUnaliased = most;
        double leak = tones.stream()
                .max(Comparator.comparingDouble(Spectrum.Tone::amplitude))
                .map(tone -> LEAKAGE * Math.min(tone.amplitude(), aliases.applyAsDouble(tone.hz())))
                .orElse(0.0);
        for (Spectrum.Tone tone : tones) {
            double read = db(tone.hz(), tone.amplitude());
            hz = read > db ? tone.hz() : hz;
            db = Math.max(db, read);
            double noise = Math.min(whiteNoise, spectrum.median(tone.hz() - NEARBY_HZ, tone.hz() + NEARBY_HZ));
            double error = NOISE_ON_A_TONE * noise + converterStep / 2;
            double aliased = aliases.applyAsDouble(tone.hz()) + leak;
            mostUnaliased = Math.max(mostUnaliased, db(tone.hz(), tone.amplitude() + error));
            most = Math.max(
                    most,
                    db(tone.hz(), tone.amplitude() + error + aliasing.cancels().applyAsDouble(tone.hz())));
            double sure = tone.amplitude() > NOISE_ALONE * whiteNoise ? tone.amplitude() - error : 0;
            leastUnaliased = Math.max(leastUnaliased, db(tone.hz(), sure));
            least = Math.max(least, db(tone.hz(), sure - aliased));
        }
        // A tone that is wholly cancelled leaves no peak.
        for (double at = LOWEST_HZ; at <= HIGHEST_HZ; at += STEP_HZ) {
            double cancelled = aliasing.cancels().applyAsDouble(at);
            most = cancelled > 0 ? Math.max(most, db(at, spectrum.amplitudeAt(at) + cancelled)) : most;
        }
        boolean aliased = least < leastUnaliased - 1 || most > mostUnaliased + 1;
        return new JeitaFlicker(db, hz, new Bounds(least - METHOD_DB, most + METHOD_DB), aliased);
    }

    private double db(double hz, double amplitude) {
        double share = weight(hz) * Math.max(0, amplitude) / spectrum.mean() / Math.sqrt(2);
        return Math.max(FLOOR_DB, 20 * Math.log10(share));
    }

    /** The eye's sensitivity as a factor on amplitude, linear between the rows of the table. */
    private static double weight(double hz) {
        for (int i = 1; i < WEIGHT_HZ.length; i++) {
            if (hz < WEIGHT_HZ[i]) {
                double share = (hz - WEIGHT_HZ[i - 1]) / (WEIGHT_HZ[i] - WEIGHT_HZ[i - 1]);
                return WEIGHTS[i - 1] + share * (WEIGHTS[i] - WEIGHTS[i - 1]);
            }
        }
        return WEIGHTS[WEIGHTS.length - 1];
    }
}
