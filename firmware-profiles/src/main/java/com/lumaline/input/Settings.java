package com.lumaline.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a TOML file. Keys match in any letter case, and every complaint names its line. */
public final class Settings {
    /** The size limit of a station or profile file. */
    public static final int LIMIT_BYTES = 256 << 10;

    private static final Pattern STRING_COMMENT_OR_SPACE =
            Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"?|'[^'\n]*+'?|#.*|([" + Spelling.SPACES + "])");

    private final Path file;
    private final String title;
    private final int line;
    private final Map<String, Setting> byKey = new LinkedHashMap<>();

    Settings(Path file, String title, int line, TomlTable table) {
        this.file = file;
        this.title = title;
        this.line = line;
        for (String key : table.keySet()) {
            TomlPosition at = Objects.requireNonNull(table.inputPositionOf(List.of(key)));
            Setting setting = new Setting(file, key, at.line(), Objects.requireNonNull(table.get(List.of(key))));
            if (byKey.put(Spelling.fold(key), setting) != null) {
                throw setting.problem("is given twice, in different spellings.");
            }
        }
    }

    public static Settings read(Path file) {
        return parse(file, InputFile.looseText(file, LIMIT_BYTES));
    }

    /** Parses text as if it were the content of {@code file}. */
    public static Settings parse(Path file, String text) {
        TomlParseResult toml;
        try {
            toml = Toml.parse(withPlainSpaces(text));
        } catch (StackOverflowError e) {
            throw new InputException(file.toString(), "brackets are nested too deeply.");
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            String written = text.lines().skip(line - 1L).findFirst().orElse("");
            throw new InputException(
                    file.toString(), line, "not valid TOML: " + error.getMessage() + "." + hint(written));
        }
        return new Settings(file, "", 1, toml);
    }

    /** Text pasted from a page or a mail has no-break spaces between its words, which TOML does not allow. */
    private static String withPlainSpaces(String text) {
        return STRING_COMMENT_OR_SPACE.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : " ");
    }

    private static String hint(String written) {
        if (written.replaceFirst("#.*", "").contains(InputFile.UNREADABLE)) {
            return " The line " + InputFile.NOT_UNICODE;
        }
        if (written.matches(".*=\\s*-?\\d+,\\d+\\s*(#.*)?")) {
            return " Write numbers with a decimal point.";
        }
        if (written.matches(".*[\u201C\u201D\u2018\u2019].*")) {
            return " Use straight quotes.";
        }
        if (written.contains("\\")) {
            return " Put text that holds a backslash in single quotes.";
        }
        return written.matches("[^=]*=\\s*[^\"'\\s].*") ? " Text needs quotes around it." : "";
    }

    /** Refuses any key but these, and suggests the nearest. */
    public Settings allow(String... keys) {
        List<String> known = List.of(keys);
        List<String> folded = known.stream().map(Spelling::fold).toList();
        byKey.forEach((key, setting) -> {
            if (!folded.contains(key)) {
                throw setting.problem(
                        "is not a known key" + where() + ". Did you mean \"" + Spelling.nearest(key, known) + "\"?");
            }
        });
        return this;
    }

    public Optional<Setting> find(String key) {
        return Optional.ofNullable(byKey.get(Spelling.fold(key)));
    }

    public Setting get(String key) {
        return find(key).orElseThrow(() -> problem("\"" + key + "\" is missing" + where() + "."));
    }

    /**
     * The table as TOML, without its comments.
     *
     * @param replacement is given each single value with its place in a list, or -1, and may give a text to stand for it
     */
    public String rewritten(BiFunction<Setting, Integer, Optional<String>> replacement) {
        return new TomlRewriter(replacement).file(this);
    }

    /** Every value, in the file's order. */
    public List<Setting> all() {
        return byKey.values().stream()
                .sorted(Comparator.comparingInt(Setting::line))
                .toList();
    }

    /** What the table says, whatever its comments, layout, order and the letter case of its keys. */
    public String canonical() {
        return new TreeMap<>(byKey)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue().canonical())
                        .collect(Collectors.joining(",", "{", "}"));
    }

    /** A complaint about the table as a whole. */
    public InputException problem(String cause) {
        return title.isEmpty()
                ? new InputException(file.toString(), cause)
                : new InputException(file.toString(), line, cause);
    }

    private String where() {
        return title.isEmpty() ? "" : " in [" + title + "]";
    }
}
