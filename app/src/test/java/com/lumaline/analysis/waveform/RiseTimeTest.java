package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.stations.trace.Trace;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RiseTimeTest {
    private static Light flashes(DoubleUnaryOperator progressAtMs) {
        return t -> {
            double ms = t % 10 * 1000;
            return 0.1 + 600 * (ms < 5000 ? (t < 10 ? 0 : Math.exp(-ms / 20)) : progressAtMs.applyAsDouble(ms - 5033));
        };
    }

    private static Light single(EdgeShape shape, double ms) {
        return t -> 2 + 400 * shape.progress((t - 0.1) * 1000 / ms);
    }

    private static void assertFive(Trace trace, double least, double most) {
        assertThat(RiseTime.edges(trace))
                .hasSize(5)
                .allSatisfy(ms -> assertThat(ms).isBetween(least, most));
    }

    @ParameterizedTest
    @EnumSource
    void cleanEdgesMatchTheirClosedFormAndAreNotTakenForClipped(EdgeShape shape) {
        for (double ms : new double[] {1, 33, 140}) {
            assertThat(RiseTime.edges(single(shape, ms).sample(20_000, 1)))
                    .singleElement()
                    .satisfies(found -> assertThat(found).isCloseTo(ms, within(0.05)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void fiveNoisyCyclesGiveFiveTimes(EdgeShape shape) {
        assertFive(flashes(ms -> shape.progress(ms / 60)).noise(2, 0).sample(2000, 50), 58.8, 61.2);
    }

    @ParameterizedTest
    @CsvSource({"2000,0.5,20000", "240,0.3,10000", "120,0.21,5000", "60,0.15,5000"})
    void aPulsedBacklightNeverMakesASlowPanelPass(double hz, double duty, double rateHz) {
        Light slow = flashes(ms -> EdgeShape.EXPONENTIAL.progress(ms / 136));
        assertFive(slow.pwm(hz, duty, 1).noise(1, 0).sample(rateHz, 50), 133.1, 160);
    }

    @Test
    void dipsInEveryFrameLeaveAFastOledFast() {
        Light oled = flashes(ms -> EdgeShape.LINEAR.progress(ms / 2)).dips(60, 0.5, 1);
        assertFive(oled.noise(0.5, 0).sample(10_000, 50), 1.9, 2.5);
    }

    @Test
    void aStaircaseIsTimedFromItsFirstStepToTheOneThatPassesNinetyPercent() {
        Light stairs = flashes(ms -> ms < 0 ? 0 : Math.min(1, (1 + Math.floor(ms / 30)) / 6));
        assertFive(stairs.noise(1, 0).sample(2000, 50), 149, 156);
    }

    @Test
    void aSlowTailCounts() {
        Light tail = flashes(ms -> ms < 0 ? 0 : 1 - 0.2 * Math.exp(-ms / 300));
        double expected = 300 * Math.log(2);
        assertFive(tail.sample(1000, 50), expected - 1, expected + 1.5);
    }

    @Test
    void neitherOvershootNorDroopMovesTheSwing() {
        Light overshoot = flashes(ms -> ms < 0 ? 0 : ms < 65 ? ms / 50 : 1 + 0.3 * Math.exp((65 - ms) / 10));
        assertFive(overshoot.sample(2000, 50), 39.5, 40.5);
        Light droop = flashes(ms -> ms < 1500 ? EdgeShape.LINEAR.progress(ms / 140) : 0.7);
        assertFive(droop.sample(2000, 50), 138, 141);
    }

    @Test
    void aFlashThatSagsIsTimedToItsRecovery() {
        Light sag = flashes(ms -> ms < 0 ? 0 : ms < 20 ? 1 : Math.min(1, 0.5 + ms / 500));
        assertFive(sag.sample(2000, 50), 199, 205);
    }

    @Test
    void anEightBitPlateauOnOneCodeIsNotClipping() {
        Light coarse = single(EdgeShape.LINEAR, 20).noise(0.2, 0).through(level -> 3 * Math.rint(level / 3));
        assertThat(RiseTime.edges(coarse.sample(10_000, 0.4)).get(0)).isCloseTo(20, within(0.4));
    }

    @ParameterizedTest
    @EnumSource
    void whereverTheTraceEndsItIsRefusedOrReadsNearlyTrue(EdgeShape shape) {
        int read = 0;
        for (double seconds = 0.15; seconds < 1.2; seconds += 0.005) {
            try {
                assertThat(RiseTime.edges(single(shape, 140).noise(0.5, 0).sample(2000, seconds))
                                .get(0))
                        .as("after %s s", seconds)
                        .isBetween(135.0, 143.0);
                read++;
            } catch (UnusableTraceException refused) {
                assertThat(seconds).isLessThan(0.9);
            }
        }
        assertThat(read).isBetween(50, 195);
    }

    @Test
    void aFastProbeIsAveragedInBlocksWithoutChangingTheTime() {
        assertThat(RiseTime.edges(single(EdgeShape.LINEAR, 40).sample(2_000_000, 3.1))
                        .get(0))
                .isCloseTo(40, within(0.3));
    }

    @Test
    void noiseOfFivePercentIsSmoothedAway() {
        assertFive(
                flashes(ms -> EdgeShape.LINEAR.progress(ms / 100)).noise(30, 0).sample(10_000, 50), 96, 104);
    }

    @Test
    void unusableTracesGiveTheirReason() {
        Light edge = single(EdgeShape.EXPONENTIAL, 150);
        Light steady = t -> 100;
        assertUnusable(edge.noise(1, 0).through(level -> Math.min(level, 300)).sample(5000, 1), "clipped");
        assertUnusable(edge.sample(500, 1), "at least 1000 Hz");
        assertUnusable(edge.sample(5000, 0.25), "too short");
        assertUnusable(edge.sample(5000, 0.002), "too short");
        assertUnusable(((Light) t -> edge.at(t + 0.15)).sample(5000, 1), "too short");
        assertUnusable(steady.sample(5000, 1), "no rising edge");
        assertUnusable(steady.through(level -> 0).noise(1, 0).sample(5000, 1), "no rising edge");
        assertUnusable(steady.pwm(240, 0.5, 1).sample(12_000, 1), "no rising edge");
        assertUnusable(edge.through(level -> 500 - level).sample(5000, 1), "no rising edge");
    }

    private static void assertUnusable(Trace trace, String reason) {
        assertThatThrownBy(() -> RiseTime.edges(trace))
                .isInstanceOf(UnusableTraceException.class)
                .hasMessageContaining(reason);
    }
}
