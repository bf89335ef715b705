package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a column: its name, and its unit where that has a row of its own.
 *
 * @param step what 1 in the column is worth in that unit, which is not 1 for a converter's counts
 */
record Heading(int column, String name, String unit, double step) {
    private static final String TIME =
            "time|times|timestamp|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|aika|idő|время" + "|时间|時間|시간|thời|t";
    /** The words that say no more than which column holds the times. */
    private static final String ABOUT_TIME = TIME + "|gian|stamp|x|axis|value|in|en|elapsed|rel|relative|abs|absolute"
            + "|sample|sampling|since|from|start|trigger|offset";
    /** In "10 ms" or "5 V" the unit is that of the number, and not of the column. */
    private static final Pattern QUANTITY = Pattern.compile("(?<![\\p{L}\\d_])\\d++ ?\\p{L}{1,2}+(?!\\p{L})");

    private static final Map<String, Double> SECONDS = Map.of(
            "s|secs?|seconds?", 1.0,
            "ms|msecs?|millis|milliseconds?", 1e-3,
            "[uµμ]s|[uµμ]secs?|micros|microseconds?", 1e-6,
            "ns|nsecs?|nanoseconds?", 1e-9,
            "ps", 1e-12,
            "min|minutes?", 60.0);
    private static final Map<String, Double> VOLTS =
            Map.of("v|volts?|voltage", 1.0, "mv|millivolts?", 1e-3, "[uµμ]v|microvolts?", 1e-6);

    Heading(int column, String name, String unit) {
        this(column, name, unit, 1);
    }

    /** Whether a cell names a unit and nothing else. */
    static boolean isUnit(String cell) {
        Heading heading = new Heading(0, "", cell);
        return heading.has("sequence")
                || (heading.words().size() == 1 && heading.scale(SECONDS).isPresent());
    }

    boolean isTime() {
        return has(TIME) || scale(SECONDS).isPresent();
    }

    /** Whether every word is about the time axis, as in "Elapsed time (ms)", or the unit has a row of its own. */
    boolean isPlainlyTime() {
        return isUnit(unit) || words().stream().allMatch(word -> word.matches(ABOUT_TIME) || isUnit(word));
    }

    /** Whether the words name what was measured, as a title does. */
    boolean namesAResult() {
        return has("(rise|fall|response|settling|transition|anstieg|reaktion).*|latency|delay|lag|gtg|limit");
    }

    boolean isCounter() {
        return !isTime() && has("samples?|index|idx|sequence|seq|row|line|points?|count(er)?|number|num|nr|no|n|序号");
    }

    Optional<Double> secondsPerUnit() {
        return scale(SECONDS);
    }

    Optional<Double> voltsPerUnit() {
        return scale(VOLTS).map(volts -> volts * step);
    }

    /** A channel by its name or, failing that, by its place counted from 1. The first, if none is asked for. */
    static Heading choose(String source, List<Heading> channels, @Nullable String wanted) {
        if (wanted == null) {
            return channels.get(0);
        }
        return channels.stream()
                .filter(heading -> heading.answersTo(wanted))
                .findFirst()
                .or(() -> IntStream.range(0, channels.size())
                        .filter(i -> wanted.equals(String.valueOf(i + 1)))
                        .mapToObj(channels::get)
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        source, "no channel \"" + wanted + "\". It has: " + String.join(", ", names(channels)) + "."));
    }

    static List<String> names(List<Heading> channels) {
        return IntStream.range(0, channels.size())
                .mapToObj(i -> channels.get(i).name().isEmpty()
                        ? String.valueOf(i + 1)
                        : channels.get(i).name())
                .toList();
    }

    /** Whether this is the channel that a user means, whatever the case, spacing and unit. */
    private boolean answersTo(String wanted) {
        return key(name).equals(key(wanted));
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*|(?<=\\d)[ _]voltage|[\\s_]", "")
                .replaceFirst("^(channel|chan|ch)", "");
    }

    private boolean has(String pattern) {
        return words().stream().anyMatch(word -> word.matches(pattern));
    }

    /** The last word that names a unit decides, as in "Voltage (mV)". */
    private Optional<Double> scale(Map<String, Double> units) {
        return words().stream()
                .flatMap(word -> units.entrySet().stream().filter(entry -> word.matches(entry.getKey())))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> later);
    }

    private List<String> words() {
        String spaced =
                (QUANTITY.matcher(name).replaceAll(" ") + " " + unit).replaceAll("(?<=\\p{Ll}{3})(?=\\p{Lu})", " ");
        return Stream.of(spaced.toLowerCase(Locale.ROOT).split("\\P{L}+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
