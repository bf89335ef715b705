package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import com.lumaline.patterns.Pq;
import com.lumaline.stations.trace.Trace;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single edges, each taken through the suppression of section 7.6 and measured. */
class EdgeWindowTest {
    private static final Response POINTED = Response.pointed(3, 12);

    private static EdgeWindow window(Light light) {
        return new EdgeWindow(light.window(), 500, 2200, 10_000);
    }

    private static Edge edge(Light light) {
        EdgeWindow window = window(light).suppressed();
        return Edge.of(window, window.after());
    }

    private static double deltaPq(Edge edge) {
        return Math.abs(Pq.exactCode(edge.peak()) - Pq.exactCode(edge.after()));
    }

    private static void assertBothWays(
            Response response, UnaryOperator<Light> disturbed, double ms, double deltaPq, double pqTolerance) {
        for (double[] pair : new double[][] {{40, 98}, {98, 40}}) {
            Edge edge = edge(disturbed.apply(Light.edge(pair[0], pair[1], response)));
            assertThat(edge.atMost()).isFalse();
            assertThat(edge.ms()).isCloseTo(ms, within(0.1));
            // Dips take 2.1 % off the mean light.
            assertThat(edge.after()).isBetween(0.97 * pair[1], 1.02 * pair[1]);
            assertThat(deltaPq(edge)).isCloseTo(deltaPq, within(pqTolerance));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCleanEdgeIsTimedBetweenItsSamples(EdgeShape shape) {
        for (double ms : new double[] {0.77, 4.44}) {
            Edge edge = edge(Light.edge(98, 40, Response.bumped(shape, ms, 9)));
            assertThat(edge.ms()).isCloseTo(ms, within(0.02));
            assertThat(deltaPq(edge)).isCloseTo(9, within(0.1));
        }
    }

    @Test
    void theMiddleAndTheNoiseAreThoseOfTheStep() {
        Light fall = Light.edge(98, 40, Response.of(EdgeShape.LINEAR, 8));
        assertThat(window(fall).halfway()).isEqualTo(1000);
        assertThat(window(t -> t > 0.02 && t < 0.0203 ? 0 : fall.at(t)).halfway())
                .isBetween(1000, 1001);
        assertThat(window(fall.noise(0, 0.01)).noise()).isCloseTo(0.98 / 58, withinPercentage(10));
    }

    @Test
    void anEdgeThatTheSamplesDoNotResolveGetsAnUpperBound() {
        for (double ms : new double[] {0.01, 0.08, 0.15}) {
            Edge edge = edge(Light.edge(40, 98, Response.of(EdgeShape.LINEAR, ms)));
            assertThat(edge.atMost()).isTrue();
            assertThat(edge.ms()).isBetween(ms, ms + 0.13);
        }
        Edge pulsed =
                edge(Light.edge(40, 98, Response.of(EdgeShape.LINEAR, 0.5)).pwm(1000.01, 0.25, 1));
        assertThat(pulsed.atMost()).isTrue();
        assertThat(pulsed.ms()).isBetween(0.5, 1.6);
    }

    @ParameterizedTest
    @CsvSource({"2000.001,0.6,1", "1733.3,0.6,1", "1010,0.7,0.2", "3217,0.5,0.05", "480,0.5,0.3", "721,0.7,0.5"})
    void pwmIsUndoneWithoutBluntingAnOvershoot(double hz, double duty, double depth) {
        assertBothWays(POINTED, light -> light.pwm(hz, duty, depth).noise(0.01, 0), 3, 12, 1.2);
    }

    @Test
    void pwmAndDipsAreBothTakenOut() {
        Response bump = Response.bumped(EdgeShape.LINEAR, 4, 12);
        assertBothWays(bump, light -> light.dips(65, 0.4, 0.8).noise(0.01, 0), 4, 12, 0.3);
        assertBothWays(
                bump, light -> light.dips(65, 0.4, 0.8).ripple(1733, 0.02).noise(0.01, 0), 4, 12, 0.5);
        assertBothWays(bump, light -> light.dips(65, 0.4, 0.8).ripple(1733, 0.3).noise(0.01, 0), 4, 12, 1);
    }

    @Test
    void pwmWhoseDutyIsTheLevelIsSmoothedAndTheEdgeNotLengthened() {
        UnaryOperator<Light> byDuty = light -> t -> {
            double intoPulse = Math.round(t * 10_000) % 8;
            return 120 * Math.max(0, Math.min(1, 8 * light.at(t) / 120 - intoPulse));
        };
        assertBothWays(Response.of(EdgeShape.COSINE, 2), byDuty, 2, 0, 0.5);
    }

    @Test
    void fastPulsesOfUnequalHeightAreUndoneAsOnePattern() {
        UnaryOperator<Light> pattern = light ->
                t -> light.at(t) * (1 + 0.1 * Math.sin(2 * Math.PI * 500 * t) + 0.2 * Math.sin(2 * Math.PI * 1500 * t));
        assertBothWays(POINTED, pattern, 3, 12, 0.6);
    }

    @Test
    void noiseIsNeitherTimeNorOvershoot() {
        assertBothWays(Response.of(EdgeShape.LINEAR, 4), light -> light.noise(0.5, 0), 4, 0, 0.5);
        assertBothWays(POINTED, light -> light.noise(0.2, 0), 3, 12, 0.8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 120, 144, 181})
    void slowPulsingStaysInAndHidesNoOvershoot(double hz) {
        Light pulsed =
                Light.edge(40, 98, Response.bumped(EdgeShape.LINEAR, 2, 12)).pwm(hz, 0.5, 0.06);
        assertThat(Arrays.mismatch(window(pulsed).suppressed().x(), pulsed.window()))
                .isNegative();
        assertThat(deltaPq(edge(pulsed))).isBetween(11.0, 17.0);
    }

    @Test
    void fastPwmIsExcusedThoughASlowRippleIsStronger() {
        Light slow = Light.edge(40, 98, Response.of(EdgeShape.LINEAR, 2)).ripple(144, 0.03);
        double[] x = window(slow.ripple(1650, 0.02)).suppressed().x();
        assertThat(Arrays.copyOfRange(x, 2200, 3200))
                .containsExactly(Arrays.copyOfRange(slow.window(), 2200, 3200), within(1.2));
    }

    @Test
    void aShortCaptureIsMeasuredThoughItsEdgeComesEarlyOrLate() {
        Light light = Light.edge(1000, 4000, Response.bumped(EdgeShape.EXPONENTIAL, 2, 5));
        for (double start : new double[] {0, 0.08}) {
            Light from = t -> light.at(t + start);
            Edge edge = Edge.inCapture(from.noise(1, 0).sample(10_000, 0.13), 65_535);
            assertThat(edge.ms()).isCloseTo(2, within(0.02));
            assertThat(edge.overshoot()).isCloseTo((Pq.nits(Pq.exactCode(4000) + 5) - 4000) / 3000, within(0.002));
        }
    }

    @Test
    void aCaptureThatIsClippedOrDoesNotShowBothLevelsSteadyGetsNoNumber() {
        Light fast = Light.edge(10, 50, Response.of(EdgeShape.LINEAR, 1));
        assertRefused(fast.through(level -> 2 * level - 0.5).sample(10_000, 0.2), "clipped");
        assertRefused(fast.sample(9000, 0.2), "10000 Hz");
        assertRefused(fast.sample(10_000, 0.105), "misses");
        assertRefused(((Light) t -> fast.at(t + 0.084)).sample(10_000, 0.16), "misses");
        assertRefused(((Light) t -> fast.at(t + 0.088)).sample(10_000, 0.018), "misses");
        assertRefused(fast.through(level -> level / 10).noise(1.5, 0).sample(10_000, 0.2), "misses");
        assertRefused(fast.through(level -> 10).sample(10_000, 0.2), "misses");
        assertRefused(Light.edge(10, 50, Response.of(EdgeShape.LINEAR, 100)).sample(10_000, 0.2), "misses");
    }

    private static void assertRefused(Trace trace, String reason) {
        assertThatThrownBy(() -> Edge.inCapture(trace, 100))
                .isInstanceOf(UnusableTraceException.class)
                .hasMessageContaining(reason);
    }
}
