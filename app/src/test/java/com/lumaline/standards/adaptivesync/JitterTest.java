package com.lumaline.standards.adaptivesync;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.analysis.photo.Outline;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitterTest {
    private static final List<VideoRate> COLUMNS = Stream.of(24, 25, 30, 48, 50, 60)
            .map(fps -> VideoRate.of(fps).orElseThrow())
            .toList();

    @ParameterizedTest
    @CsvSource({
        "100, 222333",
        "105, 222333",
        "110, 222333",
        "115, 222334",
        "120, 222334",
        "125, 222334",
        "130, 222334",
        "135, 222344",
        "140, 222444",
        "145, 222444",
        "150, 223445",
        "155, 223445",
        "160, 223445",
        "165, 223445",
        "170, 223445",
        "175, 223445",
        "180, 233455",
        "185, 333455",
        "190, 333556",
        "195, 333556",
        "200, 333556",
        "205, 333556",
        "210, 333556"
    })
    void reproducesARowOfTable92AndUsesItUpToTheNext(int gray, String row) {
        for (int between = gray; between < gray + 5; between++) {
            int level = between;
            assertThat(COLUMNS.stream()
                            .map(rate -> "" + JitterTable.failingDifference(level, rate))
                            .collect(Collectors.joining()))
                    .isEqualTo(row);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 1, 0", "3, 2, 25", "4, 3, 30", "6, 4, 50", "6, 5, 60"})
    void judgesTheFiveExamplesOf96AtEveryRate(int zones, int codes, int failsUpToFps) {
        for (VideoRate rate : VideoRate.values()) {
            double[] differences = DoubleStream.concat(
                            DoubleStream.of(-12),
                            DoubleStream.generate(() -> codes).limit(zones))
                    .toArray();
            assertThat(judge(rate, 160, 0, 0, differences).outcome())
                    .as(rate.label())
                    .isEqualTo(rate.fps() <= failsUpToFps ? CheckOutcome.FAIL : CheckOutcome.PASS);
        }
    }

    @Test
    void allowsTwoZonesAndRoundsToWholeCodes() {
        assertThat(judge(VideoRate.FPS_24, 160, 0, 0, 30, -30, 1.49).outcome()).isEqualTo(CheckOutcome.PASS);
        Check three = judge(VideoRate.FPS_24, 160, 0, 0, 30, -30, -1.5);
        assertThat(three.outcome()).isEqualTo(CheckOutcome.FAIL);
        assertThat(three.value()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "99.4, 0, 0, INVALID",
        "99.6, 0, 0, PASS",
        "210.4, 0, 0, PASS",
        "211, 0, 0, INVALID",
        "160, 1, 0, PASS",
        "160, -2, 0, INVALID",
        "160, 0, 1, PASS",
        "160, 0, 3, INVALID",
        "160, 0, 4, FAIL"
    })
    void weighsTheCentreGrayTheExposureAndAStandingCheckerboard(
            double gray, double shift, double step, CheckOutcome outcome) {
        assertThat(judge(VideoRate.FPS_24, gray, shift, step).outcome()).isEqualTo(outcome);
    }

    @Test
    void anotherRatesReadingsProveNothing() {
        assertThat(Jitter.judge(readings(VideoRate.FPS_24, 160, 0, 0), VideoRate.FPS_23_976)
                        .outcome())
                .isEqualTo(CheckOutcome.INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource({"5, 4, PASS", "6, 4, FAIL", "5, 7, PASS", "4, 8, PASS", "5, 8, FAIL"})
    void aRunThatWasStoredWithoutErrorsKeepsItsCheckerboardRule(int stepping, int codes, CheckOutcome outcome) {
        List<Reading> readings = new ArrayList<>(readings(VideoRate.FPS_24, 160, 0, 0));
        readings.removeIf(reading -> reading.test().matches("jitter-(error|sure-step)"));
        readings.subList(readings.size() - stepping, readings.size())
                .replaceAll(step -> Reading.of(step.test(), step.variant(), 0, codes, step.unit()));
        assertThat(Jitter.judge(readings, VideoRate.FPS_24).outcome()).isEqualTo(outcome);
    }

    /** The rows of five borders are parted by bars. */
    @ParameterizedTest
    @CsvSource({
        "88000|08800|00000|00000, 1, PASS",
        "00002|20000|00000|00000, 1, PASS",
        "00002|20000|00002|00000, 1, INVALID",
        "22220|02000|00000|00000, 1, INVALID",
        "44440|44000|00000|00000, 1, FAIL",
        "88880|80000|00000|00000, 1, FAIL",
        "88888|88888|88888|88888, 0.3, INVALID"
    })
    void standingStepsOfThreeZonesGiveNoPassAndFailOnlyWhereMuraCannotExplainThem(
            String borders, double sureShare, CheckOutcome outcome) {
        List<Double> steps = borders.replace("|", "")
                .chars()
                .mapToObj(digit -> (double) (digit - '0'))
                .toList();
        List<Double> sure = steps.stream().map(step -> sureShare * step).toList();
        assertThat(judge(pair(VideoRate.FPS_24, 160, 0, 0), steps, sure, 0)).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"1.1, PASS", "1.3, INVALID", "-1.7, INVALID", "-1.9, FAIL"})
    void aLimitInsideTheErrorGivesNoVerdict(double codes, CheckOutcome outcome) {
        JitterPair exact = pair(VideoRate.FPS_24, 160, 0, 0, codes, codes, codes);
        assertThat(judge(exact, exact.standingSteps(), exact.sureSteps(), 0.3)).isEqualTo(outcome);
    }

    private static CheckOutcome judge(JitterPair like, List<Double> steps, List<Double> sure, double error) {
        JitterPair pair = new JitterPair(like.screen(), 160, 160, 0, like.zones(), steps, sure, error, true);
        return Jitter.judge(Jitter.readings(pair, VideoRate.FPS_24, 0), VideoRate.FPS_24)
                .outcome();
    }

    @Test
    void aWrongGraySaysWhichWayToTurnTheIso() {
        assertThat(judge(VideoRate.FPS_24, 90, 0, 0).note()).endsWith("Raise the ISO.");
        assertThat(judge(VideoRate.FPS_24, 220, 0, 0).note()).endsWith("Lower the ISO.");
    }

    @Test
    void theZonesThatAreMarkedAreThoseThatCount() {
        JitterPair pair = pair(VideoRate.FPS_24, 160, 0, 0, 1.4, -1.5);
        assertThat(pair.zones())
                .filteredOn(zone -> Jitter.isOver(pair, zone, VideoRate.FPS_24))
                .extracting(JitterPair.Zone::difference)
                .containsExactly(-1.5);
    }

    private static Check judge(VideoRate rate, double gray, double shift, double step, double... differences) {
        return Jitter.judge(readings(rate, gray, shift, step, differences), rate);
    }

    static List<Reading> readings(VideoRate rate, double gray, double shift, double step, double... differences) {
        return Jitter.readings(pair(rate, gray, shift, step, differences), rate, 0);
    }

    private static JitterPair pair(VideoRate rate, double gray, double shift, double step, double... differences) {
        Outline.Corner origin = new Outline.Corner(0, 0);
        Outline anywhere = new Outline(origin, origin, origin, origin);
        List<JitterPair.Zone> zones = Arrays.stream(Arrays.copyOf(differences, rate.nominalFps()))
                .mapToObj(difference -> new JitterPair.Zone(anywhere, difference))
                .toList();
        return new JitterPair(anywhere, gray, gray, shift, zones, Collections.nCopies(20, step));
    }
}
