package com.lumaline.analysis.photo;

import com.lumaline.analysis.photo.FrameDropPhoto.Mark;
import com.lumaline.analysis.photo.FrameDropPhoto.Zone;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a frame-drop photograph, with the light that a single exposure gives each.
 *
 * @param middles each cell, read in its middle
 */
record FrameDropCells(View screen, Grid grid, List<Exposure> middles, double litCode, double[] expectedLight) {
    private static final double BRIGHTEST_LIT_CODE = 240;
    private static final double CLIPPED_CODE = 252;
    private static final double LIGHTEST_GUTTER = 0.65;

    /** White cannot show how much light it got, so it counts as exposed twice from this many frames. */
    private static final double DOUBLED_WHEN_CLIPPED = 1.1;

    /** A box is lit evenly up to its gutters. At the rim, any smooth patch of light has at most 0.7 of what it has in the middle. */
    private static final double EVEN_AS_A_BOX = 0.8;

    private static final double DARK_FRAMES = 0.5;

    static FrameDropCells of(GrayImage photo, Grid grid) throws UnusablePhotoException {
        View screen = GridPlacement.forFrameDrop(photo, grid);
        List<Exposure> cells = exposures(screen, grid, 0.33);
        double brightest = Ranks.quantile(cells.stream().mapToDouble(Exposure::code), 0.9);
        double lit = Ranks.median(cells.stream().mapToDouble(Exposure::code).filter(code -> code > brightest / 2));
        double black = Ranks.median(cells.stream().mapToDouble(Exposure::blackCode));
        if (lit > BRIGHTEST_LIT_CODE) {
            throw clipped();
        }
        if (black > LIGHTEST_GUTTER * lit || blursCellsAway(screen, grid, lit - black)) {
            throw new UnusablePhotoException(
                    "Blur or glare washes out the black. Focus more sharply and darken the room.");
        }
        double[] light = cells.stream()
                .mapToDouble(cell -> cell.isBlack(lit) ? 0 : cell.light())
                .toArray();
        double[] expected = Shading.expectedLight(light, grid);
        // Vignette can keep the median low while the centre has no room left for a second exposure.
        if (IntStream.range(0, grid.cells())
                .anyMatch(i -> cells.get(i).code() >= CLIPPED_CODE && light[i] <= DOUBLED_WHEN_CLIPPED * expected[i])) {
            throw clipped();
        }
        return new FrameDropCells(screen, grid, cells, lit, expected);
    }

    List<Zone> whole(double doubled) throws UnusablePhotoException {
        requireBoxes(middles, 1);
        return IntStream.range(0, grid.cells())
                .mapToObj(cell -> zone(screen.cell(grid, cell), middles.get(cell), cell, doubled))
                .toList();
    }

    /** Each cell cut into upright slices. */
    List<Zone> sliced(int slices, double doubled) throws UnusablePhotoException {
        Grid fine = new Grid(grid.rows(), grid.columns() * slices);
        List<Exposure> read = exposures(screen, fine, 0);
        requireBoxes(read, slices);
        return IntStream.range(0, fine.cells())
                .mapToObj(slice -> zone(screen.cell(fine, slice), read.get(slice), slice / slices, doubled))
                .toList();
    }

    /** A reflection can make a missing cell look merely dark. Unlike a box, it fades towards the gutters. */
    private void requireBoxes(List<Exposure> places, int perCell) throws UnusablePhotoException {
        double usual = Ranks.median(
                middles.stream().filter(cell -> !cell.isBlack(litCode)).mapToDouble(Exposure::evenness));
        List<Stretch> patches = Stretch.where(places.size(), i -> {
            Exposure place = places.get(i);
            double evenness = place.evenness() / usual;
            return !place.isBlack(litCode)
                    && evenness < EVEN_AS_A_BOX
                    && evenness * place.light() < DARK_FRAMES * expectedLight[i / perCell];
        });
        for (Stretch patch : patches) {
            if (3 * patch.length() >= perCell) {
                int cell = patch.start() / perCell;
                throw new UnusablePhotoException("The light in row " + (cell / grid.columns() + 1) + ", column "
                        + (cell % grid.columns() + 1) + " may be a reflection on a missing cell. Darken the room.");
            }
        }
    }

    private Zone zone(View part, Exposure exposure, int cell, double doubled) {
        double frames = exposure.light() / expectedLight[cell];
        if (exposure.isBlack(litCode)) {
            return new Zone(part.outline(), frames, Mark.MISSING);
        }
        boolean clipped = exposure.code() >= CLIPPED_CODE && frames > DOUBLED_WHEN_CLIPPED;
        return new Zone(part.outline(), frames, frames >= doubled || clipped ? Mark.DOUBLED : Mark.EXPOSED);
    }

    private static UnusablePhotoException clipped() {
        return new UnusablePhotoException("The screen is clipped to white, which hides an overlap. Lower the ISO.");
    }

    /** Each cell of a grid, less this share of its width at each side. */
    private static List<Exposure> exposures(View screen, Grid grid, double margin) {
        int columns = grid.columns();
        List<Strip> strips = IntStream.range(0, columns)
                .mapToObj(column ->
                        Strip.of(screen, grid.rows(), (column + margin) / columns, (column + 1 - margin) / columns))
                .toList();
        return IntStream.range(0, grid.cells())
                .mapToObj(cell -> strips.get(cell % columns).exposure(cell / columns))
                .toList();
    }

    /** Blur fills a gutter before it fills a missing cell, unless cells are narrow. Then it must be slight beside them. */
    private static boolean blursCellsAway(View screen, Grid grid, double swing) {
        double cellWidth = screen.outline().width() / grid.columns();
        if (cellWidth > 4 * Grid.GUTTER * screen.outline().height() / grid.rows()) {
            return false;
        }
        double[] profile =
                screen.part(0.4, 0, 0.6, 1).profile((int) screen.outline().height());
        double steepest = IntStream.range(1, profile.length)
                .mapToDouble(i -> Math.abs(profile[i] - profile[i - 1]))
                .max()
                .orElseThrow();
        return cellWidth < 3.2 * swing / steepest;
    }
}
