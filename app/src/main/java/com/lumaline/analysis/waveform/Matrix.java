package com.lumaline.analysis.waveform;

import java.util.Optional;

/** Measures the transitions between a recording's grays, each with its error bounds. */
record Matrix(GrayLevels levels, double converterStep) {
    private static final double NOISIEST_STEP = 0.3;
    /**
     * Noise on a final level, after averaging, hides a part of a pointed overshoot. This share is borne at white, and
     * more in proportion at the lower codes, whose limits are wider.
     */
    private static final double NOISIEST_WHITE = 0.012;
    /** Slow pulsing hides nothing, as it counts as overshoot, but past this share there is no steady level. */
    private static final double DEEPEST_PULSING = 0.05;
    /** What the analysis can be off by on any edge, in PQ codes. */
    private static final double METHOD_PQ = 0.3;
    /** Cutting dips out raises the level, and at a higher level the same overshoot is more codes. */
    private static final double METHOD_SHARE = 0.04;

    private static final double LITTLE_DOUBT = 8;
    private static final double MUCH_DOUBT = 20;
    private static final double SURER = 0.7;

    /** Undoing PWM keeps an edge sharp and smoothing it is safer. One transition shows which suits a backlight. */
    boolean smoothingIsSurer(Repeats repeats) {
        double undone = tried(repeats, false).map(Matrix::doubt).orElse(Double.POSITIVE_INFINITY);
        return undone > LITTLE_DOUBT && surer(repeats, true, undone).isPresent();
    }

    private Optional<Transition> surer(Repeats repeats, boolean smoothPwm, double doubt) {
        return tried(repeats, smoothPwm).filter(other -> doubt(other) < SURER * doubt);
    }

    private Optional<Transition> tried(Repeats repeats, boolean smoothPwm) {
        try {
            return Optional.of(measured(repeats, smoothPwm));
        } catch (UnusableTraceException e) {
            return Optional.empty();
        }
    }

    /**
     * Measured in the preferred way, or in the other where that leaves much less doubt.
     *
     * @throws UnusableTraceException if the step is lost in noise, or its repeats are unlike, in both ways
     */
    Transition transition(Repeats repeats, boolean smoothPwm) {
        Transition preferred;
        try {
            preferred = measured(repeats, smoothPwm);
        } catch (UnusableTraceException e) {
            return measured(repeats, !smoothPwm);
        }
        double doubt = doubt(preferred);
        return doubt > MUCH_DOUBT ? surer(repeats, !smoothPwm, doubt).orElse(preferred) : preferred;
    }

    /** For a backlight whose overshoot shows only in the mean of its pulses. */
    Transition smoothed(Repeats repeats) {
        return measured(repeats, true);
    }

    /** The widths of both bounds, with a tenth of a millisecond counted as one PQ code. */
    private static double doubt(Transition one) {
        double codes = one.to() == 0
                ? 0
                : one.deltaPqBounds().most() - one.deltaPqBounds().least();
        return codes + 10 * (one.msBounds().most() - one.ms());
    }

    private Transition measured(Repeats repeats, boolean smoothPwm) {
        int from = repeats.from();
        int to = repeats.to();
        Repeats.Mean mean = repeats.average(smoothPwm);
        EdgeWindow average = mean.window();
        double noise = average.noise() * Math.sqrt(Math.min(1, repeats.count() / (double) GrayToGray.REPEATS));
        boolean peakLost = to > 0 && repeats.count() >= GrayToGray.REPEATS && hidesPeak(average, to);
        if (peakLost || !(noise < NOISIEST_STEP)) {
            throw new UnusableTraceException("The step from gray " + from + " to " + to
                    + " is lost in noise or slow pulsing. Check the probe, and turn off any strobing.");
        }
        Edge edge = Edge.of(average, levels.light(to));
        EdgeError error = new EdgeError(mean, edge, converterStep);
        if (repeats.count() >= GrayToGray.REPEATS && error.spoilt()) {
            throw new UnusableTraceException(
                    "The repeats of the step from gray " + from + " to " + to
                            + " are unlike each other, which aliasing of PWM can cause. Record at 100 kHz, or at another rate.");
        }
        Bounds past = error.overshoot();
        double least = (1 - METHOD_SHARE) * levels.deltaPq(from, to, edge, past.least()) - METHOD_PQ;
        double most = levels.deltaPq(from, to, edge, past.most()) + METHOD_PQ;
        return new Transition(
                from,
                to,
                edge.ms(),
                edge.atMost(),
                levels.deltaPq(from, to, edge),
                repeats.count(),
                error.ms(),
                new Bounds(Math.max(0, least), most));
    }

    private boolean hidesPeak(EdgeWindow average, int to) {
        double share = Samples.deviation(average.x(), average.steadyFrom(), average.x().length) / levels.light(to);
        return share > DEEPEST_PULSING || (share > NOISIEST_WHITE * GrayLevels.WHITE / to && !average.pulsesSlowly());
    }
}
