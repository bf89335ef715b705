package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells from the time stamps, without keeping them all, whether samples are evenly spaced apart from rounding. */
final class Timeline {
    private static final int MARK_EVERY = 61;
    private static final double LONGEST_GAP_INTERVALS = 5;
    /** Up to here a stamp may have passed through single precision, whatever digits it shows. */
    private static final double SINGLE_PRECISION_SECONDS = 8192;

    private final String source;
    private final DoubleStream.Builder marks = DoubleStream.builder();
    private int count;
    private double first;
    private double last;
    private double lastPlace;
    private double rounding;
    private double longestStep;
    private long longestStepLine;
    private long repeatLine;

    Timeline(String source) {
        this.source = source;
    }

    void add(long line, double seconds, double place) {
        if (count == 0) {
            first = seconds;
        } else {
            step(line, seconds, Math.min(place, lastPlace));
        }
        if (count++ % MARK_EVERY == 0) {
            marks.add(seconds);
        }
        last = seconds;
        lastPlace = place;
    }

    private void step(long line, double seconds, double place) {
        double step = seconds - last;
        if (step < 0) {
            throw new InputException(source, line, "the time goes backwards. A file holds one recording, in order.");
        }
        if (step == 0) {
            repeatLine = repeatLine == 0 ? line : repeatLine;
            return;
        }
        double single = seconds < SINGLE_PRECISION_SECONDS ? Math.ulp((float) seconds) : 0;
        double blur = place > single ? place : single;
        if (blur > rounding) {
            rounding = blur;
        }
        if (step - blur > longestStep) {
            longestStep = step - blur;
            longestStepLine = line;
        }
    }

    double firstSeconds() {
        return first;
    }

    double intervalSeconds() {
        return (last - first) / (count - 1);
    }

    /** Whether the samples can stand as they are. Refuses stamps that no resampling would mend. Can be called once. */
    boolean isEven() {
        if (count < 2 || !(last > first) || !Double.isFinite(intervalSeconds() + 1 / intervalSeconds())) {
            throw new InputException(source, "a trace needs at least two rows with different times.");
        }
        double interval = intervalSeconds();
        if (repeatLine > 0 && rounding > interval && rounding > Math.min(0.05, (last - first) / 50)) {
            throw new InputException(
                    source, repeatLine, "the times are too coarse to give the sampling rate. Save more decimals.");
        }
        if (longestStep > LONGEST_GAP_INTERVALS * interval) {
            throw new InputException(
                    source,
                    longestStepLine,
                    "about " + Math.round(longestStep / interval) + " samples are missing before this row. "
                            + "Record again without a break.");
        }
        double[] marked = marks.build().toArray();
        double allowed = rounding + interval / 20;
        return longestStep <= 1.05 * interval
                && IntStream.range(0, marked.length)
                        .allMatch(i -> Math.abs(marked[i] - first - interval * MARK_EVERY * i) <= allowed);
    }
}
