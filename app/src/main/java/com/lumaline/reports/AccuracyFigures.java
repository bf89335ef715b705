package com.lumaline.reports;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Canvas;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Pen;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.run.Evidence;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.Accuracy;
import com.lumaline.standards.displayhdr.LaterLimits;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The plots of gray and colour accuracy, for a run that has such readings. */
record AccuracyFigures(RunRecord record) {
    private static final int COLOURS_WHITE_NITS = 100;
    private static final double BAR_HALF_WIDTH = 1.2;
    private static final String SIGNAL = "signal, % of the PQ range";

    List<BiConsumer<Canvas, Rectangle2D>> plots() {
        List<BiConsumer<Canvas, Rectangle2D>> plots = new ArrayList<>();
        if (!grays().isEmpty()) {
            plots.addAll(List.of(this::tracking, this::grayErrors, this::whitePoints));
        }
        if (!Accuracy.colours(record.readings(), COLOURS_WHITE_NITS).isEmpty()) {
            plots.add(this::colourErrors);
        }
        return plots;
    }

    /** The light is put through PQ too, so that a unit that follows the signal lies on the diagonal. */
    private void tracking(Canvas page, Rectangle2D area) {
        Plot plot = new Plot(
                page,
                area,
                "PQ tracking: light, as its PQ signal",
                new Axis(SIGNAL, 0, 80, 10),
                new Axis("%", 0, 80, 10));
        Stream<Point2D> nearBlack = LaterReadings.CRUSH_CODES.stream()
                .flatMap(code -> Reading.select(record.readings(), LaterReadings.crush(code)).stream()
                        .map(reading -> tracked(code, reading)));
        List<Point2D> points = Stream.concat(
                        nearBlack, grays().stream().map(gray -> tracked(gray.code(), gray.reading())))
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        plot.line("ST 2084", List.of(Plot.point(0, 0), Plot.point(80, 80)), Pen.dashed(Ink.MUTED));
        plot.line("Unit", points, Pen.solid(Ink.ACCENT, 1));
        plot.marks(points, Ink.ACCENT);
    }

    private void grayErrors(Canvas page, Rectangle2D area) {
        Axis errors = Axis.around(
                Measure.DELTA_ITP,
                DoubleStream.concat(DoubleStream.of(0, 22), grays().stream().mapToDouble(Accuracy.Gray::deltaItp)));
        Plot plot = new Plot(page, area, "Error by gray level", new Axis(SIGNAL, 10, 80, 10), errors);
        Map<Integer, Measure> checks = Evidence.of(record)
                .map(evidence -> LaterLimits.of(
                                evidence.profile().hdrOptions(),
                                evidence.profile().displayHdr().orElseThrow())
                        .grays(evidence.edid().peakNits().orElse(Pq.PEAK_NITS)))
                .orElseThrow();
        Set<String> named = new HashSet<>();
        for (Accuracy.Gray gray : grays()) {
            double at = percent(gray.code());
            plot.bar(at - BAR_HALF_WIDTH / 2, at + BAR_HALF_WIDTH / 2, gray.deltaItp(), Ink.ACCENT);
            for (Check check : record.checks()) {
                Measure measure = checks.get(gray.code());
                if (measure != null && check.id().equals(measure.id()) && check.limit() != null) {
                    boolean judged = check.outcome() != CheckOutcome.NOT_JUDGED;
                    String name = judged ? "Limit" : "Reported limit, not judged";
                    double limit = check.limit().value();
                    plot.line(
                            named.add(name) ? name : "",
                            List.of(Plot.point(at - BAR_HALF_WIDTH, limit), Plot.point(at + BAR_HALF_WIDTH, limit)),
                            Pen.solid(judged ? Ink.FAIL : Ink.MUTED, 1.2));
                }
            }
        }
    }

    private void whitePoints(Canvas page, Rectangle2D area) {
        List<Point2D> points = grays().stream()
                .flatMap(gray -> Stream.ofNullable(gray.reading().colour()))
                .map(colour -> Plot.point(colour.u() - Chromaticity.D65.u(), colour.v() - Chromaticity.D65.v()))
                .toList();
        double reach = points.stream()
                .mapToDouble(point -> Math.max(Math.abs(point.getX()), Math.abs(point.getY())))
                .reduce(0.005, Math::max);
        Plot plot = new Plot(
                page,
                square(area),
                "Colour of the grays, less D65",
                Axis.around("u'", DoubleStream.of(-reach, reach)),
                Axis.around("v'", DoubleStream.of(-reach, reach)));
        plot.line("From dark to bright", points, Pen.solid(Ink.ACCENT, 0.6));
        plot.marks(points, Ink.ACCENT);
    }

    private void colourErrors(Canvas page, Rectangle2D area) {
        Plot plot = new Plot(
                page,
                square(area),
                "Colour errors, white at " + COLOURS_WHITE_NITS + " cd/m²",
                new Axis("u'", 0, 0.5, 0.1),
                new Axis("v'", 0.1, 0.6, 0.1));
        List<Chromaticity> corners = Primaries.BT709.corners();
        plot.line(
                "BT.709",
                Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                        .map(AccuracyFigures::point)
                        .toList(),
                Pen.dashed(Ink.MUTED));
        String name = "Target (gray) to reading";
        for (Accuracy.Colour colour : Accuracy.colours(record.readings(), COLOURS_WHITE_NITS)) {
            Point2D target = point(colour.target().colour());
            plot.marks(List.of(target), Ink.MUTED);
            if (colour.read().nits() > 0) {
                Point2D read = point(colour.read().colour());
                plot.line(name, List.of(target, read), Pen.solid(Ink.ACCENT, 0.6));
                plot.marks(List.of(read), Ink.ACCENT);
                name = "";
            }
        }
    }

    private List<Accuracy.Gray> grays() {
        return Accuracy.grays(record.readings());
    }

    private static Rectangle2D square(Rectangle2D area) {
        return new Rectangle2D.Double(
                area.getX(), area.getY(), area.getHeight() - Plot.MARGIN_Y + Plot.MARGIN_X, area.getHeight());
    }

    private static Point2D tracked(int code, Reading reading) {
        return Plot.point(percent(code), percent(Pq.exactCode(reading.value())));
    }

    private static Point2D point(Chromaticity colour) {
        return Plot.point(colour.u(), colour.v());
    }

    private static double percent(double code) {
        return 100 * code / Rgb.MAX_CODE;
    }
}
