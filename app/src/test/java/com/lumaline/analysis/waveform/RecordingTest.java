package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.stations.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
    private static final Light GRAY = t -> 40;

    private static double[] kept(Light light) {
        Trace trace = Recording.of(light.sample(100_000, 0.2)).decimated().trace();
        assertThat(trace.rateHz()).isEqualTo(10_000);
        return Samples.copy(trace.levels(), 0, trace.levels().length);
    }

    /** Each of three means of ten samples passes sin(10 x) / (10 sin x) of a tone, with x = π f / 100 kHz. */
    @ParameterizedTest
    @CsvSource({"65", "2003", "9500", "20065"})
    void decimationKeepsSlowTonesAndStopsThoseThatWouldFold(double hz) {
        double x = Math.PI * hz / 100_000;
        double gain = Math.pow(Math.abs(Math.sin(10 * x) / (10 * Math.sin(x))), 3);
        assertThat(Samples.deviation(kept(GRAY.ripple(hz, 0.5)), 2, 1998) * Math.sqrt(2) / 20)
                .isCloseTo(gain, within(1e-6 + gain / 200));
    }

    @Test
    void decimationMakesNoOvershootAndKeepsAnEdgeSharp() {
        assertThat(kept(t -> t < 0.10004 ? 0 : 1)).isSorted();
        Trace edge = ((Light) t -> EdgeShape.EXPONENTIAL.progress((t - 0.1) / 0.001)).sample(100_000, 0.6);
        assertThat(RiseTime.single(Recording.of(edge).decimated()).ms()).isCloseTo(1, within(0.1));
    }

    @Test
    void clippedPulsesAreRefusedBeforeTheFilterHidesThem() {
        Light clipped = GRAY.pwm(4003, 0.5, 1).noise(0.5, 0).through(level -> Math.min(level, 70));
        assertThatThrownBy(() -> kept(clipped)).hasMessageContaining("clipped");
    }

    @Test
    void clippingShowsOnACoarseConverterWithUnderAStepOfNoise() {
        Light slow = ((Light) t -> 100 * EdgeShape.EXPONENTIAL.progress((t - 0.2) / 0.2))
                .noise(0.45, 0)
                .through(Math::rint);
        assertThat(RiseTime.edges(slow.sample(5000, 2)).get(0)).isCloseTo(200, within(4.0));
        assertThatThrownBy(() -> RiseTime.edges(
                        slow.through(level -> Math.min(level, 60)).sample(5000, 2)))
                .hasMessageContaining("clipped");
    }

    @ParameterizedTest
    @CsvSource({"0.05,0,0.5", "0.05,0.25,0.5", "0.4,0,0", "0.4,0.25,0"})
    void aConverterStepCountsUnlessNoiseAveragesItAway(double noise, double offset, double step) {
        Light light = t -> offset + (t < 0.5 ? 10 : t < 0.51 ? 10 + 3000 * (t - 0.5) : 40);
        Trace trace =
                light.noise(noise, 0).through(level -> Math.rint(2 * level) / 2).sample(10_000, 1);
        assertThat(Recording.of(trace).converterStep()).isEqualTo(step);
    }

    @Test
    void oneStimulusMustGiveOneRiseThatStays() {
        Light twice = t -> t < 0.1 || (t > 1 && t < 1.5) ? 0 : 1;
        assertThatThrownBy(() -> RiseTime.single(Recording.of(twice.sample(1000, 3))))
                .hasMessageContaining("2 times");
        assertThatThrownBy(() -> RiseTime.single(Recording.of(twice.sample(1000, 1.3))))
                .hasMessageContaining("go out again");
    }

    @Test
    void anOscilloscopesFastestSamplingIsMeasuredLikeAnyOther() {
        Light edge = t -> EdgeShape.EXPONENTIAL.progress((t - 3e-8) / 5e-9);
        assertThat(RiseTime.edges(edge.noise(0.002, 0).sample(4e10, 1e-7)).get(0))
                .isCloseTo(5e-6, within(2e-7));
    }
}
