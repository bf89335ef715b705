package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One photograph of a frame-drop pattern (8.5).
 *
 * @param gapSeconds the length of each stretch that is as black as the gutters
 * @param overlapSeconds the length of each stretch that was exposed twice
 * @param longestGapAtSeconds how far along the box's path the longest gap starts
 */
public record FrameDropPhoto(
        Outline screen,
        List<Zone> zones,
        List<Double> gapSeconds,
        List<Double> overlapSeconds,
        double longestGapAtSeconds) {
    /** The random pattern's boxes start anywhere, so rows are read in slices of a cell, the narrowest box. */
    private static final int SLICES = 6;

    /** The light, against a single exposure, from which a place counts as exposed twice. */
    private static final double DOUBLED = 1.5;

    /** A slow panel leaves the random pattern patchy. */
    private static final double DOUBLED_AT_RANDOM = 1.7;

    /** A frame that is dropped in one pass of up to four moves more than this share of its light to the one before. */
    private static final double HELD_SHARE = 0.2;

    public enum Mark {
        EXPOSED,
        MISSING,
        DOUBLED
    }

    /**
     * A cell of the maximum-rate pattern, or a piece of a row of the random one that has one mark all along.
     *
     * @param exposure its light, where 1 is a single frame
     */
    public record Zone(Outline outline, double exposure, Mark mark) {}

    public FrameDropPhoto {
        zones = List.copyOf(zones);
        gapSeconds = List.copyOf(gapSeconds);
        overlapSeconds = List.copyOf(overlapSeconds);
    }

    public FrameDropPhoto(Outline screen, List<Zone> zones, List<Double> gapSeconds, List<Double> overlapSeconds) {
        this(screen, zones, gapSeconds, overlapSeconds, 0);
    }

    /** Measures the pattern of the maximum rate. */
    public static FrameDropPhoto atMaximum(GrayImage photo, int maxHz) throws UnusablePhotoException {
        return atMaximum(photo, maxHz, Optional.empty());
    }

    /** @param flat shows how wide the screen is */
    public static FrameDropPhoto atMaximum(GrayImage photo, int maxHz, Optional<FlatField> flat)
            throws UnusablePhotoException {
        FrameDropCells cells = FrameDropCells.of(photo, Grid.of(maxHz));
        List<Zone> zones = cells.whole(DOUBLED);
        for (Stretch black : marked(cells.sliced(SLICES, DOUBLED), Mark.MISSING)) {
            boolean inMissingCell = IntStream.range(black.start(), black.start() + black.length())
                    .anyMatch(slice -> zones.get(slice / SLICES % maxHz).mark() == Mark.MISSING);
            if (black.length() > SLICES / 3 && !inMissingCell) {
                throw new UnusablePhotoException(
                        "A black box lies between the cells of " + maxHz + " Hz. Check the rate and the pattern.");
            }
        }
        requireLastColumn(zones, cells.grid());
        if (marked(zones, Mark.MISSING).size() < 2) {
            GridPlacement.requireEveryColumn(cells.screen(), cells.grid(), flat);
        }
        return new FrameDropPhoto(
                cells.screen().outline(),
                zones,
                seconds(zones, Mark.MISSING, 1),
                seconds(zones, Mark.DOUBLED, 1),
                longestGapAt(zones));
    }

    /** Measures the pattern of random rates up to this maximum. */
    public static FrameDropPhoto atRandom(GrayImage photo, int maxHz) throws UnusablePhotoException {
        FrameDropCells cells = FrameDropCells.of(photo, Grid.of(maxHz));
        List<Zone> slices = cells.sliced(SLICES, DOUBLED_AT_RANDOM);
        return new FrameDropPhoto(
                cells.screen().outline(),
                joined(slices, cells.grid().columns() * SLICES),
                seconds(slices, Mark.MISSING, SLICES / 3),
                seconds(slices, Mark.DOUBLED, SLICES / 2),
                longestGapAt(slices));
    }

    /**
     * Whether a cell lacks a part of its light that the one before it has gained. An exposure of several seconds shows
     * a dropped frame so, since the other passes of the box fill it in.
     */
    public boolean showsFilledInFrame() {
        return IntStream.range(1, zones.size())
                .anyMatch(i -> zones.get(i).mark() == Mark.EXPOSED
                        && zones.get(i).exposure() < 1 - HELD_SHARE
                        && zones.get(i - 1).exposure() > 1 + HELD_SHARE);
    }

    private static double longestGapAt(List<Zone> zones) {
        return marked(zones, Mark.MISSING).stream()
                .max(Comparator.comparingInt(Stretch::length))
                .map(gap -> (double) gap.start() / zones.size())
                .orElse(0.0);
    }

    /** A column that is missing at the screen's edge looks like bezel. The frames held in its place give it away. */
    private static void requireLastColumn(List<Zone> cells, Grid grid) throws UnusablePhotoException {
        long held = IntStream.rangeClosed(1, grid.rows())
                .filter(row -> cells.get(row * grid.columns() - 1).mark() == Mark.DOUBLED)
                .count();
        if (held > Math.max(1, 0.6 * grid.rows()) && marked(cells, Mark.MISSING).size() < 2) {
            throw new UnusablePhotoException(
                    "The last column is exposed twice, so a missing one may hide in the bezel. Restart the pattern and take it again.");
        }
    }

    private static List<Stretch> marked(List<Zone> zones, Mark mark) {
        return Stretch.where(zones.size(), i -> zones.get(i).mark() == mark);
    }

    private static List<Double> seconds(List<Zone> zones, Mark mark, int leastLength) {
        return marked(zones, mark).stream()
                .filter(stretch -> stretch.length() >= leastLength)
                .map(stretch -> (double) stretch.length() / zones.size())
                .toList();
    }

    private static List<Zone> joined(List<Zone> slices, int perRow) {
        List<Zone> zones = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= slices.size(); end++) {
            Zone first = slices.get(start);
            if (end % perRow == 0 || slices.get(end).mark() != first.mark()) {
                Outline last = slices.get(end - 1).outline();
                zones.add(new Zone(
                        new Outline(
                                first.outline().topLeft(),
                                last.topRight(),
                                last.bottomRight(),
                                first.outline().bottomLeft()),
                        Ranks.median(slices.subList(start, end).stream().mapToDouble(Zone::exposure)),
                        first.mark()));
                start = end;
            }
        }
        return zones;
    }
}
