package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    @Test
    void theMedianIsTheOneThatSortingGives() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double[] values = random.ints(1 + random.nextInt(127), 0, 1 + random.nextInt(200))
                    .asDoubleStream()
                    .toArray();
            assertThat(Samples.median(values, 0, values.length))
                    .isEqualTo(Arrays.stream(values).sorted().toArray()[values.length / 2]);
        }
    }

    @Test
    void aStretchIncludesItsStartAndNotItsEnd() {
        double[] x = Samples.copy(new float[] {99, 99, 2, 4, 4, 4, 5, 5, 7, 9, 99}, 1, 11);
        assertThat(Samples.mean(x, 1, 9)).isEqualTo(5);
        assertThat(Samples.deviation(x, 1, 9)).isEqualTo(2);
        assertThat(Samples.blocks(new float[] {1, 2, 6, 4, 5, 9, 99}, 3)).containsExactly(3, 6);
        assertThat(Samples.crossing(x, 6, 6.5)).isEqualTo(6.75);
    }

    @Test
    void theMedianOfALongStretchIsTakenFromAllOfItAndKeepsTimeWithNoRipple() {
        double[] ramp = IntStream.range(0, 3000).asDoubleStream().toArray();
        assertThat(Samples.median(ramp, 1000, 2000)).isCloseTo(1500, within(15.0));
        for (int period = 5; period < 30; period++) {
            int every = period;
            double[] spiked =
                    Arrays.stream(ramp).map(i -> i % every == 0 ? 9 : 1).toArray();
            assertThat(Samples.median(spiked, 0, 2540)).isEqualTo(1);
        }
    }

    @Test
    void theScatterIsTheDeviationOfTheNoiseWithoutItsSpikes() {
        double[] x = ((Light) t -> 50).dips(100, 0.2, 1).noise(2, 0).window();
        assertThat(Samples.scatter(x, 0, x.length, 50)).isCloseTo(2, within(0.4));
    }

    @Test
    void aMovingMeanSpreadsASampleEvenlyAndStaysInsideAtTheEnds() {
        double[] x = {6, 1, 1, 1, 11, 1, 1, 1, 16};
        assertThat(Samples.box(x, 2.5)).containsExactly(new double[] {3, 2.5, 1, 4, 5, 4, 1, 5.5, 7}, within(1e-12));
        assertThat(Samples.box(new double[] {1, 2, 6}, 50)).containsExactly(3, 3, 3);
        assertThat(Samples.box(x, 0)).isEqualTo(x);
    }

    @Test
    void twoMeansOfOnePeriodTakeTheRippleOffARamp() {
        Light ramp = t -> 100 * t;
        double[] smooth = Samples.triangle(ramp.ripple(400, 0.5).window(), 25);
        assertThat(Arrays.copyOfRange(smooth, 25, 200))
                .containsExactly(Arrays.copyOfRange(ramp.window(), 25, 200), within(1e-9));
    }

    @Test
    void gapsAreBridgedByLinesAndHeldLevelAtTheEnds() {
        double gap = Double.NaN;
        double[] x = {gap, 2, gap, gap, gap, 10, 7, gap, gap};
        BitSet filled = new BitSet();
        assertThat(Samples.bridge(x, filled)).isEqualTo(3);
        assertThat(x).containsExactly(2, 2, 4, 6, 8, 10, 7, 7, 7);
        assertThat(filled.stream()).containsExactly(0, 2, 3, 4, 7, 8);
        assertThat(Samples.bridge(new double[] {1, 2}, filled)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7})
    void aValleyIsFilledToItsLowerRimUnlessItIsTooWide(int reach) {
        for (int width = 1; width <= 2 * reach + 1; width++) {
            double[] x = new double[60];
            Arrays.fill(x, 0, 20, 5);
            Arrays.fill(x, 20, 20 + width, 1);
            Arrays.fill(x, 20 + width, 60, 7);
            double[] expected = x.clone();
            Arrays.fill(expected, 20, 20 + width, width <= 2 * reach ? 5 : 1);
            assertThat(Samples.withoutValleys(x, reach)).isEqualTo(expected);
        }
    }
}
