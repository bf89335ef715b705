package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single rises that begin at 0.6 s, in traces of 2 s. */
class RiseTest {
    private static Light rise(DoubleUnaryOperator progressAtMs) {
        return t -> 2 + 400 * progressAtMs.applyAsDouble(1000 * t - 600.01);
    }

    private static Light linear(double edgeMs) {
        return rise(ms -> EdgeShape.LINEAR.progress(ms / edgeMs));
    }

    private static double ms(Light light, double rateHz) {
        List<Double> edges = RiseTime.edges(light.sample(rateHz, 2));
        assertThat(edges).hasSize(1);
        return edges.get(0);
    }

    @ParameterizedTest
    @CsvSource({"200,200", "400,1"})
    void aGlimmerStartsTheRiseUnlessTheLightThenStaysDark(double earlyMs, double expectedMs) {
        Light glimmer = rise(ms -> ms >= 0 ? 1 : ms >= -earlyMs && ms < 20 - earlyMs ? 0.2 : 0);
        assertThat(ms(glimmer, 1000)).isCloseTo(expectedMs, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"200,550,550", "300,400,1"})
    void aSagCountsToItsEndUnlessTheLightHadSettled(double fromMs, double toMs, double expectedMs) {
        Light sag = rise(ms -> ms < 0 ? 0 : ms >= fromMs && ms < toMs ? 0.85 : 1);
        assertThat(ms(sag, 1000)).isCloseTo(expectedMs, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"0.001,0", "1000,0", "1,3000", "1,-3000"})
    void neitherTheGainNorTheOffsetOfTheProbeMatters(double gain, double offset) {
        Light droop = rise(ms -> ms < 900 ? EdgeShape.LINEAR.progress(ms / 60) : 0.93);
        for (Light light :
                List.of(droop, linear(60).pwm(120, 0.4, 0.3), linear(2).pwm(60, 0.88, 0.06))) {
            assertThat(ms(light.noise(3, 0).through(nits -> offset + gain * nits), 5000))
                    .isCloseTo(ms(light.noise(3, 0), 5000), within(0.01));
        }
    }

    @Test
    void aStepOfUnderATwentiethOfTheLevelIsNoRise() {
        assertThatThrownBy(() -> ms(linear(20).through(nits -> nits + 10_000), 1000))
                .hasMessageContaining("no rising edge");
    }

    @Test
    void faintSlowPulsingBlursAFastRiseByFarLessThanItsPeriod() {
        assertThat(ms(linear(2).pwm(60, 0.88, 0.06), 5000)).isBetween(2.0, 8.0);
    }

    @Test
    void dipsAndFasterPwmAreEachTakenOutInTheirOwnWay() {
        Light both = linear(4).dips(63, 0.3, 1).ripple(1000, 0.05);
        assertThat(ms(both, 10_000)).isCloseTo(4, within(0.3));
    }
}
