package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class AverageTest {
    /** From one level to another, with one sample between them that may have been filled in. */
    private static EdgeWindow repeat(double from, double between, double to, boolean filled) {
        BitSet marks = new BitSet();
        marks.set(3, filled);
        return new EdgeWindow(new double[] {from, from, from, between, to, to}, 2, 4, 10_000, 0, filled ? 4 : 0, marks);
    }

    /** Ten repeats that read 16 between the levels where it was measured, and 11 where it was filled in. */
    private static EdgeWindow tenWith(int filled) {
        Average average = new Average(4);
        for (int i = 0; i < 10; i++) {
            average.add(repeat(10, i < filled ? 11 : 16, 20, i < filled), 1);
        }
        return average.window(1, 3, 10_000);
    }

    @Test
    void repeatsAreAveragedAsSharesOfTheirOwnStep() {
        Average average = new Average(4);
        average.add(repeat(10, 12, 20, false), 1);
        average.add(repeat(12, 24, 32, false), 1);
        assertThat(average.window(1, 3, 10_000).x()).containsExactly(new double[] {11, 11, 17, 26}, within(1e-9));
    }

    @Test
    void filledSamplesAreLeftOutUnlessNearlyAllAre() {
        assertThat(tenWith(5).x()[2]).isCloseTo(16, within(1e-9));
        assertThat(tenWith(9).x()[2]).isCloseTo(11.5, within(1e-9));
    }

    @Test
    void liningUpBlursByUnderASampleAndAGapThatNoRepeatCoversByMore() {
        assertThat(tenWith(5).gap()).isEqualTo(2);
        assertThat(tenWith(5).blur()).isEqualTo(tenWith(0).blur()).isBetween(0.5, 1.0);
        assertThat(tenWith(10).blur()).isBetween(2.0, 2.5);
    }

    @Test
    void aSingleRepeatKeepsItsBlur() {
        Average average = new Average(2);
        average.add(new EdgeWindow(new double[] {1, 2}, 1, 1, 10_000, 5, 0, new BitSet()), 0);
        assertThat(average.window(1, 1, 10_000).blur()).isEqualTo(5);
    }
}
