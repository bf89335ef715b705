package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A photograph averaged down until noise no longer frays its edges, in which the lit shapes are found. */
record Thumbnail(GrayImage image, int scale) {
    private static final int LONGEST_SIDE = 800;
    private static final int SMALLEST_SHAPE = 24;

    /** A connected area above a threshold, with its pixels as indices into the thumbnail. */
    record Shape(int[] pixels, double meanCode, double thickness, boolean touchesEdge) {}

    static Thumbnail of(GrayImage photo) {
        int scale = (Math.max(photo.width(), photo.height()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        int width = photo.width() / scale;
        int height = photo.height() / scale;
        int[] sums = new int[width * height];
        for (int y = 0; y < height * scale; y++) {
            for (int x = 0; x < width * scale; x++) {
                sums[y / scale * width + x / scale] += photo.at(x, y);
            }
        }
        byte[] codes = new byte[sums.length];
        for (int i = 0; i < sums.length; i++) {
            codes[i] = (byte) (sums[i] / (scale * scale));
        }
        return new Thumbnail(new GrayImage(width, height, codes), scale);
    }

    /** The code of the lit rows in the middle of the picture, where the screen is. */
    int litCode() {
        return quantile(0.35, 0.85);
    }

    /** A quantile of the codes in the middle of the picture, within this share of its width and height. */
    int quantile(double middle, double share) {
        int left = (int) (image.width() * (1 - middle) / 2);
        int top = (int) (image.height() * (1 - middle) / 2);
        int[] counts = new int[256];
        for (int y = top; y < image.height() - top; y++) {
            for (int x = left; x < image.width() - left; x++) {
                counts[image.at(x, y)]++;
            }
        }
        Arrays.parallelPrefix(counts, Integer::sum);
        return IntStream.range(0, 256)
                .filter(code -> counts[code] >= share * counts[255])
                .findFirst()
                .orElseThrow();
    }

    List<Shape> shapesAbove(double threshold) {
        boolean[] open = new boolean[image.codes().length];
        for (int i = 0; i < open.length; i++) {
            open[i] = (image.codes()[i] & 0xFF) > threshold;
        }
        int[] queue = new int[open.length];
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < open.length; i++) {
            int size = open[i] ? flood(i, open, queue) : 0;
            if (size >= SMALLEST_SHAPE) {
                shapes.add(shape(Arrays.copyOf(queue, size)));
            }
        }
        return shapes;
    }

    /** Moves the pixels that connect with a start from the open ones to the queue, and counts them. */
    private int flood(int start, boolean[] open, int[] queue) {
        int width = image.width();
        int[] steps = {-1, 1, -width, width};
        int size = 1;
        queue[0] = start;
        open[start] = false;
        for (int done = 0; done < size; done++) {
            int pixel = queue[done];
            for (int step : steps) {
                int next = pixel + step;
                if (next >= 0 && next < open.length && open[next] && Math.abs(next % width - pixel % width) <= 1) {
                    open[next] = false;
                    queue[size++] = next;
                }
            }
        }
        return size;
    }

    private Shape shape(int[] pixels) {
        int left = image.width();
        int right = 0;
        long sum = 0;
        boolean touchesEdge = false;
        for (int pixel : pixels) {
            int x = pixel % image.width();
            int y = pixel / image.width();
            left = Math.min(left, x);
            right = Math.max(right, x);
            sum += image.at(x, y);
            touchesEdge |= x == 0 || y == 0 || x == image.width() - 1 || y == image.height() - 1;
        }
        return new Shape(pixels, (double) sum / pixels.length, pixels.length / (right - left + 1.0), touchesEdge);
    }
}
