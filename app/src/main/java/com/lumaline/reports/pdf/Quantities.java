package com.lumaline.reports.pdf;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Keeps a number on one line with its unit and with its sign of comparison, on paper and on the screen. */
public final class Quantities {
    private static final Pattern QUANTITY = Pattern.compile("(?:[<>≤≥] |ISO )?(?<![\\w.-])[-+]?\\d[\\d.]*+"
            + "(?: (?:°C|cd/m²|%|秒|分钟|(?:Delta-PQ|ms|s|h|Hz|dB|fps|bits|bytes|minutes|days|giây|phút)(?!\\p{L})))?");

    private Quantities() {}

    /**
     * Where the line that begins at {@code start} should end: at {@code end}, or before the quantity that this would
     * part. A quantity that fills the line is parted all the same.
     */
    public static int breakAt(String text, int start, int end) {
        return QUANTITY.matcher(text)
                .region(start, text.length())
                .results()
                .takeWhile(found -> found.start() < end)
                .filter(found -> found.end() > end && found.start() > start)
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(end);
    }
}
