package com.lumaline.workstation.profile;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Guesses a product's serials from one of them. It errs on the narrow side: a serial that is refused is noticed at once,
 * and one of another model that is taken is not.
 */
final class SerialPattern {
    private static final Pattern FIELD = Pattern.compile("[0-9A-Za-z]+|.", Pattern.DOTALL);

    /** A field of this many digits between the first and the running number is taken for a date or a batch. */
    private static final int DATE_DIGITS = 4;

    private SerialPattern() {}

    /** The model's name stays as it is, and so does whatever stands before the last field with a digit, dates aside. */
    static String from(String example, String model) {
        int named = example.indexOf(model);
        int fixed = named >= 0 && example.substring(named + model.length()).matches(".*[0-9].*")
                ? named + model.length()
                : 0;
        List<String> fields = FIELD.matcher(example.substring(fixed))
                .results()
                .map(MatchResult::group)
                .toList();
        int running = IntStream.range(0, fields.size())
                .filter(at -> fields.get(at).matches(".*[0-9].*"))
                .max()
                .orElse(-1);
        StringBuilder pattern = new StringBuilder(literal(example.substring(0, fixed)));
        for (int at = 0; at < fields.size(); at++) {
            String field = fields.get(at);
            boolean date = (at > 0 || fixed > 0) && field.length() >= DATE_DIGITS && field.matches("[0-9]+");
            pattern.append(at == running || date ? varying(field) : literal(field));
        }
        return pattern.toString();
    }

    private static String varying(String field) {
        String rest = field.replaceFirst("^[A-Za-z]+", "");
        String letters = rest.matches(".*[a-z].*") ? "A-Za-z" : "A-Z";
        return field.substring(0, field.length() - rest.length()) + "[0-9" + (rest.matches("[0-9]+") ? "" : letters)
                + "]{" + rest.length() + "}";
    }

    private static String literal(String text) {
        return text.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0").replace(" ", "[ ]");
    }
}
