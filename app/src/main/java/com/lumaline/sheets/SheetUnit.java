package com.lumaline.sheets;

import com.lumaline.input.Spelling;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit in which a sheet may give its values, and its worth in cd/m² or in ms. */
enum SheetUnit {
    NITS(false, 1, "cd" + SheetUnit.PER_SQUARE_METRE + "|nits?|nt"),
    MILLINITS(false, 1e-3, "mcd" + SheetUnit.PER_SQUARE_METRE + "|m(illi)?nits?"),
    KILONITS(false, 1e3, "kcd" + SheetUnit.PER_SQUARE_METRE),
    FOOT_LAMBERTS(false, 1 / (Math.PI * 0.3048 * 0.3048), "f(t|oot)?[-.·]?l(amberts?)?"),
    CANDELAS_PER_SQUARE_FOOT(false, 1 / (0.3048 * 0.3048), "cd/ft\\^?[2²]"),
    SECONDS(true, 1e3, "s|secs?|seconds?"),
    MILLISECONDS(true, 1, "ms|msecs?|milliseconds?"),
    MICROSECONDS(true, 1e-3, "[uµμ\uFFFD](s|secs?)|microseconds?");

    /** In another code page the raised 2 comes out as an unreadable letter. */
    private static final String PER_SQUARE_METRE = "(/m\\^?[2²?\uFFFD]|/㎡|/sqm|[.·*]?m\\^?(-2|⁻²))";

    private static final Pattern BETWEEN_UNITS = Pattern.compile("(?i)[,;()\\[\\]]|\\b(or|and|in)\\b| [-/] ");

    private final boolean time;
    private final double worth;
    private final Pattern spellings;

    SheetUnit(boolean time, double worth, String spellings) {
        this.time = time;
        this.worth = worth;
        this.spellings = Pattern.compile(spellings);
    }

    static Optional<SheetUnit> named(String text) {
        String name = Spelling.narrow(text).toLowerCase(Locale.ROOT).replaceAll("[\\s()\\[\\]]", "");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(name).matches())
                .findFirst();
    }

    /** The units of a heading such as "cd/m² or ms", unless it has a word that is none. */
    static Optional<List<SheetUnit>> listed(String text) {
        List<SheetUnit> units = new ArrayList<>();
        for (String part : BETWEEN_UNITS.split(text, -1)) {
            int slash = part.lastIndexOf('/');
            List<String> names = named(part).isPresent() || slash < 0
                    ? List.of(part)
                    : List.of(part.substring(0, slash), part.substring(slash + 1));
            for (String name : names) {
                if (named(name).isEmpty() && !isBlank(name)) {
                    return Optional.empty();
                }
                named(name).ifPresent(units::add);
            }
        }
        return Optional.of(units);
    }

    static boolean isBlank(String text) {
        return text.matches("(?i)[\\s\\p{Pd}]*+|n/?a");
    }

    boolean suits(ReadingKind test) {
        return time == test.isTime();
    }

    /** In decimal arithmetic, so that 0.133 s is exactly the limit of 133 ms. */
    double convert(double value) {
        return BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(worth)).doubleValue();
    }
}
