package com.lumaline.reports;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Primaries;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Canvas;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Pen;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.Gamut;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.stations.trace.Trace;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots of a DisplayHDR run: gamut, luminance over time, rise time and accuracy, each where there is something to plot. */
record HdrFigures(Flow flow, RunRecord record, Function<String, Optional<Attachment>> attachments) {
    private static final double HEIGHT = 255;
    private static final int TRACE_POINTS = 400;

    /** The spectral locus of CIE 1931 as x and y, from 380 to 700 nm, closer where it bends. */
    private static final double[] LOCUS = {
        0.1741, 0.0050, 0.1714, 0.0051, 0.1644, 0.0109, 0.1566, 0.0177, 0.1440, 0.0297, 0.1241, 0.0578, 0.1096, 0.0868,
                0.0913, 0.1327,
        0.0687, 0.2007, 0.0454, 0.2950, 0.0235, 0.4127, 0.0082, 0.5384, 0.0039, 0.6548, 0.0139, 0.7502, 0.0389, 0.8120,
                0.0743, 0.8338,
        0.1547, 0.8059, 0.2296, 0.7543, 0.3016, 0.6923, 0.4441, 0.5547, 0.5752, 0.4242, 0.6658, 0.3340, 0.7347, 0.2653
    };

    void add() {
        List<BiConsumer<Canvas, Rectangle2D>> plots = new ArrayList<>();
        if (Stream.of("a", "b")
                .anyMatch(variant -> Gamut.measured(record.readings(), variant).isPresent())) {
            plots.add(this::gamut);
        }
        List<Trace> rises = record.attachments().keySet().stream()
                .filter(name -> name.startsWith(HdrTest.RISE_TIME.id()))
                .flatMap(name -> attachments.apply(name).stream())
                .map(Attachment::trace)
                .toList();
        if (!rises.isEmpty()) {
            plots.add((page, area) -> rises(page, area, rises));
        }
        for (HdrTest test : List.of(HdrTest.CENTER_PATCH, HdrTest.LONG_DURATION)) {
            if ((record.start().certifying() || record.start().preCheck())
                    && Reading.select(record.readings(), test.id()).size() > 1) {
                plots.add((page, area) -> overTime(page, area, test));
            }
        }
        plots.addAll(new AccuracyFigures(record).plots());
        if (!plots.isEmpty()) {
            flow.heading("Plots");
        }
        for (int i = 0; i < plots.size(); i += 2) {
            List<BiConsumer<Canvas, Rectangle2D>> pair = plots.subList(i, Math.min(i + 2, plots.size()));
            flow.figure(
                    HEIGHT,
                    (page, area) -> IntStream.range(0, pair.size())
                            .forEach(half -> pair.get(half).accept(page, Plot.half(area, half))));
        }
    }

    private void gamut(Canvas page, Rectangle2D area) {
        double side = HEIGHT - Plot.MARGIN_Y;
        Rectangle2D square = new Rectangle2D.Double(area.getX(), area.getY(), side + Plot.MARGIN_X, HEIGHT);
        Plot plot = new Plot(page, square, "Gamut, CIE 1976", new Axis("u'", 0, 0.7, 0.1), new Axis("v'", 0, 0.7, 0.1));
        plot.line(
                "",
                closed(IntStream.range(0, LOCUS.length / 2)
                        .mapToObj(i -> new Chromaticity(LOCUS[2 * i], LOCUS[2 * i + 1]))
                        .toList()),
                Pen.solid(Ink.MUTED, 0.5));
        plot.line("BT.709", closed(Primaries.BT709.corners()), Pen.dashed(Ink.MUTED));
        plot.line("DCI-P3", closed(Primaries.DCI_P3.corners()), Pen.solid(Ink.TEXT, 0.7));
        for (String variant : List.of("a", "b")) {
            Gamut.measured(record.readings(), variant)
                    .map(measured -> closed(measured.corners()))
                    .ifPresent(triangle -> {
                        plot.line("Unit, " + variant, triangle, Pen.solid(colour(variant), 1.3));
                        plot.marks(triangle, colour(variant));
                    });
        }
    }

    private void overTime(Canvas page, Rectangle2D area, HdrTest test) {
        List<Reading> readings = Reading.select(record.readings(), test.id());
        Limit limit = record.checks().stream()
                .filter(check -> check.id().equals(test.id()))
                .map(Check::limit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Axis nits = Axis.around(
                "cd/m²",
                DoubleStream.concat(
                        readings.stream().mapToDouble(Reading::value),
                        DoubleStream.of(0.98 * limit.value(), 1.02 * limit.value())));
        Plot plot = new Plot(page, area, test.requirement().title(), new Axis("minutes", 0, 30, 5), nits);
        plot.level("Limit", limit.value(), Pen.dashed(Ink.FAIL));
        readings.stream()
                .collect(Collectors.groupingBy(Reading::variant, TreeMap::new, Collectors.toList()))
                .forEach((variant, series) -> {
                    List<Point2D> points = series.stream()
                            .map(reading -> Plot.point(
                                    (reading.seconds() - series.get(0).seconds()) / 60, reading.value()))
                            .toList();
                    plot.line("Variant " + variant, points, Pen.solid(colour(variant), 1));
                    plot.marks(points, colour(variant));
                });
    }

    /** The rises on top of each other, each as a share of its own swing, with time counted from its 10 % point. */
    private void rises(Canvas page, Rectangle2D area, List<Trace> traces) {
        double slowestMs = Reading.select(record.readings(), HdrTest.RISE_TIME.id()).stream()
                .mapToDouble(Reading::value)
                .max()
                .orElse(100);
        Axis time = Axis.around("ms", DoubleStream.of(-0.4 * slowestMs, 2.4 * slowestMs));
        Plot plot = new Plot(page, area, "Rise from black", time, new Axis("%", -20, 120, 20));
        plot.level("10 % and 90 %", 10, Pen.dashed(Ink.MUTED));
        plot.level("", 90, Pen.dashed(Ink.MUTED));
        for (Trace trace : traces) {
            float[] levels = trace.levels();
            int edge = Math.max(1, levels.length / 100);
            double black = IntStream.range(0, edge)
                    .mapToDouble(i -> levels[i])
                    .average()
                    .orElseThrow();
            double white = IntStream.range(levels.length - edge, levels.length)
                    .mapToDouble(i -> levels[i])
                    .average()
                    .orElseThrow();
            int start = IntStream.range(0, levels.length)
                    .filter(i -> levels[i] > black + 0.1 * (white - black))
                    .findFirst()
                    .orElse(0);
            List<Point2D> points = new ArrayList<>();
            for (int i = 0; i <= TRACE_POINTS && white > black; i++) {
                double ms = time.low() + (time.high() - time.low()) * i / TRACE_POINTS;
                long sample = start + Math.round(ms / 1000 * trace.rateHz());
                if (sample >= 0 && sample < levels.length) {
                    points.add(Plot.point(ms, 100 * (levels[(int) sample] - black) / (white - black)));
                }
            }
            plot.line("", points, Pen.solid(Ink.ACCENT, 0.9));
        }
    }

    private static Color colour(String variant) {
        return variant.equals("a") ? Ink.ACCENT : Ink.SECOND;
    }

    private static List<Point2D> closed(List<Chromaticity> corners) {
        return Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> Plot.point(corner.u(), corner.v()))
                .toList();
    }
}
