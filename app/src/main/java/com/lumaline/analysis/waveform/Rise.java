package com.lumaline.analysis.waveform;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One rise, with the dark stretch before it and the bright stretch after it. */
final class Rise {
    /** Light that keeps to one side of a threshold for this long has settled there. */
    private static final double STAYS_SECONDS = 0.25;

    private static final double SUSTAINED_SECONDS = 0.5;
    /** The 5 s of DisplayHDR 8.5, less a long latency. What the light does later is no part of the test. */
    private static final double WHOLE_HOLD_SECONDS = 4.5;

    private static final double LONGEST_DARK_SECONDS = 1;
    private static final double LEAD_SECONDS = 0.05;
    private static final int PARTS = 6;
    private static final double FOOT = 0.05;
    private static final double QUIET = 0.002;
    private static final double DRIFT = 0.012;
    private static final double SIGMAS = 3.5;
    private static final double CUT_OFF = 0.03;

    /** Where the light leaves 10 % and where it passes 90 % for good, in samples. NaN where it does not. */
    private record Span(double start, double end) {
        double length() {
            return end - start;
        }
    }

    private final Envelope light;
    private final double rateHz;
    private final int offset;
    private final double[] x;
    private final int middle;
    private final boolean opensTrace;
    private final boolean closesTrace;
    private final int darkFrom;
    private final int darkPart;
    private final int brightPart;
    private final double usualDark;
    private final double dark;
    private final double bright;
    private final double noise;

    Rise(Envelope light, Flashes flashes, Flashes.Flash flash) {
        this.light = light;
        rateHz = light.rateHz();
        double[] outline = flashes.outline();
        usualDark = flashes.levels().dark();
        double black = Math.max(usualDark, Samples.lowest(outline, flash.from(), flash.on()));
        double footLevel = black + FOOT * flashes.levels().swing();
        int first = flash.from();
        int foot = flash.on() - 1;
        while (outline[first] > footLevel) {
            first++;
        }
        while (outline[foot] > footLevel) {
            foot--;
        }
        offset = Math.max(first, foot - samples(LONGEST_DARK_SECONDS));
        x = Arrays.copyOfRange(light.x(), offset, flash.end());
        middle = flash.on() - offset;
        opensTrace = flash.from() == 0;
        closesTrace = flash.off() == outline.length;
        darkPart = Math.max(1, (foot - offset) / PARTS);
        brightPart = Math.max(1, flash.held() / PARTS);
        darkFrom = flattestDark(foot - offset, black);
        dark = Samples.mean(x, darkFrom, darkFrom + 2 * darkPart);
        bright = brightLevel();
        noise = Math.max(
                Samples.deviation(x, darkFrom, darkFrom + 2 * darkPart),
                Samples.deviation(x, x.length - brightPart, x.length));
    }

    private int samples(double seconds) {
        return (int) Math.max(2, Math.min(seconds * rateHz, light.x().length));
    }

    /** The dark stretch may begin with the tail of a fall, hold a bump, and end with the foot of this rise. */
    private int flattestDark(int foot, double black) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from + 2 * darkPart <= foot; from += darkPart) {
            double cost = Math.abs(climb(from, darkPart))
                    + 0.3 * Math.abs(Samples.mean(x, from, from + 2 * darkPart) - black);
            best = cost < least ? from : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    /** The last level, or a higher one that the panel held before it drooped. An overshoot is too brief to count. */
    private double brightLevel() {
        double level = Samples.mean(x, x.length - brightPart, x.length);
        int length = samples(SUSTAINED_SECONDS);
        for (int from = middle; from + length <= x.length; from += length / 2) {
            double mean = Samples.mean(x, from, from + length);
            boolean drooped = Math.min(mean, Samples.median(x, from, from + length)) > level + DRIFT * (level - dark);
            level = drooped ? mean : level;
        }
        return level;
    }

    boolean standsClear(double leastSwing) {
        return bright - dark > Math.max(leastSwing, 4 * noise);
    }

    /** @param whole false where the trace ends while the light is still rising */
    record Seen(RisingEdge edge, boolean whole) {}

    /** Nothing, if the trace begins too late or ends too soon to give any time. */
    Optional<Seen> edge(Recording recording) {
        double swing = bright - dark;
        double width = Math.min(Math.pow(noise / (0.02 * swing), 2), x.length / 20.0);
        Span rough = span(Samples.triangle(x, width), 0, 0);
        if (rough.length() > 0) {
            width = Math.max(width, Math.min(Math.pow(noise / (QUIET * swing), 2), rough.length() / 16));
        }
        double[] y = Samples.triangle(x, width);
        Span span = span(y, 0, 0);
        if (Double.isNaN(span.length()) || (opensTrace && !steadyBefore(span))) {
            return Optional.empty();
        }
        double heldSeconds = (x.length - span.start()) / rateHz;
        boolean settled = heldSeconds >= WHOLE_HOLD_SECONDS || steadyAfter(span);

        double samples = Math.max(1, span.length());
        double hidden = swing * new Ceiling(recording).hiddenAbove(offset / rateHz, (offset + x.length) / rateHz);
        Bounds bounds = bounds(y, width, span, recording, hidden);
        RisingEdge edge = new RisingEdge(
                1000 * samples / rateHz,
                new Bounds(1000 * bounds.least() / rateHz, 1000 * Math.max(samples, bounds.most()) / rateHz),
                (offset + span.start()) / rateHz,
                heldSeconds,
                dark,
                bright,
                hidden > CUT_OFF * swing ? Ceiling.DOUBT : "");
        if (settled) {
            boolean noisy = noise > 0 && recording.converterStep() == 0;
            return Optional.of(
                    new Seen(noisy && !recording.knownInRange() ? allowingForSaturation(edge, y, span) : edge, true));
        }
        String why = closesTrace
                ? "The trace ends during a rise that is slower than the others. Record each flash to its end."
                : "The light was still rising when it was switched off. Hold each flash for 5 s.";
        return Optional.of(new Seen(edge.doubted(new Bounds(edge.ms(), Double.POSITIVE_INFINITY), why), !closesTrace));
    }

    private RisingEdge allowingForSaturation(RisingEdge edge, double[] y, Span span) {
        double swing = bright - dark;
        DoubleUnaryOperator reaches = share -> {
            int i = (int) span.start();
            while (i + 1 < y.length && y[i + 1] < dark + share * swing) {
                i++;
            }
            return i + 1 < y.length ? Samples.crossing(y, i, dark + share * swing) : Double.NaN;
        };
        double stray = SIGMAS * Samples.deviation(y, y.length - brightPart, y.length) / swing;
        double highest = Arrays.stream(y).max().orElseThrow();
        // A probe that has run out of range shows no overshoot. Noise must not make a corner, so 98 % is taken late.
        if (highest > bright + (DRIFT + 2 * stray) * swing) {
            return edge;
        }
        double top = Math.min(0.995, 0.98 + stray / 2);
        double[] at = DoubleStream.of(0.5, 0.7, 0.9, 0.98, top).map(reaches).toArray();
        if (new Saturation(span.start(), at[0], at[1], at[2], at[4]).wholeRise().isEmpty()) {
            return edge;
        }
        double whole = new Saturation(span.start(), at[0], at[1], at[2], at[3])
                .wholeRise()
                .orElse(0);
        double most = 1000 * whole / rateHz * edge.bounds().most() / edge.ms();
        return most > edge.bounds().most() ? edge.doubted(new Bounds(edge.ms(), most), Saturation.DOUBT) : edge;
    }

    /**
     * In samples. What is unsure in the levels moves the thresholds, so it costs much time on a slow tail and little on
     * a steep edge. What smoothing did to each crossing shows when it is done again.
     */
    private Bounds bounds(double[] y, double width, Span span, Recording recording, double hidden) {
        double smoothing = Math.hypot(Math.max(1.5, width), light.blur());
        double coarse = recording.converterStep();
        double litError = Math.max(1.6 * wobble(y, (int) span.end()), SIGMAS * noiseOfMean(1.5 * width))
                + SIGMAS * noiseOfMean(brightPart)
                + beat(span, recording)
                + coarse;
        double darkError = Math.abs(climb(darkFrom, darkPart)) + SIGMAS * noiseOfMean(2.0 * darkPart);
        // Near the dark level, dips are too shallow to be found and filled in.
        double lowError = SIGMAS * noiseOfMean(1.5 * width) + darkError + 0.1 * (litError + light.raised()) + coarse;
        double highError = litError + 0.1 * darkError;
        double unseen = stillToCome(span) + hidden;
        // A dip that was missed is no sag.
        int dip = (int) Math.min(x.length, Spikes.LONGEST_SECONDS * rateHz / 2 + light.blur() + 1);
        Span shortest = new Span(
                span(y, lowError, 0).start(),
                span(Samples.withoutValleys(y, dip), 0, -highError).end());
        Span longest = span(y, -lowError, highError + unseen);
        Span again = span(Samples.triangle(y, smoothing), 0, 0);
        double atStart = within(3 * (span.start() - again.start()), smoothing);
        double atEnd = within(3 * (again.end() - span.end()), smoothing);
        double always = 0.2 * smoothing + 0.3 * light.blur() + light.gap();
        double least = shortest.length() - Math.max(0, atStart) - Math.max(0, atEnd) - always;
        double most = longest.length() - Math.min(0, atStart) - Math.min(0, atEnd) + always;
        return new Bounds(
                least > 0 ? Math.min(least, span.length()) : 0, Double.isNaN(most) ? Double.POSITIVE_INFINITY : most);
    }

    /** A mean cannot move a crossing by more than its own reach. */
    private static double within(double shift, double reach) {
        return Double.isNaN(shift) ? reach : Math.max(-reach, Math.min(reach, shift));
    }

    private double noiseOfMean(double samples) {
        return noise / Math.sqrt(Math.max(1, samples / Math.max(1, 1.5 * light.blur())));
    }

    /** How far the bright level strays from a straight line. The quarters that hold the settling or a droop do not count. */
    private double wobble(double[] y, int from) {
        int part = (y.length - from) / 4;
        double[] strays = new double[4];
        for (int quarter = 0; quarter < 4 && part >= 2; quarter++) {
            int start = from + quarter * part;
            double mean = Samples.mean(y, start, start + part);
            double slope = (Samples.mean(y, start + part / 2, start + part) - mean) / (part / 4.0);
            for (int i = 0; i < part; i++) {
                strays[quarter] = Math.max(strays[quarter], Math.abs(y[start + i] - mean - slope * (i - part / 2.0)));
            }
        }
        Arrays.sort(strays);
        return strays[1];
    }

    /** What an alias that is too slow to show as a wobble can have done to the level. */
    private double beat(Span span, Recording recording) {
        if (recording.filtered()) {
            return 0;
        }
        double end = (offset + x.length) / rateHz;
        double steady = (x.length - span.end()) / rateHz;
        return Aliases.in(
                        recording.sampled(),
                        end - Math.min(steady, SUSTAINED_SECONDS),
                        end,
                        Envelope.SLOWEST_PULSING_HZ,
                        0.01 * (bright - dark))
                .map(pulses -> pulses.slowBeat(
                        Math.min(Envelope.SLOWEST_PULSING_HZ, 6 / steady),
                        (offset + span.start()) / rateHz,
                        end,
                        dark,
                        bright))
                .orElse(0.0);
    }

    /** What an exponential tail would yet add to the last climb that was seen. */
    private double stillToCome(Span span) {
        int part = (int) ((x.length - span.end()) / 4);
        if (part < 1) {
            return bright - dark;
        }
        double left = Math.pow(9, -part / (1.3 * Math.max(1, span.length())));
        double climb = Math.max(0, climb(x.length - 2 * part, part)) + 2 * noiseOfMean(part / 2.0);
        return climb * left / (1 - left) + Math.max(0, Samples.mean(x, x.length - part, x.length) - bright);
    }

    /** With the two thresholds moved up by these amounts. */
    private Span span(double[] y, double lowShift, double highShift) {
        double low = dark + 0.1 * (bright - dark) + lowShift;
        double high = dark + 0.9 * (bright - dark) + highShift;
        int stays = samples(STAYS_SECONDS);
        int start = -1;
        for (int i = middle; i >= 0 && (start < 0 || start - i < stays); i--) {
            start = y[i] <= low && i + 1 < y.length && y[i + 1] > low ? i : start;
        }
        if (start < 0) {
            start = middle;
            while (start + 1 < y.length && y[start + 1] <= low) {
                start++;
            }
        }
        int end = lastRiseThrough(y, start, high, stays);
        return end < 0 || y[start] > low
                ? new Span(Double.NaN, Double.NaN)
                : new Span(Samples.crossing(y, start, low), Samples.crossing(y, end, high));
    }

    private static int lastRiseThrough(double[] y, int start, double level, int stays) {
        int end = -1;
        for (int i = start; i + 1 < y.length && (end < 0 || i - end < stays || y[i] < level); i++) {
            end = y[i] < level && y[i + 1] >= level ? i : end;
        }
        return end;
    }

    /** Smoothing makes either end of a trace look steady for as far as it reaches. */
    private boolean steadyBefore(Span span) {
        return offset + span.start() - light.blur() >= Math.max(4, Math.min(span.length() / 4, LEAD_SECONDS * rateHz))
                && isLevel(darkFrom, darkPart, DRIFT)
                && (offset + span.start() > span.length() || dark < usualDark + FOOT / 2 * (bright - dark));
    }

    private boolean steadyAfter(Span span) {
        double after = x.length - span.end();
        int part = (int) (after / 4);
        double rises = after / span.length();
        // The shorter the tail, the more of the rise a small climb in it can stand for.
        return part >= Math.max(1, light.blur())
                && rises > 0.3
                && isLevel(x.length - 2 * part, part, DRIFT * Math.min(1, rises / 3));
    }

    private double climb(int from, int half) {
        return Samples.mean(x, from + half, from + 2 * half) - Samples.mean(x, from, from + half);
    }

    /** Whether a stretch is no brighter in its second half than in its first. */
    private boolean isLevel(int from, int half, double drift) {
        double climb = Math.min(
                climb(from, half),
                Samples.median(x, from + half, from + 2 * half) - Samples.median(x, from, from + half));
        // A steady climb itself has a variance of climb² / 3, which must not be taken for noise that excuses it.
        double scatter =
                Math.sqrt(Math.max(0, Math.pow(Samples.deviation(x, from, from + 2 * half), 2) - climb * climb / 3));
        return climb < drift * (bright - dark) + 3 * Math.min(noise, scatter) / Math.sqrt(half);
    }
}
