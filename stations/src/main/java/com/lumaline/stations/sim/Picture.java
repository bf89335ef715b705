package com.lumaline.stations.sim;

import com.lumaline.patterns.Pixel;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A rendered frame as the panel received it, kept as runs of equal pixels.
 *
 * @param shares the share of the screen that each colour has
 */
record Picture(Size size, List<Run> runs, Map<Rgb, Double> shares) {
    /** The pixels from {@code start} up to {@code end}, counted row by row. */
    record Run(int start, int end, Rgb colour) {}

    static Picture of(Raster raster) {
        int[] pixels = raster.pixels();
        List<Run> runs = new ArrayList<>();
        for (int start = 0, end; start < pixels.length; start = end) {
            int same = Arrays.mismatch(pixels, start, pixels.length - 1, pixels, start + 1, pixels.length);
            end = same < 0 ? pixels.length : start + same + 1;
            runs.add(new Run(start, end, Rgb.unpack(pixels[start])));
        }
        return new Picture(raster.size(), runs, shares(runs));
    }

    Rgb at(Pixel pixel) {
        int index = pixel.row() * size.width() + pixel.column();
        int found =
                Collections.binarySearch(runs, new Run(index, index, Rgb.BLACK), Comparator.comparingInt(Run::start));
        return runs.get(found >= 0 ? found : -found - 2).colour();
    }

    /** The colours in the zone that a pixel lies in, of a grid of zones. */
    Set<Rgb> inZoneOf(Pixel pixel, int columns, int rows) {
        int width = size.width();
        int column = pixel.column() * columns / width;
        int row = pixel.row() * rows / size.height();
        int left = (column * width + columns - 1) / columns;
        int right = ((column + 1) * width + columns - 1) / columns;
        Set<Rgb> colours = new HashSet<>();
        for (Run run : runs) {
            for (int line = run.start / width; line * width < run.end; line++) {
                if (line * rows / size.height() == row
                        && run.start < line * width + right
                        && run.end > line * width + left) {
                    colours.add(run.colour);
                }
            }
        }
        return colours;
    }

    private static Map<Rgb, Double> shares(List<Run> runs) {
        double pixels = runs.get(runs.size() - 1).end();
        return runs.stream()
                .collect(Collectors.toMap(
                        Run::colour, run -> (run.end() - run.start()) / pixels, Double::sum, LinkedHashMap::new));
    }
}
