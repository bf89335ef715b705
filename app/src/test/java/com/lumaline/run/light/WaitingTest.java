package com.lumaline.run.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.patterns.Rgb;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.SecondOpinion;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Reading;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the plans wait for a monitor that does not follow at once. */
class WaitingTest {
    private final AwkwardBench bench = new AwkwardBench(1);
    private final AwkwardMonitor monitor = bench.monitor;

    static List<Double> values(RunRecord record, String test) {
        return Reading.select(record.readings(), test).stream()
                .map(Reading::value)
                .toList();
    }

    static void assertOutcome(RunRecord record, Outcome outcome, String... failed) {
        assertThat(record.outcome()).as(record.reason()).isEqualTo(outcome);
        assertThat(Trial.failed(record)).containsExactly(failed);
    }

    @ParameterizedTest
    @CsvSource({"19, 20, PASS", "22, 20, INVALID", "22, 30, PASS"})
    void aUnitIsGivenTheStatedTimeToWake(double wakesAfter, int limit, Outcome outcome) {
        monitor.wakeSeconds = wakesAfter;
        bench.keys = limit == 20 ? List.of() : List.of("wake_s = " + limit);
        RunRecord record = bench.run("line");
        assertOutcome(record, outcome);
        assertThat(record.reason()).matches(outcome == Outcome.PASS ? "" : ".*no picture came in 20 s.*");
        assertThat(bench.trial.waits()).contains(Wait.PICTURE);
    }

    @Test
    void theWatcherIsToldOfEachWait() {
        bench.unpluggedAt = seconds -> seconds < 2;
        monitor.sdrSeconds = 4;
        monitor.backlightHoldSeconds = 30;
        bench.controlsLink = false;
        assertOutcome(bench.run("line"), Outcome.PASS);
        assertThat(bench.trial.waits()).containsExactly(Wait.UNIT, Wait.HDR, Wait.SETTLING, Wait.SECOND_LOOK);
    }

    @Test
    void aQuickPanelIsNotKeptWaiting() {
        bench.controlsLink = false;
        assertOutcome(bench.run("line"), Outcome.PASS);
        assertThat(bench.trial.waits()).isEmpty();
        assertThat(bench.readings).hasSizeLessThan(33);
    }

    @Test
    void settleMsIsTheLeastWaitBeforeEveryReading() {
        bench.keys = List.of("settle_ms = 700");
        assertOutcome(bench.run("line"), Outcome.PASS);
        for (AwkwardBench.Drawn picture : bench.drawn) {
            assertThat(bench.readings).noneMatch(at -> at >= picture.seconds() && at < picture.seconds() + 0.699);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.15", "1.5, 0.15", "3, 0.15", "1.5, 1", "3, 2.5"})
    void noBlankHidesABadBlackOrIsRecordedAsAGoodOne(double length, double darkReading) {
        for (int twentieths = 0; twentieths < 60; twentieths++) {
            for (double black : List.of(0.11, 0.06)) {
                AwkwardBench each = new AwkwardBench(twentieths);
                each.monitor.blankAfterSeconds = twentieths / 20.0;
                each.monitor.blankSeconds = length;
                each.monitor.darkReadingSeconds = darkReading;
                each.monitor.blackNits = black;
                RunRecord record = each.run("line");
                assertThat(record.outcome())
                        .as("%s after %d: %s", black, twentieths, record.reason())
                        .isEqualTo(black > 0.1 ? Outcome.FAIL : Outcome.PASS);
                for (String test : List.of("corner-box", "tunnel")) {
                    assertThat(values(record, test).get(0))
                            .as("%s after %d", test, twentieths)
                            .isCloseTo(black, withinPercentage(20));
                }
            }
        }
    }

    @Test
    void aBlankWithNoChangeOfSignalHidesNoBadBlackEither() {
        for (int twentieths = 0; twentieths < 100; twentieths++) {
            AwkwardBench each = new AwkwardBench(twentieths);
            double from = twentieths / 20.0;
            each.controlsLink = false;
            each.monitor.darkAt = seconds -> seconds >= from && seconds < from + 1.1;
            each.monitor.blackNits = 0.11;
            assertOutcome(each.run("line"), Outcome.FAIL, "corner-box", "tunnel");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "displayhdr"})
    void aUnitThatSleepsThroughTheWindowGetsNoPassForItsBlack(String plan) {
        monitor.blackNits = 0.2;
        // Asleep only for the black tests, which a certification reaches after 93 minutes.
        bench.roomAt = seconds -> {
            monitor.sleepSeconds = plan.equals("line") || seconds > 93 * 60 ? 5.2 : 0;
            return 21;
        };
        RunRecord record = bench.run(plan);
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("blank");
        assertThat(values(record, "corner-box")).isEmpty();
    }

    @Test
    void aBacklightThatFallsInItsWindowNeedsNoSecondLook() {
        monitor.backlightHoldSeconds = 1.5;
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.PASS);
        assertThat(record.remarks()).isEmpty();
    }

    @Test
    void aSlowerBacklightGetsAMinuteOfBlackAndBothReadingsAreKept() {
        monitor.backlightHoldSeconds = 40;
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.PASS);
        assertThat(values(record, "first-look--corner-box").get(0)).isCloseTo(0.6, withinPercentage(2));
        assertThat(values(record, "corner-box").get(0)).isCloseTo(0.03, withinPercentage(2));
        assertThat(record.remarks()).singleElement().asString().contains("first look missed", "Corner box black");
        assertThat(SecondOpinion.on(record, Plans.LINE)).isEmpty();

        int rest = IntStream.range(0, bench.drawn.size())
                .filter(i -> bench.drawn.get(i).frame().boxes().isEmpty()
                        && bench.drawn.get(i).frame().background().equals(Rgb.BLACK))
                .findFirst()
                .orElseThrow();
        double shown = bench.drawn.get(rest + 1).seconds();
        assertThat(shown - bench.drawn.get(rest).seconds()).isGreaterThan(59.999);
        assertThat(Reading.select(record.readings(), "corner-box").get(0).seconds() - shown)
                .isBetween(0.0, 5.0);
    }

    @Test
    void aBoostThatTheLeadInRestoresDoesNotPassTheSecondLook() {
        bench.keys = List.of("patch_hold_s = 12");
        monitor.patchNits = seconds -> seconds < 10 ? 680 : 560;
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.FAIL, "center-patch");
        assertThat(values(record, "center-patch").stream().map(nits -> nits > 600))
                .containsExactly(true, false, true, false);
    }

    @Test
    void aPatchThatSinksSlowlyIsWatchedUntilItCrossesItsLimit() {
        monitor.patchNits = seconds -> 570 + 110 * Math.exp(-seconds / 5);
        assertOutcome(bench.run("line"), Outcome.FAIL, "center-patch");
    }

    @Test
    void aColourThatGivesNoLightFailsTheUnit() {
        monitor.blueShare = 0;
        assertOutcome(bench.run("line"), Outcome.FAIL, "gamut-bt709", "gamut-p3");
    }

    @Test
    void aWhiteThatTripsThePowerSupplyFailsTheUnit() {
        monitor.fullScreenNits = seconds -> 0;
        RunRecord record = bench.run("line");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(Trial.failed(record)).contains("flash");
    }

    @Test
    void aMissIsNotTheUnitsIfItWasOutOfHdrThen() {
        bench.controlsLink = false;
        monitor.sdrAt = seconds -> seconds > 0.6 && seconds < 100;
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("not following PQ", "after a miss");
    }

    @Test
    void anEdidThatChangesOnEnteringHdrIsTheSameUnit() {
        bench.unpluggedAt = seconds -> seconds > 0.1 && seconds < 4;
        bench.edid = bytes -> bench.now < 4 ? bytes : patched(bytes, 24);
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.PASS);
        assertThat(record.remarks()).singleElement().asString().contains("kept its identity");
        assertThat(bench.trial.attachment("edid-after-signal-change.bin")).isPresent();
    }

    /** Byte 12 is of the serial number, and byte 24 of the features. */
    @ParameterizedTest
    @CsvSource({"line, 12, 0.3", "displayhdr, 24, 600"})
    void anotherUnitOrALaterChangeIsNot(String plan, int changedByte, double atSeconds) {
        bench.edid = bytes -> bench.now < atSeconds ? bytes : patched(bytes, changedByte);
        RunRecord record = bench.run(plan);
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("EDID changed");
        assertThat(record.remarks()).isEmpty();
    }

    @Test
    void aUnitThatIsAwayLongEnoughToBeSwappedGetsNoVerdict() {
        bench.controlsLink = false;
        bench.unpluggedAt = seconds -> seconds > 2 && seconds < 8;
        RunRecord record = bench.run("line");
        assertOutcome(record, Outcome.INVALID);
        assertThat(record.reason()).contains("No display");
    }

    private static byte[] patched(byte[] edid, int offset) {
        edid[offset]++;
        edid[127]--;
        return edid;
    }
}
