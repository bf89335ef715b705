package com.lumaline.analysis.photo;

import com.lumaline.analysis.photo.FrameDropPhoto.Mark;
import com.lumaline.analysis.photo.FrameDropPhoto.Zone;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a frame-drop photograph, with the light that a single exposure gives each. */
record FrameDropCells(View screen, Grid grid, double litCode, double[] expectedLight) {
    private static final double BRIGHTEST_LIT_CODE = 240;
    private static final double CLIPPED_CODE = 252;
    private static final double LIGHTEST_GUTTER = 0.65;

    /** White cannot show how much light it got, so it counts as exposed twice from this many frames. */
    private static final double DOUBLED_WHEN_CLIPPED = 1.1;

    static FrameDropCells of(GrayImage photo, Grid grid) throws UnusablePhotoException {
        View screen = GridPlacement.forFrameDrop(photo, grid);
        List<Exposure> cells = IntStream.range(0, grid.cells())
                .mapToObj(cell -> middle(screen, grid, cell))
                .toList();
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
        return new FrameDropCells(screen, grid, lit, expected);
    }

    /** Each cell, read in its middle. */
    List<Zone> whole(double doubled) {
        return IntStream.range(0, grid.cells())
                .mapToObj(cell -> zone(screen.cell(grid, cell), middle(screen, grid, cell), cell, doubled))
                .toList();
    }

    /** Each cell cut into upright slices. */
    List<Zone> sliced(int slices, double doubled) {
        Grid fine = new Grid(grid.rows(), grid.columns() * slices);
        return IntStream.range(0, fine.cells())
                .mapToObj(slice -> zone(
                        screen.cell(fine, slice),
                        exposure(screen.cell(fine, slice), fine, slice),
                        slice / slices,
                        doubled))
                .toList();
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

    private static Exposure middle(View screen, Grid grid, int cell) {
        return exposure(screen.cell(grid, cell).part(0.33, 0, 0.67, 1), grid, cell);
    }

    private static Exposure exposure(View part, Grid grid, int cell) {
        int row = cell / grid.columns();
        return Exposure.of(part, row == 0, row == grid.rows() - 1);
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
