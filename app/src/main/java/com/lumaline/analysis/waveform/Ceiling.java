package com.lumaline.analysis.waveform;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds clipping in a trace that has too little noise for {@link Clipping}. Light slows down before it stands still,
 * and a probe that runs out of range stops it at a corner.
 */
final class Ceiling {
    static final String DOUBT = "The trace stands perfectly still at its highest level, as a clipped one does. "
            + "Lower the probe's gain, or state its full scale.";

    /** With this share of the swing above the top, 90 % is never seen. */
    private static final double CORNER = 1 / 9.0;

    /** An overshoot is hidden by any clipping, however little of the edge is. */
    private static final double SLIGHT_CORNER = 0.03;

    private static final int STILL_SAMPLES = 8;
    private static final double STILL_SECONDS = 0.001;

    /** Under PWM, only the tops of the pulses stand still. */
    private static final double STILL_SHARE = 0.1;

    private static final int FEWEST_ON_THE_WAY = 6;

    /** No converter that is coarse enough to be free of noise draws a line so straight, so such a ramp is computed. */
    private static final double STRAIGHT = 0.0004;

    private static final double COARSE = 0.0005;
    private static final int EIGHT_BITS = 300;
    private static final int MOST_HOLDS = 200;

    private final float[] x;
    private final double rateHz;
    private final double step;
    private final boolean inRange;

    Ceiling(Recording recording) {
        x = recording.sampled().levels();
        rateHz = recording.sampled().rateHz();
        step = recording.converterStep();
        inRange = recording.knownInRange();
    }

    /** How much light may lie above the top of a rise between two times, as a share of its swing. */
    double hiddenAbove(double fromSeconds, double toSeconds) {
        return inRange ? 0 : hidden(sample(fromSeconds), sample(toSeconds), 0);
    }

    /** Whether the highest level of the loop is reached at a corner, though no lower gray is. */
    boolean cutsOffWhite(List<Hold> holds, double holdsRateHz) {
        int count = Math.min(holds.size(), MOST_HOLDS);
        float top = x[extreme(0, sample(holds.get(count - 1).end() / holdsRateHz), 1)];
        boolean atTop = false;
        for (int i = 1; i < count && !inRange; i++) {
            Hold last = holds.get(i - 1);
            int from = sample((last.start() + last.end()) / 2.0 / holdsRateHz);
            int to = sample((holds.get(i).start() + holds.get(i).end()) / 2.0 / holdsRateHz);
            double hidden = holds.get(i).level() > last.level() ? hidden(from, to, 0) : 0;
            if (hidden > SLIGHT_CORNER / 2 && x[extreme(from, to, 1)] < top) {
                return false;
            }
            atTop |= hidden > SLIGHT_CORNER;
        }
        return atTop;
    }

    /** Whether steady light rests on what may be a converter's last code, or comes out of its troughs at a corner. */
    boolean mayHideFlicker() {
        if (inRange) {
            return false;
        }
        int to = sample(JeitaFlicker.SECONDS_EACH);
        int first = extreme(0, to, 1);
        long codes = step > 0 ? Math.round(x[first] / step) : 0;
        if (codes > 0 && (codes < EIGHT_BITS || Long.bitCount(codes + 1) == 1) && standsStill(first, to)) {
            return true;
        }
        int trough = extreme(0, to / 2, -1);
        return x[first] - x[trough] > 16 * step && hidden(trough, to, Spikes.LONGEST_SECONDS) > CORNER;
    }

    private int sample(double seconds) {
        return (int) Math.min(x.length, seconds * rateHz);
    }

    /** The first sample that is the highest of a stretch, or with a sign of -1 the lowest. */
    private int extreme(int from, int to, int sign) {
        int at = from;
        for (int i = from; i < to; i++) {
            at = sign * x[i] > sign * x[at] ? i : at;
        }
        return at;
    }

    private boolean standsStill(int first, int to) {
        int count = 0;
        int last = first;
        for (int i = first; i < to; i++) {
            if (x[i] == x[first]) {
                count++;
                last = i;
            }
        }
        return count >= Math.max(Math.max(STILL_SAMPLES, STILL_SECONDS * rateHz), STILL_SHARE * (last - first));
    }

    /** An exponential's slope falls in step with what is left of its swing, so the last slope tells what was left. */
    private double hidden(int from, int to, double briefestSeconds) {
        int arrival = extreme(from, to, 1);
        if (!standsStill(arrival, to)) {
            return 0;
        }
        int[] way = newHighs(from, arrival);
        double swing = x[arrival] - x[from];
        int begun = below(way, way.length - 1, 0.9 * swing);
        if (way.length - begun < FEWEST_ON_THE_WAY
                || arrival - way[begun + 1] < briefestSeconds * rateHz
                || isStraight(way, swing)) {
            return 0;
        }
        int low = below(way, way.length - 1, 0.7 * swing);
        double middle = slope(way, low, Math.max(low + 1, below(way, way.length - 1, 0.4 * swing)));
        double last = lastSlope(way, swing);
        // The last codes of a converter make a small corner of any edge.
        return last < middle ? Math.max(0, 0.55 * last / (middle - last) - 2 * step / swing) : Double.POSITIVE_INFINITY;
    }

    /** The samples that are higher than all before them. Under PWM they follow the tops of the pulses. */
    private int[] newHighs(int from, int arrival) {
        IntStream.Builder highs = IntStream.builder().add(from);
        for (int i = from, highest = from; i <= arrival; i++) {
            if (x[i] > x[highest]) {
                highs.add(i);
                highest = i;
            }
        }
        return highs.build().toArray();
    }

    /** The last point of the way that lies more than an amount under another, or the first. */
    private int below(int[] way, int point, double amount) {
        int at = point;
        while (at > 0 && x[way[point]] - x[way[at]] <= amount) {
            at--;
        }
        return at;
    }

    private double slope(int[] way, int from, int to) {
        return from == to ? 0 : (x[way[to]] - (double) x[way[from]]) / (way[to] - way[from]);
    }

    private boolean isStraight(int[] way, double swing) {
        int last = way.length - 2;
        int first = Math.min(last - 3, below(way, way.length - 1, 0.3 * swing) + 1);
        double slope = slope(way, first, last);
        return IntStream.range(first, last)
                .allMatch(i -> Math.abs(x[way[i]] - x[way[first]] - slope * (way[i] - way[first])) < STRAIGHT * swing);
    }

    /** Over the last codes of a coarse converter. Otherwise the two slopes before the top are carried on to it. */
    private double lastSlope(int[] way, double swing) {
        int top = way.length - 1;
        if (step > COARSE * swing) {
            return slope(way, below(way, top, 2.5 * step), top);
        }
        int near = top - 1;
        int between = below(way, near, 8 * step);
        int far = below(way, between, 8 * step);
        double later = slope(way, between, near);
        double slowing = Math.max(0, slope(way, far, between) - later) / Math.max(1, way[near] - way[far]);
        return later - slowing * (2 * way[top] - way[near] - way[between]);
    }
}
