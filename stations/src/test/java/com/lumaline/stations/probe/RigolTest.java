package com.lumaline.stations.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Loopback;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.trace.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RigolTest {
    private volatile double volts = -1.68;
    private final RigolEmulator scope = new RigolEmulator(() -> volts, () -> 0.02);

    private Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop, String... settings)
            throws IOException {
        try (Loopback server = new Loopback(scope);
                WaveformProbe probe = WaveformProbe.of(
                        Table.of(
                                "driver = 'rigol'",
                                "address = '" + server.address() + "'",
                                "bandwidth_hz = 9000",
                                String.join("\n", settings)),
                        Optional.empty())) {
            assertThat(probe.prepare().serial()).isEqualTo("DS1ZA000000001");
            assertThat(probe.ability())
                    .isEqualTo(new WaveformProbe.Ability(200_000, 9000, Duration.ofSeconds(60), false));
            return probe.record(length, rateHz, stimulus, stop);
        }
    }

    /** 120,000 points in 1.2 s, and 1.2 million in 2.4 s. */
    @Test
    void aFastRateThatASweepGivesIsRecordedAtExactly() throws IOException {
        Duration length = Duration.ofMillis(1100);
        assertThat(record(length, 100_000, () -> {}, new StopSignal()).rateHz()).isCloseTo(100_000, within(1.0));
        assertThat(record(length, 500_000, () -> {}, new StopSignal()).rateHz()).isCloseTo(500_000, within(1.0));
    }

    @Test
    void readsAPublishedPreamble() {
        Preamble preamble = Preamble.parse("0,0,1200,1,2.000000e-05,-1.456000e-02,0,4.000000e-02,-75,127")
                .orElseThrow();
        assertThat(preamble.points()).isEqualTo(1200);
        assertThat(preamble.interval()).isEqualTo(2e-5);
        assertThat(preamble.volts((byte) 152)).isEqualTo(4);
        assertThat(Preamble.parse("1,0,1200,1,2.000000e-05,-1.456000e-02,0,4.000000e-02,-75,127"))
                .isEmpty();
    }

    /** -1.68 V is the byte 10, a line feed. */
    @Test
    void recordsAnEdgeFromShortBlocksThatHoldLineFeeds() throws IOException {
        scope.longestBlock = 5000;
        Trace trace = record(
                Duration.ofMillis(1100),
                5000,
                () -> volts = 6.32,
                new StopSignal(),
                "dark_level = -1.68",
                "channel = 2");
        assertThat(trace.rateHz()).isCloseTo(10_000, within(0.01));
        assertThat(trace.levels()).hasSize(12_000);
        assertThat(new float[] {trace.levels()[0], trace.levels()[1500], trace.levels()[11_999]})
                .containsExactly(new float[] {0, (float) (8 * (1 - 1 / Math.E)), 8}, within(0.021f));
        assertThat(scope.heard())
                .contains(
                        ":CHAN1:DISP OFF", ":CHAN2:COUP DC", ":TIM:MAIN:OFFS 0.6", ":WAV:SOUR CHAN2", ":WAV:MODE RAW");
    }

    @Test
    void recordsAWholeGrayToGrayLoopAtTwentyKilohertz() throws IOException {
        Trace trace = record(Duration.ofSeconds(37), 20_000, () -> {}, new StopSignal());
        assertThat(trace.levels().length).isEqualTo(1_200_000);
        assertThat(trace.seconds()).isCloseTo(60, within(1e-6));
        assertThat(scope.heard()).contains(":WAV:STAR 250001", ":WAV:STOP 500000");
    }

    @Test
    void takesTheDeepMemoryForALongFastSweep() {
        StopSignal stop = new StopSignal();
        assertThatThrownBy(() -> record(Duration.ofSeconds(42), 100_000, stop::raise, stop))
                .hasMessageContaining("was stopped");
        assertThat(scope.heard()).contains(":TIM:MAIN:SCAL 5", ":ACQ:MDEP 12000000");
    }

    @Test
    void statesItsFilter() {
        try (WaveformProbe probe =
                new Rigol(new FaultyLink(scope), Table.of("bandwidth_hz = 9000", "filter_hz = 4000"))) {
            assertThat(probe.ability().filterHz()).isEqualTo(4000);
            assertThat(probe.prepare().detail()).contains("filter at 4000 Hz");
        }
    }

    @Test
    void waitsForEachSettingOnASlowScope() throws IOException {
        scope.busyPolls = 1;
        Trace trace = record(Duration.ofMillis(1100), 5000, () -> {}, new StopSignal());
        assertThat(trace.levels()).hasSize(12_000);
        assertThat(trace.rateHz()).isCloseTo(10_000, within(0.01));
    }

    @Test
    void namesASettingThatIsNeverCarriedOut() {
        scope.busyPolls = Integer.MAX_VALUE;
        assertThatThrownBy(() -> RigolEmulator.driverOn(new FaultyLink(scope))
                        .record(Duration.ofSeconds(1), 5000, () -> {}, new StopSignal()))
                .hasMessageContaining("had not carried out :RUN");
    }

    @Test
    void refusesAClippedSweep() {
        assertThatThrownBy(() -> record(Duration.ofSeconds(1), 5000, () -> volts = 20, new StopSignal()))
                .hasMessageContaining("over range");
    }

    @Test
    void neverFetchesAnEarlierSweep() {
        scope.arms = false;
        assertThatThrownBy(() -> RigolEmulator.driverOn(new FaultyLink(scope))
                        .record(Duration.ofSeconds(1), 5000, () -> {}, new StopSignal()))
                .hasMessageContaining("was still at STOP");
        assertThat(scope.heard()).doesNotContain(":WAV:DATA?");
    }

    @Test
    void doesNotWaitOutASweepAfterAStop() {
        scope.ends = false;
        StopSignal stop = new StopSignal();
        assertThatThrownBy(() -> record(Duration.ofSeconds(60), 5000, stop::raise, stop, "timeout_s = 600"))
                .hasMessageContaining("was stopped");
    }
}
