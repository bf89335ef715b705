package com.lumaline.standards.displayhdr;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Judges the figures that are worked out from blacks: active dimming, checkerboard black, static contrast, HDR against SDR. */
record Contrasts(LaterLimits limits, OptionalDouble floorNits, List<Reading> readings) {
    private static final int CELLS = 2;

    /** What the mean of some blacks can be. A reading under the meter's floor only bounds the light. */
    private record Dark(double least, double most) {}

    /** Stops are counted from the centre patch's mean, not from the board's own white (5.2.2). */
    Check dimming(Rule rule, double whiteNits, Limit limit) {
        List<Reading> patch = select(HdrTest.CENTER_PATCH.id());
        List<Reading> whites = select(LaterReadings.whites(rule.measure()));
        List<List<Reading>> cells = cells(rule.measure());
        if (patch.isEmpty() || whites.size() < CELLS || cells.stream().anyMatch(List::isEmpty)) {
            return rule.requirement().incomplete(limit, "Needs the centre patch, both whites and both blacks.");
        }
        List<Reading> blacks = cells.stream().map(Contrasts::highest).toList();
        Check check = ratio(rule, limit, mean(patch), blacks, ratio -> Math.log(ratio) / Math.log(2));
        return mean(whites) < whiteNits
                ? check.unlessIncomplete("The board's whites were under " + Figures.plain(whiteNits) + " cd/m².")
                : Series.enough(check, patch.size(), HdrTest.CENTER_PATCH.repeats());
    }

    /** The small board's two blacks are averaged. For the usual board that is not known, so a verdict needs both readings of the rule to agree. */
    Check checkerboard(Rule rule, Limit limit) {
        BlackLevel level = new BlackLevel(limits.shared(), floorNits);
        List<List<Reading>> cells = cells(rule.measure());
        if (cells.stream().anyMatch(cell -> cell.size() < limits.shared().blackReadings())) {
            return rule.requirement().incomplete(limit, "Needs ten readings of each black.");
        }
        Check mean = level.judge(
                rule.requirement(), limit, cells.stream().flatMap(List::stream).toList());
        boolean each = cells.stream()
                .allMatch(cell -> level.judge(rule.requirement(), limit, cell).passed());
        return each || limits.options().smallCheckerboard()
                ? mean
                : mean.unlessIncomplete("The mean of the two blacks meets the limit, and one of them does not.");
    }

    /**
     * Neither the picture nor the limit is known for a grid of zones below tier 1000, nor how the two blacks of the other
     * picture combine. So there is a verdict only where every reading of the rule gives the same.
     */
    Check staticContrast(Rule rule, boolean declared2d) {
        boolean high = limits.tier().nits() >= 1000;
        if (!high && (declared2d || !select(LaterReadings.contrast(true, true)).isEmpty())) {
            return rule.withoutLimit()
                    .open(
                            limit -> contrast(rule, limit, true, false),
                            "VESA's limit for 2D dimming below tier 1000 is not known.");
        }
        Function<Limit, Check> worse = limit -> contrast(rule, limit, high, false);
        return worse.apply(rule.limit()).outcome() == CheckOutcome.FAIL
                        && contrast(rule, rule.limit(), high, true).outcome() != CheckOutcome.FAIL
                ? rule.open(worse, "The other black meets the limit, and how the two combine is not known.")
                : rule.judge(worse);
    }

    private Check contrast(Rule rule, Limit limit, boolean twoD, boolean byDarker) {
        List<Reading> white = select(LaterReadings.contrast(twoD, true));
        List<Reading> blacks = select(LaterReadings.contrast(twoD, false));
        if (white.isEmpty() || blacks.size() < (twoD ? 1 : CELLS)) {
            return rule.requirement()
                    .incomplete(
                            limit,
                            "Needs the white and " + (twoD ? "the black of the 2D" : "both blacks of the 1D")
                                    + " picture.");
        }
        Reading black =
                byDarker ? Collections.min(blacks, Comparator.comparingDouble(Reading::value)) : highest(blacks);
        return ratio(rule, limit, mean(white), List.of(black), ratio -> ratio);
    }

    /** What VESA compares is not known. This difference is Lumaline's own figure. */
    Check hdrAgainstSdr(Rule rule, Limit limit) {
        List<Reading> hdr = select(LaterReadings.half(false, false));
        List<Reading> sdr = select(LaterReadings.half(true, false));
        return hdr.isEmpty() || sdr.isEmpty()
                ? rule.requirement().incomplete(limit, "Not measured.")
                : between(rule, limit, dark(hdr).most - dark(sdr).least, dark(hdr).least - dark(sdr).most);
    }

    private Check ratio(Rule rule, Limit limit, double whiteNits, List<Reading> blacks, DoubleUnaryOperator figure) {
        if (whiteNits <= 0) {
            return rule.requirement().judge(0, limit, "The white gave no light.");
        }
        DoubleUnaryOperator over = black -> figure.applyAsDouble(
                black > 0 && Double.isFinite(black)
                        ? Series.quotient(BigDecimal.valueOf(whiteNits), black)
                        : whiteNits / black);
        double read = mean(blacks);
        if (read < 0 && !limit.admits(over.applyAsDouble(-read))) {
            return rule.requirement()
                    .invalid(
                            limit,
                            "The meter read " + Figures.significant(read, 3)
                                    + " cd/m², too far below zero. Calibrate its zero.");
        }
        return between(rule, limit, over.applyAsDouble(dark(blacks).most), over.applyAsDouble(dark(blacks).least));
    }

    private Check between(Rule rule, Limit limit, double worst, double best) {
        if (Double.isFinite(worst) && limit.admits(worst)) {
            return rule.requirement()
                    .judge(worst, limit, worst == best ? "" : "Or better: a black is below the meter's floor.");
        }
        return limit.admits(best)
                ? rule.requirement().invalid(limit, new BlackLevel(limits.shared(), floorNits).tooDark())
                : rule.requirement().judge(best, limit, "");
    }

    private Dark dark(List<Reading> blacks) {
        Predicate<Reading> unseen =
                black -> black.belowFloor() || black.value() <= 0 || black.value() < floorNits.orElse(0);
        ToDoubleFunction<Double> with = inPlace -> Series.quotient(
                Series.sum(blacks.stream().mapToDouble(black -> unseen.test(black) ? inPlace : black.value())),
                blacks.size());
        return new Dark(
                with.applyAsDouble(0.0),
                floorNits.isEmpty() && blacks.stream().anyMatch(unseen)
                        ? Double.POSITIVE_INFINITY
                        : with.applyAsDouble(floorNits.orElse(0)));
    }

    private List<List<Reading>> cells(Measure board) {
        return List.of(select(LaterReadings.black(board, 1)), select(LaterReadings.black(board, 2)));
    }

    private List<Reading> select(String test) {
        return Reading.select(readings, test);
    }

    private static Reading highest(List<Reading> readings) {
        return Collections.max(readings, Comparator.comparingDouble(Reading::value));
    }

    static double mean(List<Reading> readings) {
        return Series.quotient(Series.sum(readings.stream().mapToDouble(Reading::value)), readings.size());
    }
}
