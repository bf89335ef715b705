package com.lumaline.quality;

import com.lumaline.records.search.Summary;
import com.lumaline.standards.Figures;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;

/** A period's yield, throughput and causes of failure, worded alike for the screen and for paper. */
public record Overview(Summary summary, ZoneId zone) {
    /** A figure with its definition. */
    public record Figure(String name, String value, String meaning) {}

    public List<Figure> figures() {
        Summary.Units units = summary.units();
        Summary.Counts runs = summary.runs();
        long verdicts = runs.passed() + runs.failed();
        int hours = summary.throughput(ChronoUnit.HOURS, zone).size();
        return List.of(
                new Figure(
                        "First-pass yield",
                        percent(units.passedFirst(), units.tested()),
                        units.passedFirst() + " of " + units.tested() + " new units passed their first test"),
                new Figure(
                        "Final yield",
                        percent(units.passedFinally(), units.tested()),
                        units.passedFinally() + " of those " + units.tested() + " passed their latest test"),
                new Figure(
                        "Tests an hour",
                        hours == 0 ? "–" : Figures.fixed((double) verdicts / hours, 1),
                        verdicts + (verdicts == 1 ? " verdict" : " verdicts") + " in the "
                                + (hours == 1 ? "one clock hour" : hours + " clock hours") + " that had a test"),
                new Figure(
                        "No verdict",
                        String.valueOf(runs.invalid() + runs.aborted()),
                        runs.invalid() + " invalid and " + runs.aborted() + " stopped; neither counts in yield"));
    }

    public Pareto pareto() {
        return Pareto.of(summary.failures().stream()
                .collect(Collectors.toMap(Summary.Failure::title, failure -> (int) failure.runs(), Integer::sum)));
    }

    /** Rounded down, so that it is 100 only when nothing has failed. */
    public static String percent(long part, long whole) {
        return whole == 0 ? "–" : Figures.fixed(Math.floorDiv(1000 * part, whole) / 10.0, 1) + " %";
    }
}
