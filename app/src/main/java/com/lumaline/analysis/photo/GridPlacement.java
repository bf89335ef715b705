package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays the expected grid over what was found, and refuses a photograph that shows another. */
final class GridPlacement {
    private static final int LEAST_ZONE_PIXELS = 24;
    private static final int LEAST_ROW_PIXELS = 16;
    private static final int LEAST_CELL_PIXELS = 6;
    private static final double LEAST_SHARE_OF_A_CROP = 0.97;
    private static final double COMMONEST_SHAPE = 16 / 9.0;
    private static final List<Double> SCREEN_SHAPES = List.of(4 / 3.0, 1.5, 1.6, 16 / 9.0, 2.37, 32 / 9.0);

    private GridPlacement() {}

    /** The screen of a jitter photograph, which may have gutters or not. */
    static View forJitter(GrayImage photo, Grid grid) throws UnusablePhotoException {
        ScreenFinder.Found found = ScreenFinder.in(photo);
        int rows = found.rows().count();
        if (rows > 1 && rows != grid.rows()) {
            throw wrongGrid(rows, grid);
        }
        View screen = rows > 1 ? uncut(found.rows().view(), found) : found.lit();
        return largeEnough(screen, grid, LEAST_ZONE_PIXELS, LEAST_ZONE_PIXELS);
    }

    /** The screen of a frame-drop photograph, including rows at its top or bottom that were never exposed. */
    static View forFrameDrop(GrayImage photo, Grid grid) throws UnusablePhotoException {
        ScreenFinder.Found found = ScreenFinder.in(photo);
        int rows = found.rows().count();
        if (rows == 1 && grid.rows() > 1) {
            throw new UnusablePhotoException(
                    "No black lines show between the rows. Check the pattern and the focus, and lower the ISO if it is white.");
        }
        if (rows > grid.rows() || rows < 0.75 * grid.rows()) {
            throw wrongGrid(rows, grid);
        }
        View screen = rows == grid.rows() ? found.rows().view() : withUnlitRows(found, grid);
        return largeEnough(uncut(screen, found), grid, LEAST_CELL_PIXELS, LEAST_ROW_PIXELS);
    }

    /**
     * A column that is black in every row at the screen's edge looks like bezel. A flat field shows how wide the screen
     * is. Without one, the shape of what is lit must not be that of a screen less a column, or of a 16:9 one less several.
     */
    static void requireEveryColumn(View screen, Grid grid, Optional<FlatField> flat) throws UnusablePhotoException {
        Outline lit = screen.outline();
        if (flat.isPresent()) {
            flat.get().requireSameCamera(screen.photo());
            if (lit.width() < (1 - 0.5 / grid.columns()) * flat.get().outline().width()) {
                throw new UnusablePhotoException("The pattern is narrower than the screen in the flat-field photograph."
                        + " A column at its edge is black, or the camera was moved.");
            }
            return;
        }
        double shape = lit.width() / lit.height();
        int columns = grid.columns();
        boolean mayLackColumns = IntStream.rangeClosed(1, columns / 4).anyMatch(lost -> {
            double whole = shape * columns / (columns - lost);
            return isUsual(whole) && (lost == 1 || isNear(whole, COMMONEST_SHAPE));
        });
        if (mayLackColumns && !lit.spans(screen.photo())) {
            throw new UnusablePhotoException(
                    "The pattern has the shape of a wider screen less one column or more, which"
                            + " may hide in the bezel. Face the screen squarely, or add a flat-field photograph.");
        }
    }

    private static boolean isNear(double shape, double other) {
        return Math.abs(shape / other - 1) < 0.015;
    }

    private static boolean isUsual(double shape) {
        return SCREEN_SHAPES.stream().anyMatch(usual -> isNear(shape, usual));
    }

    private static View withUnlitRows(ScreenFinder.Found found, Grid grid) throws UnusablePhotoException {
        int rows = found.rows().count();
        int unlit = grid.rows() - rows;
        View seen = found.rows().view();
        double pitch = 1.0 / rows;
        if (mayBeLit(seen.part(0, -0.3 * pitch, 1, -0.1 * pitch), found)
                || mayBeLit(seen.part(0, 1 + 0.1 * pitch, 1, 1 + 0.3 * pitch), found)
                || isWholeScreen(found, grid.columns())) {
            throw wrongGrid(rows, grid);
        }
        // The box wraps from the last row to the first, so the choice moves the outline and not the verdict.
        return IntStream.rangeClosed(0, unlit)
                .mapToObj(above -> seen.part(0, -above * pitch, 1, 1 + (unlit - above) * pitch))
                .filter(View::inPicture)
                .min(Comparator.comparingDouble(screen -> unlikeliness(screen, seen, pitch)))
                .orElseThrow(() -> wrongGrid(rows, grid));
    }

    /** What lies beyond the picture's edge is not known to be dark, unless the picture is cropped to the screen. */
    private static boolean mayBeLit(View strip, ScreenFinder.Found found) {
        double y = strip.outline().centre().y();
        boolean outside = y < 0 || y > strip.photo().height();
        return outside ? !reachesEdge(found) : strip.mean() > found.threshold();
    }

    /** Rows that run into the picture's side may go on beyond it. Only a crop to the screen ends with it all round. */
    private static View uncut(View screen, ScreenFinder.Found found) throws UnusablePhotoException {
        if (reachesEdge(found)
                && screen.outline().height()
                        < LEAST_SHARE_OF_A_CROP * screen.photo().height()) {
            throw new UnusablePhotoException(
                    "The screen runs into the side of the picture. Move back until a border shows all round.");
        }
        return screen;
    }

    private static boolean reachesEdge(ScreenFinder.Found found) {
        return found.shapes().stream().anyMatch(Thumbnail.Shape::touchesEdge);
    }

    /** Full rows in the shape of a screen are another rate's grid sooner than a gap that starts and ends with a row. */
    private static boolean isWholeScreen(ScreenFinder.Found found, int columns) {
        View seen = found.rows().view();
        Grid grid = new Grid(found.rows().count(), columns);
        double shape = seen.outline().width() / seen.outline().height();
        return IntStream.of(0, grid.cells() - 1)
                        .allMatch(cell ->
                                seen.cell(grid, cell).part(0.3, 0.3, 0.7, 0.7).mean() > found.threshold())
                && SCREEN_SHAPES.stream().anyMatch(usual -> Math.abs(shape / usual - 1) < 0.03);
    }

    /** Unlit rows are as black as the gutters, and a photographer centres the screen. */
    private static double unlikeliness(View screen, View seen, double pitch) {
        double gutter = seen.part(0, 0.95 * pitch, 1, 1.05 * pitch).mean();
        double height = screen.outline().height();
        double added = (screen.mean() * height - seen.mean() * seen.outline().height())
                / (height - seen.outline().height());
        double offCentre =
                Math.abs(screen.outline().centre().y() - screen.photo().height() / 2.0) / height;
        return Math.max(0, added - gutter) + 50 * offCentre;
    }

    private static View largeEnough(View screen, Grid grid, int cellWidth, int cellHeight)
            throws UnusablePhotoException {
        Outline outline = screen.outline();
        if (outline.width() < cellWidth * grid.columns() || outline.height() < cellHeight * grid.rows()) {
            throw new UnusablePhotoException("The screen is too small in the picture: this grid needs "
                    + cellWidth * grid.columns() + "x" + cellHeight * grid.rows() + " pixels. Move closer or zoom in.");
        }
        return screen;
    }

    private static UnusablePhotoException wrongGrid(int rows, Grid grid) {
        return new UnusablePhotoException("The picture shows " + rows + " whole rows, and the grid of this rate has "
                + grid.rows() + ". Check the rate, the 1 s exposure, and that all of the screen is in view."
                + " If the rows are bowed, step back and zoom in.");
    }
}
