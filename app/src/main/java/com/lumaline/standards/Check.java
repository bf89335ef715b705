package com.lumaline.standards;

import org.jspecify.annotations.Nullable;

/** A requirement, judged. Value and limit are absent where the requirement has no number or nothing was measured. One that is not judged may have a value and no limit. */
public record Check(
        Requirement requirement,
        CheckOutcome outcome,
        @Nullable Double value,
        @Nullable Limit limit,
        String note,
        String unit) {
    /** One whose value is in the unit of its limit. */
    public Check(
            Requirement requirement, CheckOutcome outcome, @Nullable Double value, @Nullable Limit limit, String note) {
        this(requirement, outcome, value, limit, note, limit == null ? "" : limit.unit());
    }

    public String id() {
        return requirement.id();
    }

    public boolean passed() {
        return outcome == CheckOutcome.PASS;
    }

    /** This check with a pass withheld, because it rests on too little. Any other outcome stands. */
    public Check unlessIncomplete(String why) {
        return passed() ? new Check(requirement, CheckOutcome.INCOMPLETE, value, limit, why) : this;
    }

    /** The value with its unit, or nothing. */
    public String shownValue() {
        return value == null || (limit == null && outcome != CheckOutcome.NOT_JUDGED)
                ? ""
                : withUnit(limit == null ? Figures.significant(value, 4) : limit.show(value));
    }

    /** The signed distance to the limit with its unit, or nothing. */
    public String shownMargin() {
        if (value == null || limit == null) {
            return "";
        }
        double margin = limit.margin(value);
        return withUnit((margin > 0 ? "+" : "") + Figures.significant(margin, 3));
    }

    /** The distance to the limit, without sign or unit, or nothing. */
    public String shownMiss() {
        return value == null || limit == null ? "" : Figures.significant(Math.abs(limit.margin(value)), 3);
    }

    /** One line that says what was found and, for a miss, by how much. */
    public String summary() {
        if (outcome != CheckOutcome.FAIL || value == null || limit == null) {
            return requirement.title() + ": " + (note.isEmpty() ? shownValue() : note);
        }

        return requirement.title() + ": " + shownValue() + ", needs " + limit + " (off by " + shownMiss() + ").";
    }

    private String withUnit(String figure) {
        String shown = Figures.unit(unit);
        return (figure + " " + (figure.matches("[+-]?1") ? shown.replaceFirst("^(frame|zone|bit)s$", "$1") : shown))
                .strip();
    }
}
