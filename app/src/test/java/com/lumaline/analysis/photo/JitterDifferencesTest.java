package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.picture;
import static com.lumaline.analysis.photo.Flatbed.screen;
import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/photographs.md for a pair of jitter photographs, on exact pictures of 24 fps. */
class JitterDifferencesTest {
    private static final Grid GRID = new Grid(4, 6);
    private static final double[] FLAT = flat(24, 160);
    private static final double[] NONE = new double[24];

    @Test
    void aDifferenceInADimCornerIsScaledToTheCentresGray() throws UnusablePhotoException {
        JitterPair pair = measure(with(FLAT, 117, 0), with(with(FLAT, 123, 0), 157, 22));
        assertThat(differences(pair)).containsExactly(with(with(NONE, 6 * 160 / 120.0, 0), -3, 22), within(0.05));
        assertThat(pair.exposureShift()).isZero();
    }

    @Test
    void aZoneThatIsNearlyBlackIsScaledByTwoAtMost() throws UnusablePhotoException {
        assertThat(differences(measure(with(FLAT, 12, 7), with(FLAT, 13, 7)))).containsExactly(with(NONE, 2, 7));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void whatAllZonesButTheShuttersTwoShareIsTheCamerasDoing(int shift) throws UnusablePhotoException {
        double[] second = with(flat(24, 160 + shift), 160 - 3 * shift, 0, 23);
        JitterPair pair = measure(FLAT, second);
        assertThat(pair.firstGray()).isEqualTo(160);
        assertThat(pair.secondGray()).isEqualTo(160 + shift);
        assertThat(pair.exposureShift()).isCloseTo(shift, within(1e-9));
        assertThat(differences(pair)).containsExactly(with(NONE, -4 * shift, 0, 23), within(0.05));

        assertThat(measure(FLAT, with(second, 160 - 3 * shift, 5)).exposureShift())
                .isZero();
    }

    @Test
    void aShiftTakesNoMoreThanEveryZoneHas() throws UnusablePhotoException {
        JitterPair pair = measure(FLAT, with(flat(24, 164), 161, 0, 1, 2, 3));
        assertThat(pair.exposureShift()).isCloseTo(1, within(0.02));
    }

    @Test
    void aStandingStepIsWhatBothPhotographsShowAtABorder() throws UnusablePhotoException {
        JitterPair pair = measure(with(with(FLAT, 170, 1), 150, 22), with(with(FLAT, 166, 1), 170, 22));
        double[] steps = pair.standingSteps().stream().mapToDouble(step -> step).toArray();
        assertThat(steps).containsExactly(with(with(new double[20], 6, 0), -6, 1), within(0.4));
    }

    @ParameterizedTest
    @ValueSource(ints = {-4, 4})
    void threeZonesThatChangeInPartLieOnAnotherGrid(int codes) throws UnusablePhotoException {
        DoubleBinaryOperator mura = (u, v) -> 160 + Math.floor(u * 12) % 2 * 3;
        assertThat(differences(measure(photo(mura), photo(rightHalves(mura, 2, codes))))[0])
                .isCloseTo(codes / 2.0, within(0.3));
        assertThatThrownBy(() -> measure(photo(mura), photo(rightHalves(mura, 3, codes))))
                .hasMessageContaining("do not follow the zones");
    }

    @Test
    void aLargeDifferenceMayBeALittleUneven() throws UnusablePhotoException {
        GrayImage second = photo(rightHalves(cells(4, false, with(FLAT, 190, 0, 1, 2)), 3, 4));
        assertThat(differences(measure(photo((u, v) -> 160), second))[0]).isGreaterThan(25);
    }

    /** A zone's middle has 14x12 pixels, so a difference is uncertain by sigma x sqrt(2 / 168): 0.16 and 0.27 codes. */
    @Test
    void refusesNoiseThatLeavesADifferenceUncertainByOverAFifthOfACode() throws UnusablePhotoException {
        assertThat(differences(measure(noisy(1, 1.5), noisy(2, 1.5)))).containsExactly(NONE, within(0.6));
        assertThatThrownBy(() -> measure(noisy(1, 2.5), noisy(2, 2.5))).hasMessageContaining("too noisy");
    }

    @Test
    void theScreenMayMoveByOneAndAHalfPercentOfItsWidth() throws UnusablePhotoException {
        assertThat(differences(measure(moved(0), moved(2)))).containsExactly(NONE);
        assertThatThrownBy(() -> measure(moved(0), moved(3))).hasMessageContaining("different places");
    }

    @Test
    void refusesOnePictureTwiceOrTwoSizes() {
        assertThatThrownBy(() -> measure(moved(0), moved(0))).hasMessageContaining("same picture");
        assertThatThrownBy(() -> measure(moved(0), Flatbed.crop(moved(0), 1, 0, 166, 124)))
                .hasMessageContaining("differ in size");
        assertThatThrownBy(() -> measure(moved(0), Flatbed.crop(moved(0), 0, 1, 166, 124)))
                .hasMessageContaining("differ in size");
    }

    @Test
    void saysWhichPhotographIsUnusable() {
        assertThatThrownBy(() -> measure(with(FLAT, 0, 7, 8, 9), FLAT))
                .hasMessageStartingWith("First photograph: Several zones");
    }

    private static DoubleBinaryOperator rightHalves(DoubleBinaryOperator scene, int zones, int codes) {
        return (u, v) -> scene.applyAsDouble(u, v) + (v < 0.25 && u * 6 < zones && u * 6 % 1 > 0.5 ? codes : 0);
    }

    private static GrayImage noisy(long seed, double sigma) {
        Random random = new Random(seed);
        return photo((u, v) -> 160 + sigma * random.nextGaussian());
    }

    private static GrayImage moved(int pixels) {
        return picture(166, 124, screen(10 + pixels, 10, 146, 104, (u, v) -> 160));
    }

    private static GrayImage photo(DoubleBinaryOperator scene) {
        return Flatbed.framed(146, 104, 10, scene);
    }

    private static JitterPair measure(double[] first, double[] second) throws UnusablePhotoException {
        return measure(photo(cells(4, true, first)), photo(cells(4, true, second)));
    }

    private static JitterPair measure(GrayImage first, GrayImage second) throws UnusablePhotoException {
        return JitterPair.measure(first, second, GRID);
    }

    private static double[] differences(JitterPair pair) {
        return pair.zones().stream().mapToDouble(JitterPair.Zone::difference).toArray();
    }
}
