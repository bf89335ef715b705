package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the rows of samples are written, as told from the first lines of a file.
 *
 * @param columns those that hold numbers
 * @param first the place among those lines of the first row of samples
 */
record RowShape(char delimiter, char decimalMark, List<Integer> columns, int first) {
    /** A Tektronix TDS keeps its settings in the columns before this one, beside the first samples. */
    private static final int TDS_TIME_COLUMN = 3;

    private static final int SAMPLED_LINES = 200;

    static RowShape of(String source, List<String> head, Preamble preamble) {
        List<String> figures = head.stream().filter(RowShape::hasDigit).toList();
        List<String> last = figures.subList(Math.max(0, figures.size() - SAMPLED_LINES), figures.size());
        List<String> first = figures.subList(0, Math.min(SAMPLED_LINES, figures.size()));
        // A space after a comma only pads the cell.
        String delimiters =
                last.stream().filter(row -> row.contains(", ")).count() * 2 > last.size() ? "\t;|," : "\t;| ,";
        return find(head, last, preamble.delimiter(), 1)
                .or(() -> find(head, last, delimiters, 2))
                .or(() -> find(head, last, preamble.statesSampling() ? "\t;," : "", 1))
                // Where the levels turn into words further down, the row at which they do is worth naming.
                .or(() -> find(head, first, delimiters, 2))
                .orElseThrow(() -> new InputException(
                        source,
                        "no rows of a time and a level were found. A row holds plain numbers, such as 0.0001,40.2."
                                + " Levels without times need a row above them such as: Sample rate,10000"));
    }

    private static Optional<RowShape> find(List<String> head, List<String> rows, String delimiters, int leastColumns) {
        for (int tried = 0; tried < delimiters.length(); tried++) {
            char delimiter = delimiters.charAt(tried);
            char mark = decimalMark(head, rows, delimiter);
            Cells cells = new Cells(delimiter, mark);
            List<Integer> columns = withoutSettings(usualColumns(rows, cells), head, cells);
            if (columns.size() >= leastColumns) {
                boolean indented = 2
                                * rows.stream()
                                        .filter(row -> cells.split(row).isBlank(0))
                                        .count()
                        > rows.size();
                Optional<RowShape> shape = IntStream.range(0, head.size())
                        .filter(i -> holdsSamples(cells.split(head.get(i)), columns, indented))
                        .mapToObj(i -> new RowShape(delimiter, mark, columns, i))
                        .findFirst();
                if (shape.isPresent()) {
                    return shape;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean hasDigit(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (Character.isDigit(line.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    Cells cells() {
        return new Cells(delimiter, decimalMark);
    }

    /** A name and then numbers is a setting, where the rows of samples are indented by an empty cell. */
    private static boolean holdsSamples(Cells row, List<Integer> columns, boolean indented) {
        int leading = columns.get(0);
        if (Double.isNaN(row.number(leading))) {
            return false;
        }
        if (leading == 0 || row.isBlank(0)) {
            return row.count() >= Math.min(2, columns.size());
        }
        return leading >= TDS_TIME_COLUMN || (!indented && columns.size() > 1 && !row.isBlank(columns.get(1)));
    }

    private static List<Integer> withoutSettings(List<Integer> usual, List<String> head, Cells cells) {
        boolean tds = usual.contains(TDS_TIME_COLUMN)
                && head.stream()
                        .anyMatch(line -> cells.split(line).text(0).equalsIgnoreCase("Record Length")
                                && cells.numeric().contains(TDS_TIME_COLUMN));
        return usual.stream().filter(c -> !tds || c >= TDS_TIME_COLUMN).toList();
    }

    /** The mark under which more cells are numbers. "1.250" is one under either; then times of 750, 1.000 tell. */
    private static char decimalMark(List<String> head, List<String> rows, char delimiter) {
        Cells point = new Cells(delimiter, '.');
        Cells comma = new Cells(delimiter, ',');
        int lead = rows.stream()
                .mapToInt(row -> comma.split(row).numeric().size()
                        - point.split(row).numeric().size())
                .sum();
        // A wrong delimiter gives no number at all, and is not worth a pass over every line.
        boolean tied = lead == 0
                && rows.stream().anyMatch(row -> !comma.split(row).numeric().isEmpty());
        boolean grouped = tied && delimiter != ',' && !rises(head, point) && rises(head, comma);
        return lead > 0 || grouped ? ',' : '.';
    }

    private static boolean rises(List<String> rows, Cells cells) {
        double[] first = rows.stream()
                .mapToDouble(row -> cells.split(row).number(0))
                .filter(Double::isFinite)
                .toArray();
        return first.length > 2 && IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
    }

    /** The columns that hold numbers in the rows of samples, which in a tiny file are not the majority. */
    private static List<Integer> usualColumns(List<String> rows, Cells cells) {
        int[] counts = new int[Cells.MAX_COLUMNS];
        rows.forEach(row -> cells.split(row).numeric().forEach(column -> counts[column]++));
        return IntStream.range(0, counts.length)
                .filter(c -> 5 * counts[c] > 2 * rows.size())
                .boxed()
                .toList();
    }
}
