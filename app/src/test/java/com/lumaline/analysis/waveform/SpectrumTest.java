package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.analysis.waveform.Spectrum.Tone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final Light GRAY = t -> 100;

    /** 0.1 s, so that tones 10 Hz apart are in neighbouring bins. */
    private static Spectrum of(Light light) {
        return new Spectrum(light.window(), 500, 1500, 10_000);
    }

    /** Pairs of a frequency and an amplitude. */
    private static Light tones(double... pairs) {
        return t -> 100
                + IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> pairs[2 * i + 1] * Math.sin(2 * Math.PI * pairs[2 * i] * t + i))
                        .sum();
    }

    private static void assertTone(Tone tone, double hz, double amplitude) {
        assertThat(tone.hz()).isCloseTo(hz, within(0.1));
        assertThat(tone.amplitude()).isCloseTo(amplitude, withinPercentage(0.5));
    }

    @Test
    void theWindowIsARaisedCosine() {
        assertThat(Spectrum.hann(6, 8))
                .containsExactly(new double[] {0, 0.25, 0.75, 1, 0.75, 0.25, 0, 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 201.3, 202.5, 204.9, 207.2, 4900})
    void aToneReadsTheSameOnABinOrBetweenTwoAndOnlyInsideItsBand(double hz) {
        Spectrum spectrum = of(tones(hz, 3));
        assertThat(spectrum.mean()).isCloseTo(100, within(0.001));
        assertThat(spectrum.tones(0, 10_000, 0.5)).singleElement().satisfies(tone -> assertTone(tone, hz, 3));
        assertThat(spectrum.tones(hz - 0.2, hz + 0.2, 0.5)).hasSize(1);
        assertThat(spectrum.tones(hz + 0.2, 5000, 0.5)).isEmpty();
        assertThat(spectrum.tones(0, hz - 0.2, 0.5)).isEmpty();
        assertThat(spectrum.tones(0, 5000, 3.1)).isEmpty();
    }

    @Test
    void aRippleRepeatsAtItsFundamentalThoughAnOvertoneIsStronger() {
        assertTone(of(tones(144, 2, 432, 3)).ripple(0, 5000, 0).orElseThrow(), 144, 3);
    }

    @Test
    void aFaintOrUnrelatedLowerToneIsNoFundamental() {
        assertTone(of(tones(144, 0.4, 432, 3)).ripple(0, 5000, 0).orElseThrow(), 432, 3);
        assertTone(of(tones(150, 2, 432, 3)).ripple(0, 5000, 0).orElseThrow(), 432, 3);
    }

    @Test
    void noiseAndDriftAreNoRippleButAToneUnderTheNoiseIs() {
        assertThat(of(GRAY.noise(1, 0)).ripple(0, 5000, 0)).isEmpty();
        assertThat(of(tones(15, 3)).ripple(0, 5000, 0.5)).isEmpty();
        assertThat(of(tones(1000, 0.6).noise(1, 0)).ripple(0, 5000, 0))
                .hasValueSatisfying(tone -> assertThat(tone.hz()).isCloseTo(1000, within(3.0)));
    }
}
