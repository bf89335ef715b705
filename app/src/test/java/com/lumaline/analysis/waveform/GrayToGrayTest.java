package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import com.lumaline.patterns.Pq;
import com.lumaline.stations.trace.Trace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrayToGrayTest {
    private static Light loop(int loops, Response response) {
        return new GrayLoop(loops, 3, response);
    }

    private static Light disturbed(Light light, String how) {
        return switch (how) {
            case "clean" -> light;
            case "noise" -> light.noise(0.05, 0.005);
            case "pwm" -> light.pwm(2000, 0.5, 1).noise(0.01, 0.001);
            case "shallow pwm" -> light.pwm(2000, 0.7, 0.2).noise(0.01, 0.001);
            case "sine pwm" -> light.ripple(2000, 0.3).noise(0.01, 0.001);
            case "dips" -> light.dips(144, 0.3, 0.8).noise(0.01, 0.001);
            default -> throw new IllegalArgumentException(how);
        };
    }

    private static void assertAll(GrayToGray found, double ms, double deltaPq) {
        assertThat(found.transitions()).hasSize(64);
        DoubleSummaryStatistics times =
                found.transitions().stream().mapToDouble(Transition::ms).summaryStatistics();
        DoubleSummaryStatistics peaks = found.transitions().stream()
                .filter(one -> one.to() > 0)
                .mapToDouble(Transition::deltaPq)
                .summaryStatistics();
        assertThat(found.transitions())
                .filteredOn(one -> one.to() > 0)
                .allSatisfy(one -> assertThat(deltaPq)
                        .isBetween(
                                one.deltaPqBounds().least(), one.deltaPqBounds().most()));
        Bounds average = Bounds.mean(
                found.transitions().stream().map(Transition::msBounds).toList());
        assertThat(average.least()).isBetween(ms - 0.5, ms);
        assertThat(average.most()).isBetween(ms, ms + 0.5);
        assertThat(List.of(times.getMin(), times.getMax()))
                .allSatisfy(time -> assertThat(time).isCloseTo(ms, within(0.1)));
        assertThat(List.of(peaks.getMin(), peaks.getMax()))
                .allSatisfy(peak -> assertThat(peak).isCloseTo(deltaPq, within(0.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "clean,EXPONENTIAL,0.6,0,10000,1",
        "clean,COSINE,2,12,50000,1",
        "noise,EXPONENTIAL,3,0,10000,10",
        "pwm,EXPONENTIAL,2,9,11111,20",
        "sine pwm,COSINE,1.5,4,20000,2",
        "shallow pwm,LINEAR,2,0,10000,4",
        "dips,EXPONENTIAL,2,0,10000,3"
    })
    void edgesAndRoundOvershootsMatchTheirClosedForm(
            String how, EdgeShape shape, double ms, double deltaPq, double rateHz, int loops) {
        Light light = disturbed(loop(loops, Response.bumped(shape, ms, deltaPq)), how);
        Light midway = t -> light.at(t + 7.13);
        assertAll(GrayToGray.measure(midway.sample(rateHz, 36 * loops + 2), ProbeUnit.NITS), ms, deltaPq);
    }

    @ParameterizedTest
    @CsvSource({"clean,10000,1", "noise,11111,20", "shallow pwm,10000,10", "dips,11111,10"})
    void pointedOvershootsKeepTheirHeight(String how, double rateHz, int loops) {
        Light light = disturbed(loop(loops, Response.pointed(3, 12)), how);
        assertAll(GrayToGray.measure(light.sample(rateHz, 36 * loops + 2), ProbeUnit.NITS), 3, 12);
    }

    @Test
    void aVoltageProbeWithAnOffsetGivesTheSameDeltaPq() {
        Light volts = loop(1, Response.pointed(3, 12)).through(nits -> 0.2 + nits / 120);
        GrayToGray found = GrayToGray.measure(volts.sample(10_000, 38), ProbeUnit.VOLTS);
        assertThat(found.gamma()).isCloseTo(2.2, within(0.002));
        assertAll(found, 3, 12);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,0",
        "31,1.80,186",
        "63,8.56,294",
        "95,21.1,370",
        "127,40.0,429",
        "159,65.6,477",
        "191,98.2,518",
        "223,138,553",
        "255,185,584"
    })
    void voltagesAreTurnedIntoTheLevelsOfTableA1(int code, double nits, int pq) {
        List<Hold> holds = GrayLevels.CODES.stream()
                .map(gray -> new Hold(0, 0, 0.1 + GrayLoop.nits(gray) / 99))
                .toList();
        GrayLevels levels = new GrayLevels(holds, ProbeUnit.VOLTS);
        assertThat(levels.nits(code)).isCloseTo(nits, withinPercentage(0.3));
        assertThat(Pq.code(levels.nits(code))).isEqualTo(pq);
    }

    @Test
    void anInstantEdgeIsAtMostOneSample() {
        Trace trace = loop(1, (from, to, ms) -> to).sample(10_000, 38);
        assertThat(GrayToGray.measure(trace, ProbeUnit.NITS).transitions()).allSatisfy(one -> {
            assertThat(one.atMost()).isTrue();
            assertThat(one.ms()).isCloseTo(0.1, within(1e-6));
        });
    }

    @Test
    void aSlowPanelIsFoundAndReadSlow() {
        Trace trace = loop(1, Response.of(EdgeShape.EXPONENTIAL, 30)).sample(10_000, 38);
        assertThat(GrayToGray.measure(trace, ProbeUnit.NITS).transitions())
                .hasSize(64)
                .allSatisfy(one -> assertThat(one.ms()).isCloseTo(30, within(0.1)));
    }

    @Test
    void oneCalibratedPairIsNamedByItsLuminance() {
        Response edge = Response.of(EdgeShape.LINEAR, 4);
        Light pair = t -> edge.nits(t % 0.5 < 0.25 ? 98 : 21, t % 0.5 < 0.25 ? 21 : 98, t % 0.25 * 1000);
        assertThat(GrayToGray.measure(pair.sample(10_000, 2.25), ProbeUnit.NITS).transitions())
                .extracting(Transition::from, Transition::to, Transition::repeats)
                .containsExactly(tuple(95, 191, 4), tuple(191, 95, 4));
    }

    @Test
    void unusableRecordingsGiveTheirReason() {
        Supplier<Light> panel = () -> loop(1, Response.of(EdgeShape.LINEAR, 3));
        assertUnusable(panel.get().noise(0.1, 0).through(l -> Math.min(l, 170)).sample(10_000, 9), "clipped");
        assertUnusable(panel.get().through(l -> Math.min(l, 120)).sample(10_000, 9), "not the nine grays");
        assertUnusable(panel.get().through(l -> 200 - l).sample(10_000, 9), "");
        assertUnusable(panel.get().through(l -> l / 100).sample(10_000, 9), "volts");
        assertUnusable(panel.get().through(l -> 40).noise(0.1, 0).sample(10_000, 9), "");
        assertUnusable(panel.get().through(l -> 40).sample(10_000, 9), "no edge");
        assertUnusable(panel.get().sample(5000, 9), "at least 10000 Hz");
        assertUnusable(panel.get().sample(10_000, 0.1), "too short");
    }

    private static void assertUnusable(Trace trace, String reason) {
        assertThatThrownBy(() -> GrayToGray.measure(trace, ProbeUnit.NITS))
                .isInstanceOf(UnusableTraceException.class)
                .hasMessageContaining(reason);
    }
}
