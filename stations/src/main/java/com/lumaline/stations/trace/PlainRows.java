package com.lumaline.stations.trace;

/**
 * Reads in one pass the rows that hold nothing but plain numbers up to the time and the level, as nearly all of a long
 * file do. Any other row is left to {@link Rows}.
 */
final class PlainRows {
    private final Decimal decimal;
    private final char delimiter;
    private final boolean needsQuotes;
    private final int timeColumn;
    private final int levelColumn;
    private final int lastColumn;
    private final double secondsPerUnit;
    private final double levelScale;
    private final Rows.Sink sink;
    private double seconds = Double.NaN;
    private double lastPlaceSeconds;
    private double level;

    PlainRows(Layout layout, Heading channel, Rows.Sink sink) {
        decimal = new Decimal(layout.shape().decimalMark());
        delimiter = layout.shape().delimiter();
        needsQuotes = delimiter == layout.shape().decimalMark();
        timeColumn = layout.timeColumn();
        levelColumn = channel.column();
        lastColumn = Math.max(timeColumn, levelColumn);
        secondsPerUnit = layout.secondsPerUnit();
        levelScale = channel.voltsPerUnit().orElse(1.0);
        this.sink = sink;
    }

    /** Gives a place further on in the line that starts at a place, or -1 if the line is not plain. */
    int read(long number, char[] chars, int from, int to) {
        int at = needsQuotes ? -1 : cell(0, chars, from, to);
        for (int column = 1; column <= lastColumn; column++) {
            if (at < 0 || at == to || chars[at] != delimiter) {
                return -1;
            }
            at = cell(column, chars, at + 1, to);
        }
        boolean ends = at == to || (at >= 0 && (chars[at] == '\n' || chars[at] == '\r' || chars[at] == delimiter));
        if (!ends || !Rows.isOnScale(level, levelScale)) {
            return -1;
        }
        sink.sample(number, seconds, lastPlaceSeconds, (float) (level * levelScale));
        return at;
    }

    private int cell(int column, char[] chars, int from, int to) {
        int start = from;
        while (start < to && chars[start] == ' ') {
            start++;
        }
        int end = decimal.read(chars, start, to);
        if (column != timeColumn && column != levelColumn) {
            return Math.max(start, end);
        }
        if (end >= 0 && column == levelColumn) {
            level = decimal.value();
        } else if (end >= 0) {
            seconds = decimal.value() * secondsPerUnit;
            lastPlaceSeconds = decimal.lastPlace() * secondsPerUnit;
        }
        return end;
    }
}
