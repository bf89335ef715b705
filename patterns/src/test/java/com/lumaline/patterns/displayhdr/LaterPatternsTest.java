package com.lumaline.patterns.displayhdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.StarField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaterPatternsTest {
    private static final Size UHD = new Size(3840, 2160);
    private static final Cts11Patterns FIRST = new Cts11Patterns(UHD, 1000, Primaries.DCI_P3);
    private static final Cts12Patterns SECOND = new Cts12Patterns(UHD, 1000, Primaries.DCI_P3);
    private static final Rgb WHITE = Rgb.gray(769);

    @ParameterizedTest
    @CsvSource({"RED, 737, 441, 0", "GREEN, 591, 762, 354", "BLUE, 445, 324, 767"})
    void theDciP3PrimariesHaveTheCodesOfTheSpecification(Primary primary, int red, int green, int blue) {
        for (boolean fullScreen : List.of(true, false)) {
            Rgb codes = FIRST.primary(primary, fullScreen).frame().centre();
            assertThat(codes.red()).isCloseTo(red, within(1));
            assertThat(codes.green()).isCloseTo(green, within(1));
            assertThat(codes.blue()).isCloseTo(blue, within(1));
        }
        assertThat(FIRST.white()).isEqualTo(WHITE);
    }

    @Test
    void theSmallCheckerboardHasTheColumnsAndRowsOfVesasExample() {
        assertThat(Checkerboard.SMALL.frame(new Size(1920, 1080), WHITE).boxes())
                .containsExactly(
                        new Box(0, 0, 346, 280, WHITE), new Box(960, 0, 614, 280, WHITE),
                        new Box(346, 280, 614, 520, WHITE), new Box(1574, 280, 346, 520, WHITE),
                        new Box(0, 800, 346, 280, WHITE), new Box(960, 800, 614, 280, WHITE));
    }

    @Test
    void theSquaresHaveTheirSizesAndEachPictureItsMetadata() {
        assertThat(SECOND.centerPatch().frame().boxes()).containsExactly(new Box(1512, 672, 815, 815, WHITE));
        assertThat(FIRST.dualCorner().frame().boxes())
                .containsExactly(new Box(3196, 0, 644, 644, WHITE), new Box(0, 1516, 644, 644, WHITE));
        assertThat(Stream.of(
                        FIRST.centerPatch(),
                        FIRST.flash(),
                        SECOND.centerPatch(),
                        SECOND.flash(),
                        SECOND.dualCorner(),
                        SECOND.checkerboard(Checkerboard.USUAL, 253),
                        SECOND.contrast2d(),
                        SECOND.halves(false),
                        SECOND.blackCrush(47),
                        SECOND.subtitle(List.of()),
                        SECOND.colour(WHITE)))
                .allMatch(pattern -> pattern.metadata().maxCllNits() == 1000)
                .map(pattern -> (int) pattern.metadata().maxFallNits())
                .containsExactly(100, 1000, 81, 100, 100, 500, 200, 100, 0, 10, 80);
        assertThat(SECOND.gray(156).frame()).isEqualTo(Frame.filled(UHD, Rgb.gray(156)));
        assertThat(SECOND.gray(452).frame().stars().orElseThrow().capNits()).isCloseTo(50.825, within(0.001));
        assertThat(SECOND.motion(96).frames())
                .hasSize(37)
                .allMatch(frame -> frame.stars().equals(Optional.of(new StarField(100, false))));
    }

    /** So a probe that is on its target is wholly on what it is to read. */
    @ParameterizedTest
    @CsvSource({"1920, 1080", "3440, 1440", "1920, 1200"})
    void eachTargetLiesInsideTheAreaThatIsReadThere(int width, int height) {
        Cts12Patterns own = new Cts12Patterns(new Size(width, height), 1000, Primaries.DCI_P3);
        Map<HdrPattern, String> whiteThenBlack = Map.of(
                own.dualCorner(), "TOP_RIGHT BOTTOM_LEFT / CENTRE",
                own.checkerboard(Checkerboard.USUAL, 769), "UPPER_WHITE LOWER_WHITE / UPPER_BLACK LOWER_BLACK",
                own.checkerboard(Checkerboard.SMALL, 769), "LEFT_CELL / RIGHT_CELL",
                own.checkerboard(Checkerboard.SMALL_MIRRORED, 769), "RIGHT_CELL / LEFT_CELL",
                own.contrast1d(), "CENTRE / TOP_RIGHT BOTTOM_LEFT",
                own.contrast2d(), "FRAME_WHITE / FRAME_BLACK");
        whiteThenBlack.forEach((pattern, places) -> {
            Raster raster = Raster.of(pattern.frame());
            for (String name : places.replace(" /", "").split(" ", -1)) {
                Box target =
                        Place.valueOf(name).aroundTarget(own.size()).boxes().get(0);
                assertThat(IntStream.range(0, target.width() * target.height())
                                .mapToObj(i ->
                                        raster.at(target.x() + i % target.width(), target.y() + i / target.width()))
                                .distinct())
                        .as(name)
                        .containsExactly(places.indexOf(name) < places.indexOf('/') ? WHITE : Rgb.BLACK);
            }
        });
    }
}
