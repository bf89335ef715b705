package com.lumaline.sheets;

import com.lumaline.input.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What each column of a sheet holds. Letter case counts only among x, y, X, Y and Z, which CIE 1931 tells apart by it.
 *
 * @param names those of the columns that are read, as they are named below; other columns keep their own
 * @param units what each heading has in brackets
 */
record SheetHeader(List<String> names, List<String> units) {
    static final String TEST = "test";
    static final String VALUE = "value";
    static final String VARIANT = "variant";
    static final String UNIT = "unit";
    static final String LUMINANCE = "Y";
    static final List<String> FIGURES = List.of(VALUE, "x", "y", "X", LUMINANCE, "Z");

    private static final Pattern BRACKETED = Pattern.compile("(?s)([^(\\[]*+)(.*)");

    static SheetHeader of(List<String> cells) {
        List<Matcher> parts = cells.stream()
                .map(cell -> BRACKETED.matcher(Spelling.narrow(cell).replace("\"", "")))
                .filter(Matcher::matches)
                .toList();
        List<String> written = parts.stream().map(part -> part.group(1).strip()).toList();
        boolean tristimulus = written.containsAll(List.of("X", "Y", "Z"));
        boolean cased = tristimulus || written.contains("y");
        return new SheetHeader(
                written.stream()
                        .map(name -> name(name, cased, tristimulus, cased && written.contains(LUMINANCE)))
                        .toList(),
                parts.stream().map(part -> part.group(2).strip()).toList());
    }

    private static String name(String written, boolean cased, boolean tristimulus, boolean hasY) {
        if ((cased && written.equals(LUMINANCE)) || (tristimulus && written.matches("[XZ]"))) {
            return written;
        }
        String folded = Spelling.fold(written);
        if (folded.equals("lv") && !hasY) {
            return LUMINANCE;
        }
        return folded.matches("units|uom|unit-of-measure(ment)?") ? UNIT : folded;
    }

    boolean isComplete() {
        return has(TEST) && (has(VALUE) || has(LUMINANCE));
    }

    boolean has(String name) {
        return names.contains(name);
    }

    boolean isRead(int column) {
        return FIGURES.contains(names.get(column)) || List.of(TEST, VARIANT).contains(names.get(column));
    }

    Optional<String> repeated() {
        return Stream.concat(Stream.of(TEST, VARIANT), FIGURES.stream())
                .filter(name -> Collections.frequency(names, name) > 1)
                .findFirst();
    }

    String unitOf(String name) {
        return units.get(names.indexOf(name));
    }
}
