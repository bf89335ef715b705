package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import com.lumaline.patterns.Pq;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Recordings of a few grays in turn, far shorter than the loop. */
class RepeatsTest {
    private static final Response POINTED = Response.pointed(3, 12);

    /** Black, and then the grays in turn for 200 ms each. Every other round comes a little late. */
    private static Light rounds(Response response, int... codes) {
        double[] nits = IntStream.of(codes).mapToDouble(GrayLoop::nits).toArray();
        return t -> {
            int hold = (int) (t / 0.2);
            double from = hold < 2 ? 0 : nits[(hold - 2) % nits.length];
            double to = hold < 1 ? 0 : nits[(hold - 1) % nits.length];
            double ms = 1000 * t - 200 * hold - 0.73 * (hold % 5);
            return ms <= 0 ? from : ms > 60 || from == to ? to : response.nits(from, to, ms);
        };
    }

    private static List<Transition> measured(Light light, int holds) {
        return GrayToGray.measure(light.sample(10_000, 0.2 * holds), ProbeUnit.NITS)
                .transitions();
    }

    private static void assertRefused(Light light, int holds, String reason) {
        assertThatThrownBy(() -> measured(light, holds))
                .isInstanceOf(UnusableTraceException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void repeatsAreLinedUpAndNoneThatEndsAtGray31Counts() {
        List<Transition> found = measured(rounds(Response.pointed(1, 12), 127, 31, 255), 11);
        assertThat(found)
                .extracting(Transition::from, Transition::to, Transition::repeats)
                .containsExactly(tuple(0, 127, 1), tuple(31, 255, 3), tuple(255, 127, 3));
        assertThat(found).allSatisfy(one -> {
            assertThat(one.ms()).isCloseTo(1, within(0.02));
            assertThat(one.deltaPq()).isCloseTo(12, within(0.6));
        });
        assertRefused(rounds(POINTED, 31), 3, "none of the 64");
    }

    @Test
    void aSlowEdgeHasSettledWhereItsLevelIsRead() {
        assertThat(measured(rounds(Response.of(EdgeShape.COSINE, 30), 191, 95), 5))
                .hasSize(3)
                .allSatisfy(one -> assertThat(one.ms()).isCloseTo(30, within(0.05)));
    }

    @Test
    void noiseThatCouldHideAnOvershootToWhiteIsBorneAtADarkGray() {
        assertRefused(rounds(POINTED, 223, 255).noise(0, 0.08), 42, "is lost in noise");
        assertThat(measured(rounds(POINTED, 0, 63).noise(0.01, 0.08), 41))
                .filteredOn(one -> one.to() == 63)
                .singleElement()
                .satisfies(one -> assertThat(one.deltaPq()).isCloseTo(12, within(3.0)));
        assertRefused(rounds(POINTED, 0, 63).noise(0, 0.3), 41, "0 to 63 is lost in noise");
    }

    @Test
    void slowPulsingCountsAsOvershootUntilNoLevelIsSteady() {
        Light panel = rounds(Response.of(EdgeShape.LINEAR, 0.1), 0, 255);
        double crest = Pq.exactCode(1.03 * GrayLoop.nits(255)) - Pq.exactCode(GrayLoop.nits(255));
        Light inStep = t -> panel.at(t) * (1 + 0.03 * Math.sin(2 * Math.PI * 50 * t));
        assertThat(measured(inStep, 41).get(0).deltaPq()).isCloseTo(crest, within(0.5));
        assertRefused(panel.ripple(100, 0.1), 41, "slow pulsing");
    }

    @Test
    void aStepThatTwentyRepeatsWouldNotLiftFromItsNoiseIsRefused() {
        Light panel = rounds(Response.of(EdgeShape.LINEAR, 3), 0, 255);
        assertThat(measured(panel.noise(0, 0.35), 4)).hasSize(2);
        assertRefused(t -> panel.at(t) * (Math.round(t * 10_000) % 80 < 30 ? 2.5 : 0), 41, "is lost in noise");
    }

    @Test
    void anOvershootThatClippingHidesIsRefusedThoughThereIsNoNoise() {
        Light panel = rounds(Response.bumped(EdgeShape.EXPONENTIAL, 2, 12), 127, 191, 255);
        assertThat(measured(panel, 8)).hasSize(4);
        assertRefused(panel.through(nits -> Math.min(nits, 1.02 * GrayLoop.nits(255))), 8, "as a clipped one does");
        assertRefused(panel.through(nits -> Math.min(nits, 0.95 * GrayLoop.nits(255))), 8, "as a clipped one does");
    }

    @Test
    void slowPwmIsUndoneThoughAnEdgeFitsIntoItsGaps() {
        Light panel =
                rounds(Response.bumped(EdgeShape.LINEAR, 1.5, 10), 127, 255).pwm(241.3, 0.4, 1);
        assertThat(measured(panel.noise(0.02, 0), 43))
                .filteredOn(one -> one.from() > 0)
                .hasSize(2)
                .allSatisfy(one -> {
                    assertThat(one.ms()).isCloseTo(1.5, within(0.3));
                    assertThat(one.deltaPq()).isCloseTo(10, within(1.0));
                    assertThat(one.deltaPqBounds().most()).isBetween(10.0, 18.0);
                });
    }

    @Test
    void aTraceMustBeFastLongUnclippedAndInCandelas() {
        Light panel = rounds(POINTED, 127, 255);
        assertRefused(panel, 1, "too short");
        assertRefused(panel.noise(0.2, 0).through(nits -> Math.min(nits, 190)), 4, "clipped");
        assertThatThrownBy(() -> GrayToGray.measure(panel.sample(9000, 1), ProbeUnit.NITS))
                .hasMessageContaining("10000 Hz");
        Light nine = rounds(POINTED, 31, 63, 95, 127, 159, 191, 223, 255);
        assertRefused(nine.through(nits -> nits / 5), 9, "Gray 127 reads 8.000");
        assertRefused(nine.through(nits -> nits * 5), 9, "Gray 127 reads 200.0");
        assertThat(measured(nine, 9)).hasSize(7);
    }
}
