package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import org.jspecify.annotations.Nullable;

/** Turns the lines of a file into samples, and refuses the first line that spoils the recording. */
final class Rows implements TextLines.Visitor {
    /** Oscilloscopes write 9.9e37 for a sample that is off their scale. */
    private static final double OFF_SCALE = 1e30;

    private static final int SHOWN_CHARACTERS = 40;

    /** Takes one sample. Its time is known to no better than the place of its last digit. */
    interface Sink {
        void sample(long line, double seconds, double lastPlaceSeconds, float level);
    }

    private final String source;
    private final Layout layout;
    private final Cells cells;
    private final Heading channel;
    private final int levelColumn;
    private final double levelScale;
    private final Sink sink;
    private @Nullable InputException unlessFooter;

    Rows(String source, Layout layout, Heading channel, Sink sink) {
        this.source = source;
        this.layout = layout;
        this.cells = new Cells(layout.delimiter(), layout.decimalMark());
        this.channel = channel;
        this.levelColumn = channel.column();
        this.levelScale = channel.voltsPerUnit().orElse(1.0);
        this.sink = sink;
    }

    /** The same reading of lines, afresh and for another sink. */
    Rows into(Sink other) {
        return new Rows(source, layout, channel, other);
    }

    Sink sink() {
        return sink;
    }

    /** Whether there was a line after which no sample may follow. */
    boolean metFooter() {
        return unlessFooter != null;
    }

    boolean expectsRowsAt(long line) {
        return line >= layout.firstLine() && !metFooter();
    }

    @Override
    public void line(long number, char[] chars, int from, int to) {
        if (number >= layout.firstLine()) {
            row(number, chars, from, to);
        }
    }

    /** Takes a line from below the headings. */
    void row(long number, char[] chars, int from, int to) {
        if (chars[from] == '#') {
            return;
        }
        cells.split(chars, from, to);
        double time = cells.number(layout.timeColumn());
        double lastPlace = cells.lastPlace();
        if (!Double.isFinite(time)) {
            boolean empty = cells.isBlank(layout.timeColumn()) && cells.isBlank(levelColumn);
            if (!empty && unlessFooter == null) {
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
        double level = cells.number(levelColumn);
        if (!(Math.abs(level) < OFF_SCALE)) {
            throw refusal(number, levelColumn, Double.isNaN(level) ? "is not a level." : "is off the probe's scale.");
        }
        double unit = layout.secondsPerUnit();
        sink.sample(number, time * unit, lastPlace * unit, (float) (level * levelScale));
    }

    private InputException refusal(long line, int column, String cause) {
        String text = cells.text(column);
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "…" : text;
        return new InputException(source, line, "\"" + shown + "\" in column " + (column + 1) + " " + cause);
    }
}
