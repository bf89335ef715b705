package com.lumaline.input;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One value of a TOML file, to be taken as the type that its key calls for. */
public final class Setting {
    private final Path file;
    private final String key;
    private final int line;
    private final Object value;

    Setting(Path file, String key, int line, Object value) {
        this.file = file;
        this.key = key;
        this.line = line;
        this.value = value;
    }

    /** As the file spells it. */
    public String key() {
        return key;
    }

    /** The value, whatever its type, with nothing checked. */
    public String written() {
        return value.toString();
    }

    public boolean isText() {
        return value instanceof String;
    }

    boolean isTable() {
        return value instanceof TomlTable;
    }

    boolean isList() {
        return value instanceof TomlArray;
    }

    /** Text that is not blank. A bare whole number counts; a bare 1.10 does not, since it would read as 1.1. */
    public String text() {
        if (!(value instanceof String || value instanceof Long)) {
            throw problem("must be text in quotes.");
        }
        String text = value.toString().strip();
        if (text.isEmpty()) {
            throw problem("is empty.");
        }
        if (text.contains(InputFile.UNREADABLE)) {
            throw problem(InputFile.NOT_UNICODE);
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw problem("holds a control character. Put text that holds a backslash in single quotes.");
        }
        return text;
    }

    public double number(double min, double max) {
        double number = Double.NaN;
        if (value instanceof Number given) {
            number = given.doubleValue();
        } else if (value instanceof String text
                && Spelling.narrow(text).strip().matches("-?\\d+([.]\\d+|,\\d{1,2}|,\\d{4,})?|-?0,\\d+")) {
            number = Double.parseDouble(Spelling.narrow(text).replace(',', '.'));
        }
        if (!(number >= min && number <= max)) {
            throw problem("must be a number from " + plain(min) + " to " + plain(max) + ".");
        }
        return number;
    }

    public int integer(int min, int max) {
        double number = number(min, max);
        if (number != Math.rint(number)) {
            throw problem("must be a whole number.");
        }
        return (int) number;
    }

    public boolean flag() {
        return switch (Spelling.fold(value.toString())) {
            case "true", "yes", "y" -> true;
            case "false", "no", "n" -> false;
            default -> throw problem("must be true or false.");
        };
    }

    public LocalDate date() {
        try {
            return LocalDate.parse(value.toString().strip());
        } catch (DateTimeParseException e) {
            throw problem("must be a date written year first, such as 2027-06-01.");
        }
    }

    public LocalTime time() {
        try {
            return LocalTime.parse(value.toString().strip().replaceFirst("^(?=\\d:)", "0"));
        } catch (DateTimeParseException e) {
            throw problem("must be a time of day, such as \"06:00\".");
        }
    }

    /** A path, relative to the folder of the file that names it. */
    public Path path() {
        try {
            return file.resolveSibling(text());
        } catch (InvalidPathException e) {
            throw problem("is not a usable path: " + e.getReason() + ".");
        }
    }

    /** One of the given words, in the spelling given here. */
    public String oneOf(List<String> words) {
        String typed = text();
        return words.stream()
                .filter(word -> Spelling.fold(word).equals(Spelling.fold(typed)))
                .findFirst()
                .orElseThrow(
                        () -> problem("cannot be \"" + typed + "\". Use one of: " + String.join(", ", words) + "."));
    }

    /** The items of an array. */
    public List<Setting> list() {
        if (!(value instanceof TomlArray array)) {
            throw problem("must be a list in square brackets.");
        }
        return array.toList().stream()
                .map(item -> new Setting(file, key, line, item))
                .toList();
    }

    public Settings table() {
        if (!(value instanceof TomlTable table)) {
            throw problem("must be a table, written [" + key + "].");
        }
        return new Settings(file, key, line, table);
    }

    int line() {
        return line;
    }

    String canonical() {
        if (value instanceof TomlTable) {
            return table().canonical();
        }
        if (value instanceof TomlArray) {
            return list().stream().map(Setting::canonical).collect(Collectors.joining(",", "[", "]"));
        }
        String text = value instanceof Double number && Double.isFinite(number) ? plain(number) : value.toString();
        return text.length() + ":" + text;
    }

    /** A complaint that continues a sentence which begins with the key. */
    public InputException problem(String cause) {
        return new InputException(file.toString(), line, "\"" + key + "\" " + cause);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
