package com.lumaline.run.stimuli;

import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Spelling;
import com.lumaline.run.Attachment;
import com.lumaline.standards.Figures;
import com.lumaline.standards.displayhdr.Accuracy;
import com.lumaline.stations.Instrument;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The 96 colours of the colour accuracy test, from a table that the factory supplies.
 *
 * @param colours for a white of 100 cd/m²
 * @param identity its name and hash, for the record
 */
public record ColourFile(List<Tristimulus> colours, Instrument identity) {
    private static final int LIMIT_BYTES = 256 << 10;
    private static final List<String> NAMES = List.of("X", "Y", "Z");

    /** The brightest colour is a paper white. */
    private static final double LEAST_WHITE = 50;

    private static final double MOST_WHITE = 110;

    /** @throws InputException if it is not such a table */
    public static ColourFile read(Path file) {
        String source = file.toString();
        byte[] bytes = InputFile.bytes(file, LIMIT_BYTES);
        InputFile.requireText(source, bytes);
        List<Tristimulus> colours = parse(
                source, InputFile.looseText(bytes).lines().map(Spelling::narrow).toList());
        if (colours.size() != Accuracy.COLOURS) {
            throw new InputException(
                    source,
                    "it holds " + colours.size() + " colours, and the test has " + Accuracy.COLOURS
                            + ". Leave out any black and white that follow them.");
        }
        double brightest = colours.stream().mapToDouble(Tristimulus::nits).max().orElseThrow();
        if (brightest < LEAST_WHITE || brightest > MOST_WHITE) {
            throw new InputException(
                    source,
                    "its brightest colour has a Y of " + Figures.significant(brightest, 4)
                            + ". Scale the table to a white of 100.");
        }
        String table = Accuracy.isVesasTable(colours) ? "A1 and G4 are those of VESA's table" : "not VESA's table";
        return new ColourFile(
                colours,
                new Instrument(
                        "colour file",
                        String.valueOf(file.getFileName()),
                        "",
                        table + "; SHA-256 " + new Attachment("colours", bytes).sha256()));
    }

    private static List<Tristimulus> parse(String source, List<String> lines) {
        for (int header = 0; header < lines.size(); header++) {
            String separator = Stream.of(";", "\t", ",")
                    .filter(lines.get(header)::contains)
                    .findFirst()
                    .orElse(" +");
            List<Integer> columns = columns(cells(lines.get(header), separator));
            if (!columns.contains(-1)) {
                int width = cells(lines.get(header), separator).size();
                return IntStream.range(header + 1, lines.size())
                        .filter(line -> !lines.get(line).matches("[\\s;,\"]*+(#.*)?"))
                        .mapToObj(line -> colour(source, line + 1, cells(lines.get(line), separator), columns, width))
                        .toList();
            }
        }
        throw new InputException(source, "no header row was found. It must name the columns X, Y and Z.");
    }

    /** Capitals win, since a table may have the chromaticities x and y too. */
    private static List<Integer> columns(List<String> headings) {
        List<String> bare = headings.stream()
                .map(heading -> heading.replaceFirst("\\s*[(\\[].*", ""))
                .toList();
        List<String> named = bare.containsAll(NAMES)
                ? bare
                : bare.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        return NAMES.stream().map(named::indexOf).toList();
    }

    /** A separator between quotation marks is part of its cell. */
    private static List<String> cells(String line, String separator) {
        String[] parts = (separator.equals(" +") ? line.strip() : line).split("\"", -1);
        for (int outside = 0; outside < parts.length; outside += 2) {
            parts[outside] = parts[outside].replaceAll(separator, "\n");
        }
        return Stream.of(String.join("", parts).split("\n", -1))
                .map(String::strip)
                .toList();
    }

    private static Tristimulus colour(String source, int line, List<String> cells, List<Integer> columns, int width) {
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    source,
                    line,
                    "the row has a cell too many. If that is a decimal comma, separate the columns with semicolons.");
        }
        double[] xyz = new double[NAMES.size()];
        for (int i = 0; i < xyz.length; i++) {
            String cell = columns.get(i) < cells.size() ? cells.get(columns.get(i)) : "";
            if (!cell.matches("\\d{1,9}([.,]\\d{0,20})?([eE][-+]?\\d{1,2})?")) {
                throw new InputException(
                        source,
                        line,
                        NAMES.get(i)
                                + (cell.isEmpty()
                                        ? " is missing."
                                        : " \"" + cell + "\" is not a number of zero or more."));
            }
            xyz[i] = Double.parseDouble(cell.replace(',', '.'));
        }
        Tristimulus colour = new Tristimulus(xyz[0], xyz[1], xyz[2]);
        if (!colour.inBt2020()) {
            throw new InputException(source, line, "X, Y and Z are not those of a colour that HDR10 can carry.");
        }
        return colour;
    }
}
