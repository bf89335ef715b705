package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpikesTest {
    private static final Light RISE = Light.edge(20, 100, Response.of(EdgeShape.LINEAR, 8));

    private static double[] cleaned(Light light) {
        double[] x = light.window();
        Spikes.remove(x, 500, 2200, 10_000, new BitSet());
        return x;
    }

    private static void assertUntouched(double[] x) {
        double[] copy = x.clone();
        assertThat(Spikes.remove(copy, 500, 2200, 10_000, new BitSet())).isZero();
        assertThat(Arrays.mismatch(copy, x)).isNegative();
    }

    private static void assertClose(double[] found, Light light, double tolerance) {
        double[] wanted = light.window();
        assertThat(IntStream.range(0, found.length).filter(i -> !(Math.abs(found[i] - wanted[i]) <= tolerance)))
                .isEmpty();
    }

    private static Light late(Light backlight, double ms, Light panel) {
        return t -> panel.at(t) * backlight.at(t + 1 - ms / 1000);
    }

    private static Light dips(double frameHz, double ms, double depth) {
        return ((Light) t -> 1).dips(frameHz, ms, depth);
    }

    @ParameterizedTest
    @CsvSource({"0.1,1", "0.5,0.8", "1.2,0.3", "0.3,-0.5"})
    void dipsAndSpikesAreCutFromBothLevelsAndFromTheEdge(double ms, double depth) {
        for (Light edge : List.of(RISE, RISE.through(nits -> 120 - nits))) {
            Light light = late(dips(100, ms, depth), 8.05, edge);
            double[] x = light.window();
            BitSet filled = new BitSet();
            int samples = (int) Math.round(10 * ms);
            assertThat(Spikes.remove(x, 500, 2200, 10_000, filled)).isBetween(samples, 2 * samples + 1);
            assertClose(x, edge, 1e-6);
            assertThat(filled.cardinality()).isBetween(33 * samples, 35 * samples);
            assertClose(cleaned(light.noise(0.05, 0)), edge, 0.25);
        }
    }

    @Test
    void theSoftFlanksOfADipGoWithIt() {
        Light soft = t -> 1 - 0.8 * Math.exp(-Math.pow((1000 * t % 20 - 10) / 0.3, 2));
        assertClose(cleaned(late(soft, 0, RISE)), RISE, 1);
    }

    /** Black shows no dips, so only those on one side tell the time. */
    @ParameterizedTest
    @CsvSource({"0,100,100,951", "0,100,144,951", "100,0,100,971", "100,0,144,971"})
    void aDipAtTheFootOfAnEdgeIsFoundFromItsNeighbours(double from, double to, double hz, int at) {
        Light edge = Light.edge(from, to, Response.of(EdgeShape.LINEAR, 2));
        double[] x = late(dips(hz, 0.5, 0.8), at / 10.0 - 0.05, edge).window();
        BitSet filled = new BitSet();
        Spikes.remove(x, 500, 2200, 10_000, filled);
        assertThat(filled.stream().filter(i -> Math.abs(i - at) < 30))
                .contains(at, at + 1, at + 2, at + 3, at + 4)
                .hasSizeLessThan(8);
    }

    @Test
    void noiseALoneDipAndDipsThatAreLongOrFrequentStayIn() {
        assertUntouched(RISE.noise(1, 0).window());
        assertUntouched(late(dips(1, 0.5, 1), 250, RISE).window());
        assertUntouched(RISE.dips(100, 1.6, 0.5).window());
        assertUntouched(RISE.dips(400, 1.1, 0.5).window());
    }

    @Test
    void theLastBitOfAQuietConverterIsNoSpike() {
        assertUntouched(RISE.noise(0.25, 0).through(Math::rint).window());
    }

    /** Section 7.6 excuses the dips, and not the overdrive of a panel that has them. */
    @ParameterizedTest
    @CsvSource({"0.3,0.02", "0.6,0.05", "1.1,0.02", "1.1,0.05", "1.1,0.15"})
    void faintDipsDoNotTakeTheTipOfAnOvershootWithThem(double ms, double depth) {
        for (Response response : List.of(Response.pointed(3, 12), Response.bumped(EdgeShape.LINEAR, 1, 12))) {
            Light fall = Light.edge(40, 8.56, response);
            assertClose(cleaned(late(dips(60, ms, depth), 10, fall).noise(0.005, 0)), fall, 0.03);
            Light rise = Light.edge(8.56, 40, response);
            assertClose(cleaned(late(dips(60, ms, -depth), 10, rise).noise(0.005, 0)), rise, 0.03);
        }
    }

    @Test
    void anAbruptOvershootFarHigherThanTheSpikesStaysIn() {
        Light flash = t -> t < 0.095 ? 20 : t < 0.0955 ? 130 : 100;
        assertClose(cleaned(late(dips(60, 0.5, -0.05), 5, flash)), flash, 1e-6);
    }

    @Test
    void oneBrightStretchShowsTheDipsOfAWholeTrace() {
        Light flash = t -> t < 0.1 ? 100 : t < 0.2 ? 0 : 100;
        double[] x = late(dips(100, 1.2, 0.9), 3.05, flash).window();
        assertThat(Spikes.removeDips(x, 2200, 3300, 0, 10_000)).isTrue();
        assertClose(x, flash, 1e-6);
        assertThat(Spikes.removeDips(x, 2200, 3300, 0, 10_000)).isFalse();
    }
}
