package com.lumaline.kiosk.parts;

import com.lumaline.input.Spelling;
import com.lumaline.standards.Check;
import com.lumaline.stations.FaultCode;
import java.awt.Component;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;

/**
 * A text that is put into its window's language each time that it is painted. A screen takes any {@link CharSequence}, and shows
 * a plain string, such as a serial or a person's reason, as it is. Read as characters, a wording is English.
 */
public final class Wording implements CharSequence {
    private static final Words ENGLISH = new Words();

    private final String key;
    private final Function<Words, String> text;

    private Wording(String key, Function<Words, String> text) {
        this.key = key;
        this.text = text;
    }

    /** The words under a key. A detail that fills a place may be a wording itself. */
    public static Wording say(String key, Object... details) {
        return new Wording(
                key,
                words -> words.say(
                        key,
                        Arrays.stream(details).map(detail -> in(words, detail)).toArray()));
    }

    /** The name of a constant, whose key is its family and its own name. */
    public static Wording named(String family, Enum<?> constant) {
        return say(family + "." + constant.name());
    }

    /** The parts that are not empty, with this between them. */
    public static Wording joined(String between, CharSequence... parts) {
        return new Wording(
                "",
                words -> Arrays.stream(parts)
                        .map(part -> in(words, part))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(between)));
    }

    /** A check's title, or the recorded one where the language has none. */
    public static Wording title(Check check) {
        return new Wording("", words -> words.isEnglish() ? check.requirement().title() : words.title(check));
    }

    /** The same, from a check's id and its recorded title. */
    public static Wording title(String checkId, String recorded) {
        return keyOrRecorded("check." + checkId, recorded);
    }

    /** The same, where a record kept the title and no id. */
    public static Wording title(String recorded) {
        return keyOrRecorded(ENGLISH.keyOfCheck(recorded).orElse(""), recorded);
    }

    /** A run's outcome, from its recorded name. */
    public static Wording outcome(String recorded) {
        return keyOrRecorded("outcome." + recorded, recorded);
    }

    /** What an instrument is, from its recorded role. */
    public static Wording instrument(String role) {
        return keyOrRecorded("instrument." + role.replace(' ', '-'), Spelling.capitalised(role));
    }

    /** What a record says in English, and in another language the words under a key if there are any. */
    public static Wording keyOrRecorded(String key, String recorded) {
        return new Wording(
                key,
                words -> words.isEnglish() ? recorded : words.find(List.of(key)).orElse(recorded));
    }

    /** English as it was recorded, and in the other languages a text that is made from the same facts. */
    public static Wording orRecorded(CharSequence made, String recorded) {
        return new Wording("", words -> words.isEnglish() ? recorded : in(words, made));
    }

    public static Wording fault(Optional<FaultCode> code, String particulars) {
        return new Wording("", words -> words.explain(code, particulars));
    }

    public static Wording fault(RuntimeException problem) {
        return fault(
                Optional.of(FaultCode.of(problem)),
                Objects.requireNonNullElse(problem.getMessage(), problem.toString()));
    }

    /** Every wording in this window is then shown in these words. */
    public static void use(Words words, JFrame window) {
        window.getRootPane().putClientProperty(Words.class, words);
    }

    static String shownOn(Component part, CharSequence text) {
        JRootPane root = SwingUtilities.getRootPane(part);
        return in(root != null && root.getClientProperty(Words.class) instanceof Words words ? words : ENGLISH, text);
    }

    public static String in(Words words, Object text) {
        return text instanceof Wording wording ? wording.text.apply(words) : text.toString();
    }

    /** Empty for one that is put together from others. */
    public String key() {
        return key;
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.apply(ENGLISH);
    }
}
