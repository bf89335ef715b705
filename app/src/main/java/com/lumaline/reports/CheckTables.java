package com.lumaline.reports;

import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Style;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import com.lumaline.standards.displayhdr.LaterLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's checks, with what was measured kept apart from what was only seen or declared. */
final class CheckTables {

    private static final double[] WORD_COLUMNS = {36, 18, 12.5, 47};

    private CheckTables() {}

    static void add(Flow flow, List<Check> checks) {
        Predicate<Check> measured = check -> check.requirement().basis() == Requirement.Basis.MEASURED;
        List<Check> figures =
                checks.stream().filter(measured.and(CheckTables::hasFigure)).toList();
        if (!figures.isEmpty()) {
            flow.heading("Measured");
            flow.table(
                    List.of("Check", "Clause", "Value", "Limit", "Margin", "Result", "Note"),
                    figures.stream().map(CheckTables::figureRow).toList());
        }
        inWords(flow, "Checked", checks, measured.and(check -> !hasFigure(check)));
        inWords(
                flow,
                "Judged by the operator",
                checks,
                check -> check.requirement().basis() == Requirement.Basis.PROMPTED);
        inWords(
                flow,
                "Declared by the maker, not measured",
                checks,
                check -> check.requirement().basis() == Requirement.Basis.DECLARED);
    }

    /** Names what had no verdict, or only the maker's, for the head of a report. */
    static void addCaveats(Flow flow, List<Check> checks) {
        caveat(
                flow,
                "Misses a limit that is reported but not confirmed: ",
                checks.stream().filter(check -> check.note().startsWith(LaterLimits.MISSES_REPORTED)));
        caveat(flow, "Not judged: ", checks.stream().filter(check -> check.outcome() == CheckOutcome.NOT_JUDGED));
        caveat(
                flow,
                "Judged by the maker's own limits, not VESA's: ",
                checks.stream().filter(check -> check.requirement().clause().equals(LaterLimits.MAKERS_OWN)));
    }

    private static void caveat(Flow flow, String opening, Stream<Check> checks) {
        String titles = checks.map(check -> check.requirement().title()).collect(Collectors.joining("; "));
        if (!titles.isEmpty()) {
            flow.paragraph(opening + titles + ".", Style.BODY.bold().in(Ink.WARNING));
        }
    }

    private static boolean hasFigure(Check check) {
        return check.limit() != null || !check.shownValue().isEmpty();
    }

    private static void inWords(Flow flow, String heading, List<Check> checks, Predicate<Check> belongs) {
        List<List<Cell>> rows =
                checks.stream().filter(belongs).map(CheckTables::wordRow).toList();
        if (!rows.isEmpty()) {
            flow.heading(heading);
            flow.table(WORD_COLUMNS, List.of("Check", "Clause", "Result", "Note"), rows);
        }
    }

    private static List<Cell> figureRow(Check check) {
        List<Cell> row = new ArrayList<>(Cell.row(
                check.requirement().title(),
                check.requirement().clause(),
                check.shownValue(),
                Objects.toString(check.limit(), "unknown"),
                check.outcome() == CheckOutcome.NOT_JUDGED ? "" : check.shownMargin()));
        row.add(result(check));
        row.add(new Cell(check.note(), Style.SMALL));
        return row;
    }

    private static List<Cell> wordRow(Check check) {

        Limit limit = check.limit();
        String note = check.shownValue().isEmpty() ? check.note() : check.shownValue() + "; needs " + limit + ".";
        List<Cell> row = new ArrayList<>(
                Cell.row(check.requirement().title(), check.requirement().clause()));
        row.add(result(check));
        row.add(new Cell(note, Style.SMALL));
        return row;
    }

    private static Cell result(Check check) {
        return switch (check.outcome()) {
            case PASS -> new Cell("PASS", Style.BODY.bold().in(Ink.PASS));
            case FAIL -> new Cell("FAIL", Style.BODY.bold().in(Ink.FAIL));
            case INVALID -> new Cell("INVALID", Style.BODY.bold().in(Ink.WARNING));
            case INCOMPLETE -> new Cell("no result", Style.BODY.in(Ink.MUTED));
            case NOT_JUDGED -> new Cell("not judged", Style.BODY.in(Ink.WARNING));
        };
    }
}
