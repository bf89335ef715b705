package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadingTest {
    private static final Grid GRID = new Grid(4, 5);
    private static final double[] ROWS = {0.8, 1, 0.95, 0.7};
    private static final double[] COLUMNS = {0.7, 0.9, 1, 0.85, 0.65};

    @ParameterizedTest
    @CsvSource({
        "11111 11111 11111 11111",
        "10111 11211 11100 21111",
        "11000 01100 00110 00011",
        "11222 21111 11111 11111"
    })
    void recoversTheVignetteUnderMissingAndDoubledCells(String exposures) {
        String frames = exposures.replace(" ", "");
        double[] once = IntStream.range(0, 20)
                .mapToDouble(cell -> 500 * ROWS[cell / 5] * COLUMNS[cell % 5])
                .toArray();
        double[] light = IntStream.range(0, 20)
                .mapToDouble(cell -> once[cell] * (frames.charAt(cell) - '0'))
                .toArray();
        assertThat(Shading.expectedLight(light, GRID)).containsExactly(once, within(1e-9));
    }

    @Test
    void aWholeRowOrColumnThatIsDoubledIsNotShading() {
        double[] even = Scenes.flat(20, 500);
        assertThat(Shading.expectedLight(Scenes.with(even, 1000, 5, 6, 7, 8, 9), GRID))
                .containsExactly(even);
        assertThat(Shading.expectedLight(Scenes.with(even, 1000, 4, 9, 14, 19), GRID))
                .containsExactly(even);
    }
}
