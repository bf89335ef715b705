package com.lumaline.analysis.waveform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jtransforms.fft.DoubleFFT_1D;

/** The tones in a stretch of samples. A Hann window and interpolation read a tone the same on a bin or between two. */
final class Spectrum {
    /** A sine wave, with its amplitude from the mean to the crest. */
    record Tone(double hz, double amplitude) {}

    /** In amplitude; white noise passes this multiple of its median in one bin of 30 million. */
    private static final double CLEAR_OF_NOISE = 5;

    private static final double FUNDAMENTAL_SHARE = 0.3;

    private final double[] amplitudes;
    private final double binHz;
    private final double resolutionHz;
    private final double mean;

    Spectrum(double[] x, int from, int to, double rateHz) {
        int length = to - from;
        int size = Integer.highestOneBit(Math.max(4, 4 * length - 1));
        double[] data = hann(length, size);
        double weighted = 0;
        for (int i = 0; i < length; i++) {
            weighted += data[i] * x[from + i];
        }
        mean = 2 * weighted / length;
        for (int i = 0; i < length; i++) {
            data[i] *= x[from + i] - mean;
        }
        new DoubleFFT_1D(size).realForward(data);
        amplitudes = new double[size / 2];
        for (int bin = 1; bin < amplitudes.length; bin++) {
            amplitudes[bin] =
                    4 * Math.sqrt(data[2 * bin] * data[2 * bin] + data[2 * bin + 1] * data[2 * bin + 1]) / length;
        }
        binHz = rateHz / size;
        resolutionHz = rateHz / length;
    }

    /** The window, followed by zeros up to a size. */
    static double[] hann(int length, int size) {
        double[] window = new double[size];
        double step = Math.cos(2 * Math.PI / length);
        double previous = step;
        double cosine = 1;
        for (int i = 0; i < length; i++) {
            window[i] = (1 - cosine) / 2;
            double next = 2 * step * cosine - previous;
            previous = cosine;
            cosine = next;
        }
        return window;
    }

    double mean() {
        return mean;
    }

    double amplitudeAt(double hz) {
        int bin = (int) Math.min(amplitudes.length - 2, hz / binHz);
        return amplitudes[bin] + Math.min(1, hz / binHz - bin) * (amplitudes[bin + 1] - amplitudes[bin]);
    }

    /** The median amplitude in a band, which is that of its noise. */
    double median(double lowHz, double highHz) {
        return Samples.median(
                amplitudes, (int) Math.max(1, lowHz / binHz), (int) Math.min(amplitudes.length, highHz / binHz));
    }

    /** The peaks in a band that pass an amplitude, lowest first. */
    List<Tone> tones(double lowHz, double highHz, double leastAmplitude) {
        List<Tone> tones = new ArrayList<>();
        int last = (int) Math.min(amplitudes.length - 2, highHz / binHz + 1);
        for (int bin = Math.max(2, (int) (lowHz / binHz)); bin <= last; bin++) {
            double peak = amplitudes[bin];
            if (peak > leastAmplitude && peak > amplitudes[bin - 1] && peak >= amplitudes[bin + 1]) {
                double left = Math.log(Math.max(amplitudes[bin - 1] / peak, 0.1));
                double right = Math.log(Math.max(amplitudes[bin + 1] / peak, 0.1));
                double offset = (left - right) / (2 * (left + right));
                tones.add(new Tone((bin + offset) * binHz, peak * Math.exp((right - left) * offset / 4)));
            }
        }
        tones.removeIf(tone -> !(tone.hz() >= lowHz && tone.hz() <= highHz));
        return tones;
    }

    /** The repeat rate of the strongest ripple in a band, with the amplitude of its strongest harmonic. */
    Optional<Tone> ripple(double lowHz, double highHz, double leastAmplitude) {
        double noise = CLEAR_OF_NOISE * Samples.median(amplitudes, 1, amplitudes.length);
        List<Tone> tones = tones(Math.max(lowHz, 2.5 * resolutionHz), highHz, Math.max(noise, leastAmplitude));
        return tones.stream()
                .max(Comparator.comparingDouble(Tone::amplitude))
                .flatMap(strongest -> tones.stream()
                        .filter(tone -> tone.amplitude() >= FUNDAMENTAL_SHARE * strongest.amplitude())
                        .filter(tone -> Math.abs(strongest.hz() / Math.rint(strongest.hz() / tone.hz()) - tone.hz())
                                < resolutionHz / 4)
                        .findFirst()
                        .map(fundamental -> new Tone(fundamental.hz(), strongest.amplitude())));
    }
}
