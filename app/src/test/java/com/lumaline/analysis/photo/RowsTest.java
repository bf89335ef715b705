package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    private static final int PITCH = 40;
    private static final int GUTTER = 4;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 12, 25, 40})
    void countsTheRowsAndAddsTheOuterGutters(int count) {
        Rows rows = rows(count, 0, cells(count, true, flat(count, 150)));
        assertThat(rows.count()).isEqualTo(count);
        assertNear(rows.view().outline(), box(0, 0, 8, count * PITCH), 0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void theGuttersPlaceTheRowsWhenDefocusSwellsTheLitArea(int count) {
        assertNear(
                rows(count, 3, cells(count, true, flat(count, 150))).view().outline(),
                box(0, 0, 8, count * PITCH),
                0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60, 250})
    void aRowThatIsMissingDarkOrDoubledDoesNotMoveTheOthers(int code) {
        Rows rows = rows(8, 2, cells(8, true, with(flat(8, 150), code, 1)));
        assertThat(rows.count()).isEqualTo(8);
        assertNear(rows.view().outline(), box(0, 0, 8, 8 * PITCH), 0.1);
    }

    @Test
    void vignetteDoesNotMoveTheRows() {
        DoubleBinaryOperator gutters = cells(4, true, flat(4, 150));
        Rows rows = rows(4, 3, (u, v) -> gutters.applyAsDouble(u, v) * (1 - 0.2 * v));
        assertNear(rows.view().outline(), box(0, 0, 8, 4 * PITCH), 0.1);
    }

    @Test
    void aStepInGrayIsNoGutter() {
        assertThat(rows(2, 0, (u, v) -> v < 0.45 ? 150 : 125).count()).isOne();
        assertThat(rows(2, 0, (u, v) -> v < 0.55 ? 125 : 150).count()).isOne();
    }

    @Test
    void oneLitColumnShowsTheRows() {
        for (int column = 0; column < 4; column++) {
            int lit = column;
            double[] codes = IntStream.range(0, 24)
                    .mapToDouble(cell -> cell % 4 == lit ? 150 : 0)
                    .toArray();
            assertThat(rows(6, 0, cells(6, true, codes)).count()).isEqualTo(6);
        }
    }

    @Test
    void faintLinesAndLinesThatStopShortAreNoGutters() {
        DoubleBinaryOperator gutters = cells(6, true, flat(6, 150));
        assertThat(rows(6, 0, (u, v) -> Math.max(140, gutters.applyAsDouble(u, v)))
                        .count())
                .isOne();
        assertThat(rows(6, 0, (u, v) -> u < 0.5 ? 150 : gutters.applyAsDouble(u, v))
                        .count())
                .isOne();
    }

    @Test
    void guttersHalfFilledByBlurStillCount() {
        DoubleBinaryOperator gutters = cells(6, true, flat(6, 150));
        Rows rows = rows(6, 3, (u, v) -> Math.max(115, gutters.applyAsDouble(u, v)));
        assertThat(rows.count()).isEqualTo(6);
        assertNear(rows.view().outline(), box(0, 0, 8, 6 * PITCH), 0.1);
    }

    private static Rows rows(int count, int swell, DoubleBinaryOperator scene) {
        int height = count * PITCH;
        return Rows.in(
                new View(Flatbed.framed(8, height, 0, scene), box(0, GUTTER - swell, 8, height - GUTTER + swell)));
    }
}
