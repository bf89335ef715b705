package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.Optional;

/**
 * A trace of flashes without the dips, PWM or strobing that its longest bright stretch shows.
 *
 * @param blur the width in samples of a triangular mean that smooths as much as taking them out did
 * @param gap the most samples in a row that may have been filled in
 * @param raised how much filling in added to the mean of the bright level
 */
record Envelope(double[] x, double rateHz, double blur, double gap, double raised) {
    static final double SLOWEST_PULSING_HZ = 20;

    private static final int LEAST_SAMPLES = 20;
    private static final int ROUNDS = 4;
    /** A weaker ripple cannot pull a steady level through a threshold, and is left in. */
    private static final double STRONG_RIPPLE = 0.02;

    private static final double STRONG_BEAT = 0.01;

    static Envelope of(double[] x, double rateHz) {
        double[] outline = Samples.triangle(x, outlineWidth(x, rateHz));
        Levels levels = Levels.of(outline, rateHz);
        double half = levels.at(0.5);
        int end = x.length;
        int longest = 0;
        for (int i = 0, run = 0; i < x.length; i++) {
            run = outline[i] >= half ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                end = i + 1;
            }
        }
        int to = end - longest / 10;
        int from = to - (int) Math.min(0.7 * longest, rateHz);
        Envelope light = new Envelope(x, rateHz, 0, 0, 0);
        return to - from < LEAST_SAMPLES ? light : light.withoutPulsing(from, to, levels);
    }

    /** Wide enough to level any pulsing, unless that would run flashes together that follow each other quickly. */
    private static double outlineWidth(double[] x, double rateHz) {
        double wide = Math.min(rateHz / SLOWEST_PULSING_HZ, x.length / 10.0);
        int block = (int) Math.max(1, Math.min(rateHz / 1000, x.length));
        double[] some = new double[Math.min(x.length / block, 1 << 14)];
        Arrays.setAll(some, i -> Samples.mean(x, i * block, (i + 1) * block));
        if (some.length < LEAST_SAMPLES) {
            return wide;
        }
        return new Spectrum(some, 0, some.length, rateHz / block)
                .ripple(0, rateHz, Samples.deviation(some, 0, some.length))
                .filter(flashing -> flashing.hz() < SLOWEST_PULSING_HZ)
                .map(flashing -> Math.min(wide, rateHz / flashing.hz() / 8))
                .orElse(wide);
    }

    private Envelope withoutPulsing(int from, int to, Levels levels) {
        double tolerated = STRONG_RIPPLE * levels.swing();
        Envelope light = this;
        // PWM, dips, and the beats between them and with the sampling come out one after the other.
        for (int round = 0; round < ROUNDS; round++) {
            Optional<Spectrum.Tone> ripple = light.ripple(from, to, tolerated);
            if (ripple.isEmpty()) {
                break;
            }
            Optional<Envelope> bridged = light.gap > 0 ? Optional.empty() : light.withoutDips(from, to, levels);
            if (bridged.isPresent()) {
                light = bridged.get();
                continue;
            }
            double period = rateHz / ripple.get().hz();
            double width = light.widthFor(period, from, to, tolerated);
            light = new Envelope(
                    Samples.triangle(light.x, width), rateHz, Math.hypot(light.blur, width), light.gap, light.raised);
            if (width < period) {
                break;
            }
            tolerated = STRONG_BEAT * levels.swing();
        }
        return light;
    }

    /** Nothing unless there are dips, and cutting them out leaves none. */
    private Optional<Envelope> withoutDips(int from, int to, Levels levels) {
        double[] bridged = x.clone();
        if (!Spikes.removeDips(bridged, from, to, levels.dark(), rateHz)) {
            return Optional.empty();
        }
        double level = Samples.median(bridged, from, to);
        double allowed = STRONG_RIPPLE * levels.swing() + 5 * Samples.scatter(bridged, from, to, level);
        return level - Samples.lowest(bridged, from, to) < allowed
                ? Optional.of(new Envelope(
                        bridged,
                        rateHz,
                        blur,
                        Spikes.LONGEST_SECONDS * rateHz + 1,
                        Samples.mean(bridged, from, to) - Samples.mean(x, from, to)))
                : Optional.empty();
    }

    private Optional<Spectrum.Tone> ripple(int from, int to, double tolerated) {
        return new Spectrum(x, from, to, rateHz).ripple(SLOWEST_PULSING_HZ, rateHz, tolerated / 3);
    }

    /** A short mean may be enough, and blurs a fast rise far less than the mean of a whole period does. */
    private double widthFor(double period, int from, int to, double tolerated) {
        for (double width = 1; width < period / 2; width *= 2) {
            double[] bright = Samples.triangle(Arrays.copyOfRange(x, from, to), width);
            double[] trend = Samples.triangle(bright, period);
            Arrays.setAll(bright, i -> Math.abs(bright[i] - trend[i]));
            if (Samples.quantile(bright, 0.999) < tolerated) {
                return width;
            }
        }
        return period;
    }
}
