package com.lumaline.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The gray discs on black that VESA's DisplayHDR 1.2 tool draws behind its square. They are the same every time.
 *
 * @param capNits no star is brighter than this
 * @param cornersOnly they show only in two rectangles, top left and bottom right, each of three tenths of the screen
 */
public record StarField(double capNits, boolean cornersOnly) {
    /** 2 % of 80 cd/m², over the 92 % of the screen that the square leaves. */
    public static final double MEAN_NITS = 80 * 0.02 / 0.92;

    private static final int SEED = 314_159;
    private static final double CORNER_SHARE = Math.sqrt(0.3);

    /** The least luminance that rounds to each code above 0.  */
    private static final double[] CODE_STARTS = IntStream.range(0, Rgb.MAX_CODE)
            .mapToDouble(code -> Pq.nits(code + 0.5))
            .toArray();

    /** The code of the least float with each upper half of its bits. With it a code takes a step or two, not two powers. */
    private static final int[] CODE_FLOORS = IntStream.rangeClosed(
                    0, Float.floatToRawIntBits((float) Pq.PEAK_NITS) >> 16)
            .map(upper -> Math.abs(Arrays.binarySearch(CODE_STARTS, Float.intBitsToFloat(upper << 16)) + 1))
            .toArray();

    /** One disc. Its edge is smoothed over one pixel, in linear light. */
    record Star(double nits, double x, double y, double radius) {
        float over(float under, int column, int row) {
            double right = column + 0.5 - x;
            double down = row + 0.5 - y;
            double cover = radius + 0.5 - Math.sqrt(right * right + down * down);
            return cover <= 0 ? under : (float) (cover >= 1 ? nits : under + cover * (nits - under));
        }
    }

    /** The rand of Microsoft's C library, as a share of 32768. */
    private static final class Draws {
        private int state = SEED;

        double next() {
            state = state * 214_013 + 2_531_011;
            return (state >>> 16 & 0x7FFF) / 32_768.0;
        }
    }

    public StarField {
        if (!(capNits >= 1 && capNits <= Pq.PEAK_NITS)) {
            throw new IllegalArgumentException("Not a cap for stars: " + capNits);
        }
    }

    /** In the order of painting. */
    List<Star> stars(Size size) {
        List<Star> stars = new ArrayList<>();
        Draws draws = new Draws();
        double total = 0;
        while (total / size.width() / size.height() < MEAN_NITS) {
            double nits = capNits * draws.next();
            double y = size.height() * draws.next();
            double x = size.width() * draws.next();
            double radius = 1 + 19 * draws.next() * draws.next() * draws.next();
            stars.add(new Star(nits, x, y, radius));
            total += Math.PI * radius * radius * nits;
        }
        return stars;
    }

    Rgb colourAt(Size size, int column, int row) {
        float nits = 0;
        for (Star star : shows(size, column, row) ? stars(size) : List.<Star>of()) {
            nits = star.over(nits, column, row);
        }
        return Rgb.gray(code(nits));
    }

    /** Every pixel, as a {@link Raster} holds them. */
    int[] pixels(Size size) {
        int width = size.width();
        // Until the last loop each holds the bits of its luminance, which saves a second array of this size.
        int[] pixels = new int[width * size.height()];
        for (Star star : stars(size)) {
            int left = (int) Math.max(0, star.x - star.radius - 1);
            int right = (int) Math.min(width - 1, star.x + star.radius + 1);
            int bottom = (int) Math.min(size.height() - 1, star.y + star.radius + 1);
            for (int row = (int) Math.max(0, star.y - star.radius - 1); row <= bottom; row++) {
                for (int column = left; column <= right; column++) {
                    int at = row * width + column;
                    pixels[at] = Float.floatToRawIntBits(star.over(Float.intBitsToFloat(pixels[at]), column, row));
                }
            }
        }
        int grayStep = Rgb.gray(1).packed();
        for (int at = 0; at < pixels.length; at++) {
            if (pixels[at] != 0) {
                boolean shown = !cornersOnly || shows(size, at % width, at / width);
                pixels[at] = shown ? grayStep * code(Float.intBitsToFloat(pixels[at])) : 0;
            }
        }
        return pixels;
    }

    private boolean shows(Size size, int column, int row) {
        double width = CORNER_SHARE * size.width();
        double height = CORNER_SHARE * size.height();
        return !cornersOnly
                || (column + 0.5 < width && row + 0.5 < height)
                || (column + 0.5 > size.width() - width && row + 0.5 > size.height() - height);
    }

    private static int code(float nits) {
        int code = CODE_FLOORS[Float.floatToRawIntBits(nits) >> 16];
        while (code < Rgb.MAX_CODE && nits >= CODE_STARTS[code]) {
            code++;
        }
        return code;
    }
}
