package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitterZonesTest {
    private static final Grid GRID_24 = new Grid(4, 6);
    private static final double[] FLAT = flat(24, 160);

    @ParameterizedTest
    @CsvSource({"24, 8 9 14 15", "25, 11 12 13", "30, 13 14 15 16", "48, 19 20 27 28", "50, 23 24 25 26"})
    void theCentreGrayIsTheMedianOfTheZonesAroundTheCentre(int fps, String around) {
        int[] centre =
                Arrays.stream(around.split(" ")).mapToInt(Integer::parseInt).toArray();
        double[] grays = flat(fps, 90);
        IntStream.range(0, centre.length).forEach(i -> grays[centre[i]] = 150 + 2 * i);
        JitterZones zones = new JitterZones(Flatbed.all(Flatbed.picture(1, 1, (x, y) -> 0)), Grid.of(fps), grays);
        assertThat(zones.centreGray()).isEqualTo(150 + centre.length - 1);
    }

    @Test
    void aStepAtABorderIsMeasuredWithoutTheSlopeAroundIt() {
        DoubleBinaryOperator oneLighter = cells(4, true, with(flat(24, 40), 47, 8));
        JitterZones zones = zones((u, v) -> oneLighter.applyAsDouble(u, v) + 150 * u);
        Borders borders = Borders.of(zones.screen(), zones.grid());
        assertThat(new double[] {
                    borders.stepInto(7) * zones.gray(7),
                    borders.stepInto(8) * zones.gray(8),
                    borders.stepInto(9) * zones.gray(9)
                })
                .containsExactly(new double[] {0, 7, -7}, within(0.6));
        // A zone is 25 codes of the slope wide, and the middles of its halves are half of that apart.
        assertThat(zones.unevenness(8)).isCloseTo(12.5, within(0.6));
    }

    @Test
    void theShutterMayMissTwoZonesButNotThreeInARow() throws UnusablePhotoException {
        zones(cells(4, true, with(FLAT, 0, 23, 0, 9))).requirePattern();
        assertThatThrownBy(zones(cells(4, true, with(FLAT, 0, 23, 0, 1)))::requirePattern)
                .hasMessageContaining("never exposed");
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.3", "0.8, 0.3", "0.2, 0.7", "0.8, 0.7"})
    void aBlotAnywhereInTheMiddleOfThreeZonesIsNotThePattern(double across, double down) throws UnusablePhotoException {
        zones(blotted(2, across, down)).requirePattern();
        assertThatThrownBy(zones(blotted(3, across, down))::requirePattern).hasMessageContaining("not even");
    }

    @Test
    void blurAtAZonesBordersIsNoBlot() {
        JitterZones zones =
                zones((u, v) -> Math.abs(u * 6 % 1 - 0.5) > 0.38 || Math.abs(v * 4 % 1 - 0.5) > 0.26 ? 0 : 160);
        assertThatCode(zones::requirePattern).doesNotThrowAnyException();
        assertThat(zones.grays()).containsExactly(FLAT);
    }

    private static DoubleBinaryOperator blotted(int zones, double across, double down) {
        return (u, v) ->
                u * 6 < zones && Math.abs(u * 6 % 1 - across) < 0.07 && Math.abs(v * 4 - down) < 0.07 ? 40 : 160;
    }

    private static JitterZones zones(DoubleBinaryOperator scene) {
        return JitterZones.of(Flatbed.all(Flatbed.framed(300, 160, 0, scene)), GRID_24);
    }
}
