package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.all;
import static com.lumaline.analysis.photo.Flatbed.picture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExposureTest {
    @ParameterizedTest
    @CsvSource({
        "false, false, 20, 30, 25",
        "true, true, 20, 30, 25",
        "true, false, 2, 30, 30",
        "false, true, 30, 2, 30",
        "true, false, 40, 30, 35",
        "false, true, 30, 40, 35"
    })
    void theBlackIsTheGuttersMeanUnlessTheBezelDarkensOne(
            boolean top, boolean bottom, int above, int below, double black) {
        View row = all(picture(4, 300, (x, y) -> {
                    if (top && y < 100 || bottom && y >= 200) {
                        return 0;
                    }
                    return y < 110 ? above : y < 190 ? 150 : below;
                }))
                .part(0, 1 / 3.0, 1, 2 / 3.0);
        assertThat(Exposure.of(row, top, bottom)).isEqualTo(new Exposure(150, black, 150));
    }

    /** The figures of docs/photographs.md: within 3 codes, or 4.5 % of the way to a lit cell. */
    @ParameterizedTest
    @CsvSource({"15, 60, true", "23, 60, true", "23.5, 60, false", "28.9, 220, true", "29.1, 220, false"})
    void aPlaceIsBlackWhenItCannotBeToldFromTheGutters(double code, double lit, boolean black) {
        assertThat(new Exposure(code, 20, code).isBlack(lit)).isEqualTo(black);
    }

    @Test
    void twoFramesGiveTwiceTheLightOfOneWhateverTheGlare() {
        double glare = 0.05;
        assertThat(new Exposure(code(glare + 0.6), code(glare), 0).light()
                        / new Exposure(code(glare + 0.3), code(glare), 0).light())
                .isCloseTo(2, within(1e-9));
        assertThat(new Exposure(10, 12, 10).light()).isZero();
    }

    private static double code(double light) {
        return 255 * Math.pow(light, 1 / 2.2);
    }
}
