package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.analysis.waveform.EdgeShape;
import com.lumaline.analysis.waveform.Light;
import com.lumaline.analysis.waveform.PulsedSensor;
import com.lumaline.input.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings as people really make them give the true figure, or no verdict and the reason. */
class AwkwardTracesTest {
    private static final Light GRAY = t -> 40;

    @TempDir
    Path folder;

    /** Dark first, then on and off for equal times, with exponential edges. */
    private static Light flashes(double holdSeconds, double riseMs, double fallMs) {
        return t -> {
            double ms = 1000 * (t % (2 * holdSeconds) - holdSeconds);
            double falling = t < holdSeconds ? 0 : Math.pow(9, -(ms + 1000 * holdSeconds) / fallMs);
            return 0.02 + 2.5 * (ms < 0 ? falling : EdgeShape.EXPONENTIAL.progress(ms / riseMs));
        };
    }

    private JsonNode analyze(Light light, double rateHz, double seconds, String arguments) throws IOException {
        return analyze(light.noise(0.004, 0).save(folder.resolve("trace.csv"), "t,l", rateHz, seconds), arguments);
    }

    private static JsonNode analyze(Path file, String arguments) {
        return Cli.run(Stream.concat(Stream.of(("analyze " + arguments).split(" ")), Stream.of(file, "--json"))
                        .toArray())
                .object();
    }

    private static void assertRises(JsonNode result, int count, double ms, double tolerance) {
        assertThat(result.get("rise_ms"))
                .hasSize(count)
                .allSatisfy(one -> assertThat(one.asDouble()).isCloseTo(ms, within(tolerance)));
    }

    private static void assertOutcome(JsonNode result, String outcome, String reason) {
        assertThat(result.path("outcome").asText()).as(result.toString()).isEqualTo(outcome);
        assertThat(result.path("reason").asText()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"0.005", "0.03", "0.08", "0.15", "0.4"})
    void aTraceMayEndAnywhereInItsLastFall(double intoFall) throws IOException {
        JsonNode result = analyze(flashes(1, 120, 200), 1000, 10 + intoFall, "rise --tier 600");
        assertRises(result, 5, 120, 3);
        assertOutcome(result, "PASS", "");
    }

    @Test
    void shortHoldsGiveTheirTimesAndNoVerdict() throws IOException {
        JsonNode result = analyze(flashes(0.05, 0.5, 0.5), 10_000, 0.51, "rise --tier 600");
        assertRises(result, 5, 0.5, 0.15);
        assertOutcome(result, "INVALID", "Hold each flash");
    }

    @ParameterizedTest
    @CsvSource({"-10,0.25", "10,0.05", "2.5,0.02", "-1,0.1"})
    void aKnockOnTheProbeIsNoRise(double volts, double decaySeconds) throws IOException {
        Light flashes = flashes(0.6, 20, 20);
        Light knocked =
                t -> flashes.at(Math.max(0, t - 3)) + (t < 0.8 ? 0 : volts * Math.exp((0.8 - t) / decaySeconds));
        JsonNode result = analyze(knocked, 1000, 9.3, "rise --tier 600");
        assertRises(result, 5, 20, 2);
        assertOutcome(result, "PASS", "");
    }

    @Test
    void theFallsOfANegativeGoingProbeDoNotPassForRises() throws IOException {
        Light slow = flashes(1, 200, 20);
        assertOutcome(analyze(slow.through(volts -> -volts), 1000, 11, "rise --tier 600"), "INVALID", "negative");
        Light fromFive = slow.through(volts -> 5 - volts);
        assertOutcome(analyze(fromFive, 1000, 11, "rise --tier 600"), "INVALID", "dark level");
        assertOutcome(analyze(fromFive, 1000, 11, "rise --tier 600 --dark 5"), "INVALID", "negative");
        assertOutcome(analyze(slow.through(volts -> 5 + volts), 1000, 11, "rise --tier 600 --dark 5"), "FAIL", "");
    }

    @ParameterizedTest
    @CsvSource({"125,PASS,''", "133,INVALID,inside the error bound", "141,FAIL,''"})
    void aRiseTooCloseToItsLimitGetsNoVerdict(double ms, String outcome, String reason) throws IOException {
        JsonNode result = analyze(flashes(1, ms, 20), 2000, 10.5, "rise --tier 600");
        assertOutcome(result, outcome, reason);
        assertThat(result.get("rise_bounds_ms"))
                .hasSize(5)
                .allSatisfy(bound -> assertThat(ms)
                        .isBetween(
                                bound.get("least").asDouble(), bound.get("most").asDouble()));
    }

    @Test
    void oneSlowRiseAmongFiveFailsThoughAnotherIsTooCloseToTell() throws IOException {
        Light uneven = t -> flashes(1, t < 2 ? 133 : t < 4 ? 160 : 60, 20).at(t);
        assertOutcome(analyze(uneven, 1000, 10.5, "rise --tier 600"), "FAIL", "");
    }

    @Test
    void aSecondStepOfTheBacklightCounts() throws IOException {
        Light stages = t -> 1.5 * EdgeShape.LINEAR.progress((t - 0.1) / 0.008) + (t < 0.8 ? 0 : 1);
        assertRises(analyze(stages, 1600, 5.1, "rise"), 1, 698.3, 1);
        assertOutcome(analyze(stages, 1600, 0.64, "rise --tier 600"), "INCOMPLETE", "");
    }

    @ParameterizedTest
    @CsvSource({"20005,1", "10002,1", "30003,0.4"})
    void aSlowRiseUnderAliasedPwmDoesNotPass(double pwmHz, double depth) throws IOException {
        Light slow = new PulsedSensor(pwmHz, 0.6, depth, 0.2, 50_000)
                .behind(t -> EdgeShape.EXPONENTIAL.progress((t - 0.1) / 0.176));
        assertOutcome(analyze(slow, 10_000, 5.1, "rise --tier 600"), "INVALID", "alias");
    }

    @ParameterizedTest
    @CsvSource({"401,1", "2015,0.3"})
    void steadyLightUnderAliasedPwmDoesNotFail(double pwmHz, double depth) throws IOException {
        Light steady = new PulsedSensor(pwmHz, 0.3, depth, 0, 50_000).behind(GRAY);
        assertOutcome(analyze(steady, 2000, 20, "flicker"), "INVALID", "aliasing");
    }

    @Test
    void realFlickerFailsBesideAnAliasOrBehindAFilter() throws IOException {
        Light beside = new PulsedSensor(407, 0.3, 0.1, 0, 50_000).behind(GRAY.ripple(12.3, 0.05));
        assertOutcome(analyze(beside, 2000, 20, "flicker"), "FAIL", "");
        assertOutcome(analyze(GRAY.pwm(15, 0.3, 0.3), 1000, 20, "flicker --filter 500"), "FAIL", "");
    }

    @ParameterizedTest
    @CsvSource({"5.5,3", "13,0.02", "19.5,1", "0,14"})
    void flickerIsRefusedWhenTheLightGoesOut(double from, double seconds) throws IOException {
        Light blanks = t -> t >= from && t < from + seconds ? 0.05 : 40;
        assertOutcome(analyze(blanks, 500, 20, "flicker"), "INVALID", "light went out");
    }

    @ParameterizedTest
    @CsvSource({"15,0.004", "60,0.03", "15,-0.4"})
    void flickerIsRefusedWhenTheLevelGoesBelowZero(double hz, double offset) throws IOException {
        Light coupled = t -> offset + 0.05 * Math.sin(2 * Math.PI * hz * t);
        assertOutcome(analyze(coupled, 1000, 20, "flicker"), "INVALID", "DC-coupled");
    }

    @Test
    void flickerThatAConverterOrNoiseCouldHideOrFakeGetsNoVerdict() throws IOException {
        Light coarse = GRAY.ripple(15, 0.006).noise(0.03, 0).through(level -> 0.6 * Math.rint((level + 0.2) / 0.6));
        Path steps = coarse.save(folder.resolve("steps.csv"), "t,l", 500, 20);
        assertThat(analyze(steps, "flicker").get("outcome").asText()).isEqualTo("INVALID");
        assertOutcome(analyze(GRAY.noise(3, 0), 500, 20, "flicker"), "INVALID", "error bound");
    }

    @ParameterizedTest
    @CsvSource({
        "ends-during-fall,            1, 150, 5",
        "five-rises-ends-during-fall, 5, 120, 3",
        "ends-just-after-fall,        5, 0.5, 0.15",
        "probe-knocked-before-rises,  5, 20,  2",
        "two-stage-rise,              1, 766, 5",
        "gigasample-rate,             1, 5e-6, 2e-7"
    })
    void sharedRisesReadTrue(String name, int count, double ms, double tolerance) {
        assertRises(analyze(SharedData.path("inputs/" + name + ".csv"), "rise"), count, ms, tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "five-rises-ends-during-fall, rise --tier 600, PASS,    ''",
        "negative-going-probe,        rise --tier 600, INVALID, negative",
        "slow-rise-aliased-pwm,       rise --tier 600, INVALID, alias",
        "display-blanks,              flicker,         INVALID, light went out",
        "ac-coupled-flicker,          flicker,         INVALID, DC-coupled",
        "steady-light-aliased-pwm,    flicker,         INVALID, aliasing"
    })
    void sharedTracesGetTheirOutcome(String name, String arguments, String outcome, String reason) {
        assertOutcome(analyze(SharedData.path("inputs/" + name + ".csv"), arguments), outcome, reason);
    }
}
