package com.lumaline.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StarFieldTest {
    @ParameterizedTest
    @CsvSource({"1920, 1080, 100, 1211", "1920, 1080, 10, 12420", "3840, 2160, 100, 4993", "3840, 2160, 10, 48130"})
    void theStarsAreAsManyAsAnOutsideCalculationOfVesasToolGives(int width, int height, double capNits, int count) {
        assertThat(new StarField(capNits, false).stars(new Size(width, height))).hasSize(count);
    }

    @Test
    void theFirstStarComesFromTheFirstSixOutputsOfMicrosoftsRand() {
        StarField.Star first =
                new StarField(100, false).stars(new Size(1024, 1024)).get(0);
        assertThat(first.nits()).isEqualTo(100 * 10_141 / 32_768.0);
        assertThat(List.of(first.y(), first.x())).containsExactly(6689 / 32.0, 3353 / 32.0);
        assertThat(first.radius()).isCloseTo(1 + 19 * 345.0 * 30_487 * 12_431 / Math.pow(32_768, 3), within(1e-12));
    }

    /** Overlap and the screen's edges take a few per cent from the 1.739 cd/m² that are counted. */
    @Test
    void thePictureHasTheMeanLightThatIsCountedAndNoStarOverTheCap() {
        DoubleSummaryStatistics nits = Arrays.stream(new StarField(100, false).pixels(new Size(1280, 720)))
                .mapToDouble(pixel -> pixel == 0 ? 0 : Pq.nits(Rgb.unpack(pixel).green()))
                .summaryStatistics();
        assertThat(nits.getAverage()).isBetween(1.66, 1.77);
        assertThat(nits.getMax()).isBetween(95.0, 100.5);
    }

    @Test
    void theMiddleOfTheLastStarHasTheNearestCodeForItsLuminance() {
        Size size = new Size(640, 360);
        for (double capNits = 5; capNits < 200; capNits *= 1.1) {
            StarField field = new StarField(capNits, false);
            List<StarField.Star> stars = field.stars(size);
            StarField.Star last = stars.get(stars.size() - 1);
            if (last.radius() > 1.25) {
                assertThat(field.colourAt(size, (int) last.x(), (int) last.y()))
                        .isEqualTo(Rgb.gray(Pq.code(last.nits())));
            }
        }
    }

    @Test
    void onePixelIsWhatTheWholePictureHasThereAndCornersLeaveTheRestBlack() {
        Size size = new Size(200, 100);
        Frame frame = new Frame(size, Rgb.BLACK, List.of(), Optional.of(new StarField(10, true)));
        Raster raster = Raster.of(frame);
        Set<String> lit = new HashSet<>();
        for (int at = 0; at < 20_000; at += 3) {
            int column = at % 200;
            int row = at / 200;
            assertThat(frame.colourAt(column, row)).isEqualTo(raster.at(column, row));
            if (!raster.at(column, row).equals(Rgb.BLACK)) {
                lit.add(
                        column < 110 && row < 55
                                ? "top left"
                                : column >= 90 && row >= 45 ? "bottom right" : "elsewhere");
            }
        }
        assertThat(lit).containsExactlyInAnyOrder("top left", "bottom right");
    }
}
