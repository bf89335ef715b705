package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A photograph averaged down until noise no longer frays its edges, in which the lit shapes are found. */
record Thumbnail(GrayImage image, int scale) {
    private static final int LONGEST_SIDE = 800;
    private static final int SMALLEST_SHAPE = 24;

    /** The pixels of one row from {@code start} up to {@code end}. */
    record Run(int row, int start, int end) {}

    /** A connected area above a threshold, of so many pixels. */
    record Shape(List<Run> runs, int area, double meanCode, double thickness, boolean touchesEdge) {}

    static Thumbnail of(GrayImage photo) {
        int scale = (Math.max(photo.width(), photo.height()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
        if (scale == 1) {
            return new Thumbnail(photo, 1);
        }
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
        List<Run> runs = runsAbove((int) Math.floor(threshold));
        int[] joinedTo = IntStream.range(0, runs.size()).toArray();
        for (int upper = 0, lower = 0; lower < runs.size(); ) {
            Run above = runs.get(upper);
            Run below = runs.get(lower);
            int rowsApart = below.row() - above.row();
            if (rowsApart == 1 && above.start() < below.end() && below.start() < above.end()) {
                joinedTo[root(joinedTo, lower)] = root(joinedTo, upper);
            }
            if (rowsApart > 1 || (rowsApart == 1 && above.end() < below.end())) {
                upper++;
            } else {
                lower++;
            }
        }
        Map<Integer, List<Run>> connected = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            connected
                    .computeIfAbsent(root(joinedTo, i), first -> new ArrayList<>())
                    .add(runs.get(i));
        }
        return connected.values().stream()
                .map(this::shape)
                .filter(shape -> shape.area() >= SMALLEST_SHAPE)
                .toList();
    }

    private List<Run> runsAbove(int code) {
        List<Run> runs = new ArrayList<>();
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0, start = 0; x <= image.width(); x++) {
                if (x == image.width() || image.at(x, y) <= code) {
                    if (x > start) {
                        runs.add(new Run(y, start, x));
                    }
                    start = x + 1;
                }
            }
        }
        return runs;
    }

    /** The run that stands for all that are joined to one. The way to it is halved for the next time. */
    private static int root(int[] joinedTo, int run) {
        int at = run;
        while (joinedTo[at] != at) {
            joinedTo[at] = joinedTo[joinedTo[at]];
            at = joinedTo[at];
        }
        return at;
    }

    private Shape shape(List<Run> runs) {
        int left = image.width();
        int end = 0;
        int area = 0;
        long sum = 0;
        for (Run run : runs) {
            left = Math.min(left, run.start());
            end = Math.max(end, run.end());
            area += run.end() - run.start();
            for (int x = run.start(); x < run.end(); x++) {
                sum += image.at(x, run.row());
            }
        }
        boolean touchesEdge = left == 0
                || end == image.width()
                || runs.get(0).row() == 0
                || runs.get(runs.size() - 1).row() == image.height() - 1;
        return new Shape(runs, area, (double) sum / area, (double) area / (end - left), touchesEdge);
    }
}
