package com.lumaline.workstation.qualify;

import com.lumaline.records.Disk;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Canvas;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Pen;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.reports.pdf.Style;
import com.lumaline.run.Software;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A qualification on paper, for the station's file. */
public record QualificationPdf(Qualification qualification, String engineer, Optional<String> serial) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);
    private static final double PLOT_HEIGHT = 135;

    /** How one check's points are drawn. */
    private record Figure(Requirement check, String title, String across, String up) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure(CodeSteps.CHECK, "Each code's step, against PQ's", "code", "%"),
            new Figure(GrayScale.TRACKING, "Light above or below PQ", "cd/m² drawn", "%"),
            new Figure(Settling.CHECK, "Error of a reading of a new gray", "wait in ms", "%"),
            new Figure(Repeatability.CHECK, "Readings of one gray", "reading", "cd/m²"));

    public String fileName() {
        return "qualification_" + qualification.station().replaceAll("[^A-Za-z0-9-]+", "_") + "_"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmmss", Locale.ROOT).format(qualification.time()) + ".pdf";
    }

    public void write(Path file) {
        String title = "Bench qualification of " + qualification.station();
        Flow flow = new Flow(new Lettering(), title);
        flow.paragraph(title, Style.BODY.bold().sized(20));
        boolean qualified = qualification.qualified();
        flow.paragraph(
                qualified ? "QUALIFIED" : "NOT QUALIFIED",
                Style.BODY.bold().sized(14).in(qualified ? Ink.PASS : Ink.FAIL));
        flow.paragraph(
                "Measured from " + TIME.format(qualification.time()) + " by " + engineer
                        + serial.map(unit -> ", on the unit " + unit).orElse("")
                        + ". This is about the bench, and certifies no unit. The limits are Lumaline's own.",
                Style.BODY);
        if (!qualification.problems().isEmpty()) {
            flow.heading("Problems that the doctor found");
            flow.table(
                    new double[] {2.2, 5, 4.65},
                    List.of("Part", "Problem", "Remedy"),
                    qualification.problems().stream()
                            .map(found -> Cell.row(found.part().title(), found.detail(), found.remedy()))
                            .toList());
        }
        flow.heading("Checks");
        flow.table(
                new double[] {2.2, 1.45, 1.6, 1.6, 5},
                List.of("Check", "Result", "Measured", "Limit", "Note"),
                qualification.results().stream().map(QualificationPdf::row).toList());
        figures(flow);
        flow.heading("Bench");
        flow.table(
                new double[] {1.3, 3, 1.4, 4},
                List.of("Part", "Model", "Serial", "Detail"),
                qualification.instruments().stream()
                        .map(part -> Cell.row(part.role(), part.model(), part.serial(), part.detail()))
                        .toList());
        flow.paragraph(
                "Light cannot show that the metadata arrived, tell a dithered 8-bit link from a 10-bit one, or check the"
                        + " meter's calibration. Qualify again after a change of graphics device, driver, cable, meter or room.",
                Style.SMALL);
        byte[] pdf = flow.finish(
                title + ". Made by " + Software.version() + ".",
                qualification.simulated() ? "SIMULATED: no real bench was measured" : "");
        Disk.produce(file, out -> out.write(pdf));
    }

    private static List<Cell> row(Result result) {
        Check check = result.check();
        Color colour = switch (check.outcome()) {
            case PASS -> Ink.PASS;
            case FAIL -> Ink.FAIL;
            case NOT_JUDGED, INVALID, INCOMPLETE -> Ink.WARNING;
        };
        return List.of(
                new Cell(check.requirement().title(), Style.BODY),
                new Cell(check.outcome().name(), Style.BODY.bold().in(colour)),
                new Cell(check.shownValue(), Style.BODY),
                new Cell(Objects.toString(check.limit(), ""), Style.BODY),
                new Cell((check.note() + " " + result.remedy()).strip(), Style.BODY));
    }

    private void figures(Flow flow) {
        List<BiConsumer<Canvas, Rectangle2D>> plots = new ArrayList<>();
        for (Figure figure : FIGURES) {
            qualification.results().stream()
                    .filter(result -> result.check().requirement().equals(figure.check()))
                    .filter(result -> !result.points().isEmpty()
                            && result.points().stream().allMatch(point -> Double.isFinite(point.y())))
                    .forEach(result -> plots.add((canvas, area) -> plot(canvas, area, figure, result)));
        }
        for (int first = 0; first < plots.size(); first += 2) {
            List<BiConsumer<Canvas, Rectangle2D>> pair = plots.subList(first, Math.min(first + 2, plots.size()));
            flow.figure(
                    PLOT_HEIGHT,
                    (canvas, area) -> IntStream.range(0, pair.size())
                            .forEach(half -> pair.get(half).accept(canvas, Plot.half(area, half))));
        }
    }

    private static void plot(Canvas canvas, Rectangle2D area, Figure figure, Result result) {
        double limit =
                Optional.ofNullable(result.check().limit()).map(Limit::value).orElse(0.0);
        double[] limits = figure.check().equals(CodeSteps.CHECK)
                ? new double[] {limit}
                : figure.check().equals(GrayScale.TRACKING) ? new double[] {-limit, limit} : new double[0];
        List<Point2D> points = result.points().stream()
                .map(point -> Plot.point(point.x(), point.y()))
                .toList();
        Plot plot = new Plot(
                canvas,
                area,
                figure.title(),
                Axis.around(figure.across(), points.stream().mapToDouble(Point2D::getX)),
                Axis.around(
                        figure.up(),
                        DoubleStream.concat(
                                DoubleStream.of(limits), points.stream().mapToDouble(Point2D::getY))));
        DoubleStream.of(limits).forEach(level -> plot.level("", level, Pen.dashed(Ink.FAIL)));
        plot.line("", points, Pen.solid(Ink.ACCENT, 0.8));
        plot.marks(points, Ink.ACCENT);
    }
}
