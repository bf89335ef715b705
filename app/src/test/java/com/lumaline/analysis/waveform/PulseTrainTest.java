package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PulseTrainTest {
    private static final Response POINTED = Response.pointed(2, 12);

    private static double[] frequencies(double hz, double roughHz) {
        double[] x = Light.edge(20, 100, POINTED).ripple(hz, 0.5).window();
        return PulseTrain.frequencies(x, roughHz / 10_000)
                .map(cycles -> 10_000 * cycles)
                .toArray();
    }

    @Test
    void aRoughFrequencyIsRefinedAndOneLockedToTheSamplingIsTriedFirst() {
        assertThat(frequencies(1733.3, 1734.5)).containsExactly(new double[] {1733.3}, within(0.02));
        assertThat(frequencies(2000, 1999)).containsOnly(new double[] {2000}, within(0.002));
        assertThat(frequencies(4000.5, 4001)).containsExactly(new double[] {4000, 4000.5}, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"2000,0.6,1", "1250,0.25,1", "1733.3,0.5,1", "1733.3,0.7,0.2", "2871.9,0.3,0.7"})
    void everyLitSampleTellsTheMeanLightOfItsMoment(double hz, double duty, double depth) {
        for (Light edge : List.of(Light.edge(20, 100, POINTED), Light.edge(100, 0, POINTED))) {
            Light backlight = ((Light) t -> 1).pwm(hz, duty, depth);
            Light pulsed = t -> edge.at(t) * backlight.at(t + 1e-6);
            double[] light = PulseTrain.remove(pulsed.noise(0.01, 0).window(), 500, 2200, hz / 10_000)
                    .orElseThrow();
            double[] wanted = edge.window();
            assertThat(IntStream.range(0, light.length)
                            .filter(i -> Math.abs(light[i] - wanted[i]) > 0.1 + 0.02 * wanted[i]))
                    .isEmpty();
            double known = Arrays.stream(light).filter(Double::isFinite).count() / 3300.0;
            assertThat(known).isBetween(0.45 * duty, depth == 1 ? duty + 0.001 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"20,100,0.5,0", "100,20,0.5,0", "20,100,1,0", "100,20,1,0", "0,100,1,1000"})
    void aSampleThatStraysOverAFlankDuringTheEdgeIsLeftOut(double from, double to, double depth, double offset) {
        Light edge = Light.edge(from, to, Response.of(EdgeShape.LINEAR, 10));
        for (int stray : new int[] {985, 1020, 1065, 1200}) {
            double[] x = edge.pwm(2000.001, 0.7, depth)
                    .through(nits -> nits + offset)
                    .noise(0.05, 0)
                    .window();
            x[stray] -= depth * (x[stray] - offset);
            double[] light = PulseTrain.remove(x, 500, 2200, 0.2).orElseThrow();
            assertThat(IntStream.range(0, x.length).filter(i -> i % 5 < 4 && Double.isNaN(light[i])))
                    .containsExactly(stray);
        }
    }

    @Test
    void samplesNextToAFlankAreLeftOutAndThoseInsideAPulseAreKept() {
        double[] x = Light.edge(20, 100, POINTED).pwm(1733.3, 0.505, 0.5).window();
        double[] light = PulseTrain.remove(x, 500, 2200, 0.17333).orElseThrow();
        double[] fromFlank = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(i * 0.17333 - Math.rint(2 * i * 0.17333) / 2))
                .toArray();
        assertThat(IntStream.range(0, x.length)
                        .filter(i -> Double.isNaN(light[i]) ? fromFlank[i] > 0.1 : fromFlank[i] < 0.02))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5,0.8", "0.8,0.5"})
    void pulsesThatWidenWithTheLevelCannotBeUndone(double from, double to) {
        Light duty = Light.edge(from, to, POINTED);
        Light widening = t -> t * 1733.3 % 1 < duty.at(t) ? 100 : 0;
        assertThat(PulseTrain.remove(widening.window(), 500, 2200, 0.17333)).isEmpty();
    }
}
