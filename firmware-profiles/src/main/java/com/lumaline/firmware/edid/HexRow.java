package com.lumaline.firmware.edid;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The longest run of hexadecimal numbers on one line of text.
 *
 * @param numbers their digits, without any 0x or h
 * @param label the words before them, less any digits, which the rows of one dump share
 * @param wordless whether the line has no other words
 */
record HexRow(List<String> numbers, String label, boolean wordless, boolean repeatMark) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.]++|=");
    private static final Pattern HEX = Pattern.compile("(0?[xX])?(\\p{XDigit}++)[hH]?");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    /** An asterisk alone, but for the marks with which a text is quoted, commented out or escaped. */
    private static final Pattern REPEAT_MARK = Pattern.compile("[\\h|#+;:\"'`\\\\-]*+\\*[\\h|\"'`,]*+");

    private static final int FEWEST_BYTES_AMONG_WORDS = 8;

    static HexRow of(String line) {
        List<String> best = List.of();
        int bestDigits = 0;
        int bestStart = 0;
        List<String> run = new ArrayList<>();
        int digits = 0;
        int start = 0;
        boolean wordless = true;
        Matcher word = WORD.matcher(line);
        while (word.find()) {
            String number = digitsOf(word.group());
            if (number == null) {
                wordless = false;
                run = new ArrayList<>();
                digits = 0;
                start = word.end();
                continue;
            }
            run.add(number);
            digits += number.length();
            if (digits > bestDigits) {
                best = run;
                bestDigits = digits;
                bestStart = start;
            }
        }
        String label =
                DIGITS.matcher(line.substring(0, bestStart)).replaceAll("").replace(" ", "");
        return new HexRow(best, label, wordless, REPEAT_MARK.matcher(line).matches());
    }

    boolean blank() {
        return wordless && numbers.isEmpty();
    }

    /** Whether this is a row of data, and not prose with a number in it or the column heads 00 01 02 and so on. */
    boolean isData(boolean mayBeColumnHeads) {
        if (numbers.isEmpty() || (mayBeColumnHeads && countsUp())) {
            return false;
        }
        return wordless || numbers.stream().mapToInt(String::length).sum() >= 2 * FEWEST_BYTES_AMONG_WORDS;
    }

    /** Up to {@code limit} bytes after the first {@code skipped} numbers. */
    byte[] bytes(int skipped, int limit) {
        StringBuilder digits = new StringBuilder();
        for (int at = skipped; at < numbers.size() && digits.length() / 2 < limit; at++) {
            String number = numbers.get(at);
            boolean odd = number.length() % 2 != 0;
            // Half a byte ends the row. A long run keeps its whole bytes, so that it is found and its fault named.
            digits.append(odd && number.length() < 2 * FEWEST_BYTES_AMONG_WORDS ? "" : number);
            if (odd) {
                break;
            }
        }
        return HexFormat.of().parseHex(digits, 0, 2 * Math.min(limit, digits.length() / 2));
    }

    private boolean countsUp() {
        return numbers.size() >= FEWEST_BYTES_AMONG_WORDS
                && IntStream.range(0, FEWEST_BYTES_AMONG_WORDS)
                        .allMatch(at -> numbers.get(at).equals("0" + at)
                                || numbers.get(at).equals("" + at));
    }

    private static @Nullable String digitsOf(String word) {
        Matcher hex = HEX.matcher(word);
        // The kernel marks each row of a faulty block with this word.
        if (!hex.matches() || word.equals("BAD")) {
            return null;
        }
        return hex.group(1) != null && hex.group(2).length() == 1 ? "0" + hex.group(2) : hex.group(2);
    }
}
