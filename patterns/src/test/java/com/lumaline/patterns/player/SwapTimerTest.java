package com.lumaline.patterns.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A stand-in for the driver, on a clock of the test's own. The player submits exactly every 25 ms. */
class SwapTimerTest {
    private static final long START_MICROS = 7_000_000_000L;
    private static final long FRAME_MICROS = 25_000;
    private static final int INTERVALS = 108;

    private record Answer(boolean given, long micros, long refreshes, long swaps) {}

    /** What a driver makes of the true answer. */
    private interface Telling {
        Answer of(Answer truth);
    }

    private long nowMicros;
    private long swap;

    private SwapLog play(LongUnaryOperator presentedAfter, Telling telling) {
        SwapTimer timer = new SwapTimer(
                (micros, refreshes, swaps) -> {
                    nowMicros = presentedAfter.applyAsLong(nowMicros);
                    Answer answer = telling.of(new Answer(true, nowMicros, 500 + 2 * swap, swap));
                    micros.put(0, answer.micros());
                    refreshes.put(0, answer.refreshes());
                    swaps.put(0, answer.swaps());
                    return answer.given();
                },
                () -> nowMicros * 1000);
        for (swap = 0; swap <= INTERVALS; swap++) {
            nowMicros = START_MICROS + swap * FRAME_MICROS;
            timer.submitted(nowMicros * 1000, FRAME_MICROS * 1000);
            timer.awaitPresentation();
        }
        return timer.log();
    }

    @Test
    void aDisplayThatFollowsTheSourceHasNoLateSwaps() {
        assertThat(play(submitted -> submitted + 300, truth -> truth))
                .isEqualTo(new SwapLog(100, 0, 0, 0, SwapLog.Clock.PRESENTATION));
    }

    /** At a fixed 100 Hz the frames last 20 and 30 ms by turns, which no submission time shows. */
    @Test
    void framesThatWaitForAFixedRefreshAreLate() {
        assertThat(play(submitted -> (submitted / 10_000 + 1) * 10_000, truth -> truth))
                .isEqualTo(new SwapLog(100, 100, 5, 5, SwapLog.Clock.PRESENTATION));
    }

    @Test
    void oneHeldFrameSpoilsTwoIntervalsButTheFirstFrameMayWait() {
        assertThat(play(submitted -> submitted + (swap == 0 || swap == 50 ? 7000 : 0), truth -> truth))
                .isEqualTo(new SwapLog(100, 2, 7, 7, SwapLog.Clock.PRESENTATION));
    }

    @Test
    void aTimeAtTheEndOfABlankingIntervalThatHasJustBegunIsBelieved() {
        assertThat(play(submitted -> submitted, time(micros -> micros + 700)).clock())
                .isEqualTo(SwapLog.Clock.PRESENTATION);
    }

    static Stream<Named<Telling>> nonsense() {
        return Stream.of(
                Named.of("no answer", truth -> new Answer(false, truth.micros(), truth.refreshes(), truth.swaps())),
                Named.of("zero", time(micros -> 0)),
                Named.of("a clock that stands", time(micros -> START_MICROS)),
                Named.of("nanoseconds", time(micros -> micros * 1000)),
                Named.of("the calendar's time", time(micros -> micros + 1_800_000_000_000_000L)),
                Named.of("the frame before", time(micros -> micros - FRAME_MICROS)),
                Named.of("a clock 1 % fast", time(micros -> micros + (micros - START_MICROS) / 100)),
                Named.of("one wild time", time(micros -> micros == START_MICROS + 70 * FRAME_MICROS ? -1 : micros)),
                Named.of("no refreshes", truth -> new Answer(true, truth.micros(), 0, truth.swaps())),
                Named.of(
                        "lost swaps", truth -> new Answer(true, truth.micros(), truth.refreshes(), truth.swaps() / 2)));
    }

    @ParameterizedTest
    @MethodSource("nonsense")
    void nonsenseFromTheDriverLeavesTheWholeLogToSubmissions(Telling telling) {
        assertThat(play(submitted -> submitted, telling))
                .isEqualTo(new SwapLog(INTERVALS, 0, 0, 0, SwapLog.Clock.SUBMISSION));
    }

    private static Telling time(LongUnaryOperator told) {
        return truth -> new Answer(true, told.applyAsLong(truth.micros()), truth.refreshes(), truth.swaps());
    }
}
