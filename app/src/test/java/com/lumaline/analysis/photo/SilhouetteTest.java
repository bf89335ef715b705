package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SilhouetteTest {
    private static final Rectangle BODY = new Rectangle(30, 40, 100, 40);

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void findsTheCornersOfAScreenInPerspectiveInThePhotographsPixels(int scale) {
        Polygon screen = new Polygon(new int[] {35, 140, 125, 20}, new int[] {20, 40, 100, 95}, 4);
        assertNear(
                around(scale, screen).orElseThrow(),
                Flatbed.outline(DoubleStream.of(35, 20, 140, 40, 125, 100, 20, 95)
                        .map(xy -> xy * scale)
                        .toArray()),
                0.6 * scale);
    }

    /** The outline runs through the middles of the outermost pixels. */
    @ParameterizedTest
    @CsvSource({
        "30, 26, 26, 80",
        "110, 26, 26, 80",
        "70, 27, 27, 80",
        "70, 83, 40, 93",
        "30, 100, 40, 110",
        "110, 5, 5, 80"
    })
    void takesInAPieceOfARowThatIsAGutterAwayOrEndsWithTheRows(int x, int y, int top, int bottom) {
        assertNear(
                around(1, BODY, new Rectangle(x, y, 20, 10)).orElseThrow(),
                box(30.5, top + 0.5, 129.5, bottom - 0.5),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"70, 20", "70, 90", "5, 55", "135, 55"})
    void leavesOutALamp(int x, int y) {
        assertNear(around(1, BODY, new Rectangle(x, y, 20, 10)).orElseThrow(), box(30.5, 40.5, 129.5, 79.5), 1e-6);
    }

    @Test
    void aRoundOrSteeplyTurnedShapeIsNoScreen() {
        assertThat(around(1, new Ellipse2D.Double(22, 2, 116, 116))).isEmpty();
        assertThat(around(1, new Polygon(new int[] {80, 130, 80, 30}, new int[] {10, 60, 110, 60}, 4)))
                .isEmpty();
        assertThat(around(1)).isEmpty();
    }

    private static Optional<Outline> around(int scale, Shape... lit) {
        Thumbnail thumbnail = new Thumbnail(
                Flatbed.picture(
                        160,
                        120,
                        (x, y) -> Arrays.stream(lit).anyMatch(shape -> shape.contains(x + 0.5, y + 0.5)) ? 150 : 0),
                scale);
        return Silhouette.around(thumbnail.shapesAbove(75), thumbnail);
    }
}
