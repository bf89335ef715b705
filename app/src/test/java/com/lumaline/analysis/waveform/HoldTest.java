package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HoldTest {
    /** Pairs of a level and how many milliseconds it lasts. */
    private static Light steps(double... pairs) {
        return t -> {
            int i = 0;
            for (double ms = 1000 * t + 1e-6; i + 2 < pairs.length && ms >= pairs[i + 1]; i += 2) {
                ms -= pairs[i + 1];
            }
            return pairs[i];
        };
    }

    private static List<Hold> holds(Light light, double seconds) {
        return Hold.in(light.sample(2000, seconds));
    }

    /** The times of the borders in milliseconds. */
    private static void assertBorders(List<Hold> holds, double... ms) {
        assertThat(holds.stream()
                        .flatMapToDouble(hold -> DoubleStream.of(hold.start() / 2.0, hold.end() / 2.0))
                        .toArray())
                .containsExactly(ms, within(4.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1000, -1000})
    void theSmallestStepsOfTheLoopAreFoundWhateverTheOffset(double offset) {
        Light loop = steps(0, 250, 1.8, 200, 185, 300, 138, 250).through(nits -> nits + offset);
        List<Hold> holds = holds(loop.noise(0.1, 0), 1);
        assertBorders(holds, 0, 250, 250, 450, 450, 750, 750, 1000);
        assertThat(holds.stream().mapToDouble(hold -> hold.level() - offset).toArray())
                .containsExactly(new double[] {0, 1.8, 185, 138}, within(0.05));
    }

    @Test
    void aLevelIsReadAfterItsOvershootAndBeforeTheNextEdge() {
        Light light = steps(10, 250, 130, 20, 100, 226, 90, 4, 10, 250);
        List<Hold> holds = holds(light, 0.75);
        assertBorders(holds, 0, 250, 250, 500, 500, 750);
        assertThat(holds.get(1).level()).isEqualTo(100);
    }

    @Test
    void ofEdgesThatComeCloseTogetherTheLargestCounts() {
        assertBorders(holds(steps(0, 250, 20, 100, 100, 400), 0.75), 0, 350, 350, 750);
        assertBorders(holds(steps(0, 250, 80, 100, 100, 400), 0.75), 0, 250, 250, 750);
    }

    @Test
    void aHoldThatTheTraceCutsShortAndADriftOfAFewPercentAreNoHolds() {
        assertBorders(holds(steps(0, 100, 100, 300, 103, 300, 0, 100), 0.8), 100, 700);
    }

    @Test
    void neitherNoiseOnALongBlackNorTheTailOfASlowEdgeMakesAnEdge() {
        assertBorders(holds(steps(0, 750, 185, 250).noise(0.1, 0), 1), 0, 750, 750, 1000);
        Light slow = t -> 185 * EdgeShape.COSINE.progress((t - 0.3) / 0.3);
        double middleMs = 300 + 300 * Math.PI / (4 * Math.asin(0.8));
        assertBorders(holds(slow, 1.2), 0, middleMs, middleMs, 1200);
    }
}
