package com.lumaline.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Forgiving comparison of names that people type. */
public final class Spelling {
    /** Spaces that web pages, spreadsheets and input methods put where a plain one is meant. */
    static final String SPACES = "\u00A0\u2007\u2009\u202F\u3000";

    private Spelling() {}

    /** Plain ASCII for full-width characters and special spaces. Unicode's own folding would also turn 10² into 102. */
    public static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '！' && chars[i] <= '～') {
                chars[i] = (char) (chars[i] - '！' + '!');
            } else if (SPACES.indexOf(chars[i]) >= 0) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** The form in which names are compared: trimmed, lower case, with hyphens for underscores and spaces. */
    public static String fold(String name) {
        return narrow(name).strip().toLowerCase(Locale.ROOT).replaceAll("[_\\s-]+", "-");
    }

    /** The known name that is fewest edits away. */
    public static String nearest(String name, Collection<String> known) {
        String typed = fold(name.substring(0, Math.min(name.length(), 100)));
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return known.stream()
                .min(Comparator.comparing((String candidate) -> !fold(candidate).contains(typed))
                        .thenComparing(candidate -> distance.apply(typed, fold(candidate))))
                .orElseThrow();
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
