package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The settings that an instrument writes above its samples. */
final class Preamble {
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final String INTERVAL = "sampl(?:e|ing)[ _]?(?:period|interval|time)"
            + "|time[ _]?(?:interval|step|increment)|delta[ _]?[xt]|x[ _]?incr(?:ement)?|tinc|dt|interval";
    private static final String RATE = "(?:sampl(?:e|ing)|scan)[ _]?(?:rate|freq(?:uency)?)|fs";
    /** Its groups are an interval's name, a unit, what separates, the number, and again a unit. */
    private static final Pattern SAMPLING = Pattern.compile("(?i)(?:^|[,;|\\t#]) ?\"?(?:(" + INTERVAL + ")|" + RATE
            + ") ?(?:[(\\[]([^)\\]]{1,12})[)\\]])?([\\s:=,;|\"]{1,40}+)\\(?"
            + "(\\+?[\\d.](?:[\\d.]|,(?=\\d)){0,40}+(?:e[-+]?\\d{1,3})?) ?[(\\[]?([\\p{L}/]{0,12})");

    private static final Pattern HERTZ = Pattern.compile("([kmg]?)(?:hz|sa?/s|sps|samples/s(?:ec)?)|");
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "k", 1e3, "m", 1e6, "g", 1e9);
    private static final double AGREEMENT = 1.01;

    private final String source;
    private final List<String> lines;
    private final List<MatchResult> sampling;

    Preamble(String source, List<String> head) {
        this.source = source;
        lines = head.stream()
                .filter(line -> !line.isEmpty() && "0123456789+-".indexOf(line.charAt(0)) < 0)
                .filter(line -> WORD.matcher(line).find())
                .toList();
        sampling =
                lines.stream().flatMap(line -> SAMPLING.matcher(line).results()).toList();
    }

    boolean statesSampling() {
        return !sampling.isEmpty();
    }

    /** What stands between the sampling interval and its name. Rows of one level each cannot show the delimiter. */
    String delimiter() {
        String marks = sampling.isEmpty() ? "" : sampling.get(0).group(3).replaceAll("[^\t;|,]", "");
        return marks.substring(Math.max(0, marks.length() - 1));
    }

    /** The time between samples, whether that is stated or their rate. */
    OptionalDouble intervalSeconds(char decimalMark) {
        double[] stated = sampling.stream()
                .mapToDouble(setting -> seconds(setting, decimalMark))
                .filter(seconds -> seconds > 0 && Double.isFinite(seconds) && Double.isFinite(1 / seconds))
                .toArray();
        if (DoubleStream.of(stated).anyMatch(one -> one > AGREEMENT * stated[0] || stated[0] > AGREEMENT * one)) {
            throw new InputException(
                    source, "the settings above the rows give two different sampling rates. Export the times too.");
        }
        return DoubleStream.of(stated).findFirst();
    }

    private static double seconds(MatchResult setting, char decimalMark) {
        boolean commaEndsIt =
                setting.group(3).contains(",") && !setting.group(3).endsWith("\"");
        String digits = commaEndsIt ? setting.group(4).replaceFirst(",.*", "") : setting.group(4);
        double number = new Cells('\t', decimalMark).split(digits).number(0);
        if (Double.isNaN(number)) {
            number = new Cells('\t', decimalMark == '.' ? ',' : '.')
                    .split(digits)
                    .number(0);
        }
        String unit = setting.group(5).isEmpty() && setting.group(2) != null ? setting.group(2) : setting.group(5);
        if (setting.group(1) != null) {
            return unit.isEmpty()
                    ? number
                    : number * new Heading(0, "", unit).secondsPerUnit().orElse(Double.NaN);
        }
        var hertz = HERTZ.matcher(unit.toLowerCase(Locale.ROOT));
        return hertz.matches()
                ? 1 / (number * PREFIXES.getOrDefault(hertz.group(1) == null ? "" : hertz.group(1), 1.0))
                : Double.NaN;
    }

    /** Whether some line of the settings holds this text, in any letter case. */
    boolean mentions(String lowerCase) {
        return lines.stream().anyMatch(line -> line.toLowerCase(Locale.ROOT).contains(lowerCase));
    }

    /** What the row that starts with a name has in a column. */
    Optional<String> value(String name, int column, Cells cells) {
        return lines.stream()
                .filter(line -> cells.split(line).text(0).equalsIgnoreCase(name))
                .map(line -> cells.split(line).text(column))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}
