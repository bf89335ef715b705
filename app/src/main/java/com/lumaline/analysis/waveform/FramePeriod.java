package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a trace taken during the square-wave sweep shows of the length of the frames (Adaptive-Sync 3.11.1). */
public enum FramePeriod {
    /** Slow frames come and go in time with the sweep. */
    VARIES,
    /** The frames keep one length throughout. Stored records may say so; light alone does not prove it. */
    STATIC,
    /** The light does not show the sweep; the photographs of 3.11.2 must decide. */
    NOT_VISIBLE;

    private static final int LEAST_RATE_HZ = 1000;
    private static final double LEAST_SECONDS = 2;
    private static final double MOST_SECONDS = 10;
    /** Short enough to fit inside the 250 ms that each rate lasts. */
    private static final double WINDOW_SECONDS = 0.2;

    private static final double HOP_SECONDS = 0.02;
    private static final double SHORTEST_CYCLE_SECONDS = 0.4;
    private static final double LONGEST_CYCLE_SECONDS = 0.7;
    private static final double FAINTEST_RIPPLE = 1e-4;
    private static final double SAME_RATE = 0.04;

    /**
     * Looks at up to the first 10 s of a trace of at least 2 s.
     *
     * @throws UnusableTraceException if the trace is too short or too slowly sampled
     */
    public static FramePeriod of(Trace trace, double minimumHz, double maximumHz) {
        UnusableTraceException.requireSampled(trace, (int) Math.max(LEAST_RATE_HZ, 3 * maximumHz));
        if (trace.seconds() < 0.999 * LEAST_SECONDS) {
            throw new UnusableTraceException("The trace is too short: it must cover 2 s of the square-wave sweep.");
        }
        double[] rates = frameRates(trace, minimumHz, maximumHz);
        // A panel may show each slow frame twice.
        boolean doubled = 2 * minimumHz < 0.9 * maximumHz && comesAndGoes(rates, 2 * minimumHz);
        // A ripple that keeps one rate may be the frames', but as well the backlight's or the mains'.
        return doubled || comesAndGoes(rates, minimumHz) ? VARIES : NOT_VISIBLE;
    }

    /** The repeat rate of the ripple in each window, or NaN. */
    private static double[] frameRates(Trace trace, double minimumHz, double maximumHz) {
        double rateHz = trace.rateHz();
        double[] x = Samples.copy(trace.levels(), 0, (int) Math.min(trace.levels().length, MOST_SECONDS * rateHz));
        int window = (int) (WINDOW_SECONDS * rateHz);
        return IntStream.iterate(0, from -> from + window <= x.length, from -> from + (int) (HOP_SECONDS * rateHz))
                .mapToObj(from -> new Spectrum(x, from, from + window, rateHz))
                .map(spectrum ->
                        spectrum.ripple(0.9 * minimumHz, 1.1 * maximumHz, FAINTEST_RIPPLE * Math.abs(spectrum.mean())))
                .mapToDouble(ripple -> ripple.map(Spectrum.Tone::hz).orElse(Double.NaN))
                .toArray();
    }

    /** Whether a rate shows once in every cycle of the sweep, and is gone for a good part of it. */
    static boolean comesAndGoes(double[] rates, double hz) {
        int pause = 4;
        List<Integer> arrivals = new ArrayList<>();
        int lastSeen = -1;
        int seen = 0;
        for (int i = 0; i < rates.length; i++) {
            if (near(rates[i], hz)) {
                if (i - lastSeen > pause) {
                    arrivals.add(i);
                }
                lastSeen = i;
                seen++;
            }
        }
        long inTime = IntStream.range(1, arrivals.size())
                .mapToDouble(i -> (arrivals.get(i) - arrivals.get(i - 1)) * HOP_SECONDS)
                .filter(seconds -> seconds >= SHORTEST_CYCLE_SECONDS && seconds <= LONGEST_CYCLE_SECONDS)
                .count();
        double fewestCycles = rates.length * HOP_SECONDS / LONGEST_CYCLE_SECONDS;
        return seen > 0.2 * rates.length && inTime >= Math.max(2, fewestCycles - 1);
    }

    private static boolean near(double rate, double hz) {
        return Math.abs(rate - hz) <= SAME_RATE * hz;
    }
}
