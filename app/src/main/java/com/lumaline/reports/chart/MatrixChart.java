package com.lumaline.reports.chart;

import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.Transition;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Times and overshoots side by side, with a row for each starting gray and a column for each final one. */
public final class MatrixChart {
    private static final int SIDE = 621;
    private static final Color WITHIN = new Color(0xCDE9DB);
    private static final Color UNDECIDED = new Color(0xFFE2A8);
    private static final Color OVER = new Color(0xF3B0AB);

    /** One capture that could be measured. The overshoot is a share of the step. */
    public record Capture(int from, int to, double ms, boolean atMost, double overshoot) {}

    private record Cell(int from, int to, String figure, String note, Color colour) {}

    private MatrixChart() {}

    public static Chart ofLoop(String title, List<Transition> transitions) {
        double slowest = transitions.stream().mapToDouble(Transition::ms).max().orElse(1);
        return chart(
                title,
                GrayToGray.CODES,
                transitions.stream().map(one -> time(one.from(), one.to(), one.ms(), one.atMost(), slowest)),
                "Delta-PQ and its limit. Red is over it, and amber has it inside the error bound.",
                transitions.stream()
                        .flatMap(one -> GrayToGrayCheck.overshoot(one).map(check -> overshoot(one, check)).stream()));
    }

    public static Chart ofCaptures(String title, List<Capture> captures) {
        double slowest = captures.stream().mapToDouble(Capture::ms).max().orElse(1);
        double highest = captures.stream().mapToDouble(Capture::overshoot).max().orElse(1);
        return chart(
                title,
                captures.stream()
                        .flatMap(one -> Stream.of(one.from(), one.to()))
                        .distinct()
                        .sorted()
                        .toList(),
                captures.stream().map(one -> time(one.from(), one.to(), one.ms(), one.atMost(), slowest)),
                "Overshoot in % of the step",
                captures.stream()
                        .map(one -> new Cell(
                                one.from(),
                                one.to(),
                                Figures.fixed(100 * one.overshoot(), 1),
                                "",
                                shade(one.overshoot() / highest))));
    }

    private static Cell time(int from, int to, double ms, boolean atMost, double slowestMs) {
        return new Cell(from, to, (atMost ? "≤" : "") + Figures.fixed(ms, 2), "", shade(ms / slowestMs));
    }

    private static Color shade(double share) {
        return new Color(255 - (int) (110 * share), 255 - (int) (70 * share), 255 - (int) (20 * share));
    }

    private static Cell overshoot(Transition one, Check check) {
        Limit limit = Objects.requireNonNull(check.limit());
        Color colour = switch (check.outcome()) {
            case PASS -> WITHIN;
            case FAIL -> OVER;
            case NOT_JUDGED, INCOMPLETE, INVALID -> UNDECIDED;
        };
        return new Cell(one.from(), one.to(), Figures.fixed(one.deltaPq(), 1), limit.bound(), colour);
    }

    private static Chart chart(
            String title, List<Integer> codes, Stream<Cell> times, String caption, Stream<Cell> overshoots) {
        Chart chart = new Chart(title, Chart.TOP + SIDE + 80);
        matrix(chart, 60, "Time from 10 % to 90 % in ms", codes, times);
        matrix(chart, 60 + Chart.WIDTH / 2.0, caption, codes, overshoots);
        return chart;
    }

    private static void matrix(Chart chart, double left, String caption, List<Integer> codes, Stream<Cell> cells) {
        double top = Chart.TOP + 60;
        double size = (double) SIDE / codes.size();
        chart.text(caption, left, top - 38, Chart.LEFT, Ink.TEXT);
        chart.text("to", left - 8, top - 14, Chart.RIGHT, Ink.MUTED);
        chart.text("from", left - 8, top + 6, Chart.RIGHT, Ink.MUTED);
        chart.fill(new Rectangle2D.Double(left, top, SIDE, SIDE), Ink.WASH);
        for (int i = 0; i < codes.size(); i++) {
            chart.text(codes.get(i).toString(), left + (i + 0.5) * size, top - 14, Chart.CENTRE, Ink.MUTED);
            chart.text(codes.get(i).toString(), left - 8, top + (i + 0.5) * size + 5, Chart.RIGHT, Ink.MUTED);
        }
        cells.forEach(cell -> {
            Rectangle2D box = new Rectangle2D.Double(
                    left + codes.indexOf(cell.to()) * size, top + codes.indexOf(cell.from()) * size, size, size);
            chart.fill(box, cell.colour());
            chart.draw(box, Ink.RULE, false);
            double baseline = box.getCenterY() + (cell.note().isEmpty() ? 5 : -3);
            chart.text(cell.figure(), box.getCenterX(), baseline, Chart.CENTRE, Ink.TEXT);
            chart.text(cell.note(), box.getCenterX(), baseline + 18, Chart.CENTRE, Ink.MUTED);
        });
    }
}
