package com.lumaline.firmware.edid;

import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the other ways of spelling an EDID as plain hexadecimal, leaving each on the line where it starts. */
final class Notations {
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+[mK]");
    private static final Pattern MAIL_QUOTE = Pattern.compile("(?m)^(?:[ \\t\u00A0]*+(?:>|&gt;))++[ \u00A0]?");
    private static final Pattern COMMENT_OR_CAST = Pattern.compile("/\\*[^*\\n]*+\\*/|(?<!:)//.*|\\(byte\\)");
    private static final Pattern INTEL_HEX =
            Pattern.compile("(?m)^:\\p{XDigit}{2}(\\p{XDigit}{4})00(\\p{XDigit}+)\\p{XDigit}{2}[ \\t]*$");
    private static final Pattern INTEL_HEX_OTHER = Pattern.compile("(?m)^:\\p{XDigit}{6}0[1-5]\\p{XDigit}+[ \\t]*$");
    private static final Pattern DECIMAL = Pattern.compile("\\b0(?:[\\s,;]++255){6}[\\s,;]++0\\b[\\s,;\\d]*+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern BASE64 = Pattern.compile("AP///////w[A-D][A-Za-z0-9+/\\s]*+");
    private static final Pattern WORD = Pattern.compile("\\b(\\p{XDigit}{2})(\\p{XDigit}{2})\\b");
    /** The header as {@code hexdump} and {@code od -x} show it, in little-endian words. */
    private static final String SWAPPED_HEADER = "ff00 ffff ffff 00ff";

    private Notations() {}

    static String toHex(String original) {
        String text = original.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "");
        text = TERMINAL_COLOUR.matcher(text).replaceAll("");
        text = MAIL_QUOTE.matcher(text).replaceAll("");
        text = BASE64.matcher(text).replaceAll(Notations::fromBase64);
        text = COMMENT_OR_CAST.matcher(text).replaceAll(" ");
        text = DECIMAL.matcher(text)
                .replaceAll(run -> NUMBER.matcher(run.group()).replaceAll(Notations::fromDecimal));
        text = INTEL_HEX.matcher(text).replaceAll("$1 $2");
        text = INTEL_HEX_OTHER.matcher(text).replaceAll("");
        return text.contains(SWAPPED_HEADER) ? WORD.matcher(text).replaceAll("$2$1") : text;
    }

    /** A number that is no byte becomes a word, which ends the dump. */
    private static String fromDecimal(MatchResult number) {
        int value = number.group().length() > 3 ? Integer.MAX_VALUE : Integer.parseInt(number.group());
        return value > 0xFF ? "overflow" : HexFormat.of().toHexDigits((byte) value);
    }

    private static String fromBase64(MatchResult run) {
        String digits = run.group().replaceAll("\\s", "");
        int whole = digits.length() % 4 == 1 ? digits.length() - 1 : digits.length();
        byte[] bytes = Base64.getDecoder().decode(digits.substring(0, whole));
        return " " + HexFormat.of().formatHex(bytes) + run.group().replaceAll("[^\\n]", "");
    }
}
