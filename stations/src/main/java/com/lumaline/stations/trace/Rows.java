package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the lines of a file into samples, and refuses the first line that spoils the recording. */
final class Rows implements TextLines.Visitor {
    /** Oscilloscopes write 9.9e37 for a sample that is off their scale. */
    static final double OFF_SCALE = 1e30;

    private static final int SHOWN_CHARACTERS = 40;
    private static final String BREAK =
            "is not a level, and rows without times must follow each other without a break.";

    /** Takes one sample. Its time is known to no better than the place of its last digit, and is NaN if there is none. */
    interface Sink {
        void sample(long line, double seconds, double lastPlaceSeconds, float level);

        /** Rows without times go on from this time, which a heading between them states. */
        default void segment(long line, double seconds) {}
    }

    private final String source;
    private final Layout layout;
    private final Cells cells;
    private final Heading channel;
    private final int levelColumn;
    private final double levelScale;
    private final Sink sink;
    private @Nullable InputException unlessFooter;
    private boolean inHeading;

    Rows(String source, Layout layout, Heading channel, Sink sink) {
        this.source = source;
        this.layout = layout;
        this.cells = layout.shape().cells();
        this.channel = channel;
        this.levelColumn = channel.column();
        this.levelScale = channel.voltsPerUnit().orElse(1.0);
        this.sink = sink;
    }

    /** The same reading of lines, afresh and for another sink. */
    Rows into(Sink other) {
        return new Rows(source, layout, channel, other);
    }

    /** The quicker reading of the lines that allow it, for another sink. */
    PlainRows plainInto(Sink other) {
        return new PlainRows(layout, channel, other);
    }

    Sink sink() {
        return sink;
    }

    /** Whether there was a line after which no sample may follow. */
    boolean metFooter() {
        return unlessFooter != null;
    }

    boolean expectsRowsAt(long line) {
        return line >= layout.firstLine() && !metFooter() && !inHeading;
    }

    @Override
    public void line(long number, char[] chars, int from, int to) {
        if (number >= layout.firstLine()) {
            row(number, chars, from, to);
        } else if (layout.segmented() && !layout.isTimed()) {
            cells.split(chars, from, to);
            readSegmentStart(number);
        }
    }

    /** Takes a line from below the headings. */
    void row(long number, char[] chars, int from, int to) {
        if (chars[from] == '#') {
            return;
        }
        cells.split(chars, from, to);
        if (layout.isTimed()) {
            timedRow(number);
        } else {
            untimedRow(number);
        }
    }

    private void timedRow(long number) {
        double time = cells.number(layout.timeColumn());
        double lastPlace = cells.lastPlace();
        if (!Double.isFinite(time)) {
            boolean empty = cells.isBlank(layout.timeColumn()) && cells.isBlank(levelColumn);
            if (!empty && !layout.segmented() && unlessFooter == null) {
                unlessFooter = refusal(number, layout.timeColumn(), "is not a time.");
            }
            return;
        }
        if (unlessFooter != null) {
            throw unlessFooter;
        }
        if (cells.isBlank(levelColumn)) {
            return;
        }
        double unit = layout.secondsPerUnit();
        sink.sample(number, time * unit, lastPlace * unit, level(number, cells.number(levelColumn)));
    }

    /** With no times to show a break, nothing but empty rows may come between two samples. */
    private void untimedRow(long number) {
        double level = cells.number(levelColumn);
        boolean named = levelColumn > 0 && !cells.isBlank(0) && Double.isNaN(cells.number(0));
        if (named && layout.segmented()) {
            unlessFooter = unlessFooter != null || inHeading ? unlessFooter : refusal(number, 0, BREAK);
            readSegmentStart(number);
        } else if (!named && !Double.isNaN(level)) {
            if (unlessFooter != null) {
                throw unlessFooter;
            }
            inHeading = false;
            sink.sample(number, Double.NaN, 0, level(number, level));
        } else if (unlessFooter == null && IntStream.range(0, cells.count()).anyMatch(c -> !cells.isBlank(c))) {
            unlessFooter = refusal(number, named ? 0 : levelColumn, BREAK);
        }
    }

    /** LabVIEW's X0 says when a segment begins, by which the sink can tell that no sample is missing. */
    private void readSegmentStart(long number) {
        if (cells.text(0).equalsIgnoreCase("X0")) {
            sink.segment(number, cells.number(levelColumn));
            unlessFooter = null;
            inHeading = true;
        }
    }

    static boolean isOnScale(double read, double scale) {
        return Math.abs(read) < OFF_SCALE && Math.abs(read * scale) < OFF_SCALE;
    }

    private float level(long number, double read) {
        if (!isOnScale(read, levelScale)) {
            throw refusal(
                    number,
                    levelColumn,
                    Double.isNaN(read)
                            ? "is not a level."
                            : "is off the probe's scale, so the trace is clipped. Record again with a wider range.");
        }
        return (float) (read * levelScale);
    }

    private InputException refusal(long line, int column, String cause) {
        String text = cells.text(column);
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "…" : text;
        return new InputException(source, line, "\"" + shown + "\" in column " + (column + 1) + " " + cause);
    }
}
