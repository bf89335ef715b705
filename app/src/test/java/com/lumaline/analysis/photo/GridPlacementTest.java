package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Flatbed.crop;
import static com.lumaline.analysis.photo.Flatbed.framed;
import static com.lumaline.analysis.photo.Flatbed.picture;
import static com.lumaline.analysis.photo.Flatbed.screen;
import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridPlacementTest {
    private static final Grid GRID = new Grid(8, 8);
    private static final DoubleBinaryOperator FLAWLESS = cells(8, true, flat(64, 150));

    @ParameterizedTest
    @CsvSource({"0, 1, 44", "1, 0, 44", "1, 1, 44", "2, 0, 44", "0, 2, 44", "1, 0, 8", "0, 1, 8", "1, 0, 0", "0, 1, 0"})
    void addsUnlitRowsSoThatTheScreenIsCentred(int above, int below, int border) throws UnusablePhotoException {
        GrayImage photo = framed(120, 160, border, unlit(above, below));
        assertNear(
                GridPlacement.forFrameDrop(photo, GRID).outline(),
                box(border, border, border + 120, border + 160),
                0.6);
    }

    @Test
    void doesNotTakeTheBezelForAnUnlitRowBecauseItIsDarker() throws UnusablePhotoException {
        DoubleBinaryOperator scene = unlit(0, 1);
        GrayImage leaky = framed(120, 160, 24, (u, v) -> Math.max(40, scene.applyAsDouble(u, v)));
        assertNear(GridPlacement.forFrameDrop(leaky, GRID).outline(), box(24, 24, 144, 184), 0.6);
    }

    @Test
    void doesNotTakeALightWallForAnUnlitRowToCentreTheScreen() throws UnusablePhotoException {
        IntBinaryOperator monitor = screen(10, 50, 120, 160, unlit(0, 1));
        GrayImage photo = picture(140, 220, (x, y) -> y < 42 ? 60 : monitor.applyAsInt(x, y));
        assertNear(GridPlacement.forFrameDrop(photo, GRID).outline(), box(10, 50, 130, 210), 0.6);
    }

    @ParameterizedTest
    @CsvSource({"50, 220", "44, 220", "0, 170", "0, 176"})
    void aRowThatThePictureCutsOffIsNotAnUnlitOne(int top, int bottom) {
        assertRefused(crop(framed(120, 160, 30, FLAWLESS), 20, top, 160, bottom), GRID, "all of the screen is in view");
    }

    @ParameterizedTest
    @CsvSource({"40, 170", "28, 170", "40, 192"})
    void aScreenThatRunsIntoThePicturesSideIsNotACropToIt(int left, int right) {
        GrayImage cut = crop(framed(160, 160, 30, FLAWLESS), left, 20, right, 200);
        assertRefused(cut, GRID, "runs into the side");
        assertThatThrownBy(() -> GridPlacement.forJitter(cut, GRID)).hasMessageContaining("runs into the side");
    }

    @Test
    void refusesMoreRowsOrFarFewer() {
        assertRefused(framed(120, 160, 10, FLAWLESS), new Grid(7, 8), "shows 8 whole rows");
        assertRefused(framed(120, 160, 60, unlit(1, 2)), GRID, "shows 5 whole rows");
        assertRefused(framed(120, 160, 10, (u, v) -> 150), GRID, "No black lines");
    }

    /** Seven rows of 20 pixels are as high as a 4:3 screen of this width. */
    @ParameterizedTest
    @ValueSource(ints = {8, 63})
    void fullRowsInAScreensShapeAreAnotherRatesUnlessTheGapRunsIntoThem(int cell) throws UnusablePhotoException {
        double[] codes = with(flat(64, 150), 0, IntStream.range(0, 8).toArray());
        assertRefused(framed(187, 160, 20, cells(8, true, codes)), GRID, "shows 7 whole rows");
        assertNear(
                GridPlacement.forFrameDrop(framed(187, 160, 20, cells(8, true, with(codes, 0, cell))), GRID)
                        .outline(),
                box(20, 20, 207, 180),
                0.6);
    }

    @Test
    void saysHowManyPixelsAGridNeeds() {
        assertRefused(framed(120, 160, 10, FLAWLESS), new Grid(8, 21), "needs 126x128 pixels");
        assertRefused(framed(120, 120, 10, FLAWLESS), GRID, "needs 48x128 pixels");
        assertThatThrownBy(() -> GridPlacement.forJitter(framed(140, 120, 10, (u, v) -> 150), new Grid(4, 6)))
                .hasMessageContaining("needs 144x96 pixels");
    }

    @Test
    void aJitterScreenHasItsRatesRowsOrNoGutters() throws UnusablePhotoException {
        for (boolean gutters : List.of(true, false)) {
            GrayImage photo = framed(150, 120, 10, cells(4, gutters, flat(24, 150)));
            assertNear(GridPlacement.forJitter(photo, new Grid(4, 6)).outline(), box(10, 10, 160, 130), 0.6);
        }
        assertThatThrownBy(() -> GridPlacement.forJitter(framed(150, 160, 10, FLAWLESS), new Grid(4, 6)))
                .hasMessageContaining("shows 8 whole rows");
    }

    private static DoubleBinaryOperator unlit(int above, int below) {
        return cells(
                8,
                true,
                with(
                        flat(64, 0),
                        150,
                        IntStream.range(8 * above, 64 - 8 * below).toArray()));
    }

    private static void assertRefused(GrayImage photo, Grid grid, String reason) {
        assertThatThrownBy(() -> GridPlacement.forFrameDrop(photo, grid))
                .isInstanceOf(UnusablePhotoException.class)
                .hasMessageContaining(reason);
    }
}
