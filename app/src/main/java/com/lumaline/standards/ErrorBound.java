package com.lumaline.standards;

import com.lumaline.analysis.waveform.Bounds;
import java.util.List;
import java.util.Optional;

/**
 * Stores the error bound of a figure beside its readings, and withholds a verdict that the error could change. A figure
 * without a bound is judged as it stands.
 */
public final class ErrorBound {
    private static final String LEAST = "-bound-least";
    private static final String MOST = "-bound-most";
    private static final String UNDECIDED = "The limit lies inside the error bound, ";

    private ErrorBound() {}

    public static List<Reading> readings(Reading figure, Bounds bounds) {
        return bounds.known()
                ? List.of(beside(figure, LEAST, bounds.least()), beside(figure, MOST, bounds.most()))
                : List.of();
    }

    /** Whether a reading is one end of a bound. */
    public static boolean isPart(Reading reading) {
        return reading.test().endsWith(LEAST) || reading.test().endsWith(MOST);
    }

    private static Reading beside(Reading figure, String ending, double value) {
        return Reading.of(figure.test() + ending, figure.variant(), figure.seconds(), value, figure.unit());
    }

    /** The bound of the highest of a test's figures, where they have bounds. */
    public static Optional<Bounds> ofHighest(List<Reading> readings, String test) {
        return highest(readings, test + LEAST)
                .flatMap(least -> highest(readings, test + MOST).map(most -> new Bounds(least, most)));
    }

    private static Optional<Double> highest(List<Reading> readings, String test) {
        return Reading.select(readings, test).stream().map(Reading::value).max(Double::compare);
    }

    public static boolean holds(Bounds bounds, Limit limit) {
        return limit.admits(bounds.least()) != limit.admits(bounds.most());
    }

    /**
     * A check with its bound in the note. With the limit inside the bound it is incomplete and not invalid, so that a
     * unit that is sure to miss another limit still fails.
     */
    public static Check applied(Check check, Bounds bounds) {
        Limit limit = check.limit();
        if (limit == null || check.value() == null || !bounds.known()) {
            return check;
        }
        String unit = " " + Figures.unit(limit.unit());
        String range = Double.isFinite(bounds.most())
                ? limit.show(bounds.least()) + " to " + limit.show(bounds.most()) + unit + "."
                : limit.show(bounds.least()) + unit + " or more.";
        boolean open = holds(bounds, limit);
        return new Check(
                check.requirement(),
                open ? CheckOutcome.INCOMPLETE : check.outcome(),
                check.value(),
                limit,
                (check.note() + " " + (open ? UNDECIDED : "Error bound: ") + range).strip());
    }

    /** Whether it is the error bound that keeps a check from a verdict. */
    public static boolean undecided(Check check) {
        return check.outcome() == CheckOutcome.INCOMPLETE && check.note().contains(UNDECIDED);
    }
}
