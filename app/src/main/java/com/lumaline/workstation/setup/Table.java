package com.lumaline.workstation.setup;

import com.lumaline.input.Settings;
import com.lumaline.input.TomlText;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One table of the station file that is being written. */
record Table(String name, List<String> lines) {
    static Table of(String name, String comment) {
        return new Table(name, List.of(TomlText.comment(comment), "[" + name + "]"));
    }

    Table with(String key, String text, String comment) {
        return withBare(key, TomlText.quoted(text), comment);
    }

    /** For a number or a date. */
    Table withBare(String key, String value, String comment) {
        String line = key + " = " + value;
        return and(comment.isEmpty() ? line : String.format(Locale.ROOT, "%-34s %s", line, TomlText.comment(comment)));
    }

    private Table and(String line) {
        return new Table(name, Stream.concat(lines.stream(), Stream.of(line)).toList());
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** As the station will read it from this file. */
    Settings settings(Path file) {
        return Settings.parse(file, text()).get(name).table();
    }
}
