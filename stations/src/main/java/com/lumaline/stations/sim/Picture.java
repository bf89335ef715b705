package com.lumaline.stations.sim;

import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import java.util.ArrayList;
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
        int start = 0;
        for (int i = 1; i <= pixels.length; i++) {
            if (i == pixels.length || pixels[i] != pixels[start]) {
                runs.add(new Run(start, i, Rgb.unpack(pixels[start])));
                start = i;
            }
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
