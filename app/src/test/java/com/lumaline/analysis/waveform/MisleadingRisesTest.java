package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings in which a slow rise looks fast, or a good one looks spoilt. */
class MisleadingRisesTest {
    private static final double RATE_HZ = 2000;

    /** Exponential flashes from half a second on. Each takes the next time and height, or the last. */
    private static Light flashes(double on, double off, double[] ms, double... heights) {
        return t -> {
            int flash = (int) Math.floor((t - 0.5) / (on + off));
            double since = t - 0.5 - flash * (on + off);
            return flash < 0
                    ? 0
                    : heights[Math.min(flash, heights.length - 1)]
                            * EdgeShape.EXPONENTIAL.progress(
                                    1000 * Math.min(since, on) / ms[Math.min(flash, ms.length - 1)])
                            * Math.pow(9, -Math.max(0, since - on) / 0.02);
        };
    }

    private static Light flashes(double on, double off, double ms) {
        return flashes(on, off, new double[] {ms}, 1);
    }

    private static Recording recorded(Light light, double seconds) {
        return Recording.of(light.sample(RATE_HZ, seconds), RATE_HZ / 2);
    }

    private static Light acCoupled(Light light, double seconds) {
        double[] held = {0};
        return t -> {
            held[0] += (light.at(t) - held[0]) / (seconds * RATE_HZ);
            return light.at(t) - held[0];
        };
    }

    @ParameterizedTest
    @CsvSource({"5,5", "1,1", "1,3", "0.6,5", "5,1"})
    void anAcCoupledProbeNeverMakesASlowRisePass(double on, double off) {
        for (double seconds : new double[] {0.3, 1.5, 3, 10, 30, 100}) {
            Light light = acCoupled(flashes(on, off, 136), seconds).noise(0.003, 0);
            try {
                assertThat(RiseTime.measure(recorded(light, 5 * (on + off))))
                        .as("coupled over %s s", seconds)
                        .anyMatch(edge -> edge.bounds().most() > 133);
            } catch (UnusableTraceException refused) {
                assertThat(refused).as("coupled over %s s", seconds).hasMessageContaining("AC-coupled");
            }
        }
    }

    @Test
    void aPanelThatDroopsIsNotTakenForAnAcCoupledProbe() {
        Light flashes = flashes(2, 2, 60);
        Light droops = t -> flashes.at(t) * (1 - 0.2 * Math.max(0, (t - 0.5) % 4 - 0.7));

        assertThat(RiseTime.measure(recorded(droops.noise(0.01, 0), 20)))
                .hasSize(5)
                .allMatch(edge -> edge.bounds().least() < 60 && edge.bounds().most() < 133);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.35, 0.5, 0.75, 0.85, 0.93})
    void aProbeThatSaturatesUnderTheRecordersNoiseKeepsTheTrueTimeInsideTheBound(double share) {
        Light cut =
                flashes(1.5, 0.5, 170).through(level -> Math.min(level, share)).noise(0.002, 0);

        assertThat(RiseTime.measure(recorded(cut, 10)))
                .hasSize(5)
                .anyMatch(edge -> edge.bounds().most() > 170 && edge.doubt().contains("saturated"));
    }

    @Test
    void aStatedFullScaleVouchesForARiseThatEndsAtACorner() {
        Light corner =
                flashes(1.5, 0.5, 170).through(level -> Math.min(level, 0.85)).noise(0.002, 0);
        double ms = 170 * Math.log((1 - 0.085) / (1 - 0.765)) / Math.log(9);

        assertThat(RiseTime.measure(recorded(corner, 10).withFullScale(2)))
                .allMatch(edge -> edge.bounds().least() < ms
                        && ms < edge.bounds().most()
                        && edge.bounds().most() < 133);
    }

    @ParameterizedTest
    @CsvSource({"400,0.35,true", "400,0.8,true", "40,0.03,false", "40,0.06,false"})
    void aRiseThatTheTraceCutsShortCountsOnceItIsTheSlowest(double ms, double seenSeconds, boolean counts) {
        Light light = flashes(1, 0.6, new double[] {40, 40, 40, 40, 40, ms}, 1).noise(0.002, 0);

        List<RisingEdge> edges = RiseTime.measure(recorded(light, 8.5 + seenSeconds));

        assertThat(edges).hasSize(counts ? 6 : 5);
        assertThat(edges.stream().anyMatch(edge -> edge.bounds().least() > 133)).isEqualTo(counts);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.35})
    void aDimFlashIsARiseToo(double height) {
        Light light =
                flashes(2, 1, new double[] {40, 40, 300, 40}, 1, 1, height, 1).noise(0.001, 0);

        List<RisingEdge> edges = RiseTime.measure(recorded(light, 18));

        assertThat(edges).hasSize(6);
        assertThat(edges.get(2).ms()).isCloseTo(300, within(15.0));
    }

    @Test
    void aTraceThatOpensOnTheFootOfARiseLeavesThatRiseOut() {
        for (double missed = 0; missed < 0.4; missed += 0.02) {
            double begins = missed;
            Light light = t -> (t % 2 < 1 ? EdgeShape.COSINE.progress(t % 2 / 0.067 + begins) : 0);

            assertThat(RiseTime.measure(recorded(light.noise(0.006, 0), 6)))
                    .allMatch(
                            edge -> edge.bounds().least() < 67 && edge.bounds().most() > 67);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.018, 0.024, 0.03, 0.06})
    void mainsHumLeavesAFastRiseItsPass(double hum) {
        Light flashes = flashes(1, 0.6, 40);
        Light light = t -> flashes.at(t) + hum * Math.sin(2 * Math.PI * 50 * t);

        assertThat(RiseTime.measure(recorded(light.noise(0.002, 0), 8.5)))
                .hasSize(5)
                .allMatch(edge -> edge.bounds().least() < 40 && edge.bounds().most() < 133);
    }

    @Test
    void aQuietEightBitScopeIsNotTakenForClipped() {
        Light coarse = flashes(1, 0.6, 100).noise(0.0015, 0).through(level -> 0.02 * Math.rint(level / 0.02));

        assertThat(RiseTime.measure(recorded(coarse, 8.5).withFullScale(2.5)))
                .hasSize(5)
                .allMatch(edge -> edge.bounds().least() < 100 && edge.bounds().most() < 133);
    }
}
