package com.lumaline.analysis.photo;

import com.lumaline.analysis.photo.Line.Sample;
import com.lumaline.analysis.photo.Outline.Corner;
import com.lumaline.analysis.photo.Thumbnail.Run;
import com.lumaline.analysis.photo.Thumbnail.Shape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a rectangle in perspective around lit shapes. Missing cells may bite off corners and most of a side, but every
 * straight edge that is left runs along the screen's axes. So the longest one of each side gives the perspective, and
 * the extent is taken afterwards.
 */
final class Silhouette {
    private static final double STRAIGHT_WITHIN_PIXELS = 1.3;
    private static final double LEAST_STRAIGHT_SHARE = 0.3;
    private static final double STEEPEST_SLOPE = 0.3;
    private static final double FLUSH_WITHIN = 0.01;
    private static final int TRIAL_POINTS = 16;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private Silhouette() {}

    /** The outline in the photograph's pixels, unless a side has no straight edge. */
    static Optional<Outline> around(List<Shape> shapes, Thumbnail thumbnail) {
        int scale = thumbnail.scale();
        Sides upright = new Sides(thumbnail.image().height(), scale);
        Sides level = new Sides(thumbnail.image().width(), scale);
        for (Shape shape : shapes) {
            for (Run run : shape.runs()) {
                upright.add(run.row(), run.start(), run.end());
                for (int x = run.start(); x < run.end(); x++) {
                    level.add(x, run.row(), run.row() + 1);
                }
            }
        }
        List<Line> edges = Stream.of(upright.near(), level.near(), upright.far(), level.far())
                .flatMap(side -> longestEdge(side, STRAIGHT_WITHIN_PIXELS * scale).stream())
                .toList();
        if (edges.size() < 4) {
            return Optional.empty();
        }
        Perspective axes = Perspective.onto(new Outline(
                crossing(edges.get(0), edges.get(1)), crossing(edges.get(2), edges.get(1)),
                crossing(edges.get(2), edges.get(3)), crossing(edges.get(0), edges.get(3))));
        List<Extent> extents = shapes.stream()
                .map(shape -> Extent.of(shape, scale, axes))
                .filter(Extent::belongs)
                .toList();
        return extents.stream()
                .reduce(Extent::union)
                .map(all -> axes.part(all.left(), all.top(), all.right(), all.bottom()));
    }

    /** The bounds of a shape, where the four longest edges lie at 0 and 1. */
    private record Extent(double left, double top, double right, double bottom) {
        /** Perspective keeps a run straight, so only its ends can lie outermost. */
        static Extent of(Shape shape, int scale, Perspective axes) {
            DoubleSummaryStatistics across = new DoubleSummaryStatistics();
            DoubleSummaryStatistics down = new DoubleSummaryStatistics();
            for (Run run : shape.runs()) {
                for (double x : new double[] {run.start() + 0.5, run.end() - 0.5}) {
                    Corner place = axes.unproject(new Corner(x * scale, (run.row() + 0.5) * scale));
                    across.accept(place.x());
                    down.accept(place.y());
                }
            }
            return new Extent(across.getMin(), down.getMin(), across.getMax(), down.getMax());
        }

        /** Beyond the edges, a piece of a row lies a gutter away or ends where the rows end. A lamp does neither. */
        boolean belongs() {
            boolean flush = Math.abs(left) < FLUSH_WITHIN || Math.abs(right - 1) < FLUSH_WITHIN;
            boolean near = Math.max(-bottom, top - 1) < 0.5 * (bottom - top);
            return right > -FLUSH_WITHIN && left < 1 + FLUSH_WITHIN && (flush || near);
        }

        Extent union(Extent other) {
            return new Extent(
                    Math.min(left, other.left),
                    Math.min(top, other.top),
                    Math.max(right, other.right),
                    Math.max(bottom, other.bottom));
        }
    }

    /** The first and the last lit place on each scan line. */
    private static final class Sides {
        private final int[] first;
        private final int[] end;
        private final int scale;

        Sides(int lines, int scale) {
            first = new int[lines];
            end = new int[lines];
            this.scale = scale;
            Arrays.fill(first, Integer.MAX_VALUE);
        }

        void add(int line, int from, int to) {
            first[line] = Math.min(first[line], from);
            end[line] = Math.max(end[line], to);
        }

        Sample[] near() {
            return side(first);
        }

        Sample[] far() {
            return side(end);
        }

        private Sample[] side(int[] places) {
            return IntStream.range(0, end.length)
                    .filter(i -> end[i] > 0)
                    .mapToObj(i -> new Sample((i + 0.5) * scale, (double) places[i] * scale))
                    .toArray(Sample[]::new);
        }
    }

    private static Optional<Line> longestEdge(Sample[] side, double tolerance) {
        // Evenly spaced trial points could all fall into gutters; steps of the golden ratio match no pitch.
        List<Sample> points = IntStream.rangeClosed(1, Math.min(TRIAL_POINTS, side.length))
                .mapToObj(i -> side[(int) (i * GOLDEN_RATIO % 1 * side.length)])
                .distinct()
                .toList();
        Sample[] near = new Sample[side.length];
        List<Sample> best = List.of();
        for (int i = 0; i < points.size(); i++) {
            for (int j = i + 1; j < points.size() && best.size() < side.length; j++) {
                Line trial = Line.fit(List.of(points.get(i), points.get(j)));
                int count = Math.abs(trial.slope()) < STEEPEST_SLOPE ? gather(side, trial, tolerance, near) : 0;
                if (count > best.size()) {
                    best = List.of(Arrays.copyOf(near, count));
                }
            }
        }
        return best.size() < Math.max(3, LEAST_STRAIGHT_SHARE * side.length)
                ? Optional.empty()
                : Optional.of(Line.fit(best));
    }

    /** Puts the samples that lie near a line first in an array, and counts them. */
    private static int gather(Sample[] side, Line line, double tolerance, Sample[] near) {
        int count = 0;
        for (Sample sample : side) {
            if (Math.abs(line.at(sample.t()) - sample.value()) <= tolerance) {
                near[count++] = sample;
            }
        }
        return count;
    }

    private static Corner crossing(Line upright, Line level) {
        double x = upright.at(level.offset()) / (1 - upright.slope() * level.slope());
        return new Corner(x, level.at(x));
    }
}
