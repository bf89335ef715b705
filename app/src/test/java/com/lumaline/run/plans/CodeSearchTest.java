package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Pq;
import com.lumaline.run.light.Sample;
import com.lumaline.stations.meter.Light;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeSearchTest {
    /** The expected code is the first at or above the inverse of PQ for 50 cd/m² over the mean gain. */
    @ParameterizedTest
    @CsvSource({"1, 1, false", "1.04, 0.95, false", "0.9, 0.98, false", "1.1, 0.7, true", "0.6, 1, true"})
    void theCodeIsTheLeastWhoseMeanReachesTheLevelAndTheProbeGoesBackOnlyForUnlikeWhites(
            double first, double second, boolean goesBack) {
        CodeSearch search = new CodeSearch(50, 386, 450, 610);
        search.onFirstWhite(code -> white(first, code));
        search.onSecondWhite(code -> white(second, code));
        assertThat(search.found()).isNotEqualTo(goesBack);
        if (goesBack) {
            search.onFirstWhiteAgain(code -> white(first, code));
        }
        assertThat(search.code()).isEqualTo((int) Math.ceil(Pq.exactCode(100 / (first + second))));
    }

    @Test
    void aWhiteThatNeverGetsThereStaysAtTheHighestCode() {
        CodeSearch search = new CodeSearch(500, 628, 692, 712);
        search.onFirstWhite(code -> white(0.5, code));
        search.onSecondWhite(code -> white(0.5, code));
        assertThat(search.found()).isTrue();
        assertThat(search.code()).isEqualTo(712);
    }

    private static Sample white(double gain, int code) {
        return new Sample(new Light(0, gain * Pq.nits(code), 0, false), Duration.ZERO, Duration.ZERO);
    }
}
