package com.lumaline.analysis.photo;

import com.lumaline.analysis.photo.Thumbnail.Shape;
import com.lumaline.stations.camera.GrayImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the lit part of the screen. A dark bezel parts it from the room, so it is made of the shapes that do not reach
 * the picture's edge, unless the picture is all screen.
 */
final class ScreenFinder {
    static final int LEAST_SIDE_PIXELS = 120;
    private static final int LEAST_LIT_CODE = 40;

    /** Between black and the lit code. Vignette wants a low one and defocus a high one; the most rows win. */
    private static final List<Double> THRESHOLDS = List.of(0.45, 0.62, 0.3, 0.75);

    private static final double LEAST_SHARE_OF_PICTURE = 0.08;
    private static final double ALL_SCREEN_WITHIN = 0.03;

    /**
     * What was found.
     *
     * @param lit the rectangle around all that is lit
     * @param threshold a code between lit and black
     */
    record Found(View lit, Rows rows, double threshold, List<Shape> shapes) {}

    private ScreenFinder() {}

    static Found in(GrayImage photo) throws UnusablePhotoException {
        if (Math.min(photo.width(), photo.height()) < LEAST_SIDE_PIXELS) {
            throw new UnusablePhotoException("The picture is too small, at " + photo.width() + "x" + photo.height()
                    + " pixels. Use the camera's full resolution.");
        }
        Thumbnail thumbnail = Thumbnail.of(photo);
        int lit = thumbnail.litCode();
        if (lit < LEAST_LIT_CODE) {
            throw new UnusablePhotoException(
                    "No lit screen is in the middle of the picture. Aim at the screen, and raise the ISO if it is dark.");
        }
        double black = Math.min(thumbnail.quantile(1, 0.02), 0.3 * lit);
        Map<Double, List<Shape>> shapes = new LinkedHashMap<>();
        for (double share : THRESHOLDS) {
            double threshold = black + share * (lit - black);
            // A wall that hovers about the threshold breaks into specks, which stay close to it.
            double clearlyLit = threshold + 0.08 * (lit - black);
            shapes.put(
                    threshold,
                    thumbnail.shapesAbove(threshold).stream()
                            .filter(shape -> shape.meanCode() > clearlyLit)
                            .toList());
        }
        Function<Boolean, Optional<Found>> search = allScreen -> shapes.entrySet().stream()
                .flatMap(each -> above(each.getKey(), each.getValue(), allScreen, photo, thumbnail).stream())
                .reduce((best, next) -> next.rows().count() > best.rows().count() ? next : best);
        Optional<Found> framed = search.apply(false);
        // Where the picture is all screen, the cells clear of its edge can pass for a smaller one.
        return search.apply(true)
                .filter(all -> framed.stream()
                        .allMatch(inner -> inner.shapes().size() > 1
                                && inner.rows().count() <= all.rows().count()))
                .or(() -> framed)
                .orElseThrow(
                        () -> new UnusablePhotoException(
                                "No whole screen was found. Face it squarely with the picture upright, darken the room, and fill most of the picture with it, leaving a border all round."));
    }

    private static Optional<Found> above(
            double threshold, List<Shape> lit, boolean allScreen, GrayImage photo, Thumbnail thumbnail) {
        List<Shape> shapes = alike(
                lit.stream().filter(shape -> allScreen || !shape.touchesEdge()).toList());
        double litPixels = shapes.stream().mapToDouble(Shape::area).sum() * thumbnail.scale() * thumbnail.scale();
        return Silhouette.around(shapes, thumbnail)
                .map(outline -> new View(photo, outline))
                .filter(view -> view.inPicture()
                        && area(view.outline()) > LEAST_SHARE_OF_PICTURE * photo.width() * photo.height())
                .filter(view -> !allScreen || spansWidth(view))
                .map(view -> new Found(view, Rows.in(view), threshold, shapes))
                .filter(screen ->
                        isSolid(screen, litPixels) && (!allScreen || fillsPicture(screen, thumbnail.scale())));
    }

    /** The rows of a pattern are equally thick, and lamps and logos seldom match them. */
    private static List<Shape> alike(List<Shape> shapes) {
        double total = shapes.stream().mapToDouble(Shape::area).sum();
        List<Shape> byThickness = shapes.stream()
                .sorted(Comparator.comparingDouble(Shape::thickness))
                .toList();
        double seen = 0;
        for (Shape typical : byThickness) {
            seen += typical.area();
            if (seen >= total / 2) {
                return shapes.stream()
                        .filter(shape -> Math.abs(Math.log(shape.thickness() / typical.thickness())) < 0.4)
                        .toList();
            }
        }
        return List.of();
    }

    /** Rows may have lost many cells, but an area with no gutters must be lit nearly all over and shaped like a screen. */
    private static boolean isSolid(Found found, double litPixels) {
        Outline outline = found.lit().outline();
        return found.rows().count() > 1
                ? litPixels > 0.25 * area(outline)
                : litPixels > 0.85 * area(outline) && outline.width() < 4.6 * outline.height();
    }

    private static boolean spansWidth(View lit) {
        int width = lit.photo().width();
        double top = lit.outline().topLeft().y();
        double bottom = lit.outline().bottomLeft().y();
        return lit.outline()
                        .offset(new Outline(
                                new Outline.Corner(0, top), new Outline.Corner(width, top),
                                new Outline.Corner(width, bottom), new Outline.Corner(0, bottom)))
                < ALL_SCREEN_WITHIN;
    }

    /** The lit area is as high as the picture, except for rows that the exposure missed and the outer gutters. */
    private static boolean fillsPicture(Found found, int scale) {
        GrayImage photo = found.lit().photo();
        Outline lit = found.lit().outline();
        double slack = ALL_SCREEN_WITHIN * photo.width();
        if (found.rows().count() == 1) {
            return lit.height() > 0.8 * photo.height() - slack;
        }
        // A light room spans the picture too, but is thicker than the rows that it surrounds.
        return found.shapes().get(0).thickness() * scale
                < 1.2 * lit.height() / found.rows().count();
    }

    private static double area(Outline outline) {
        return outline.width() * outline.height();
    }
}
