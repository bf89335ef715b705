package com.lumaline.sheets;

import com.lumaline.input.InputException;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes the full red, green and blue from the display readings that ArgyllCMS and DisplayCAL save as .ti3. */
final class Ti3File {
    private static final List<String> FIELDS = List.of("RGB_R", "RGB_G", "RGB_B", "XYZ_X", "XYZ_Y", "XYZ_Z");
    private static final double FULL_DRIVE = 100;
    private static final double DRIVE_ROUNDING = 0.01;

    private final String source;
    private final List<String> lines;

    private Ti3File(String source, List<String> lines) {
        this.source = source;
        this.lines = lines.stream()
                .map(line -> line.replaceFirst("^\\s*+#.*", "").strip().toUpperCase(Locale.ROOT))
                .toList();
    }

    static boolean opens(List<String> lines) {
        return lines.stream().anyMatch(line -> line.strip().equalsIgnoreCase("BEGIN_DATA_FORMAT"));
    }

    /** Reads the first table. A second one holds the calibration curves. */
    static List<Reading> read(String source, List<String> lines) {
        return new Ti3File(source, lines).primaries();
    }

    private List<Reading> primaries() {
        List<String> fields = words(String.join(" ", lines.subList(start("DATA_FORMAT"), end("DATA_FORMAT"))));
        if (!fields.containsAll(FIELDS)) {
            throw problem("needs the fields " + String.join(" ", FIELDS) + ", as dispread writes them.");
        }
        int[] places = FIELDS.stream().mapToInt(fields::indexOf).toArray();
        double nitsPerUnit = nitsPerUnit();
        List<Reading> readings = new ArrayList<>();
        for (int index = start("DATA"), end = end("DATA"); index < end; index++) {
            List<String> cells = words(lines.get(index));
            int line = index + 1;
            if (cells.size() == fields.size()) {
                double[] patch = Arrays.stream(places)
                        .mapToDouble(place -> number(cells.get(place), line))
                        .toArray();
                primary(patch).ifPresent(test -> readings.add(reading(test, patch, nitsPerUnit, line)));
            } else if (!cells.isEmpty()) {
                throw new InputException(source, line, cells.size() + " values for " + fields.size() + " fields.");
            }
        }
        if (readings.isEmpty()) {
            throw problem("has no full red, green or blue, which is 100 in one of RGB and 0 in the others.");
        }
        return readings;
    }

    private static Optional<HdrTest> primary(double[] patch) {
        return IntStream.range(0, 3)
                .filter(lit -> IntStream.range(0, 3)
                        .allMatch(i -> Math.abs(patch[i] - (i == lit ? FULL_DRIVE : 0)) <= DRIVE_ROUNDING))
                .mapToObj(HdrTest.COLOURS::get)
                .findFirst();
    }

    private Reading reading(HdrTest test, double[] patch, double nitsPerUnit, int line) {
        Chromaticity colour = ReadingsSheet.chromaticity(patch[3], patch[4], patch[5]);
        if (!(patch[4] > 0) || !ReadingsSheet.isPossible(colour)) {
            throw new InputException(source, line, "this XYZ is not that of a colour.");
        }
        return new Reading(test.id(), "a", 0, patch[4] * nitsPerUnit, test.unit(), colour, false);
    }

    /** Unless the file says otherwise, its values are scaled so that white has a Y of 100. */
    private double nitsPerUnit() {
        if (keyword("NORMALIZED_TO_Y_100")
                .filter(at -> lines.get(at).matches(".*\\bNO\\b.*"))
                .isPresent()) {
            return 1;
        }
        int at = keyword("LUMINANCE_XYZ_CDM2")
                .orElseThrow(() -> problem("has no LUMINANCE_XYZ_CDM2, so its values cannot be turned into cd/m²."));
        List<String> words = words(lines.get(at).replace('"', ' '));
        double white = words.size() == 4 ? number(words.get(2), at + 1) : 0;
        if (white <= 0) {
            throw new InputException(source, at + 1, "LUMINANCE_XYZ_CDM2 must give white's X, Y and Z.");
        }
        return white / 100;
    }

    private Optional<Integer> keyword(String name) {
        return IntStream.range(0, start("DATA"))
                .filter(at -> lines.get(at).startsWith(name))
                .boxed()
                .findFirst();
    }

    private int start(String section) {
        return lines.indexOf("BEGIN_" + section) + 1;
    }

    private int end(String section) {
        int end = lines.indexOf("END_" + section);
        if (start(section) == 0 || end < start(section)) {
            throw problem("is cut short: BEGIN_" + section + " or END_" + section + " is missing.");
        }
        return end;
    }

    /** A name in quotation marks is one word, and is not needed. */
    private static List<String> words(String line) {
        return Arrays.stream(line.replaceAll("\"[^\"]*+\"", "name").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private double number(String word, int line) {
        try {
            return new SheetNumbers(!word.contains(","), word.contains(",")).parse(word);
        } catch (NumberFormatException e) {
            throw new InputException(source, line, "\"" + word + "\" " + e.getMessage());
        }
    }

    private InputException problem(String cause) {
        return new InputException(source, "this Argyll .ti3 file " + cause);
    }
}
