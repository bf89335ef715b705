package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.picture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.lumaline.analysis.photo.Thumbnail.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThumbnailTest {
    @Test
    void aLargePictureIsAveragedInWholeSquares() {
        Thumbnail thumbnail = Thumbnail.of(picture(2000, 7, (x, y) -> x % 30 + 20 * y));
        assertThat(thumbnail.scale()).isEqualTo(3);
        assertThat(thumbnail.image())
                .usingRecursiveComparison()
                .isEqualTo(picture(666, 2, (x, y) -> (3 * x + 1) % 30 + 20 * (3 * y + 1)));
    }

    @Test
    void aQuantileLooksOnlyAtTheMiddle() {
        Thumbnail across = Thumbnail.of(picture(100, 40, (x, y) -> x + 1));
        Thumbnail down = Thumbnail.of(picture(40, 100, (x, y) -> y + 1));
        for (Thumbnail ramp : List.of(across, down)) {
            assertThat(ramp.quantile(1, 0.25)).isEqualTo(25);
            assertThat(ramp.quantile(0.5, 0.02)).isEqualTo(26);
            assertThat(ramp.quantile(0.5, 1)).isEqualTo(75);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, false", "9, 14, false", "0, 5, true", "5, 0, true", "10, 5, true", "5, 15, true"})
    void measuresAShapeAndWhetherItTouchesTheEdge(int left, int top, boolean touches) {
        Thumbnail thumbnail = Thumbnail.of(picture(20, 20, Flatbed.screen(left, top, 10, 5, (u, v) -> 150 + 100 * v)));
        assertThat(thumbnail.shapesAbove(100))
                .extracting(Shape::area, Shape::meanCode, Shape::thickness, Shape::touchesEdge)
                .containsExactly(tuple(50, 200.0, 5.0, touches));
    }

    @Test
    void aShapeHoldsTogetherInEveryDirection() {
        Thumbnail cup = Thumbnail.of(picture(20, 10, (x, y) -> x < 4 || x >= 16 || y >= 8 ? 200 : 0));
        assertThat(cup.shapesAbove(100)).extracting(Shape::area).containsExactly(20 * 10 - 12 * 8);
    }

    @Test
    void shapesDoNotJoinAroundThePicturesSidesAndASpeckIsNone() {
        Thumbnail thumbnail = Thumbnail.of(picture(20, 10, (x, y) -> x < 4 || x >= 15 || x == 9 && y == 5 ? 200 : 100));
        assertThat(thumbnail.shapesAbove(100)).extracting(Shape::area).containsExactly(40, 50);
    }
}
