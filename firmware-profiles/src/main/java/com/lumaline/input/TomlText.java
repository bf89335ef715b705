package com.lumaline.input;

import java.util.HexFormat;

/** Makes any text safe to write into a TOML file. */
public final class TomlText {
    private TomlText() {}

    /** A string that reads back as this text. One with a backslash goes in single quotes where it can. */
    public static String quoted(String text) {
        if (text.contains("\\") && text.chars().noneMatch(letter -> letter == '\'' || Character.isISOControl(letter))) {
            return "'" + text + "'";
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (Character.isISOControl(letter)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return quoted.append('"').toString();
    }

    /** One line of comment, which no line break in the text can end. */
    public static String comment(String text) {
        return "# " + text.replaceAll("\\p{Cc}", " ");
    }
}
