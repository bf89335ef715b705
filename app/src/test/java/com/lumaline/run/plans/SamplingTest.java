package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.analysis.waveform.EdgeShape;
import com.lumaline.analysis.waveform.Light;
import com.lumaline.analysis.waveform.PulsedSensor;
import com.lumaline.run.Evidence;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.adaptivesync.FlickerCheck;
import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.probe.RigolEmulator;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.probe.WaveformProbe.Ability;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plans on a good simulated unit, with a probe that samples light of a closed form. */
class SamplingTest {
    private static final Ability LOGGER = new Ability(100_000, 50_000, Duration.ofMinutes(1), false);
    private static final Ability SLOW_SENSOR = new Ability(2000, 1000, Duration.ofMinutes(1), false);

    private final List<Double> ratesHz = new ArrayList<>();

    private record Probe(Ability ability, Light light, List<Double> ratesHz, int recordings, double noise)
            implements WaveformProbe {
        Probe(Ability ability, Light light, List<Double> ratesHz, int recordings) {
            this(ability, light, ratesHz, recordings, 0.001);
        }

        Probe(Ability ability, Light light, List<Double> ratesHz) {
            this(ability, light, ratesHz, Integer.MAX_VALUE);
        }

        @Override
        public Instrument prepare() {
            return new Instrument(ROLE, "test", "", "");
        }

        @Override
        public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
            ability.require(length, rateHz);
            ratesHz.add(rateHz);
            if (ratesHz.size() > recordings) {
                throw new StationFault("Unplugged.", "");
            }
            stimulus.run();
            return light.noise(noise, 0).sample(rateHz, length.toMillis() / 1000.0);
        }

        @Override
        public void close() {}
    }

    @Test
    void aRampOnAQuietCoarseConverterPassesOnlyWithTheProbesFullScale() {
        Light ramp = t -> 0.02 * Math.rint(171 * EdgeShape.LINEAR.progress((t - 0.12) / 0.06));
        for (double fullScale : new double[] {5, Double.POSITIVE_INFINITY}) {
            Ability quiet = new Ability(2000, 1000, Duration.ofMinutes(1), false, 1000, fullScale);
            RunRecord record =
                    trial(new Probe(quiet, ramp, ratesHz, Integer.MAX_VALUE, 0)).run("line", "DEMO-000001");
            assertThat(record.outcome()).as(record.reason()).isEqualTo(fullScale == 5 ? Outcome.PASS : Outcome.INVALID);
            assertThat(record.reason().contains("full scale")).isEqualTo(fullScale != 5);
        }
    }

    /** A DS1000Z spreads 1.2 or 12 million points over a sweep of 6, 12, 24 or 60 s. */
    @Test
    void anOscilloscopeRecordsAgainOnlyAtARateThatItHasAndThatFoldsOtherwise() {
        Sampling scope = Sampling.of(RigolEmulator.driverOn(new FaultyLink(new RigolEmulator(() -> 0, () -> 1))));
        assertThat(scope.ratesHz(Duration.ofMillis(5100))).containsExactly(100_000.0, 2e6, 1e6);
        assertThat(scope.ratesHz(Duration.ofSeconds(20))).containsExactly(100_000.0, 200_000.0);
        assertThat(scope.ratesHz(Duration.ofSeconds(40))).containsExactly(100_000.0);
    }

    private static Light rise(double ms) {
        return t -> EdgeShape.EXPONENTIAL.progress(1000 * (t - 0.12) / ms);
    }

    private static Trial trial(WaveformProbe probe) {
        return trialWith(own -> probe);
    }

    private static Trial trialWith(UnaryOperator<WaveformProbe> probe) {
        Bench bench = Trial.simulatedBench();
        Accessories own = bench.accessories();
        return new Trial(new Bench(
                bench.station(),
                bench.clock(),
                bench.display(),
                bench.signal(),
                bench.meter(),
                bench.thermometer(),
                new Accessories(
                        own.probe().map(probe),
                        own.camera(),
                        own.control(),
                        own.scanner(),
                        own.printer(),
                        own.reportPrinter()),
                bench.simulation()));
    }

    private RunRecord run(String plan, Ability ability, Light light) {
        return trial(new Probe(ability, light, ratesHz)).run(plan, "DEMO-000001");
    }

    private static Check riseTime(RunRecord record) {
        return record.checks().stream()
                .filter(check -> check.id().equals("rise-time"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"176,FAIL", "60,PASS"})
    void pwmThatTenKilohertzWouldFoldIsFilteredOutAndTheThinnedTraceIsKept(double ms, Outcome outcome) {
        Trial trial = trial(new Probe(LOGGER, new PulsedSensor(20_005, 0.5, 1, 0, 50_000).behind(rise(ms)), ratesHz));
        RunRecord record = trial.run("line", "DEMO-000001");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(outcome);
        Bounds bounds = ErrorBound.ofHighest(record.readings(), "rise-time").orElseThrow();
        assertThat(ms).isBetween(bounds.least(), bounds.most());
        assertThat(riseTime(record).note()).contains("Error bound");
        assertThat(trial.attachment("rise-time-1.trace").orElseThrow().trace().rateHz())
                .isBetween(10_000.0, 11_000.0);
    }

    @Test
    void aHarmonicThatFoldsAtOneRateIsLeftBehindAtTheNext() {
        RunRecord record = run("line", LOGGER, new PulsedSensor(25_000.1, 0.37, 1, 0, 200_000).behind(rise(110)));
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(ratesHz).startsWith(100_000.0).last().matches(hz -> hz < 95_000);
    }

    /** The probe gives out after the first flicker test, which is all that is looked at. */
    @Test
    void flickerThatMayBeAnAliasIsRecordedAgainAtAnotherRate() {
        Light steady = new PulsedSensor(2403, 0.3, 1, 0, 5000);
        WaveformProbe flicker = new Probe(new Ability(12_000, 5000, Duration.ofMinutes(1), true), steady, ratesHz, 2);
        RunRecord record = trialWith(own -> own.or(flicker)).run("adaptive-sync", "DEMO-000001");
        assertThat(ratesHz.subList(0, 2)).containsExactly(12_000.0, 0.931 * 12_000);
        assertThat(FlickerCheck.judge(FlickerCheck.results(record.readings(), "minimum", FlickerCheck.Position.CENTER))
                        .passed())
                .isTrue();
    }

    /** It reads 0 on the first picture, which is black, and its top on every other. */
    @Test
    void aFlickerProbeThatIsSaturatedOnTheGrayGivesNoVerdict() {
        Light saturated = t -> ratesHz.size() % 3 == 1 ? 0 : 4.9;
        WaveformProbe flicker = new Probe(SLOW_SENSOR, saturated, ratesHz);

        RunRecord record = trialWith(own -> own.or(flicker)).run("adaptive-sync", "DEMO-000001");

        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("saturated");
    }

    @ParameterizedTest
    @CsvSource({"line", "displayhdr", "adaptive-sync"})
    void aProbeThatSamplesTooSlowlyForItsSensorIsRefused(String plan) {
        RunRecord record = run(plan, new Ability(20_000, 25_000, Duration.ofMinutes(1), false), rise(20));
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reasonAndRemedy()).contains("20000 Hz", "needs 50000 Hz", "filter_hz");
        assertThat(ratesHz).isEmpty();
    }

    @Test
    void theSameProbeServesOnceItStatesItsFilter() {
        RunRecord record = run("line", new Ability(20_000, 25_000, Duration.ofMinutes(1), false, 6000), rise(20));
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(ratesHz).containsOnly(12_000.0);
    }

    @Test
    void aCertifiedRiseIsWatchedForAllItsFiveSeconds() {
        Light stages = t -> 0.6 * rise(13).at(t) + (t < 4 ? 0 : 0.4);
        assertThat(Trial.failed(run("displayhdr", SLOW_SENSOR, stages))).containsExactly("rise-time");
        RunRecord brief = run("displayhdr", new Ability(1600, 400, Duration.ofMillis(640), true), stages);
        assertThat(brief.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(brief.reason()).contains("records 5.1 s");
    }

    @Test
    void twoRisesForOneStimulusGetNoVerdict() {
        RunRecord record = run("line", SLOW_SENSOR, t -> rise(5).at(t % 0.7));
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("switched on once");
    }

    @Test
    void aLimitInsideTheBoundGivesNoVerdictWhileARecordWithoutBoundsKeepsItsOwn() {
        RunRecord record = run("displayhdr", SLOW_SENSOR, rise(132.5));
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("Rise time", "inside the error bound");
        Evidence all = Evidence.of(record).orElseThrow();
        Evidence bare = new Evidence(
                all.serial(),
                all.profile(),
                all.edid(),
                all.readings().stream()
                        .filter(reading -> !ErrorBound.isPart(reading))
                        .toList(),
                all.instruments(),
                all.meterFloorNits());
        assertThat(Plans.named("displayhdr").orElseThrow().judge(bare))
                .allMatch(Check::passed)
                .extracting(Check::note)
                .noneMatch(note -> note.contains("bound"));
    }
}
