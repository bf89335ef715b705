package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClippingTest {
    /** A second of the given light, and then some samples at exactly 1000. */
    private static float[] endingStill(Light before, int still) {
        Light light = t -> t < 0.9995 ? before.at(t) : 1000;
        return light.sample(1000, 1 + still / 1000.0).levels();
    }

    @Test
    void eightStillSamplesAtTheTopOfANoisyTraceAreClipping() {
        Light noisy = ((Light) t -> 900).noise(2, 0);
        assertThatThrownBy(() -> Clipping.refuse(endingStill(noisy, 8))).hasMessage(Clipping.REASON);
        assertThatCode(() -> Clipping.refuse(endingStill(noisy, 7))).doesNotThrowAnyException();
    }

    @Test
    void aConvertersLastBitAndAVanishingShareOfTheSwingAreNotNoise() {
        Light dark = t -> 10;
        Light toggling = t -> Math.round(t * 1000) % 2 == 0 ? 10 : 14;
        for (Light light : new Light[] {toggling, dark.noise(0.01, 0)}) {
            assertThatCode(() -> Clipping.refuse(endingStill(light, 50))).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource({"2000,0.5,1", "2003,0.5,1", "1733.3,0.3,0.2", "3217,0.5,1"})
    void clippedPulsesAreClippingThoughTheLightNeverStandsStill(double hz, double duty, double depth) {
        Light grays = t -> t < 0.3 ? 40 : t < 0.6 ? 100 : 185;
        Light pulsed = grays.pwm(hz, duty, depth);
        double crest = pulsed.at(3 / hz * 1000 + 1e-6);
        Light clipped = pulsed.noise(0.2, 0).through(level -> Math.min(level, 0.97 * crest));
        assertThatThrownBy(() -> Clipping.refuse(clipped.sample(10_000, 0.9).levels()))
                .hasMessage(Clipping.REASON);
        for (Light sound :
                List.of(pulsed, pulsed.noise(0.2, 0), pulsed.noise(0.4, 0).through(Math::rint))) {
            assertThatCode(() -> Clipping.refuse(sound.sample(10_000, 0.9).levels()))
                    .doesNotThrowAnyException();
        }
    }
}
