package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.all;
import static com.lumaline.analysis.photo.Flatbed.assertNear;
import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Flatbed.picture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewTest {
    private static final View RAMP = all(picture(40, 20, (x, y) -> x + 10 * y));

    @Test
    void cellsRunLeftToRightAndThenDown() {
        assertNear(RAMP.cell(new Grid(4, 5), 13).outline(), box(24, 10, 32, 15), 1e-9);
    }

    @Test
    void theMeanOfARampIsItsMiddle() {
        assertThat(RAMP.part(0.25, 0.5, 0.5, 0.75).mean()).isEqualTo(14.5 + 10 * 12);
        assertThat(RAMP.profile(4)).containsExactly(39.5, 89.5, 139.5, 189.5);
    }

    @Test
    void beyondThePictureItsNearestPixelCounts() {
        assertThat(RAMP.part(-1, -1, -0.5, -0.5).mean()).isZero();
        assertThat(RAMP.part(2, 2, 3, 3).mean()).isEqualTo(39 + 10 * 19);
    }

    @Test
    void theStandardErrorIsSigmaOverRootNWhateverTheShading() {
        Random random = new Random(1);
        View noisy = all(picture(80, 80, (x, y) -> (int) Math.round(80 + y + 5 * random.nextGaussian())));
        assertThat(noisy.standardError()).isCloseTo(5 / 80.0, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, -1, 301, 201, true",
        "-9, 0, 300, 200, false",
        "0, -9, 300, 200, false",
        "0, 0, 309, 200, false",
        "0, 0, 300, 209, false"
    })
    void isInThePictureGiveOrTakeAPixel(int left, int top, int right, int bottom, boolean inside) {
        assertThat(new View(picture(300, 200, (x, y) -> 0), box(left, top, right, bottom)).inPicture())
                .isEqualTo(inside);
    }
}
