package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.analysis.photo.FrameDropPhoto.Mark;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.MovingBox;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameDropPhotoTest {
    private static final double[] FLAT = flat(144, 150);
    private static final double TWICE = 205;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("photo.seeds", 18));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tellsMissingDarkAndDoubledCellsFromACarelessTripod(int seed) throws UnusablePhotoException {
        Random random = new Random(seed * 7919L);
        int hz = List.of(60, 120, 144, 165, 170, 240).get(seed % 6);
        int start = random.nextInt(hz);
        int[] gap = path(start, random.nextInt(hz / 8), hz);
        int[] overlap = path(start + hz / 4, random.nextInt(hz / 5), hz);
        int[] strays = {(start + hz / 2) % hz, (start + hz * 2 / 3) % hz};
        double[] codes =
                with(with(with(with(flat(hz, 150), 0, gap), 0, strays), TWICE, overlap), 60, (start + hz * 5 / 6) % hz);
        Tripod tripod = Tripod.careless(seed);

        FrameDropPhoto photo =
                FrameDropPhoto.atMaximum(tripod.shoot(cells(Grid.of(hz).rows(), true, codes)), hz);

        assertThat(photo.gapSeconds().stream()
                        .mapToDouble(seconds -> seconds * hz)
                        .sum())
                .isCloseTo(gap.length + 2, within(1e-9));
        assertThat(photo.gapSeconds()).hasSize(gap.length == 0 ? 2 : 3);
        assertThat(photo.overlapSeconds())
                .isEqualTo(overlap.length == 0 ? List.of() : List.of((double) overlap.length / hz));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 5", "141, 6", "0, 12", "132, 12", "130, 19", "60, 20"})
    void placesAGapThatTakesCornersOrWholeRows(int start, int length) throws UnusablePhotoException {
        int[] gap = path(start, length, 144);
        for (Tripod tripod : List.of(new Tripod(1), Tripod.allScreen(1))) {
            FrameDropPhoto photo = FrameDropPhoto.atMaximum(tripod.shoot(cells(12, true, with(FLAT, 0, gap))), 144);
            assertThat(IntStream.range(0, 144)
                            .filter(i -> photo.zones().get(i).mark() == Mark.MISSING)
                            .toArray())
                    .containsExactlyInAnyOrder(gap);
            assertThat(photo.gapSeconds()).hasSize(Math.min(1, length));
            assertThat(photo.overlapSeconds()).isEmpty();
        }
    }

    @Test
    void aCellALittleLighterThanTheGuttersIsNotMissing() throws UnusablePhotoException {
        FrameDropPhoto photo =
                FrameDropPhoto.atMaximum(new Tripod(1).shoot(cells(12, true, with(FLAT, 20, 0, 40, 77))), 144);
        assertThat(photo.gapSeconds()).isEmpty();
    }

    /** The spot has a share of a frame's light at its peak, and its sigma is a share of the screen's height. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.06", "0.2, 0.08", "0.3, 0.03", "1, 0.015"})
    void aReflectionDoesNotMakeAMissingCellMerelyDark(double peak, double sigma) throws UnusablePhotoException {
        DoubleBinaryOperator spot = (u, v) -> peak
                * Math.pow(150, 2.2)
                * Math.exp(-Math.pow(Math.hypot((u - 5.5 / 12) * 16 / 9, v - 5.5 / 12) / sigma, 2) / 2);
        Function<double[], GrayImage> shot = codes -> {
            DoubleBinaryOperator scene = cells(12, true, codes);
            return new Tripod(1)
                    .shoot((u, v) ->
                            Math.pow(Math.pow(scene.applyAsDouble(u, v), 2.2) + spot.applyAsDouble(u, v), 1 / 2.2));
        };
        GrayImage dropped = shot.apply(with(with(FLAT, TWICE, 64), 0, 65));

        assertRefused(dropped, 144, "row 6, column 6 may be a reflection");
        assertThatThrownBy(() -> FrameDropPhoto.atRandom(dropped, 144)).hasMessageContaining("reflection");
        assertThat(FrameDropPhoto.atMaximum(shot.apply(FLAT), 144).gapSeconds()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"144, 0.08", "144, -0.05", "240, 0.06"})
    void rowsThatTheLensBowsAreFollowed(int hz, double distortion) throws UnusablePhotoException {
        Tripod tripod = new Tripod(1);
        tripod.distortion = distortion;
        GrayImage photo = tripod.shoot(cells(Grid.of(hz).rows(), true, with(flat(hz, 150), 0, 65)));

        assertThat(FrameDropPhoto.atMaximum(photo, hz).gapSeconds()).containsExactly(1.0 / hz);
        assertThat(FrameDropPhoto.atRandom(photo, hz).gapSeconds()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0.02", "0.04"})
    void soAreThoseOfACurvedScreen(double tallerAtTheSides) throws UnusablePhotoException {
        DoubleBinaryOperator flat = cells(12, true, with(FLAT, 0, 65));
        GrayImage photo = new Tripod(1).shoot((u, v) -> {
            double down = 0.5 + (v - 0.5) * (1 + tallerAtTheSides) / (1 + tallerAtTheSides * Math.pow(2 * u - 1, 2));
            return down < 0 || down >= 1 ? 6 : flat.applyAsDouble(u, down);
        });

        assertThat(FrameDropPhoto.atMaximum(photo, 144).gapSeconds()).containsExactly(1.0 / 144);
    }

    @Test
    void seesEveryOtherFrameDropped() throws UnusablePhotoException {
        double[] codes =
                IntStream.range(0, 165).mapToDouble(cell -> cell % 2 * TWICE).toArray();
        assertThat(FrameDropPhoto.atMaximum(Tripod.careless(3).shoot(cells(11, true, codes)), 165)
                        .gapSeconds())
                .hasSize(82);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsEachDroppedBoxOfTheRandomPattern(int seed) throws UnusablePhotoException {
        Sequence pattern = MovingBox.frameDropAtRandom(new Size(1280, 720), RefreshRange.of(48, 144), seed);
        Tripod tripod = Tripod.careless(seed);
        FrameDropPhoto whole = FrameDropPhoto.atRandom(tripod.shoot(Scenes.exposing(pattern, 144, Set.of())), 144);
        assertThat(whole.zones()).hasSize(12).allMatch(zone -> zone.mark() == Mark.EXPOSED);

        FrameDropPhoto faulty =
                FrameDropPhoto.atRandom(tripod.shoot(Scenes.exposing(pattern, 144, Set.of(9, 30, 61))), 144);
        assertThat(faulty.gapSeconds().stream().mapToDouble(gap -> gap).toArray())
                .containsExactly(
                        IntStream.of(9, 30, 61)
                                .mapToDouble(i -> pattern.beats().get(i).nanos() * 1e-9)
                                .toArray(),
                        within(0.003));
    }

    @Test
    void refusesAnotherRatesGrid() {
        Tripod tripod = new Tripod(1);
        assertRefused(tripod.shoot(cells(11, true, flat(165, 150))), 144, "shows 11 whole rows");
        assertRefused(tripod.shoot(cells(12, true, FLAT)), 165, "shows 12 whole rows");
        assertRefused(tripod.shoot(cells(12, true, with(flat(180, 150), 0, 32))), 144, "between the cells");
        assertRefused(tripod.shoot(cells(12, false, FLAT)), 144, "No black lines");
    }

    @Test
    void refusesWhatCouldHideADroppedFrame() {
        Tripod tripod = new Tripod(1);
        assertRefused(tripod.shoot(cells(12, true, flat(144, 300))), 144, "clipped");
        double[] lastColumnDropped = IntStream.range(0, 144)
                .mapToDouble(cell -> cell % 12 == 11 ? 0 : cell % 12 == 10 ? TWICE : 150)
                .toArray();
        assertRefused(tripod.shoot(cells(12, true, lastColumnDropped)), 144, "last column");
        tripod.blurRadius = 4;
        assertRefused(tripod.shoot(cells(1, true, flat(61, 150))), 61, "Blur");
        tripod.blurRadius = 0;
        tripod.shiftY = -100;
        assertRefused(tripod.shoot(cells(12, true, FLAT)), 144, "all of the screen is in view");
    }

    @Test
    void refusesTooFewPixels() {
        Tripod tripod = new Tripod(1);
        tripod.fill = 0.4;
        assertRefused(tripod.shoot(cells(12, true, FLAT)), 144, "too small");
        assertRefused(new GrayImage(1, 1, new byte[1]), 144, "too small");
    }

    private static int[] path(int start, int length, int cells) {
        return IntStream.range(start, start + length).map(cell -> cell % cells).toArray();
    }

    private static void assertRefused(GrayImage photo, int hz, String reason) {
        assertThatThrownBy(() -> FrameDropPhoto.atMaximum(photo, hz))
                .isInstanceOf(UnusablePhotoException.class)
                .hasMessageContaining(reason);
    }
}
