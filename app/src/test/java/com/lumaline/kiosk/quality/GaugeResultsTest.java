package com.lumaline.kiosk.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class GaugeResultsTest {
    @Test
    void theGreatestShareComesFirstAlsoWithinOneRating() {
        Map<String, String> recorded = Map.of(
                "A",
                "Acceptable: R&R 2.0 %, station 1.0 %",
                "B",
                "No reading differed, so nothing can be said.",
                "C",
                "Unacceptable: R&R 31.5 %, station 30.0 %",
                "D",
                "Unacceptable: R&R 100.0 %, station 9.0 %",
                "E",
                "Acceptable: R&R 9.9 %, station 0.5 %",
                "runs",
                "1 2");

        assertThat(GaugeResults.worstFirst(recorded))
                .extracting(Map.Entry::getKey)
                .containsExactly("D", "C", "E", "A", "B");
    }
}
