package com.lumaline.stations.sim;

import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A rendered frame as the panel received it, kept as runs of equal pixels.
 *
 * @param shares the share of the screen that each colour has
 */
record Picture(Rgb centre, List<Run> runs, Map<Rgb, Double> shares) {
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
        return new Picture(raster.at(raster.size().width() / 2, raster.size().height() / 2), runs, shares(runs));
    }

    private static Map<Rgb, Double> shares(List<Run> runs) {
        double pixels = runs.get(runs.size() - 1).end();
        return runs.stream()
                .collect(Collectors.toMap(
                        Run::colour, run -> (run.end() - run.start()) / pixels, Double::sum, LinkedHashMap::new));
    }
}
