package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OvershootTest {
    /** A step to 1, and a shape on top of it by the milliseconds from its peak. */
    private static Light stepWith(DoubleUnaryOperator shape) {
        return t -> t < 0.095 ? 0 : 1 + shape.applyAsDouble(1000 * t - 110);
    }

    private static Light pointed(double upMs, double downMs) {
        return stepWith(ms -> 0.1 * Math.max(0, 1 - Math.max(-ms / upMs, ms / downMs)));
    }

    private static double of(double[] x, double blur, double quiet) {
        EdgeWindow window = new EdgeWindow(Samples.triangle(x, blur), 500, 2200, 10_000, blur, 0, new BitSet());
        return Overshoot.of(window, window.progress(), window.halfway(), quiet);
    }

    @ParameterizedTest
    @CsvSource({"4,4,5", "4,4,9", "2,8,5", "8,2,5", "1.5,6,3"})
    void whatSmoothingTookOffACornerIsGivenBack(double upMs, double downMs, double blur) {
        double[] x = pointed(upMs, downMs).window();
        double lost = 1.1 - Arrays.stream(Samples.triangle(x, blur)).max().orElseThrow();
        assertThat(of(x, blur, 1)).isCloseTo(0.1, within(0.2 * lost));
    }

    @Test
    void aRoundOrAFlatPeakIsGivenNothing() {
        Light round = stepWith(ms -> 0.1 * Math.max(0, 1 - ms * ms / 36));
        Light flat = stepWith(ms -> Math.abs(ms) < 3.5 ? 0.1 : 0);
        assertThat(of(round.window(), 4, 1)).isCloseTo(0.1, within(0.0003));
        assertThat(of(flat.noise(0.0001, 0).window(), 4, 1)).isCloseTo(0.1, within(0.0003));
    }

    /** The highest sample would be about two deviations too high, and the most smoothed one half of the peak. */
    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01})
    void noiseMovesAPeakByLessThanItsDeviationOnAverage(double noise) {
        Light flat = stepWith(ms -> Math.abs(ms) < 1.5 ? 0.1 : 0);
        for (Light light : List.of(flat.noise(noise, 0), pointed(2, 4).noise(noise, 0))) {
            double mean = IntStream.range(0, 12)
                    .mapToDouble(trial -> of(light.window(), 0, 0.0005))
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(0.1, within(noise));
        }
    }

    @Test
    void aQuietPeakOfAFewSamplesIsNotSmoothed() {
        Light brief = stepWith(ms -> Math.abs(ms) < 0.05 ? 0.1 : 0);
        assertThat(of(brief.noise(0.001, 0).window(), 0, 0.002)).isBetween(0.097, 0.13);
    }
}
