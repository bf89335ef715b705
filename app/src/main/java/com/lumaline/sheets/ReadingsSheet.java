package com.lumaline.sheets;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Spelling;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a sheet of DisplayHDR readings, as a spreadsheet or a person saved it. */
public final class ReadingsSheet {
    private static final int LIMIT_BYTES = 2 << 20;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern NUMBER_AND_WORD = Pattern.compile("[^\\p{L}]*+(?:[eE][-+]?\\d++ *+)?+(\\p{L}.*)");

    private final String source;
    private final SheetHeader header;
    private final List<Row> rows;
    private final SheetNumbers numbers;
    private final ValueUnits units;

    private ReadingsSheet(String source, SheetHeader header, List<Row> below, String separator) {
        this.source = source;
        this.header = header;
        boolean unitRow = !below.isEmpty() && holdsUnits(below.get(0));
        rows = below.stream()
                .skip(unitRow ? 1 : 0)
                .filter(row -> !Spelling.fold(cell(row, SheetHeader.TEST)).equals(SheetHeader.TEST))
                .toList();
        List<String> figures = rows.stream()
                .flatMap(row -> SheetHeader.FIGURES.stream().map(column -> withoutUnit(cell(row, column))))
                .toList();
        numbers = SheetNumbers.judgingBy(figures, separator.equals(","));
        units = new ValueUnits(source, header, unitRow ? below.get(0) : new Row(0, List.of()), rows);
    }

    /** Reads a sheet of CTS 1.0, or the primaries in an Argyll .ti3 file. */
    public static List<Reading> read(Path file) {
        return read(file, Arrays.stream(HdrTest.values()).map(ReadingKind::of).toList());
    }

    /** @param kinds the tests that it may name */
    public static List<Reading> read(Path file, List<ReadingKind> kinds) {
        String source = file.toString();
        byte[] bytes = InputFile.bytes(file, LIMIT_BYTES);
        InputFile.requireText(source, bytes);
        List<String> lines = InputFile.looseText(bytes).lines().toList();
        if (Ti3File.opens(lines)) {
            return Ti3File.read(source, lines);
        }
        for (int line = 0; line < lines.size(); line++) {
            for (String separator : separatorsIn(lines.get(line))) {
                SheetHeader header =
                        SheetHeader.of(List.of(lines.get(line).split(betweenHeadings(separator), MOST_COLUMNS)));
                if (header.isComplete()) {
                    return withHeader(
                            source, line + 1, header, rows(source, lines, line + 1, separator), separator, kinds);
                }
            }
        }
        throw new InputException(
                source,
                "no header row was found. It must name the columns test and value, and x, y and variant where they are used.");
    }

    private static List<String> separatorsIn(String line) {
        return Spelling.fold(line).contains(SheetHeader.TEST)
                ? Stream.of(",", ";", "\t", "|").filter(line::contains).toList()
                : List.of();
    }

    /** A separator between brackets, as in "value (cd/m², ms)", is part of a heading. */
    private static String betweenHeadings(String separator) {
        return Pattern.quote(separator) + "(?![^(\\[)\\]]{0,20}+[)\\]])";
    }

    private static List<Reading> withHeader(
            String source, int line, SheetHeader header, List<Row> rows, String separator, List<ReadingKind> kinds) {
        header.repeated().ifPresent(name -> {
            throw new InputException(source, line, "there are two columns named " + name + ".");
        });
        ReadingsSheet sheet = new ReadingsSheet(source, header, rows, separator);
        return sheet.rows.stream().map(row -> sheet.reading(row, kinds)).toList();
    }

    private boolean holdsUnits(Row row) {
        return cell(row, SheetHeader.TEST).matches("(?i)[-()\\[\\] ]*+|units?")
                && !cell(row, SheetHeader.VALUE).matches("(?s)[-+.,]?\\d.*");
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

    private Reading reading(Row row, List<ReadingKind> kinds) {
        String name = Spelling.fold(cell(row, SheetHeader.TEST))
                .replace("centre", "center")
                .replace("grey", "gray");
        if (name.isEmpty()) {
            throw problem(row, "the test is missing. Name it on every row.");
        }
        ReadingKind test = kinds.stream()
                .filter(known -> known.id().equals(name))
                .findFirst()
                .orElseThrow(() -> problem(
                        row,
                        "there is no test \"" + cell(row, SheetHeader.TEST) + "\". Did you mean \""
                                + Spelling.nearest(
                                        name,
                                        kinds.stream().map(ReadingKind::id).toList()) + "\"?"));
        boolean coloured = test.form() == ReadingKind.Form.COLOUR;
        // An unquoted decimal comma in a comma-separated file pushes the decimals into the next column.
        if (row.cells().stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty())
                || (!coloured
                        && cell(row, "x").matches("\\d+")
                        && !cell(row, "y").matches(".*[.,].*"))) {
            throw problem(
                    row,
                    "the row has a cell too many. If that is a decimal comma, separate the columns with semicolons.");
        }
        String variant = Spelling.fold(cell(row, SheetHeader.VARIANT));
        if (!variant.matches("[ab]?")) {
            throw problem(row, "the variant must be a or b, not \"" + cell(row, SheetHeader.VARIANT) + "\".");
        }
        double value = value(row, test);
        if (value < 0 && test.form() != ReadingKind.Form.BLACK) {
            throw problem(row, "a " + name + " reading cannot be negative.");
        }
        if (value == 0 && test.isTime()) {
            throw problem(row, "a rise time of 0 is not a measurement.");
        }
        return new Reading(
                name, variant.isEmpty() ? "a" : variant, 0, value, test.unit(), coloured ? colour(row) : null, false);
    }

    /** A meter's Y stands in for a value that is not given. */
    private double value(Row row, ReadingKind test) {
        boolean fromMeter = !header.has(SheetHeader.VALUE)
                || (!test.isTime()
                        && cell(row, SheetHeader.VALUE).isEmpty()
                        && !cell(row, SheetHeader.LUMINANCE).isEmpty());
        String column = fromMeter ? SheetHeader.LUMINANCE : SheetHeader.VALUE;
        return units.convert(number(row, column), test, row, column, unitIn(cell(row, column)));
    }

    /** The unit that follows a number in its cell, as in "0.18 s", or nothing. */
    private static String unitIn(String cell) {
        Matcher parts = NUMBER_AND_WORD.matcher(cell);
        return parts.matches() && SheetUnit.named(parts.group(1)).isPresent() ? parts.group(1) : "";
    }

    private static String withoutUnit(String cell) {
        return cell.substring(0, cell.length() - unitIn(cell).length()).strip();
    }

    private Chromaticity colour(Row row) {
        boolean tristimulus = header.has("Z") && cell(row, "x").isEmpty();
        Chromaticity colour = tristimulus
                ? chromaticity(number(row, "X"), number(row, "Y"), number(row, "Z"))
                : new Chromaticity(number(row, "x"), number(row, "y"));
        if (!isPossible(colour)) {
            throw problem(
                    row,
                    tristimulus
                            ? "X, Y and Z are not those of a colour."
                            : "x " + cell(row, "x") + " and y " + cell(row, "y") + " are not a CIE 1931 chromaticity.");
        }
        return colour;
    }

    static Chromaticity chromaticity(double x, double y, double z) {
        return new Chromaticity(x / (x + y + z), y / (x + y + z));
    }

    static boolean isPossible(Chromaticity colour) {
        return colour.x() >= 0 && colour.y() > 0 && colour.x() + colour.y() <= 1.01;
    }

    private double number(Row row, String column) {
        try {
            return numbers.parse(withoutUnit(cell(row, column)));
        } catch (NumberFormatException e) {
            throw problem(
                    row,
                    cell(row, column).isEmpty()
                            ? column + " is missing."
                            : column + " \"" + cell(row, column) + "\" " + e.getMessage());
        }
    }

    private String cell(Row row, String column) {
        return row.cell(header.names().indexOf(column));
    }

    private InputException problem(Row row, String cause) {
        return new InputException(source, row.line(), cause);
    }
}
