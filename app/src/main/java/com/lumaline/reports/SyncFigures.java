package com.lumaline.reports;

import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.Transition;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Canvas;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Pen;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.reports.pdf.Style;
import com.lumaline.run.Attachment;
import com.lumaline.run.MarkedPhoto;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import com.lumaline.standards.adaptivesync.SyncTier;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of an Adaptive-Sync run: flicker by rate, the two gray-to-gray maps, and the marked photographs. */
record SyncFigures(Flow flow, RunRecord record, Function<String, Optional<Attachment>> attachments) {
    private static final String FLICKER = "flicker-";
    private static final double CELL = 23;
    private static final int PHOTOS_ACROSS = 3;
    private static final int PHOTO_PIXELS = 640;

    void add() {
        List<Check> flicker = record.checks().stream()
                .filter(check -> check.id().startsWith(FLICKER) && check.value() != null)
                .toList();
        if (!flicker.isEmpty()) {
            flow.heading("Flicker by rate");
            flow.figure(170, (page, area) -> flicker(page, area, flicker));
        }
        List<Transition> transitions = GrayToGrayCheck.transitions(record.readings());
        if (!transitions.isEmpty()) {
            flow.heading("Gray-to-gray");
            flow.figure(12 * CELL, (page, area) -> {
                double slowest = Math.max(
                        5,
                        transitions.stream().mapToDouble(Transition::ms).max().orElseThrow());
                map(
                        page,
                        Plot.half(area, 0),
                        "Time from 10 to 90 %, ms",
                        transitions,
                        one -> Optional.of(new Heat(
                                (one.atMost() ? "≤" : "") + Figures.fixed(one.ms(), 1),
                                "",
                                one.ms() / slowest,
                                false)));
                map(
                        page,
                        Plot.half(area, 1),
                        "Overshoot in Delta-PQ, with each limit below",
                        transitions,
                        SyncFigures::overshoot);
            });
        }
        photos();
    }

    /** A row at a time, so that few are in memory at once. */
    private void photos() {
        Map<String, MarkedPhoto> row = new LinkedHashMap<>();
        int count = 0;
        for (String places : record.attachments().keySet()) {
            String name = places.replace(MarkedPhoto.PLACES, "");
            // Verifying names a photograph that is lost. The report is made without it.
            Optional<MarkedPhoto> photo = Optional.of(places)
                    .filter(any -> any.endsWith(MarkedPhoto.PLACES))
                    .flatMap(attachments)
                    .flatMap(marks -> attachments
                            .apply(name + MarkedPhoto.PICTURE)
                            .map(picture -> MarkedPhoto.of(picture, marks)));
            if (photo.isPresent()) {
                if (count++ == 0) {
                    flow.heading("Photographs");
                }
                row.put(name, photo.get());
            }
            if (row.size() == PHOTOS_ACROSS) {
                addAndClear(row);
            }
        }
        if (!row.isEmpty()) {
            addAndClear(row);
        }
        if (count > 0) {
            flow.paragraph(
                    "Blue is the screen and its zones as they were found. Orange zones differ between the two photographs, are missing, or were exposed twice.",
                    Style.SMALL);
        }
    }

    private void addAndClear(Map<String, MarkedPhoto> row) {
        List<String> names = List.copyOf(row.keySet());
        List<MarkedPhoto> photos = List.copyOf(row.values());
        row.clear();
        flow.figure(
                128,
                (page, area) -> IntStream.range(0, names.size())
                        .forEach(i -> photo(
                                page,
                                area.getX() + i * area.getWidth() / PHOTOS_ACROSS,
                                area.getY(),
                                names.get(i),
                                photos.get(i))));
    }

    private static void flicker(Canvas page, Rectangle2D area, List<Check> checks) {
        double[] levels = checks.stream()
                .mapToDouble(check -> Objects.requireNonNull(check.value()))
                .toArray();
        Axis scale = Axis.around(
                "dB",
                DoubleStream.concat(
                        Arrays.stream(levels).map(db -> db - 3),
                        DoubleStream.concat(Arrays.stream(levels), DoubleStream.of(-45))));
        double left = area.getX() + 28;
        double width = (area.getWidth() - 28) / checks.size();
        DoubleUnaryOperator row = db -> area.getMaxY() - 20 - scale.share(db) * (area.getHeight() - 34);
        page.text(area.getX(), area.getY() + 6, scale.title(), Style.SMALL);
        for (double tick : scale.ticks()) {
            page.line(left, row.applyAsDouble(tick), area.getMaxX(), row.applyAsDouble(tick), Pen.RULE);
            page.text(area.getX(), row.applyAsDouble(tick) + 2.5, scale.label(tick), Style.SMALL);
        }
        for (int i = 0; i < checks.size(); i++) {
            double top = row.applyAsDouble(levels[i]);
            page.fill(
                    left + (i + 0.2) * width,
                    top,
                    0.6 * width,
                    row.applyAsDouble(scale.low()) - top,
                    checks.get(i).outcome() == CheckOutcome.FAIL ? Ink.FAIL : Ink.ACCENT);
            page.textCentredAt(
                    left + (i + 0.5) * width,
                    area.getMaxY() - 10,
                    checks.get(i).id().substring(FLICKER.length()),
                    Style.SMALL);
        }
        double limit = row.applyAsDouble(SyncTier.FLICKER.value());
        page.line(left, limit, area.getMaxX(), limit, Pen.dashed(Ink.FAIL));
        page.textEndingAt(area.getMaxX(), limit - 3, "Limit", Style.SMALL.in(Ink.FAIL));
    }

    /** A cell of a map: its figure, a smaller one under it, and how deep its colour is, from 0 to 1. */
    private record Heat(String figure, String under, double depth, boolean over) {}

    private static Optional<Heat> overshoot(Transition one) {
        return GrayToGrayCheck.tolerance(one.from(), one.to()).map(limit -> {
            String rounded = Figures.fixed(one.deltaPq(), 1);
            boolean misleads = limit.admits(Double.parseDouble(rounded)) != limit.admits(one.deltaPq());
            return new Heat(
                    misleads ? limit.show(one.deltaPq()) : rounded,
                    Figures.plain(limit.value()),
                    one.deltaPq() / limit.value(),
                    !limit.admits(one.deltaPq()));
        });
    }

    private static void map(
            Canvas page,
            Rectangle2D area,
            String title,
            List<Transition> transitions,
            Function<Transition, Optional<Heat>> heatOf) {
        double left = area.getX() + CELL;
        double top = area.getY() + 38;
        page.text(area.getX(), area.getY() + 10, title, Style.BODY.bold());
        page.text(area.getX(), area.getY() + 21, "Rows are the starting gray, columns the final one", Style.SMALL);
        List<Integer> codes = GrayToGray.CODES;
        for (int i = 0; i < codes.size(); i++) {
            page.textCentredAt(left + (i + 0.5) * CELL, top - 4, codes.get(i).toString(), Style.SMALL);
            page.textEndingAt(left - 4, top + (i + 0.6) * CELL, codes.get(i).toString(), Style.SMALL);
        }
        page.fill(left, top, codes.size() * CELL - 1, codes.size() * CELL - 1, Ink.WASH);
        for (Transition one : transitions) {
            double x = left + codes.indexOf(one.to()) * CELL;
            double y = top + codes.indexOf(one.from()) * CELL;
            heatOf.apply(one).ifPresent(heat -> {
                Style style = Style.SMALL.in(heat.over() ? Color.WHITE : Ink.TEXT);
                page.fill(x, y, CELL - 1, CELL - 1, heat.over() ? Ink.FAIL : tint(heat.depth()));
                page.textCentredAt(
                        x + CELL / 2, y + (heat.under().isEmpty() ? 13.5 : 10.5), heat.figure(), style.bold());
                page.textCentredAt(x + CELL / 2, y + 18, heat.under(), style.sized(5.5));
            });
        }
    }

    private static Color tint(double depth) {
        double share = 0.1 + 0.5 * Math.max(0, Math.min(1, depth));
        java.util.function.IntUnaryOperator towards = full -> (int) Math.round(255 + share * (full - 255));
        return new Color(
                towards.applyAsInt(Ink.ACCENT.getRed()),
                towards.applyAsInt(Ink.ACCENT.getGreen()),
                towards.applyAsInt(Ink.ACCENT.getBlue()));
    }

    private void photo(Canvas page, double x, double y, String name, MarkedPhoto photo) {
        BufferedImage picture = photo.picture();
        double scale = Math.min((Flow.WIDTH / PHOTOS_ACROSS - 6) / picture.getWidth(), 106.0 / picture.getHeight());
        int step = Math.max(1, picture.getWidth() / PHOTO_PIXELS);
        BufferedImage small =
                new BufferedImage(picture.getWidth() / step, picture.getHeight() / step, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = small.createGraphics();
        pen.drawImage(picture, 0, 0, small.getWidth(), small.getHeight(), null);
        pen.dispose();
        page.image(new Rectangle2D.Double(x, y + 14, scale * picture.getWidth(), scale * picture.getHeight()), small);
        page.text(
                x,
                y + 10,
                record.checks().stream()
                        .filter(check -> check.id().equals(name))
                        .map(check -> check.requirement().title())
                        .findFirst()
                        .orElse(name),
                Style.SMALL.in(Ink.TEXT));
        for (MarkedPhoto.Place place : photo.places()) {
            List<Point2D> outline = Stream.concat(
                            place.corners().stream(), Stream.of(place.corners().get(0)))
                    .map(corner -> Plot.point(x + scale * corner.x(), y + 14 + scale * corner.y()))
                    .toList();
            page.polyline(
                    outline,
                    switch (place.kind()) {
                        case SCREEN -> Pen.solid(Ink.ACCENT, 0.9);
                        case ZONE -> Pen.solid(Ink.ACCENT, 0.25);
                        case FLAGGED -> Pen.solid(Ink.SECOND, 1);
                    });
        }
    }
}
