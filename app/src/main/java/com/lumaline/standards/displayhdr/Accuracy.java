package com.lumaline.standards.displayhdr;

import com.lumaline.analysis.colour.Itp;
import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far grays and colours are from what the signal asks for. */
public final class Accuracy {
    public static final int COLOURS = 96;

    /** A1 and G4 of VESA's table, by which it is recognised. */
    private static final List<Tristimulus> MARKS =
            List.of(new Tristimulus(86.533, 91.586, 97.879), new Tristimulus(20.699, 12.250, 5.903));

    /** A meter must see a tenth of the darkest step to show that it is missing. */
    private static final double CRUSH_FLOOR_NITS = 0.005;

    /** One gray of the accuracy test, as it was read. */
    public record Gray(int code, Reading reading) {
        /** From D65 at the code's exact luminance. */
        public double deltaItp() {
            return Itp.of(light(reading)).deltaItp(Itp.of(Rgb.gray(code)));
        }
    }

    /** One colour of the accuracy test at one white level. */
    public record Colour(Tristimulus target, Tristimulus read) {
        public double deltaTp() {
            return Itp.of(read).deltaTp(Itp.of(target));
        }
    }

    private Accuracy() {}

    public static List<Gray> grays(List<Reading> readings) {
        return readings.stream()
                .filter(reading -> reading.test().startsWith(LaterReadings.GRAY)
                        && reading.test().matches(".{5}\\d{1,3}"))
                .map(reading ->
                        new Gray(Integer.parseInt(reading.test().substring(LaterReadings.GRAY.length())), reading))
                .toList();
    }

    /** Empty unless every colour was read at that level. */
    public static List<Colour> colours(List<Reading> readings, int whiteNits) {
        List<Reading> targets = Reading.select(readings, LaterReadings.COLOUR_TARGET);
        List<Reading> read = Reading.select(readings, LaterReadings.colours(whiteNits));
        return IntStream.range(0, targets.size() == read.size() ? read.size() : 0)
                .mapToObj(i -> new Colour(light(targets.get(i)).times(whiteNits / 100.0), light(read.get(i))))
                .toList();
    }

    public static boolean isVesasTable(List<Tristimulus> colours) {
        return colours.size() == COLOURS
                && MARKS.stream()
                        .allMatch(mark -> colours.stream()
                                .anyMatch(colour -> Itp.of(colour).deltaItp(Itp.of(mark)) < 0.1));
    }

    /** The worst of some levels, each of which must pass. */
    static Check gray(Rule rule, Limit limit, List<Integer> codes, List<Reading> readings) {
        List<Gray> read = grays(readings).stream()
                .filter(gray -> codes.contains(gray.code))
                .toList();
        return read.stream()
                .max(Comparator.comparingDouble(Gray::deltaItp))
                .map(worst -> rule.requirement()
                        .judge(
                                worst.deltaItp(),
                                limit,
                                (codes.size() > 1 ? "Worst at " : "At ") + Figures.significant(Pq.nits(worst.code), 3)
                                        + " cd/m²."))
                .map(check -> Series.enough(
                        check, (int) read.stream().map(Gray::code).distinct().count(), codes.size()))
                .orElseGet(() -> rule.requirement().incomplete(limit, "Not measured."));
    }

    /** Which three levels count, and how their means combine, is not known. So there is a verdict only where all levels agree. */
    static Check colour(Rule rule, List<Integer> levels, List<Reading> readings) {
        List<Tristimulus> targets = Reading.select(readings, LaterReadings.COLOUR_TARGET).stream()
                .map(Accuracy::light)
                .toList();
        if (targets.isEmpty()) {
            return rule.open(
                    limit -> rule.requirement().incomplete(limit, "Not measured."),
                    "It needs a colour_file in the profile.");
        }
        List<Double> means = levels.stream()
                .flatMap(level -> colours(readings, level).stream().mapToDouble(Colour::deltaTp).average().stream()
                        .boxed())
                .toList();
        Function<Limit, Check> worst = limit -> means.size() < levels.size()
                ? rule.requirement()
                        .incomplete(limit, "Only " + means.size() + " of " + levels.size() + " white levels.")
                : rule.requirement()
                        .judge(Collections.max(means), limit, "Worst mean of " + levels.size() + " white levels.");
        if (!isVesasTable(targets)) {
            return rule.withoutLimit().open(worst, "The colours are not VESA's.");
        }
        return means.stream().map(rule.limit()::admits).distinct().count() > 1
                ? rule.open(worst, "Some levels meet the limit, and which count is not known.")
                : rule.judge(worst);
    }

    /** VESA's formula is not known. Lumaline's figure is the least step between levels, as a share of the step in the signal. */
    static Check blackCrush(Rule rule, Limit limit, List<Reading> readings, OptionalDouble floorNits) {
        List<Integer> codes = LaterReadings.CRUSH_CODES;
        List<List<Reading>> levels = codes.stream()
                .map(code -> Reading.select(readings, LaterReadings.crush(code)))
                .toList();
        if (levels.stream().anyMatch(List::isEmpty)) {
            return rule.requirement().incomplete(limit, "Not measured.");
        }
        if (floorNits.orElse(Double.MAX_VALUE) > CRUSH_FLOOR_NITS
                && levels.stream().flatMap(List::stream).anyMatch(Reading::belowFloor)) {
            return rule.requirement().invalid(limit, "Too dark for the meter. Use a more sensitive meter.");
        }
        double least = IntStream.range(1, codes.size())
                .mapToDouble(i -> (Contrasts.mean(levels.get(i - 1)) - Contrasts.mean(levels.get(i)))
                        / (Pq.nits(codes.get(i - 1)) - Pq.nits(codes.get(i))))
                .min()
                .orElseThrow();
        return rule.requirement().judge(100 * least, limit, "");
    }

    /** VESA's denominator is not known. The lower of the two luminances gives the larger figure. */
    static Check subtitle(Rule rule, Limit limit, List<Reading> readings) {
        List<Reading> on = Reading.select(readings, LaterReadings.SUBTITLE_ON);
        List<Reading> off = Reading.select(readings, LaterReadings.SUBTITLE_OFF);
        if (on.isEmpty() || off.isEmpty()) {
            return rule.requirement().incomplete(limit, "Not measured.");
        }
        double lower = Math.min(Contrasts.mean(on), Contrasts.mean(off));
        BigDecimal change = Series.sum(DoubleStream.of(Contrasts.mean(on), -Contrasts.mean(off)))
                .abs();
        return lower > 0
                ? rule.requirement().judge(Series.quotient(change.movePointRight(2), lower), limit, "")
                : rule.requirement().invalid(limit, "The square gave no light.");
    }

    /** Light that is too faint to have a colour is taken as neutral. */
    private static Tristimulus light(Reading reading) {
        return Tristimulus.of(
                Objects.requireNonNullElse(reading.colour(), Chromaticity.D65), Math.max(0, reading.value()));
    }
}
