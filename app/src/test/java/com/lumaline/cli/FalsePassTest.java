package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.analysis.waveform.EdgeShape;
import com.lumaline.analysis.waveform.Light;
import com.lumaline.analysis.waveform.PulsedSensor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings that make a bad unit look good, or a good one bad, each beside a sound one that keeps its verdict. */
class FalsePassTest {
    private static final Light GRAY = t -> 40;

    @TempDir
    private Path folder;

    /** Five flashes of 1 s, from 0 to 1. */
    private static Light flashes(EdgeShape shape, double ms) {
        return t -> shape.progress(1000 * (t % 2 - 1) / ms);
    }

    private JsonNode analyze(Light light, double rateHz, double seconds, String arguments) throws IOException {
        Path file = light.save(folder.resolve("trace.csv"), "t,l", rateHz, seconds);
        return Cli.run(Stream.concat(Stream.of(("analyze " + arguments).split(" ")), Stream.of(file, "--json"))
                        .toArray())
                .object();
    }

    private static void assertOutcome(JsonNode result, String outcome, String reason) {
        assertThat(result.path("outcome").asText()).as(result.toString()).isEqualTo(outcome);
        assertThat(result.path("reason").asText()).contains(reason);
    }

    /** Each rise misses the 133 ms, and the part under the clipping meets it. */
    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, 140, 0.98, 1e-4",
        "EXPONENTIAL, 180, 0.9,  1e-4",
        "EXPONENTIAL, 300, 0.3,  1e-4",
        "EXPONENTIAL, 180, 0.9,  0.016",
        "COSINE,      160, 0.7,  1e-4",
        "COSINE,      160, 0.7,  0.016",
        "LINEAR,      170, 0.6,  0.0117"
    })
    void aClippedRiseWithNoNoiseDoesNotPass(EdgeShape shape, double ms, double clip, double code) throws IOException {
        Light clipped = flashes(shape, ms).through(level -> code * Math.rint(4 * Math.min(level, clip) / code));
        assertOutcome(analyze(clipped, 1000, 10.5, "rise --tier 600"), "INVALID", clip < 0.95 ? "--full-scale" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, 125, 1e-4",
        "EXPONENTIAL, 100, 0.016",
        "EXPONENTIAL, 4,   1e-4",
        "COSINE,      125, 1e-4",
        "COSINE,      20,  1e-4",
        "COSINE,      6,   1e-4",
        "LINEAR,      125, 1e-4",
        "LINEAR,      7,   1e-4"
    })
    void aWholeRiseWithNoNoisePasses(EdgeShape shape, double ms, double code) throws IOException {
        Light whole = flashes(shape, ms).through(level -> code * Math.rint(4 * level / code));
        assertOutcome(analyze(whole, 1000, 10.5, "rise --tier 600"), "PASS", "");
    }

    @Test
    void theProbesFullScaleSettlesWhetherARampIsClipped() throws IOException {
        Light ramp = flashes(EdgeShape.LINEAR, 100).through(level -> 0.02 * Math.rint(171 * level));
        assertOutcome(analyze(ramp, 1000, 10.5, "rise --tier 600"), "INVALID", "--full-scale");
        assertOutcome(analyze(ramp, 1000, 10.5, "rise --tier 600 --full-scale 5"), "PASS", "");
        assertOutcome(analyze(ramp, 1000, 10.5, "rise --tier 600 --full-scale 3.42"), "INVALID", "is clipped");
    }

    /** 1 % at 15 Hz is -43 dB. */
    @Test
    void clippingWithNoNoiseHidesNoFlicker() throws IOException {
        Light bad = GRAY.ripple(15, 0.01);
        assertOutcome(
                analyze(bad.through(level -> Math.min(level, 39.8)), 1000, 20, "flicker"), "INVALID", "--full-scale");
        Light onTheRail = new PulsedSensor(243.7, 0.7, 1, 0, 2000)
                .behind(bad)
                .through(level -> 0.2 * Math.min(255, Math.rint(level / 0.2)));
        assertOutcome(analyze(onTheRail, 1000, 20, "flicker"), "INVALID", "--full-scale");
        assertOutcome(analyze(GRAY.ripple(15, 0.003), 1000, 20, "flicker"), "PASS", "");
    }

    /** An offset of a tenth takes -49.6 dB to -50.5. */
    @Test
    void anUnstatedDarkLevelWidensTheBoundAndIsPrinted() throws IOException {
        Light volts = ((Light) t -> 0.9)
                .ripple(15, 0.00468)
                .through(level -> level + 0.1)
                .noise(0.0005, 0);
        assertOutcome(analyze(volts, 1000, 20, "flicker"), "INVALID", "--dark");
        assertOutcome(analyze(volts, 1000, 20, "flicker --dark 0.1"), "FAIL", "");
        // -56.02 dB stays under -50 until half of the level is offset.
        JsonNode good = analyze(((Light) t -> 2).ripple(15, 0.002236).noise(0.0005, 0), 1000, 20, "flicker");
        assertOutcome(good, "PASS", "");
        assertThat(good.get("given").toString()).contains("less than 0.9", "multiple of 1000 Hz");
    }

    /** The 41st harmonic of the PWM folds to 12 Hz, where the panel flickers as much in the opposite phase. */
    @Test
    void anAliasThatCancelsAToneGivesNoPass() throws IOException {
        Light pwm = new PulsedSensor(10_012 / 41.0, 0.5, 0.3, 0, 1e9);
        double alias = 0.3 / 0.85 * 2 / (41 * Math.PI);
        Light bad = t -> 40 * pwm.at(t) * (1 - alias * Math.sin(2 * Math.PI * 12 * t));
        JsonNode result = analyze(bad.noise(0.02, 0), 10_000, 20, "flicker");
        double truth = 20 * Math.log10(alias / Math.sqrt(2));
        assertThat(truth).isCloseTo(-48.2, within(0.1));
        assertThat(result.get("flicker_db").asDouble()).isLessThan(-50);
        assertThat(result.get("flicker_bounds_db").get("most").asDouble()).isGreaterThan(truth);
        assertOutcome(result, "INVALID", "aliasing");
    }

    /** The width of the pulses flickers by 1 %, which the samples see only while they pass a flank. */
    @ParameterizedTest
    @CsvSource({"0.04", "0.1"})
    void pwmThatNearlyKeepsTimeWithTheSamplingGivesNoPass(double apartHz) throws IOException {
        Light byWidth = t -> 40
                * new PulsedSensor(2000 + apartHz, 0.5 + 0.015 * Math.sin(94 * t), 0.5, 0.1, 1e9).at(t)
                * (0.75 + 0.0075 * Math.sin(94 * t))
                / 0.75;
        assertOutcome(analyze(byWidth.noise(0.02, 0), 1000, 20, "flicker"), "INVALID", "aliasing");
    }

    @ParameterizedTest
    @CsvSource({"2015,0.5,0.02,50000", "3007,0.3,0.05,20000", "30022,0.7,0.03,20000"})
    void shallowPwmThatFoldsIntoTheBandFailsNoUnit(double hz, double duty, double depth, double sensorHz)
            throws IOException {
        Light steady =
                new PulsedSensor(hz, duty, depth, 0, sensorHz).behind(GRAY).noise(0.05, 0);
        assertOutcome(analyze(steady, 1000, 20, "flicker"), "INVALID", "aliasing");
    }

    @Test
    void aNoisySineASawtoothAndDipsStillFailWithoutAFilter() throws IOException {
        Light sags = t -> 40 * (1 - 0.06 * (24 * t % 1));
        for (Light light : new Light[] {GRAY.ripple(30, 0.01).noise(0.4, 0), sags, GRAY.dips(48, 1, 1)}) {
            assertOutcome(analyze(light.noise(0.02, 0), 2000, 20, "flicker"), "FAIL", "");
        }
    }
}
