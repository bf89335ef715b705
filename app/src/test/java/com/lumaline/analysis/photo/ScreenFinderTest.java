package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Flatbed.framed;
import static com.lumaline.analysis.photo.Flatbed.picture;
import static com.lumaline.analysis.photo.Flatbed.screen;
import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenFinderTest {
    private static final DoubleBinaryOperator GRAY = (u, v) -> 150;
    private static final DoubleBinaryOperator FOUR_ROWS = cells(4, true, flat(24, 150));

    @ParameterizedTest
    @CsvSource({"true, 0", "true, 150", "true, 240", "false, 0", "false, 150", "false, 240"})
    void theBezelPartsTheScreenFromTheRoom(boolean gutters, int room) throws UnusablePhotoException {
        IntBinaryOperator monitor = screen(20, 20, 140, 80, gutters ? FOUR_ROWS : GRAY);
        ScreenFinder.Found found = ScreenFinder.in(picture(
                180, 120, (x, y) -> Math.abs(x - 90) > 76 || Math.abs(y - 60) > 46 ? room : monitor.applyAsInt(x, y)));
        assertThat(found.rows().count()).isEqualTo(gutters ? 4 : 1);
        assertNear(found.lit().outline(), gutters ? box(20, 22, 160, 98) : box(20, 20, 160, 100), 0.6);
        assertThat(found.threshold()).isBetween(30.0, 130.0);
    }

    @ParameterizedTest
    @CsvSource({"180, 1", "180, 4", "810, 1", "810, 4"})
    void aPictureMayBeAllScreen(int width, int rows) throws UnusablePhotoException {
        int height = Math.max(120, width / 4 / 40 * 40);
        ScreenFinder.Found found = ScreenFinder.in(framed(width, height, 0, rows == 1 ? GRAY : FOUR_ROWS));
        assertThat(found.rows().count()).isEqualTo(rows);
        assertNear((rows == 1 ? found.lit() : found.rows().view()).outline(), box(0, 0, width, height), 1.6);
    }

    @Test
    void cellsClearOfThePicturesEdgeAreNotASmallerScreen() throws UnusablePhotoException {
        double[] codes = with(flat(24, 150), 0, 1, 4, 7, 10, 13, 16, 19, 22);
        assertNear(
                ScreenFinder.in(framed(180, 120, 0, cells(4, true, codes)))
                        .rows()
                        .view()
                        .outline(),
                box(0, 0, 180, 120),
                0.6);
    }

    @Test
    void aLightWallAroundASmallScreenIsNotTheScreen() throws UnusablePhotoException {
        IntBinaryOperator monitor = screen(58, 42, 64, 36, GRAY);
        GrayImage photo = picture(
                180, 120, (x, y) -> Math.abs(x - 90) > 34 || Math.abs(y - 60) > 20 ? 150 : monitor.applyAsInt(x, y));
        assertNear(ScreenFinder.in(photo).lit().outline(), box(58, 42, 122, 78), 0.6);
    }

    @Test
    void aLightWallAboveAndBelowTheRowsIsNotTwoMoreRows() throws UnusablePhotoException {
        IntBinaryOperator monitor = screen(30, 20, 120, 80, FOUR_ROWS);
        GrayImage photo = picture(
                180, 120, (x, y) -> Math.abs(x - 90) > 62 || Math.abs(y - 60) > 42 ? 150 : monitor.applyAsInt(x, y));
        assertNear(ScreenFinder.in(photo).rows().view().outline(), box(30, 20, 150, 100), 0.6);
    }

    @Test
    void aLightBarOnTheMonitorIsNotARow() throws UnusablePhotoException {
        IntBinaryOperator monitor = screen(20, 20, 140, 80, FOUR_ROWS);
        IntBinaryOperator bar = screen(20, 10, 140, 4, GRAY);
        GrayImage photo = picture(180, 120, (x, y) -> (y < 20 ? bar : monitor).applyAsInt(x, y));
        assertNear(ScreenFinder.in(photo).rows().view().outline(), box(20, 20, 160, 100), 0.6);
    }

    @Test
    void findsTheRowsWhenBlurLightensTheGuttersOrVignetteDimsASide() throws UnusablePhotoException {
        DoubleBinaryOperator blurred = (u, v) -> Math.max(100, FOUR_ROWS.applyAsDouble(u, v));
        DoubleBinaryOperator dimmed = (u, v) -> FOUR_ROWS.applyAsDouble(u, v) * (1 - 1.6 * (u - 0.5) * (u - 0.5));
        for (DoubleBinaryOperator scene : List.of(blurred, dimmed)) {
            Rows rows = ScreenFinder.in(framed(140, 80, 20, scene)).rows();
            assertThat(rows.count()).isEqualTo(4);
            assertNear(rows.view().outline(), box(20, 20, 160, 100), 0.6);
        }
    }

    @Test
    void refusesWhatIsNotAWholeScreen() {
        DoubleBinaryOperator frame = (u, v) -> Math.abs(u - 0.5) < 0.25 && Math.abs(v - 0.5) < 0.2 ? 0 : 150;
        assertRefused(framed(140, 80, 20, frame), "No whole screen");
        assertRefused(picture(180, 120, screen(10, 45, 160, 30, GRAY)), "No whole screen");
        assertRefused(picture(180, 120, screen(0, 25, 180, 70, GRAY)), "No whole screen");
        assertRefused(picture(180, 120, screen(-20, 20, 160, 80, FOUR_ROWS)), "No whole screen");
        assertRefused(picture(180, 120, screen(66, 44, 48, 32, GRAY)), "No whole screen");
    }

    @Test
    void refusesADarkOrTinyPicture() {
        assertRefused(framed(140, 80, 20, (u, v) -> 20), "No lit screen");
        assertRefused(framed(140, 60, 10, GRAY), "too small, at 160x80");
    }

    private static void assertRefused(GrayImage photo, String reason) {
        assertThatThrownBy(() -> ScreenFinder.in(photo))
                .isInstanceOf(UnusablePhotoException.class)
                .hasMessageContaining(reason);
    }
}
