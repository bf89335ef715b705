package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a file keeps its times and levels, as told from its first lines.
 *
 * @param timeColumn negative where the rows have no times
 * @param secondsPerUnit what one unit of the time column is worth; where rows are only counted, their interval
 * @param segmented the settings may come again between the samples, as LabVIEW writes them
 * @param remarks what the user should know of a choice that the file left open
 */
record Layout(
        RowShape shape,
        int timeColumn,
        double secondsPerUnit,
        List<Heading> channels,
        boolean segmented,
        List<String> remarks) {
    /** No analysis can use samples that are further apart than this. */
    private static final double LONGEST_USEFUL_SECONDS = 1 / 150.0;

    private static final int SAMPLED_ROWS = 300;

    static Layout of(String source, List<String> head) {
        Preamble preamble = new Preamble(source, head);
        RowShape shape = RowShape.of(source, head, preamble);
        List<Heading> all = Headings.of(head, shape, preamble);
        requireTimeAndLevels(source, shape, all, preamble);
        List<String> rows = head.subList(shape.first(), Math.min(head.size(), shape.first() + SAMPLED_ROWS));
        List<Column> columns = shape.columns().stream()
                .map(c -> Column.of(all.get(c), rows, shape.cells()))
                .toList();
        Column time = timeColumn(columns);
        boolean segmented = preamble.mentions("***end_of_header***");
        if (preamble.statesSampling() && holdsLevels(time, columns)) {
            double interval = preamble.intervalSeconds(shape.decimalMark())
                    .orElseThrow(() -> new InputException(
                            source, "the rows have no times, and the sampling rate above them cannot be read."));
            return new Layout(shape, -1, interval, headings(columns), segmented, List.of());
        }
        List<Heading> channels = channels(columns, time);
        if (channels.isEmpty()) {
            throw new InputException(source, shape.first() + 1, "there is a column of times but none of levels.");
        }
        OptionalDouble interval = countedInterval(source, shape, all, time, preamble);
        return interval.isPresent()
                ? new Layout(shape, time.place(), interval.getAsDouble(), channels, segmented, List.of())
                : timed(source, shape, time, channels, segmented);
    }

    private static void requireTimeAndLevels(String source, RowShape shape, List<Heading> all, Preamble preamble) {
        if (shape.delimiter() == ','
                && !all.get(1).name().isEmpty()
                && all.get(2).name().isEmpty()
                && shape.columns().size() > 2) {
            throw new InputException(
                    source,
                    shape.first() + 1,
                    "more cells than headings. If the commas are decimal marks, separate the cells with semicolons.");
        }
        Optional<String> axis = preamble.value("X_Dimension", 1, shape.cells());
        if (axis.isPresent() && !new Heading(0, axis.get(), "").isTime()) {
            throw new InputException(source, "X_Dimension is " + axis.get() + ", and a trace is light against time.");
        }
    }

    /** The column headed as time; else the first, unless it only numbers the rows and the second keeps time. */
    private static Column timeColumn(List<Column> columns) {
        List<Column> named =
                columns.stream().filter(column -> column.heading().isTime()).toList();
        Column first = columns.get(0);
        boolean numbered = columns.size() > 2
                && first.countsRows()
                && columns.get(1).runsLikeAClock()
                && !Heading.isUnit(first.heading().unit());
        return named.stream()
                .filter(column -> column.heading().isPlainlyTime() || column.runsLikeAClock())
                .findFirst()
                .orElse(numbered ? columns.get(1) : first);
    }

    /** Columns that have no names could be the halves of one number with a decimal comma. */
    private static boolean holdsLevels(Column supposedTime, List<Column> columns) {
        Heading heading = supposedTime.heading();
        if (heading.isTime() && heading.isPlainlyTime()) {
            return false;
        }
        return columns.size() == 1
                || (!supposedTime.runsLikeAClock()
                        && !heading.isCounter()
                        && columns.stream()
                                .noneMatch(column -> column.heading().name().isEmpty()));
    }

    private static List<Heading> channels(List<Column> columns, Column time) {
        List<Column> others = columns.stream()
                .filter(column -> column.place() != time.place())
                .toList();
        List<Column> levels =
                others.stream().filter(column -> !column.accompanies(time)).toList();
        return headings(
                levels.isEmpty()
                        ? others.stream()
                                .filter(column -> column.place() > time.place())
                                .toList()
                        : levels);
    }

    private static List<Heading> headings(List<Column> columns) {
        return columns.stream().map(Column::heading).toList();
    }

    /** The interval of rows that are numbered and not timed. A Rigol gives it under the heading Increment. */
    private static OptionalDouble countedInterval(
            String source, RowShape shape, List<Heading> all, Column time, Preamble preamble) {
        OptionalDouble interval = all.stream()
                .filter(heading -> heading.name().equalsIgnoreCase("Increment"))
                .mapToDouble(heading -> shape.cells().split(heading.unit()).number(0))
                .findFirst();
        boolean counter = time.heading().isCounter();
        if (interval.isEmpty()
                && (counter
                        || (time.countsRows() && time.heading().secondsPerUnit().isEmpty()))) {
            interval = preamble.intervalSeconds(shape.decimalMark());
        }
        if (!(interval.orElse(counter ? 0 : 1) > 0)) {
            throw new InputException(
                    source, shape.first() + 1, "the rows are numbered but not timed. Export the times too.");
        }
        return interval;
    }

    /** A title such as "Rise time (ms)" can stand where a heading would. Its unit would shrink every time a thousandfold. */
    private static Layout timed(String source, RowShape shape, Column time, List<Heading> channels, boolean segmented) {
        Heading heading = time.heading();
        double seconds = heading.secondsPerUnit().orElse(1.0);
        if (seconds == 1 || heading.isPlainlyTime()) {
            return new Layout(shape, time.place(), seconds, channels, segmented, List.of());
        }
        String quoted = source + ": \"" + heading.name() + "\" was taken as ";
        if (heading.namesAResult() || time.meanStep() <= LONGEST_USEFUL_SECONDS) {
            List<Heading> unnamed = channels.stream()
                    .map(channel -> new Heading(channel.column(), "", ""))
                    .toList();
            String remark = quoted + "a title, and the times as seconds. A heading such as \"time (ms)\" sets a unit.";
            return new Layout(shape, time.place(), 1, unnamed, segmented, List.of(remark));
        }
        return new Layout(
                shape, time.place(), seconds, channels, segmented, List.of(quoted + "giving the unit of the times."));
    }

    /** The number of the first line of samples. */
    int firstLine() {
        return shape.first() + 1;
    }

    boolean isTimed() {
        return timeColumn >= 0;
    }
}
