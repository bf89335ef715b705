package com.lumaline.analysis.waveform;

import com.lumaline.analysis.waveform.FlickerSpectrum.Aliasing;
import com.lumaline.stations.trace.Trace;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The flicker of one 2 s stretch by the JEITA convention (Adaptive-Sync 6.4.2), and the frequency that sets it.
 *
 * @param bounds in dB; their mean over ten results bounds the mean of those results
 * @param mayBeAlias an alias of faster pulses may have made or hidden a tone, and the bounds allow for that
 * @param doubt why else the upper bound is wide, or nothing
 */
public record JeitaFlicker(double db, double frequencyHz, Bounds bounds, boolean mayBeAlias, String doubt) {
    /** How many results make a measurement (6.4). */
    public static final int RESULTS = 10;

    public static final int SECONDS_EACH = 2;

    private static final int LEAST_RATE_HZ = 150;
    private static final double HIGHEST_RATE_HZ = 200_000;
    /** The harmonics of fainter pulses are far under the limit. */
    private static final double FAINTEST_PULSES = 0.003;
    /** The harmonics of a slower beat lie too close together to be told from each other. */
    private static final double SLOW_BEAT_HZ = 3;

    /** No light reads more: that of ever briefer pulses comes to this. */
    private static final double MOST_DB = 20 * Math.log10(Math.sqrt(2));

    public JeitaFlicker(double db, double frequencyHz, Bounds bounds, boolean mayBeAlias) {
        this(db, frequencyHz, bounds, mayBeAlias, "");
    }

    public JeitaFlicker(double db, double frequencyHz) {
        this(db, frequencyHz, Bounds.none(db), false);
    }

    /**
     * A result for each whole 2 s from the start, up to ten. The levels must be 0 in the dark.
     *
     * @throws UnusableTraceException if the trace is clipped, too short or too slowly sampled, or its light goes out
     *     or is not measured from zero
     */
    public static List<JeitaFlicker> measure(Trace trace) {
        return measure(Recording.of(trace));
    }

    /** The same, with what is known of the sampling. */
    public static List<JeitaFlicker> measure(Recording recording) {
        Trace trace = recording.trace();
        UnusableTraceException.requireSampled(trace, LEAST_RATE_HZ);
        List<float[]> stretches = stretches(trace);
        if (stretches.isEmpty()) {
            throw new UnusableTraceException("The trace is too short: a flicker result takes 2 s, and a verdict 20 s.");
        }
        recording.refuseIfClipped();
        SteadyLight light = new SteadyLight(trace, stretches.size() * stretches.get(0).length);
        if (stretches.stream().anyMatch(x -> IntStream.range(1, x.length).allMatch(i -> x[i] == x[0]))) {
            throw new UnusableTraceException(
                    "The level does not change at all for 2 s, so the probe is clipped or stuck. Check its gain.");
        }
        List<FlickerSpectrum> spectra =
                stretches.stream().map(x -> spectrum(x, trace.rateHz())).toList();
        SteadyLight.Folded folded =
                recording.mayFoldPwm() ? light.pulsesUpTo(FlickerSpectrum.HIGHEST_HZ + 1) : SteadyLight.Folded.NOTHING;
        List<Aliasing> aliases = folded == SteadyLight.Folded.NOTHING
                ? aliases(recording, spectra)
                : Collections.nCopies(spectra.size(), new Aliasing(hz -> Double.POSITIVE_INFINITY, hz -> 0));
        boolean clipped = new Ceiling(recording).mayHideFlicker();
        return IntStream.range(0, spectra.size())
                .mapToObj(i -> spectra.get(i).result(aliases.get(i), recording.converterStep()))
                .map(one -> folded == SteadyLight.Folded.SLOW_BEAT ? one.upTo(MOST_DB, true, "") : one)
                .map(one -> clipped ? one.upTo(MOST_DB, one.mayBeAlias, Ceiling.DOUBT) : one)
                .toList();
    }

    /** This result where so great a share of the mean level may be the probe's offset, and not light. */
    public JeitaFlicker withOffsetUpTo(double share) {
        return upTo(bounds.most() - 20 * Math.log10(1 - share), mayBeAlias, doubt);
    }

    private JeitaFlicker upTo(double mostDb, boolean alias, String why) {
        return new JeitaFlicker(
                db, frequencyHz, new Bounds(bounds.least(), Math.max(bounds.most(), mostDb)), alias, why);
    }

    /** The weighted spectrum of each result, in dB at these frequencies, for a trace that could be measured. */
    public static List<double[]> spectra(Trace trace, double[] frequenciesHz) {
        return stretches(trace).stream()
                .map(x -> spectrum(x, trace.rateHz()))
                .map(spectrum ->
                        Arrays.stream(frequenciesHz).map(spectrum::dbAt).toArray())
                .toList();
    }

    private static List<float[]> stretches(Trace trace) {
        int count = (int) Math.min(RESULTS, 1.001 * trace.seconds() / SECONDS_EACH);
        int length =
                (int) Math.min(Math.round(SECONDS_EACH * trace.rateHz()), trace.levels().length / Math.max(1L, count));
        return IntStream.range(0, count)
                .mapToObj(i -> Arrays.copyOfRange(trace.levels(), i * length, (i + 1) * length))
                .toList();
    }

    private static FlickerSpectrum spectrum(float[] levels, double rateHz) {
        int factor = (int) Math.ceil(rateHz / HIGHEST_RATE_HZ);
        return new FlickerSpectrum(Samples.blocks(Samples.decimated(levels, factor), 1), rateHz / factor);
    }

    /** For each result, what the harmonics of its pulses can have done. */
    private static List<Aliasing> aliases(Recording recording, List<FlickerSpectrum> spectra) {
        double level = spectra.get(0).mean();
        List<Optional<Aliases>> pulses = IntStream.range(0, spectra.size())
                .mapToObj(i -> recording.filtered()
                        ? Optional.<Aliases>empty()
                        : Aliases.in(
                                recording.sampled(),
                                i * (double) SECONDS_EACH,
                                (i + 1.0) * SECONDS_EACH,
                                FlickerSpectrum.HIGHEST_HZ,
                                FAINTEST_PULSES * level))
                .toList();
        double[] rates = pulses.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Aliases::hz)
                .toArray();
        double[] moves = IntStream.range(1, rates.length)
                .mapToDouble(i -> Math.abs(rates[i] - rates[i - 1]))
                .toArray();
        double wanderHz = moves.length == 0 ? 0 : Samples.median(moves, 0, moves.length);
        return IntStream.range(0, spectra.size())
                .mapToObj(i -> pulses.get(i)
                        .map(found -> {
                            double beat = found.slowBeat(
                                    SLOW_BEAT_HZ, i * (double) SECONDS_EACH, (i + 1.0) * SECONDS_EACH, 0, level);
                            return new Aliasing(
                                    hz -> beat + found.amplitudeAt(hz, 1.0 / SECONDS_EACH, wanderHz),
                                    hz -> found.cancelsAt(hz, 1.0 / SECONDS_EACH, wanderHz));
                        })
                        .orElse(Aliasing.NONE))
                .toList();
    }

    /** The mean in dB of one or more results, at the frequency of the worst. */
    public static JeitaFlicker mean(List<JeitaFlicker> results) {
        return new JeitaFlicker(
                results.stream().mapToDouble(JeitaFlicker::db).average().orElseThrow(),
                Collections.max(results, Comparator.comparingDouble(JeitaFlicker::db))
                        .frequencyHz(),
                Bounds.mean(results.stream().map(JeitaFlicker::bounds).toList()),
                results.stream().anyMatch(JeitaFlicker::mayBeAlias),
                results.stream()
                        .map(JeitaFlicker::doubt)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }
}
