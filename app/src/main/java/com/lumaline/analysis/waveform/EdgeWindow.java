package com.lumaline.analysis.waveform;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;

/**
 * The samples around one edge, which are steady before one index and from another on.
 *
 * @param blur the width in samples of a triangular mean that smooths as much as removing the PWM did
 * @param gap the longest run of samples that had to be filled in
 * @param filled the samples that were filled in
 */
record EdgeWindow(double[] x, int steadyUntil, int steadyFrom, double rateHz, double blur, int gap, BitSet filled) {
    /** Section 7.6 excuses PWM from 1 kHz; slower pulsing is left in and counts against the panel. */
    private static final double SLOWEST_PWM_HZ = 900;

    private static final double FAINTEST_PWM = 0.003;
    private static final double LONGEST_PATTERN = 4.5;
    private static final double SAME_MULTIPLE = 0.02;
    private static final double CLEAN = 0.01;
    private static final int SPECTRUM_SAMPLES = 4096;

    EdgeWindow(double[] x, int steadyUntil, int steadyFrom, double rateHz) {
        this(x, steadyUntil, steadyFrom, rateHz, 0, 0, new BitSet());
    }

    double before() {
        return Samples.mean(x, 0, steadyUntil);
    }

    double after() {
        return Samples.mean(x, steadyFrom, x.length);
    }

    /** This window with PWM and brief dips taken out (7.6). The samples are used up. */
    EdgeWindow suppressed() {
        return suppressed(false);
    }

    /** @param smoothPwm whether PWM is to be smoothed even where it could be undone */
    EdgeWindow suppressed(boolean smoothPwm) {
        // A train of dips has harmonics where PWM is looked for, and is told from it by its slow repeat rate.
        Optional<Spectrum.Tone> ripple = ripple(0);
        if (ripple.isPresent() && ripple.get().hz() >= SLOWEST_PWM_HZ) {
            return withoutPwm(ripple.get(), smoothPwm);
        }
        EdgeWindow smooth = withoutSpikes();
        Optional<Spectrum.Tone> pwm = ripple.flatMap(slow -> smooth.ripple(SLOWEST_PWM_HZ));
        if (pwm.isEmpty()) {
            return smooth;
        }
        if (isPatternOf(ripple.get(), pwm.get())) {
            return smooth.withoutPwm(ripple.get(), smoothPwm);
        }
        // Slow pulsing stays in, and so do its overtones.
        boolean overtone =
                smooth.ripple(0).filter(slow -> isOvertoneOf(slow, pwm.get())).isPresent();
        return overtone ? smooth : smooth.withoutPwm(pwm.get(), smoothPwm);
    }

    private static boolean isOvertoneOf(Spectrum.Tone slow, Spectrum.Tone fast) {
        double multiple = fast.hz() / slow.hz();
        return multiple > 1.5 && Math.abs(multiple - Math.rint(multiple)) < SAME_MULTIPLE;
    }

    /** Some backlights give a few pulses of unequal height in turn, and repeat only as often as that pattern. */
    private static boolean isPatternOf(Spectrum.Tone slow, Spectrum.Tone pwm) {
        return pwm.amplitude() > 0.9 * slow.amplitude() && pwm.hz() < LONGEST_PATTERN * slow.hz();
    }

    EdgeWindow withoutSpikes() {
        int replaced = Spikes.remove(x, steadyUntil, steadyFrom, rateHz, filled);
        return new EdgeWindow(x, steadyUntil, steadyFrom, rateHz, blur, Math.max(gap, replaced), filled);
    }

    /** The ripple on the brighter of the two levels. */
    private Optional<Spectrum.Tone> ripple(double lowHz) {
        double step = after() - before();
        int steady = Math.min(SPECTRUM_SAMPLES, step > 0 ? x.length - steadyFrom : steadyUntil);
        int length = steady < SPECTRUM_SAMPLES / 8 ? steady : Integer.highestOneBit(steady);
        int from = step > 0 ? x.length - length : 0;
        double faintest = FAINTEST_PWM * Math.abs(step);
        return Samples.deviation(x, from, from + length) < faintest / Math.sqrt(2)
                ? Optional.empty()
                : new Spectrum(x, from, from + length, rateHz).ripple(lowHz, rateHz, faintest);
    }

    /** Whether the final level varies more by pulsing that is too slow to be excused than by anything else. */
    boolean pulsesSlowly() {
        double deviation = Samples.deviation(x, steadyFrom, x.length);
        return new Spectrum(x, steadyFrom, x.length, rateHz)
                .ripple(0, SLOWEST_PWM_HZ, deviation / 2)
                .isPresent();
    }

    private EdgeWindow withoutPwm(Spectrum.Tone pwm, boolean smoothPwm) {
        double period = rateHz / pwm.hz();
        if (smoothPwm) {
            return smoothed(period).withoutSpikes();
        }
        Optional<EdgeWindow> undone = PulseTrain.frequencies(x, 1 / period)
                .mapToObj(cycles -> PulseTrain.remove(x, steadyUntil, steadyFrom, cycles))
                .flatMap(Optional::stream)
                .map(light -> bridged(light, period).withoutSpikes())
                .min(Comparator.comparingDouble(EdgeWindow::noise));
        if (undone.isPresent() && undone.get().noise() < CLEAN) {
            return undone.get();
        }
        EdgeWindow smoothed = smoothed(period).withoutSpikes();
        return undone.filter(light -> light.smoothed(period).noise() < 1.5 * smoothed.noise())
                .orElse(smoothed);
    }

    private EdgeWindow smoothed(double width) {
        return new EdgeWindow(Samples.triangle(x, width), steadyUntil, steadyFrom, rateHz, width, gap, new BitSet());
    }

    private EdgeWindow bridged(double[] light, double period) {
        BitSet blanks = (BitSet) filled.clone();
        Samples.bridge(light, blanks);
        int missing = (int) Math.round(period * blanks.cardinality() / light.length);
        return new EdgeWindow(light, steadyUntil, steadyFrom, rateHz, 0, Math.max(gap, missing), blanks);
    }

    /** The progress of the edge from 0 to 1. */
    double[] progress() {
        double from = before();
        double step = after() - from;
        double[] progress = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            progress[i] = (x[i] - from) / step;
        }
        return progress;
    }

    /** The noise of single samples on the rougher of the two levels, as a share of the step. */
    double noise() {
        return Math.max(Samples.deviation(x, 0, steadyUntil), Samples.deviation(x, steadyFrom, x.length))
                / Math.abs(after() - before());
    }

    /** The last sample before the progress passes one half: the split that leaves the least on the wrong side. */
    int halfway() {
        double from = before();
        double step = after() - from;
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        int at = 0;
        for (int i = 0; i < x.length - 1; i++) {
            sum += (x[i] - from - step / 2) * step;
            if (sum < least) {
                least = sum;
                at = i;
            }
        }
        return at;
    }
}
