package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RanksTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "0.25, 2", "0.5, 4", "0.625, 6", "1, 900"})
    void aQuantileIsTheValueAtItsRankOrHalfwayBetweenTwo(double share, double value) {
        assertThat(Ranks.quantile(DoubleStream.of(8, 900, 1, 4, 2), share)).isEqualTo(value);
    }

    @Test
    void theMedianIgnoresAnOutlierAndIsZeroOfNothing() {
        assertThat(Ranks.median(DoubleStream.of(900, 3, 1, 5))).isEqualTo(4);
        assertThat(Ranks.median(DoubleStream.empty())).isZero();
    }
}
