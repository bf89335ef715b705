package com.lumaline.patterns;

import java.util.Arrays;

/** A picture as pixels, each in the form of {@link Rgb#packed()}, row by row from the top left. */
public record Raster(Size size, int[] pixels) {
    /** The reference rasteriser: what a frame means, with no graphics driver involved. */
    public static Raster of(Frame frame) {
        Size size = frame.size();
        int[] pixels = frame.stars().map(stars -> stars.pixels(size)).orElseGet(() -> filled(size, frame.background()));
        for (Box box : frame.boxes()) {
            int left = Math.max(box.x(), 0);
            int right = Math.min(box.x() + box.width(), size.width());
            int bottom = Math.min(box.y() + box.height(), size.height());
            for (int row = Math.max(box.y(), 0); row < bottom && left < right; row++) {
                Arrays.fill(
                        pixels,
                        row * size.width() + left,
                        row * size.width() + right,
                        box.colour().packed());
            }
        }
        return new Raster(size, pixels);
    }

    private static int[] filled(Size size, Rgb colour) {
        int[] pixels = new int[size.width() * size.height()];
        Arrays.fill(pixels, colour.packed());
        return pixels;
    }

    public Rgb at(int column, int row) {
        return Rgb.unpack(pixels[row * size.width() + column]);
    }
}
