package com.lumaline.analysis.photo;

import com.lumaline.analysis.photo.Outline.Corner;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.stream.IntStream;

/** A rectangle in a photograph, seen square-on. Places in it are shares of its width and height. */
record View(GrayImage photo, Outline outline) {
    private static final int MOST_SAMPLES_A_SIDE = 200;

    /** Part of this view, or of what surrounds it. */
    View part(double left, double top, double right, double bottom) {
        return new View(photo, Perspective.onto(outline).part(left, top, right, bottom));
    }

    /** A cell by its place in the box's path, with its gutters. */
    View cell(Grid grid, int index) {
        int row = index / grid.columns();
        double column = index % grid.columns();
        return part(
                column / grid.columns(),
                (double) row / grid.rows(),
                (column + 1) / grid.columns(),
                (row + 1.0) / grid.rows());
    }

    double mean() {
        int[] codes = samples();
        long sum = 0;
        for (int code : codes) {
            sum += code;
        }
        return (double) sum / codes.length;
    }

    /** The uncertainty that pixel noise leaves in the mean. Differences of neighbours leave shading out of it. */
    double standardError() {
        int[] codes = samples();
        double squares = 0;
        for (int i = 1; i < codes.length; i++) {
            squares += (codes[i] - codes[i - 1]) * (codes[i] - codes[i - 1]);
        }
        return Math.sqrt(squares / 2) / codes.length;
    }

    /** The means of this many level lines, from the top down. */
    double[] profile(int lines) {
        return IntStream.range(0, lines)
                .mapToDouble(
                        i -> part(0, (double) i / lines, 1, (i + 1.0) / lines).mean())
                .toArray();
    }

    /** Whether the photograph holds all of this view, give or take the error in finding it. */
    boolean inPicture() {
        double slack = 0.015 * photo.height();
        return outline.corners().stream()
                .allMatch(corner -> corner.x() >= -slack
                        && corner.y() >= -slack
                        && corner.x() <= photo.width() + slack
                        && corner.y() <= photo.height() + slack);
    }

    private int[] samples() {
        Perspective perspective = Perspective.onto(outline);
        int across = within((int) Math.round(outline.width()), 1, MOST_SAMPLES_A_SIDE);
        int down = within((int) Math.round(outline.height()), 1, MOST_SAMPLES_A_SIDE);
        int[] codes = new int[across * down];
        for (int j = 0; j < down; j++) {
            for (int i = 0; i < across; i++) {
                Corner place = perspective.at((i + 0.5) / across, (j + 0.5) / down);
                codes[j * across + i] = photo.at(
                        within((int) place.x(), 0, photo.width() - 1), within((int) place.y(), 0, photo.height() - 1));
            }
        }
        return codes;
    }

    private static int within(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }
}
