package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The rows that gutters divide a lit area into, and the view that holds them with their outer gutters. */
record Rows(int count, View view) {
    private static final int MOST_ROWS = 40;
    private static final double LEAST_PITCH_PIXELS = 8;

    /** How far a gutter dips below its rows, as a share of the lit code. */
    private static final double LEAST_DEPTH = 0.12;

    /** Counts the rows. A lit area with no gutter inside it is one row. */
    static Rows in(View lit) {
        Profile profile = Profile.of(lit);
        double least = LEAST_DEPTH * Ranks.quantile(Arrays.stream(profile.codes()), 0.7);
        int count = 1;
        double best = 0;
        for (int trial = 2; trial <= Math.min(MOST_ROWS, lit.outline().height() / LEAST_PITCH_PIXELS); trial++) {
            Line borders = evenBorders(trial);
            double[] depths = IntStream.range(1, trial)
                    .mapToDouble(i -> profile.depth(borders.at(i), borders.slope()))
                    .toArray();
            // A divisor of the true count also lands on gutters, but on fewer.
            double score = Arrays.stream(depths).sum();
            if (score > best && Ranks.quantile(Arrays.stream(depths), 0.4) > least) {
                count = trial;
                best = score;
            }
        }
        Line borders = measuredBorders(profile, count);
        return new Rows(count, lit.part(0, borders.at(0), 1, borders.at(count)));
    }

    /** Where row i begins, if the lit area runs from the first gutter to the last. */
    private static Line evenBorders(int count) {
        double pitch = 1 / (count - 2 * Grid.GUTTER);
        return new Line(-Grid.GUTTER * pitch, pitch);
    }

    /** Defocus swells the lit area, and leaves the middle of a gutter where it is. */
    private static Line measuredBorders(Profile profile, int count) {
        Line even = evenBorders(count);
        List<Line.Sample> middles = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            OptionalDouble middle = profile.middleOfDip(even.at(i), even.slope());
            if (middle.isPresent()) {
                middles.add(new Line.Sample(i, middle.getAsDouble()));
            }
        }
        return middles.size() < Math.max(2, count / 2) ? even : Line.fit(middles);
    }

    /** The code of each line of a view; places are shares of its height. */
    private record Profile(double[] codes) {
        private static final int STRIPS = 4;

        /** Takes each line where it is lightest, so that only what is dark all the way across makes a dip. */
        static Profile of(View view) {
            int lines = Math.max(2, (int) view.outline().height());
            double[] codes = new double[lines];
            for (int strip = 0; strip < STRIPS; strip++) {
                double[] part = view.part((double) strip / STRIPS, 0, (strip + 1.0) / STRIPS, 1)
                        .profile(lines);
                Arrays.setAll(codes, line -> Math.max(codes[line], part[line]));
            }
            return new Profile(codes);
        }

        double depth(double gutter, double pitch) {
            return (mean(gutter - 0.3 * pitch, pitch) + mean(gutter + 0.3 * pitch, pitch)) / 2 - mean(gutter, pitch);
        }

        /** Empty unless the rows on both sides are about equally lit. */
        OptionalDouble middleOfDip(double gutter, double pitch) {
            double above = mean(gutter - 0.4 * pitch, pitch);
            double below = mean(gutter + 0.4 * pitch, pitch);
            if (Math.abs(above - below) > 0.3 * above || depth(gutter, pitch) < LEAST_DEPTH * above) {
                return OptionalDouble.empty();
            }
            double rim = 0.9 * Math.min(above, below);
            double weight = 0;
            double moment = 0;
            for (int i = line(gutter - 0.35 * pitch); i <= line(gutter + 0.35 * pitch); i++) {
                weight += Math.max(0, rim - codes[i]);
                moment += Math.max(0, rim - codes[i]) * (i + 0.5);
            }
            return weight > 0 ? OptionalDouble.of(moment / weight / codes.length) : OptionalDouble.empty();
        }

        private double mean(double place, double pitch) {
            return Arrays.stream(codes, line(place - 0.05 * pitch), line(place + 0.05 * pitch) + 1)
                    .average()
                    .orElseThrow();
        }

        private int line(double place) {
            return (int) (place * codes.length);
        }
    }
}
