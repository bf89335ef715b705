package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Spelling;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a sheet of DisplayHDR readings, as a spreadsheet or a person saved it. */
final class ReadingsSheet {
    private static final int LIMIT_BYTES = 2 << 20;
    private static final int MOST_COLUMNS = 16_384;
    private static final List<String> COLUMNS = List.of("test", "value", "x", "y", "variant");
    private static final List<String> TESTS =
            Arrays.stream(HdrTest.values()).map(HdrTest::id).toList();

    private final String source;
    private final List<String> header;
    private final SheetNumbers numbers;

    private ReadingsSheet(String source, List<String> header, SheetNumbers numbers) {
        this.source = source;
        this.header = header;
        this.numbers = numbers;
    }

    /** The cells of one row, trimmed. */
    private record Row(long line, List<String> cells) {}

    static List<Reading> read(Path file) {
        String source = file.toString();
        List<String> lines = InputFile.looseText(file, LIMIT_BYTES).lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            for (String separator : separatorsIn(lines.get(line))) {
                List<String> header = Arrays.stream(lines.get(line).split(Pattern.quote(separator), MOST_COLUMNS))
                        .map(ReadingsSheet::columnName)
                        .toList();
                if (header.contains("test") && header.contains("value")) {
                    List<Row> rows = rows(source, lines, line + 1, separator);
                    return withHeader(source, line + 1, header, rows, separator);
                }
            }
        }
        throw new InputException(
                source,
                "no header row was found. It must name the columns test and value, and x, y and variant where they are used.");
    }

    private static List<String> separatorsIn(String line) {
        return Stream.of(",", ";", "\t", "|").filter(line::contains).toList();
    }

    private static List<Reading> withHeader(
            String source, int line, List<String> header, List<Row> rows, String separator) {
        for (String name : header) {
            if (COLUMNS.contains(name) && Collections.frequency(header, name) > 1) {
                throw new InputException(source, line, "there are two columns named " + name + ".");
            }
        }
        Stream<String> figures = rows.stream()
                .flatMap(row -> IntStream.range(
                                0, Math.min(header.size(), row.cells().size()))
                        .filter(i -> List.of("value", "x", "y").contains(header.get(i)))
                        .mapToObj(row.cells()::get));
        ReadingsSheet sheet =
                new ReadingsSheet(source, header, SheetNumbers.judgingBy(figures.toList(), separator.equals(",")));
        return rows.stream()
                .skip(!rows.isEmpty() && sheet.holdsUnits(rows.get(0)) ? 1 : 0)
                .filter(row -> !columnName(sheet.cell(row, "test")).equals("test"))
                .map(sheet::reading)
                .toList();
    }

    private boolean holdsUnits(Row row) {
        return cell(row, "test").isEmpty() && cell(row, "value").matches("(?i)([-/,() \\[\\]]|cd/m.|nits?|ms|or)*+");
    }

    private static String columnName(String cell) {
        return Spelling.fold(cell.replace("\"", ""));
    }

    private static List<Row> rows(String source, List<String> lines, int skipped, String separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(!separator.equals("\t"))
                .setCommentMarker('#')
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines.subList(skipped, lines.size())), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> Spelling.narrow(cell).strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(skipped + parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source,
                    (rows.isEmpty() ? skipped : rows.get(rows.size() - 1).line()) + 1,
                    "a quotation mark here or below is not closed.");
        }
        return rows;
    }

    private Reading reading(Row row) {
        String name = Spelling.fold(cell(row, "test")).replace("centre", "center");
        if (name.isEmpty()) {
            throw problem(row, "the test is missing. Name it on every row.");
        }
        HdrTest test = Arrays.stream(HdrTest.values())
                .filter(known -> known.id().equals(name))
                .findFirst()
                .orElseThrow(() -> problem(
                        row,
                        "there is no test \"" + cell(row, "test") + "\". Did you mean \""
                                + Spelling.nearest(name, TESTS) + "\"?"));
        boolean coloured = HdrTest.COLOURS.contains(test);
        // An unquoted decimal comma in a comma-separated file pushes the decimals into the next column.
        if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())
                || (!coloured
                        && cell(row, "x").matches("\\d+")
                        && !cell(row, "y").matches(".*[.,].*"))) {
            throw problem(
                    row,
                    "the row has a cell too many. If that is a decimal comma, separate the columns with semicolons.");
        }
        String variant = Spelling.fold(cell(row, "variant"));
        if (!variant.matches("[ab]?")) {
            throw problem(row, "the variant must be a or b, not \"" + cell(row, "variant") + "\".");
        }
        double value = number(row, "value");
        if (value < 0 && test != HdrTest.CORNER_BOX && test != HdrTest.TUNNEL) {
            throw problem(row, "a " + name + " reading cannot be negative.");
        }
        if (value == 0 && test == HdrTest.RISE_TIME) {
            throw problem(row, "a rise time of 0 is not a measurement.");
        }
        return new Reading(
                name, variant.isEmpty() ? "a" : variant, 0, value, test.unit(), coloured ? colour(row) : null, false);
    }

    private Chromaticity colour(Row row) {
        Chromaticity colour = new Chromaticity(number(row, "x"), number(row, "y"));
        if (colour.x() < 0 || colour.y() <= 0 || colour.x() + colour.y() > 1.01) {
            throw problem(
                    row, "x " + cell(row, "x") + " and y " + cell(row, "y") + " are not a CIE 1931 chromaticity.");
        }
        return colour;
    }

    private double number(Row row, String column) {
        try {
            return numbers.parse(cell(row, column));
        } catch (NumberFormatException e) {
            throw problem(
                    row,
                    cell(row, column).isEmpty()
                            ? column + " is missing."
                            : column + " \"" + cell(row, column) + "\" " + e.getMessage());
        }
    }

    private String cell(Row row, String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= row.cells().size() ? "" : row.cells().get(index);
    }

    private InputException problem(Row row, String cause) {
        return new InputException(source, row.line(), cause);
    }
}
