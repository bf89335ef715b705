package com.lumaline.analysis.waveform;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The samples around one edge, which are steady before one index and from another on.
 *
 * @param blur the width in samples of a triangular mean that smooths as much as removing the PWM did
 * @param gap the longest run of samples that had to be filled in
 * @param filled the samples that were filled in
 */
record EdgeWindow(double[] x, int steadyUntil, int steadyFrom, double rateHz, double blur, int gap, BitSet filled) {
    /** Section 7.6 excuses PWM, "normally" from 1 kHz. Pulsing under 200 Hz is left in and counts against the panel. */
    private static final double SLOWEST_PWM_HZ = 190;

    /** A faster ripple is no train of dips, nor a low overtone of one. */
    private static final double FASTEST_DIPS_HZ = 900;

    private static final double FAINTEST_PWM = 0.003;
    private static final double LONGEST_PATTERN = 4.5;
    private static final double SAME_MULTIPLE = 0.02;
    private static final double CLEAN = 0.01;
    private static final double ONLY_NOISE = 1.5;
    private static final double LEAST_KEPT = 0.9;
    private static final double MOST_KEPT = 1.3;
    private static final double BESIDE = 0.55;
    private static final int LEAST_FOR_NOISE = 20;
    private static final int SPECTRUM_SAMPLES = 4096;

    /** How PWM is taken out. Where it cannot be undone at all, it is smoothed. */
    enum Pwm {
        UNDONE,
        SMOOTHED,
        /** Whichever of the two leaves the steadier levels. */
        STEADIER
    }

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
        return suppressed(Pwm.STEADIER);
    }

    EdgeWindow suppressed(Pwm way) {
        // A train of dips has harmonics where PWM is looked for, and is told from it by its slow repeat rate.
        Ripples ripples = ripples();
        Optional<Spectrum.Tone> ripple = ripples.from(0);
        if (ripple.isEmpty()) {
            return withoutSpikes();
        }
        return ripple.get().hz() >= FASTEST_DIPS_HZ
                ? withoutPwm(ripple.get(), way)
                : withoutSlow(ripple.get(), ripples, way);
    }

    /** A ripple that may be dips, slow PWM, or dips and PWM together. */
    private EdgeWindow withoutSlow(Spectrum.Tone ripple, Ripples ripples, Pwm way) {
        EdgeWindow smooth = copy().withoutSpikes();
        // Brief pulses pass for spikes and long ones for the light between dips, but cutting them changes the step.
        double kept = (smooth.after() - smooth.before()) / (after() - before());
        boolean pulses = kept < LEAST_KEPT || kept > MOST_KEPT || ripple.hz() > DipTimes.FASTEST_HZ;
        Ripples remaining = smooth.filled.equals(filled) ? ripples : smooth.ripples();
        Optional<Spectrum.Tone> left = remaining.from(0);
        if (!pulses && left.filter(tone -> isMultipleOf(ripple, tone)).isEmpty()) {
            return left.flatMap(any -> remaining.from(SLOWEST_PWM_HZ))
                    .map(pwm -> smooth.withoutPwm(pwm, way))
                    .orElse(smooth);
        }
        Optional<Spectrum.Tone> beside = pwmBeside(ripple, ripples);
        if (beside.isPresent()) {
            return withoutPwm(beside.get(), way);
        }
        Optional<Spectrum.Tone> fast = remaining.from(FASTEST_DIPS_HZ);
        if (ripple.hz() >= SLOWEST_PWM_HZ
                || fast.filter(pwm -> isPatternOf(ripple, pwm)).isPresent()) {
            return withoutPwm(ripple, way);
        }
        // Slower pulsing stays in, and so do its overtones.
        return fast.filter(pwm -> !isMultipleOf(ripple, pwm))
                .map(pwm -> smooth.withoutPwm(pwm, way))
                .orElse(smooth);
    }

    /** The strongest tone that is no overtone of a ripple, and too strong to be a beat of its overtones. */
    private Optional<Spectrum.Tone> pwmBeside(Spectrum.Tone ripple, Ripples ripples) {
        return ripples.spectrum().stream()
                .flatMap(all -> all.tones(SLOWEST_PWM_HZ, rateHz, BESIDE * ripple.amplitude()).stream())
                .filter(tone -> !isMultipleOf(ripple, tone))
                .max(Comparator.comparingDouble(Spectrum.Tone::amplitude))
                .filter(tone -> ripple.hz() < SLOWEST_PWM_HZ
                        || tone.hz() >= FASTEST_DIPS_HZ
                        || tone.amplitude() >= ripple.amplitude());
    }

    private EdgeWindow copy() {
        return new EdgeWindow(x.clone(), steadyUntil, steadyFrom, rateHz, blur, gap, (BitSet) filled.clone());
    }

    private static boolean isMultipleOf(Spectrum.Tone slow, Spectrum.Tone fast) {
        double multiple = fast.hz() / slow.hz();
        return multiple > 0.5 && Math.abs(multiple - Math.rint(multiple)) < SAME_MULTIPLE;
    }

    /** Some backlights give a few pulses of unequal height in turn, and repeat only as often as that pattern. */
    private static boolean isPatternOf(Spectrum.Tone slow, Spectrum.Tone pwm) {
        return pwm.amplitude() > 0.9 * slow.amplitude() && pwm.hz() < LONGEST_PATTERN * slow.hz();
    }

    EdgeWindow withoutSpikes() {
        int replaced = Spikes.remove(x, steadyUntil, steadyFrom, rateHz, filled);
        return new EdgeWindow(x, steadyUntil, steadyFrom, rateHz, blur, Math.max(gap, replaced), filled);
    }

    /** The brighter level's spectrum, unless that level is too steady to hold PWM. */
    private record Ripples(Optional<Spectrum> spectrum, double rateHz, double faintest) {
        Optional<Spectrum.Tone> from(double lowHz) {
            return spectrum.flatMap(all -> all.ripple(lowHz, rateHz, faintest));
        }
    }

    private Ripples ripples() {
        double step = after() - before();
        int steady = Math.min(SPECTRUM_SAMPLES, step > 0 ? x.length - steadyFrom : steadyUntil);
        int length = steady < SPECTRUM_SAMPLES / 8 ? steady : Integer.highestOneBit(steady);
        int from = step > 0 ? x.length - length : 0;
        double faintest = FAINTEST_PWM * Math.abs(step);
        boolean level = Samples.deviation(x, from, from + length) < faintest / Math.sqrt(2);
        return new Ripples(
                level ? Optional.empty() : Optional.of(new Spectrum(x, from, from + length, rateHz)), rateHz, faintest);
    }

    /** Whether the final level varies more by pulsing that is too slow to be excused than by anything else. */
    boolean pulsesSlowly() {
        double deviation = Samples.deviation(x, steadyFrom, x.length);
        return new Spectrum(x, steadyFrom, x.length, rateHz)
                .ripple(0, FASTEST_DIPS_HZ, deviation / 2)
                .isPresent();
    }

    private EdgeWindow withoutPwm(Spectrum.Tone pwm, Pwm way) {
        double period = rateHz / pwm.hz();
        if (way == Pwm.SMOOTHED) {
            return smoothed(period).withoutSpikes();
        }
        Optional<EdgeWindow> undone = PulseTrain.frequencies(x, 1 / period)
                .mapToObj(cycles -> PulseTrain.remove(x, steadyUntil, steadyFrom, cycles))
                .flatMap(Optional::stream)
                .map(light -> bridged(light, period))
                .min(Comparator.comparingDouble(EdgeWindow::noise));
        if (undone.isPresent()
                && (way == Pwm.UNDONE
                        || undone.get().noise() < CLEAN
                        || undone.get().leavesOnlyNoise())) {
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
        int dark = 0;
        boolean anyMeasured = false;
        for (int i = 0; i < light.length; i++) {
            dark += Double.isNaN(light[i]) ? 1 : 0;
            anyMeasured = anyMeasured || (!Double.isNaN(light[i]) && !filled.get(i));
        }
        if (anyMeasured) {
            filled.stream().forEach(i -> light[i] = Double.NaN);
        }
        Optional<DipTimes> dips = DipTimes.in(light, steadyUntil, steadyFrom, rateHz);
        dips.ifPresent(times -> times.blank(light));
        int longest = dips.map(times -> (int) (2 * times.reach())).orElse(0);
        BitSet blanks = (BitSet) filled.clone();
        Samples.bridge(light, blanks);
        int missing = Math.max(longest, (int) Math.round(period * dark / light.length));
        return new EdgeWindow(light, steadyUntil, steadyFrom, rateHz, 0, Math.max(gap, missing), blanks)
                .withoutSpikes();
    }

    /** Whether the measured samples of the brighter level vary no more than they do from one to the next. */
    private boolean leavesOnlyNoise() {
        boolean rises = after() > before();
        double[] level = IntStream.range(rises ? steadyFrom : 0, rises ? x.length : steadyUntil)
                .filter(i -> !filled.get(i))
                .mapToDouble(i -> x[i])
                .toArray();
        return level.length > LEAST_FOR_NOISE
                && Samples.deviation(level, 0, level.length) < ONLY_NOISE * Samples.roughness(level);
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
