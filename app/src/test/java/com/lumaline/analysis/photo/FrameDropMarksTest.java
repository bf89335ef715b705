package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.analysis.photo.FrameDropPhoto.Mark;
import com.lumaline.analysis.photo.FrameDropPhoto.Zone;
import com.lumaline.stations.camera.GrayImage;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/photographs.md for a frame-drop photograph, on exact pictures of 30 Hz: 5 rows of 6 cells. */
class FrameDropMarksTest {
    private static final double[] FLAT = flat(30, 150);

    /** Each cell in six slices. */
    private static final double[] SLICES = flat(180, 150);

    @ParameterizedTest
    @CsvSource({
        "0, MISSING, MISSING",
        "0.05, EXPOSED, EXPOSED",
        "1.45, EXPOSED, EXPOSED",
        "1.55, DOUBLED, EXPOSED",
        "1.75, DOUBLED, DOUBLED"
    })
    void marksACellByItsLight(double frames, Mark atMaximum, Mark atRandom) throws UnusablePhotoException {
        GrayImage photo = photo(with(FLAT, code(frames), 8));
        Zone zone = FrameDropPhoto.atMaximum(photo, 30).zones().get(8);
        assertThat(zone.mark()).isEqualTo(atMaximum);
        assertThat(zone.exposure()).isCloseTo(frames, within(0.015));
        assertNear(zone.outline(), box(58, 30, 82, 50), 0.6);
        assertThat(FrameDropPhoto.atRandom(photo, 30).zones().get(2).mark()).isEqualTo(atRandom);
    }

    @Test
    void aStretchLastsItsShareOfTheSecondAndMayWrap() throws UnusablePhotoException {
        FrameDropPhoto photo = FrameDropPhoto.atMaximum(photo(with(with(FLAT, 0, 29, 0, 1, 14), code(2), 5, 6)), 30);
        assertThat(photo.gapSeconds()).containsExactly(1 / 30.0, 3 / 30.0);
        assertThat(photo.overlapSeconds()).containsExactly(2 / 30.0);
    }

    @Test
    void atRandomRatesARowIsCutWhereItsMarkChanges() throws UnusablePhotoException {
        FrameDropPhoto photo =
                FrameDropPhoto.atRandom(photo(with(with(SLICES, 0, range(45, 54)), code(2), range(104, 111))), 30);
        assertThat(photo.gapSeconds()).containsExactly(9 / 180.0);
        assertThat(photo.overlapSeconds()).containsExactly(7 / 180.0);
        assertThat(photo.zones().stream().mapToDouble(Zone::exposure).toArray())
                .containsExactly(new double[] {1, 1, 0, 1, 1, 2, 2, 1, 1}, within(0.02));
        assertNear(photo.zones().get(2).outline(), box(46, 30, 82, 50), 0.6);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, 1, 0", "3, 1, 1"})
    void aSeamBetweenTwoBoxesIsNeitherGapNorOverlap(int slices, int gaps, int overlaps) throws UnusablePhotoException {
        FrameDropPhoto photo = FrameDropPhoto.atRandom(
                photo(with(with(SLICES, 0, range(47, 47 + slices)), code(2), range(119, 119 + slices))), 30);
        assertThat(photo.gapSeconds()).hasSize(gaps);
        assertThat(photo.overlapSeconds()).hasSize(overlaps);
    }

    @Test
    void aBlackBoxBetweenTwoCellsIsRefusedButASeamIsNot() throws UnusablePhotoException {
        assertThat(FrameDropPhoto.atMaximum(photo(with(SLICES, 0, 47, 48)), 30).gapSeconds())
                .isEmpty();
        assertRefused(photo(with(SLICES, 0, range(46, 50))), "between the cells");
        assertRefused(photo(with(with(SLICES, 0, range(46, 50)), 0, range(6, 12))), "between the cells");
    }

    @Test
    void aDoubledLastColumnIsRefusedUnlessThePhotographFailsAnyway() throws UnusablePhotoException {
        double[] held = with(FLAT, code(2), 5, 11, 17, 29);
        assertRefused(photo(held), "last column");
        assertRefused(photo(with(held, 0, 8)), "last column");
        assertThat(FrameDropPhoto.atMaximum(photo(with(held, 0, 8, 20)), 30).gapSeconds())
                .hasSize(2);
        assertThat(FrameDropPhoto.atMaximum(photo(with(FLAT, code(2), range(5, 18))), 30)
                        .overlapSeconds())
                .containsExactly(13 / 30.0);
    }

    @Test
    void whiteIsAnOverlapWhereASingleFrameIsClearlyDarker() throws UnusablePhotoException {
        assertThat(FrameDropPhoto.atMaximum(photo(with(flat(30, 235), 255, 8)), 30)
                        .overlapSeconds())
                .containsExactly(1 / 30.0);
        assertThat(FrameDropPhoto.atMaximum(photo(with(flat(30, 220), 245, 8)), 30)
                        .overlapSeconds())
                .isEmpty();
    }

    @Test
    void refusesWhiteThatCouldHideAnOverlap() {
        assertRefused(photo(flat(30, 245)), "clipped");
        assertRefused(photo(with(flat(30, 225), 255, range(6, 12))), "clipped");
        DoubleBinaryOperator heldThenDropped = cells(5, true, with(with(flat(30, 255), 350, 14), 0, 15));
        assertRefused(
                photo((u, v) -> heldThenDropped.applyAsDouble(u, v)
                        * (1 - 0.7 * (Math.pow(u - 0.5, 2) + Math.pow(v - 0.5, 2)))),
                "clipped");
    }

    @Test
    void refusesGuttersThatGlareWashesOut() {
        DoubleBinaryOperator flawless = cells(5, true, FLAT);
        assertRefused(photo((u, v) -> Math.max(105, flawless.applyAsDouble(u, v))), "washes out");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 27})
    void aDarkBezelDoesNotMakeAMissingCellLookLit(int cell) throws UnusablePhotoException {
        DoubleBinaryOperator dropped = cells(5, true, with(FLAT, 0, cell));
        GrayImage leaky = Flatbed.framed(100, 350, 10, (u, v) -> Math.max(40, dropped.applyAsDouble(u, v)));
        assertThat(FrameDropPhoto.atMaximum(leaky, 30).gapSeconds()).containsExactly(1 / 30.0);
    }

    @Test
    void cellsAsWideAsHalfARowBearAnyBlurThatLeavesGutters() throws UnusablePhotoException {
        GrayImage soft = Flatbed.framed(72, 100, 24, (u, v) -> 120 - 40 * Math.cos(2 * Math.PI * 5 * v));
        assertThat(FrameDropPhoto.atMaximum(soft, 30).zones())
                .hasSize(30)
                .allMatch(zone -> zone.mark() == Mark.EXPOSED);
    }

    @Test
    void mostCellsMayBeMissing() throws UnusablePhotoException {
        double[] codes = IntStream.range(0, 30)
                .mapToDouble(cell -> cell % 6 == 0 || cell % 6 == 5 || cell == 14 ? 150 : 0)
                .toArray();
        assertThat(FrameDropPhoto.atMaximum(photo(with(codes, 15, 2)), 30).gapSeconds().stream()
                        .mapToDouble(gap -> 30 * gap)
                        .toArray())
                .containsExactly(new double[] {4, 4, 1, 2, 4, 4}, within(1e-9));
    }

    /** At 29 Hz there is one row of cells 7 pixels wide, and its edges fade over the pixels of the blur. */
    @Test
    void narrowCellsNeedASharpPicture() throws UnusablePhotoException {
        assertThat(FrameDropPhoto.atMaximum(oneRow(2), 29).gapSeconds()).containsExactly(1 / 29.0);
        assertThatThrownBy(() -> FrameDropPhoto.atMaximum(oneRow(6), 29)).hasMessageContaining("washes out");
    }

    private static GrayImage oneRow(double blur) {
        return Flatbed.framed(203, 100, 10, (u, v) -> {
            double lit = Math.max(0, Math.min(1, 0.5 + (40 - 100 * Math.abs(v - 0.5)) / blur));
            return (int) (u * 29) == 4 ? Flatbed.BEZEL : Flatbed.BEZEL + 120 * lit;
        });
    }

    /** The code of this many frames' light, where one gives 150 over a black of 10. */
    private static double code(double frames) {
        double black = Math.pow(10, 2.2);
        return Math.pow(black + frames * (Math.pow(150, 2.2) - black), 1 / 2.2);
    }

    private static int[] range(int start, int end) {
        return IntStream.range(start, end).toArray();
    }

    private static GrayImage photo(double[] codes) {
        return photo(cells(5, true, codes));
    }

    private static GrayImage photo(DoubleBinaryOperator scene) {
        return Flatbed.framed(144, 100, 10, scene);
    }

    private static void assertRefused(GrayImage photo, String reason) {
        assertThatThrownBy(() -> FrameDropPhoto.atMaximum(photo, 30))
                .isInstanceOf(UnusablePhotoException.class)
                .hasMessageContaining(reason);
    }
}
