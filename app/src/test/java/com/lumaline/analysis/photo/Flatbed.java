package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.stations.camera.GrayImage;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;

/** Small pictures with no lens and no noise, in which every place and code is known exactly. */
final class Flatbed {
    static final int BEZEL = 6;

    private Flatbed() {}

    static GrayImage picture(int width, int height, IntBinaryOperator code) {
        byte[] codes = new byte[width * height];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) Math.max(0, Math.min(255, code.applyAsInt(i % width, i / width)));
        }
        return new GrayImage(width, height, codes);
    }

    /** A screen of this size with a dark border all round. */
    static GrayImage framed(int width, int height, int border, DoubleBinaryOperator scene) {
        return picture(width + 2 * border, height + 2 * border, screen(border, border, width, height, scene));
    }

    /** The pixels of a screen at this place in the dark. */
    static IntBinaryOperator screen(int left, int top, int width, int height, DoubleBinaryOperator scene) {
        return (x, y) -> x < left || y < top || x >= left + width || y >= top + height
                ? BEZEL
                : (int) Math.round(scene.applyAsDouble((x - left + 0.5) / width, (y - top + 0.5) / height));
    }

    static GrayImage crop(GrayImage photo, int left, int top, int right, int bottom) {
        return picture(right - left, bottom - top, (x, y) -> photo.at(left + x, top + y));
    }

    static View all(GrayImage photo) {
        return new View(photo, box(0, 0, photo.width(), photo.height()));
    }

    static Outline box(double left, double top, double right, double bottom) {
        return outline(left, top, right, top, right, bottom, left, bottom);
    }

    /** From x and y of each corner, clockwise from the top left. */
    static Outline outline(double... xy) {
        return new Outline(
                new Outline.Corner(xy[0], xy[1]),
                new Outline.Corner(xy[2], xy[3]),
                new Outline.Corner(xy[4], xy[5]),
                new Outline.Corner(xy[6], xy[7]));
    }

    static void assertNear(Outline found, Outline expected, double pixels) {
        assertThat(coordinates(found)).containsExactly(coordinates(expected), within(pixels));
    }

    private static double[] coordinates(Outline outline) {
        return outline.corners().stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))
                .toArray();
    }
}
