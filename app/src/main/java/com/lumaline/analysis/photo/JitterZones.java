package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The zones of one jitter photograph. Each is read in its middle, clear of gutters, defocus and shake. */
record JitterZones(View screen, Grid grid, double[] grays) {
    private static final int LONGEST_UNEXPOSED = 2;

    static JitterZones of(View screen, Grid grid) {
        return new JitterZones(
                screen,
                grid,
                IntStream.range(0, grid.cells())
                        .mapToDouble(zone -> middle(screen.cell(grid, zone)).mean())
                        .toArray());
    }

    double gray(int zone) {
        return grays[zone];
    }

    /** The very centre may be a gutter or the shutter's odd zone, so this is the median of the zones around it. */
    double centreGray() {
        return Ranks.median(IntStream.range(0, grid.cells())
                .filter(zone -> Math.abs(2 * (zone / grid.columns()) + 1 - grid.rows()) <= 1)
                .filter(zone ->
                        Math.abs(2 * (zone % grid.columns()) + 1 - grid.columns()) <= (grid.rows() % 2 == 0 ? 1 : 3))
                .mapToDouble(this::gray));
    }

    /** The standard error of a zone's gray. */
    double noise() {
        return Ranks.median(IntStream.range(0, grid.columns())
                .mapToDouble(zone -> middle(screen.cell(grid, zone)).standardError()));
    }

    boolean hasGutters() {
        double line = 1.0 / grid.rows();
        return screen.part(0.1, 0.97 * line, 0.9, 1.03 * line).mean()
                < 0.88 * Ranks.median(Arrays.stream(grays, 0, grid.columns()));
    }

    /** How much lighter a zone is at its right than at its left. */
    double unevenness(int zone) {
        return strip(zone, 0.75) - strip(zone, 0.25);
    }

    private double strip(int zone, double across) {
        return screen.cell(grid, zone)
                .part(across - 0.08, 0.27, across + 0.08, 0.73)
                .mean();
    }

    void requirePattern() throws UnusablePhotoException {
        double typical = Ranks.median(Arrays.stream(grays));
        long patchy = IntStream.range(0, grid.cells())
                .filter(zone -> spread(zone) > 0.25 * typical)
                .count();
        if (patchy > LONGEST_UNEXPOSED) {
            throw new UnusablePhotoException(
                    "The zones are not even, so this is not the jitter pattern of this rate. Check the rate and the framing.");
        }
        if (Stretch.where(grid.cells(), zone -> grays[zone] < 0.35 * typical).stream()
                .anyMatch(dark -> dark.length() > LONGEST_UNEXPOSED)) {
            throw new UnusablePhotoException("Several zones in a row were never exposed. Set the shutter to 1 s.");
        }
    }

    private double spread(int zone) {
        View cell = screen.cell(grid, zone);
        DoubleSummaryStatistics parts = new DoubleSummaryStatistics();
        for (int across = 1; across < 7; across++) {
            for (int down = 2; down < 6; down++) {
                parts.accept(cell.part(across / 8.0, down / 8.0, (across + 1) / 8.0, (down + 1) / 8.0)
                        .mean());
            }
        }
        return parts.getMax() - parts.getMin();
    }

    private static View middle(View zone) {
        return zone.part(0.2, 0.27, 0.8, 0.73);
    }
}
