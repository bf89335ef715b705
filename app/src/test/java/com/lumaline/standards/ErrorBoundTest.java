package com.lumaline.standards;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.waveform.Bounds;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorBoundTest {
    private static Check rise(double ms) {
        return Requirement.measured("rise-time", "Rise time", "8.3")
                .judge(ms, new Limit(Comparison.AT_MOST, 133, "ms"), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            130 | 128   | 133      | PASS       | Error bound: 128 to 133 ms.
            130 | 128   | 133.001  | INCOMPLETE | The limit lies inside the error bound, 128 to 133.001 ms.
            135 | 133   | 137      | INCOMPLETE | The limit lies inside the error bound, 133 to 137 ms.
            135 | 133.5 | Infinity | FAIL       | Error bound: 133.5 ms or more.
            """)
    void aVerdictNeedsTheWholeBoundOnOneSide(double ms, double least, double most, CheckOutcome outcome, String note) {
        Check check = ErrorBound.applied(rise(ms), new Bounds(least, most));
        assertThat(check.outcome()).isEqualTo(outcome);
        assertThat(check.note()).isEqualTo(note);
        assertThat(ErrorBound.undecided(check)).isEqualTo(outcome == CheckOutcome.INCOMPLETE);
    }

    @Test
    void aFigureWithoutABoundIsStoredAndJudgedAsItStands() {
        assertThat(ErrorBound.readings(Reading.of("rise-time", "b", 0, 133, "ms"), Bounds.none(133)))
                .isEmpty();
        assertThat(ErrorBound.applied(rise(133), Bounds.none(133))).isEqualTo(rise(133));
    }

    @Test
    void theHighestFigureIsBoundedByTheHighestOfEachEnd() {
        Reading figure = Reading.of("rise-time", "b", 0, 100, "ms");
        List<Reading> stored = Stream.of(new Bounds(99, 101), new Bounds(60, 140))
                .flatMap(bounds -> ErrorBound.readings(figure, bounds).stream())
                .toList();
        assertThat(ErrorBound.ofHighest(stored, "rise-time")).contains(new Bounds(99, 140));
    }
}
