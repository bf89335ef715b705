package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.nio.FloatBuffer;
import java.util.List;

/** A trace to take figures from, with what the samples that it was made of tell about its errors. */
public final class Recording {
    /** The rate that decimation keeps (Adaptive-Sync 3.5). */
    public static final double KEPT_RATE_HZ = Edge.LEAST_RATE_HZ;

    /** From this rate on, PWM of up to 40 kHz cannot fold to under 4 kHz. Its harmonics still can. */
    private static final double UNFOLDED_RATE_HZ = 44_000;

    private final Trace trace;
    private final Trace sampled;
    private final boolean filtered;
    private final double converterStep;
    private final double fullScale;

    private Recording(Trace trace, Trace sampled, boolean filtered, double converterStep, double fullScale) {
        this.trace = trace;
        this.sampled = sampled;
        this.filtered = filtered;
        this.converterStep = converterStep;
        this.fullScale = fullScale;
    }

    /** Samples that may have been taken with no filter. */
    public static Recording of(Trace trace) {
        return of(trace, Double.POSITIVE_INFINITY);
    }

    /** @param filterHz the frequency above which a filter let nothing through to the converter */
    public static Recording of(Trace trace, double filterHz) {
        return new Recording(
                trace,
                trace,
                2 * filterHz <= 1.001 * trace.rateHz(),
                Converter.step(trace.levels()),
                Double.POSITIVE_INFINITY);
    }

    /** The same samples, from a probe that reads truly up to this level. An infinite one states nothing. */
    public Recording withFullScale(double level) {
        return new Recording(trace, sampled, filtered, converterStep, level);
    }

    /** Parts of one rate, end to end. Their first samples are not kept. */
    public static Recording joined(List<Recording> parts) {
        FloatBuffer levels = FloatBuffer.allocate(
                parts.stream().mapToInt(part -> part.trace.levels().length).sum());
        parts.forEach(part -> levels.put(part.trace.levels()));
        Trace whole = new Trace(parts.get(0).trace.rateHz(), levels.array());
        return new Recording(
                whole,
                whole,
                parts.stream().allMatch(part -> part.filtered),
                parts.stream().mapToDouble(part -> part.converterStep).max().orElseThrow(),
                parts.stream().mapToDouble(part -> part.fullScale).max().orElseThrow());
    }

    /**
     * Filtered and thinned to 10 kHz or a little more.
     *
     * @throws UnusableTraceException if the samples are clipped, which the filter would hide
     */
    public Recording decimated() {
        Trace thinned = thinned(trace);
        if (thinned.rateHz() < trace.rateHz()) {
            refuseIfClipped();
        }
        return new Recording(thinned, sampled, filtered, converterStep, fullScale);
    }

    /** What {@link #decimated} makes of samples, whether or not they can be measured. */
    public static Trace thinned(Trace samples) {
        int factor = (int) (1.001 * samples.rateHz() / KEPT_RATE_HZ);
        return factor < 2 ? samples : new Trace(samples.rateHz() / factor, Samples.decimated(samples.levels(), factor));
    }

    public Trace trace() {
        return trace;
    }

    /** The trace before any decimation. */
    Trace sampled() {
        return sampled;
    }

    /** Whether nothing above half the sampling rate reached the converter. */
    boolean filtered() {
        return filtered;
    }

    /** Whether PWM itself, and not only a harmonic of it, may show as a slow change of the light. */
    public boolean mayFoldPwm() {
        return !filtered && sampled.rateHz() < UNFOLDED_RATE_HZ;
    }

    /** @throws UnusableTraceException if the samples reach the probe's full scale, or their noise stops at their top */
    void refuseIfClipped() {
        if (knownInRange()) {
            for (float level : trace.levels()) {
                if (level >= Clipping.SATURATED * fullScale) {
                    throw new UnusableTraceException(Clipping.REASON);
                }
            }
        }
        Clipping.refuse(trace.levels());
    }

    /** Whether the probe's full scale is stated. Samples that reach it are refused. */
    boolean knownInRange() {
        return Double.isFinite(fullScale);
    }

    /** See {@link Converter#step}. */
    double converterStep() {
        return converterStep;
    }
}
