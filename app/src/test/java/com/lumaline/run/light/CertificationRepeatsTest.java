package com.lumaline.run.light;

import static com.lumaline.run.light.WaitingTest.assertOutcome;
import static com.lumaline.run.light.WaitingTest.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.SecondOpinion;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.Reading;
import java.util.List;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a slow meter and a fault of the station do to a DisplayHDR certification. Its centre patch is minutes 31 to 61. */
class CertificationRepeatsTest {
    private final AwkwardBench bench = new AwkwardBench(2);
    private final AwkwardMonitor monitor = bench.monitor;

    /** Over the reading of minute 40, which is the tenth. */
    private static boolean minute40(double seconds) {
        return seconds >= 2400 && seconds < 2410;
    }

    @ParameterizedTest
    @ValueSource(strings = {"meter", "thermometer", "player", "cable", "blank"})
    void aFaultRepeatsThatOneTestWithItsLeadInAndIsOnTheRecord(String part) {
        DoublePredicate fault = CertificationRepeatsTest::minute40;
        switch (part) {
            case "meter" -> bench.meterFailsAt = fault;
            case "thermometer" -> bench.roomAt = seconds -> minute40(seconds) ? Double.NaN : 21;
            case "cable" -> bench.unpluggedAt = fault;
            case "blank" -> monitor.darkAt = fault;
            default -> {
                monitor.darkAt = fault;
                bench.playerDiesAt = fault;
            }
        }
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.PASS);
        assertThat(record.remarks().get(0)).contains("Centre patch, variant a, was broken off", "and repeated");
        assertThat(values(record, "broken-off-1--center-patch")).hasSizeBetween(9, 10);
        List<Reading> patch = Reading.select(record.readings(), "center-patch");
        assertThat(patch).hasSize(30).allMatch(reading -> reading.variant().equals("a"));
        assertThat(patch.get(0).seconds()).isBetween(2410.0 + 60, 2410.0 + 120);
        assertThat(bench.now / 60).as("only ten minutes are lost").isLessThan(98 + 13);
        assertThat(bench.trial.waits()).contains(Wait.RECOVERY);
        assertThat(SecondOpinion.on(record, Plans.named("displayhdr").orElseThrow()))
                .isEmpty();
    }

    @Test
    void aFaultThatStaysEndsTheRunAfterTwoRepeats() {
        bench.meterFailsAt = seconds -> seconds > 2400;
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("colorimeter gave no answer");
        assertThat(record.remarks()).hasSize(2);
    }

    @Test
    void aRunBearsSixFaultsAndNoMore() {
        int[] steps = {0};
        bench.meterFailsAt = seconds -> {
            boolean newStep = bench.trial.steps().size() > Math.max(2, steps[0]);
            steps[0] = bench.trial.steps().size();
            return newStep;
        };
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.remarks()).hasSize(6);
    }

    @Test
    void aMeasuredMissIsNeverRepeatedAway() {
        // Each variant dips once, and a third try would pass.
        int[] faults = {0};
        monitor.patchNits = seconds -> faults[0] < 2 && seconds > 110 && seconds < 130 ? 590 : 640;
        bench.meterFailsAt = seconds -> {
            double shown = seconds - bench.drawn.get(bench.drawn.size() - 1).seconds();
            boolean fails = faults[0] < 2 && shown > 179 && shown < 190;
            faults[0] += fails ? 1 : 0;
            return fails;
        };
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.FAIL, "center-patch");
        assertThat(values(record, "center-patch")).hasSize(6);
        assertThat(record.remarks()).hasSize(2).allMatch(remark -> remark.contains("not repeated"));
    }

    @Test
    void aRoomOutOfItsWindowIsNotRepeatedAway() {
        bench.roomAt = seconds -> minute40(seconds) ? 24 : 21;
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("24.0 °C");
    }

    @Test
    void aShortBlankInsideAWindowIsWaitedOut() {
        monitor.darkAt = seconds -> seconds > 2000 && seconds < 3500 && seconds % 60 < 3;
        RunRecord record = bench.run("displayhdr");
        assertOutcome(record, Outcome.PASS);
        assertThat(record.remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"660, 0, PASS", "560, 0, FAIL", "660, 60, INVALID"})
    void aSlowMeterGetsALongerFlashThatFailsOnlyAWhiteThatIsSteady(double nits, double sagASecond, Outcome outcome) {
        monitor.readingSeconds = 3;
        monitor.darkReadingSeconds = 3;
        monitor.fullScreenNits = seconds -> Math.max(400, nits - sagASecond * Math.max(0, seconds - 0.5));
        RunRecord record = bench.run("displayhdr");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(outcome);
        assertThat(record.reason())
                .matches(
                        outcome == Outcome.INVALID
                                ? ".*flash of 3.5 s.*"
                                : outcome == Outcome.FAIL ? "Full-screen flash.*" : "");
    }

    @Test
    void aWhiteMustHoldForItsTwoSeconds() {
        monitor.fullScreenNits = seconds -> seconds < 1.2 ? 660 : 500;
        assertOutcome(bench.run("displayhdr"), Outcome.FAIL, "flash");
        AwkwardBench holding = new AwkwardBench(3);
        holding.monitor.fullScreenNits = seconds -> seconds < 2 ? 660 : 500;
        assertOutcome(holding.run("displayhdr"), Outcome.PASS);
    }
}
