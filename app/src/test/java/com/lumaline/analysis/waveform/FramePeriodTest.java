package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramePeriodTest {
    /** An LCD whose light sags from the start of each frame, under the square-wave sweep. */
    private static Light sweep(double slowHz, int slowFrames, double fastHz, int fastFrames) {
        double slow = slowFrames / slowHz;
        return t -> {
            double inCycle = (t + 0.1) % (slow + fastFrames / fastHz);
            return 40 - 20 * (inCycle < slow ? inCycle % (1 / slowHz) : (inCycle - slow) % (1 / fastHz));
        };
    }

    private static FramePeriod of(Light light, double minimumHz, double maximumHz) {
        return FramePeriod.of(light.noise(0.02, 0).sample(10_000, 2), minimumHz, maximumHz);
    }

    @ParameterizedTest
    @CsvSource({"48,12,144,36", "60,16,165,42", "48,12,60,16", "40,10,360,90", "48,12,120,30"})
    void aWorkingSweepVariesAndAStuckPanelIsLeftToThePhotographs(
            double slowHz, int slowFrames, double fastHz, int fastFrames) {
        assertThat(of(sweep(slowHz, slowFrames, fastHz, fastFrames), slowHz, fastHz))
                .isEqualTo(FramePeriod.VARIES);
        assertThat(of(sweep(fastHz, 2, fastHz, 2), slowHz, fastHz)).isEqualTo(FramePeriod.NOT_VISIBLE);
    }

    @Test
    void oledDipsShowTheFramesToo() {
        Light gray = t -> 40;
        Light oled = t -> gray.dips(t % 0.5 < 0.25 ? 48 : 144, 0.4, 0.5).at(t);
        assertThat(of(oled, 48, 144)).isEqualTo(FramePeriod.VARIES);
        assertThat(of(gray.dips(144, 0.4, 0.5), 48, 144)).isEqualTo(FramePeriod.NOT_VISIBLE);
    }

    @Test
    void smoothOrNoisyLightOrTheRoomsLampsDecideNothing() {
        Light gray = t -> 40;
        assertThat(of(gray, 48, 144)).isEqualTo(FramePeriod.NOT_VISIBLE);
        assertThat(of(gray.ripple(100, 0.02), 48, 144)).isEqualTo(FramePeriod.NOT_VISIBLE);
        assertThat(of(sweep(48, 12, 144, 36).noise(8, 0), 48, 144)).isEqualTo(FramePeriod.NOT_VISIBLE);
    }

    /** Ripple for a part of every cycle, and smooth light for the rest. */
    private static Light bursts(double hz, double seconds, double cycleSeconds) {
        Light gray = t -> 40;
        return t ->
                gray.ripple(hz, (t + 0.1) % cycleSeconds < seconds ? 0.05 : 0).at(t);
    }

    @Test
    void slowFramesShownTwiceCountUnlessThatIsNearlyTheHighestRate() {
        assertThat(of(sweep(96, 24, 240, 60), 48, 240)).isEqualTo(FramePeriod.VARIES);
        assertThat(of(bursts(96, 0.15, 0.5), 48, 104)).isEqualTo(FramePeriod.NOT_VISIBLE);
    }

    @Test
    void rippleThatDoesNotKeepTimeWithTheSweepDecidesNothing() {
        Light working = sweep(48, 12, 144, 36);
        Light stops = t -> t < 2 ? working.at(t) : 40;
        for (Light light : new Light[] {bursts(48, 0.5, 1), bursts(144, 0.5, 1), stops}) {
            assertThat(FramePeriod.of(light.noise(0.02, 0).sample(2000, 6), 48, 144))
                    .isEqualTo(FramePeriod.NOT_VISIBLE);
        }
    }

    @Test
    void aTraceMustCoverTwoSecondsAtThreeSamplesAFrame() {
        Light light = sweep(48, 12, 400, 100);
        assertThatThrownBy(() -> FramePeriod.of(light.sample(1100, 2), 48, 400)).hasMessageContaining("1200 Hz");
        assertThatThrownBy(() -> FramePeriod.of(light.sample(2000, 1.99), 48, 400))
                .hasMessageContaining("too short");
    }

    @Test
    void rippleThatIsBriefOrComesTooOftenOrTooSeldomIsNoSweep() {
        Light working = bursts(48, 0.25, 0.5);
        Light mostly = t -> t < 3.4 ? working.at(t) : 40;
        assertThat(FramePeriod.of(working.noise(0.02, 0).sample(1000, 6), 48, 144))
                .isEqualTo(FramePeriod.VARIES);
        for (Light light : List.of(bursts(48, 0.04, 0.35), mostly)) {
            assertThat(FramePeriod.of(light.noise(0.02, 0).sample(1000, 6), 48, 144))
                    .isEqualTo(FramePeriod.NOT_VISIBLE);
        }
    }

    /** In windows 20 ms apart: the length of a cycle, how long the rate shows, for how many cycles, and in all. */
    @ParameterizedTest
    @CsvSource({
        "25,12,12,300,true",
        "25,20,12,300,true",
        "25,23,12,300,false",
        "30,5,10,300,false",
        "17,8,18,300,false",
        "38,19,8,300,false",
        "34,17,10,340,true",
        "25,15,8,300,false",
        "25,12,2,60,false"
    })
    void theSlowRateMustShowForAPartOfEveryCycle(int cycle, int shown, int cycles, int windows, boolean expected) {
        double[] rates = new double[windows];
        Arrays.setAll(rates, i -> i < cycle * cycles && i % cycle >= cycle - shown ? 48 : 144);
        assertThat(FramePeriod.comesAndGoes(rates, 48)).isEqualTo(expected);
    }

    @Test
    void aStrongerRippleBelowTheRangeIsIgnoredAndAVanishingOneIsNotSeen() {
        Light working = bursts(48, 0.25, 0.5);
        assertThat(FramePeriod.of(working.ripple(20, 0.1).noise(0.02, 0).sample(1000, 6), 48, 144))
                .isEqualTo(FramePeriod.VARIES);
        assertThat(FramePeriod.of(
                        working.through(level -> 40 + (level - 40) / 2000)
                                .noise(1e-5, 0)
                                .sample(1000, 6),
                        48,
                        144))
                .isEqualTo(FramePeriod.NOT_VISIBLE);
    }

    @ParameterizedTest
    @CsvSource({"50,48,144", "60,60,165", "100,48,100", "120,48,120", "144,48,144"})
    void humOrSteadyRippleAtAnEndOfTheRangeDoesNotMakeAWorkingPanelStatic(double humHz, double slowHz, double fastHz) {
        Light working = sweep(slowHz, (int) (slowHz / 4), fastHz, (int) (fastHz / 4));
        assertThat(of(working.ripple(humHz, 0.05), slowHz, fastHz)).isEqualTo(FramePeriod.NOT_VISIBLE);
    }
}
