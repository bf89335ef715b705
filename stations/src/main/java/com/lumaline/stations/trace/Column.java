package com.lumaline.stations.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A column of numbers, as far as the first lines of the file show it. */
record Column(Heading heading, double[] values) {
    static Column of(Heading heading, List<String> rows, Cells cells) {
        return new Column(
                heading,
                rows.stream()
                        .mapToDouble(row -> cells.split(row).number(heading.column()))
                        .filter(Double::isFinite)
                        .toArray());
    }

    int place() {
        return heading.column();
    }

    boolean countsRows() {
        return values.length > 1 && IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == 1);
    }

    /** Whether it rises steadily, as times do, even rounded or uneven ones, and as light seldom does. */
    boolean runsLikeAClock() {
        int last = values.length - 1;
        if (last < 1 || IntStream.rangeClosed(1, last).anyMatch(i -> values[i] < values[i - 1])) {
            return false;
        }
        double span = values[last] - values[0];
        return span > 0
                && IntStream.range(1, last)
                        .allMatch(i -> Math.abs(values[i] - values[0] - span * i / last) <= span / 4);
    }

    double meanStep() {
        return values.length < 2 ? 0 : (values[values.length - 1] - values[0]) / (values.length - 1);
    }

    /** Whether this is one more count of the rows or copy of the times, and so not a channel. */
    boolean accompanies(Column time) {
        boolean before = place() < time.place();
        return (before && (heading.name().isEmpty() || countsRows()))
                || Arrays.equals(values, time.values)
                || (runsLikeAClock() && (heading.isCounter() || heading.isTime()));
    }
}
