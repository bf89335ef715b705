package com.lumaline.standards.displayhdr;

import static com.lumaline.standards.displayhdr.MadeUpReadings.join;
import static com.lumaline.standards.displayhdr.MadeUpReadings.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.firmware.profile.HdrOptions;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaterJudgeTest {
    /**
     * For tiers 400 to 1400 and then True Black 400 to 1400. A figure in brackets is shown and not judged, a question mark
     * is not known, and a dash does not apply.
     */
    @ParameterizedTest
    @CsvSource({
        "1.1, center-patch, >, 400 500 600 1000 1400 400 500 600 1000 1400",
        "1.1, center-patch-stability, <, 1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1 1.1",
        "1.1, flash, >, 400 500 600 1000 1400 250 300 350 1000 1400",
        "1.1, long-duration, >, 320 320 350 600 900 250 300 350 600 900",
        "1.1 1.2, dual-corner-black, ≤, .4 .1 .1 .05 .02 .0005 .0005 .0005 .0005 .0005",
        "1.1, dual-corner-white, ≥, 300 375 450 750 1050 300 375 450 750 1050",
        "1.1 1.2, dimming-50, >, 11 11.6 12 13 13.5 - - - - -",
        "1.1 1.2, dimming-5, >, 12 12.6 13 14 14.5 - - - - -",
        "1.1, checkerboard-black, ≤, - - - - - .0005 .0005 .0005 .0005 .0005",
        "1.1, gamut-bt709 gamut-bt709-patch, ≥, 95 99 99 99 99 99 99 99 99 99",
        "1.1, gamut-p3 gamut-p3-patch, ≥, - 90 90 90 95 90 90 90 90 90",
        "1.1, rgb-sum-patch, ≥, 400 500 600 1000 1400 400 500 600 1000 1400",
        "1.1, rgb-sum, ≥, 320 320 350 600 900 250 300 350 600 900",
        "1.1 1.2, rise-time, ≤, 133 133 133 133 133 33 33 33 33 33",
        "1.1, gray-dark, ≤, 20 20 20 20 20 20 20 20 20 20",
        "1.1, gray-bright, ≤, 15 15 15 15 15 15 15 15 15 15",
        "1.1, gray-middle static-contrast colour-accuracy subtitle-flicker, ≤, - - - - - - - - - -",
        "1.2, center-patch, >, 400 500 600 1000 1400 400 500 600 1000 (1400)",
        "1.2, center-patch-stability, <, (1.1) (1.1) (1.1) (1.1) (1.1) (1.1) (1.1) (1.1) (1.1) (1.1)",
        "1.2, flash, >, 400 500 600 1000 1400 250 300 350 500 (700)",
        "1.2, long-duration, >, 320 320 350 600 900 250 300 350 500 (700)",
        "1.2, dual-corner-white, ≥, 300 375 450 750 1050 300 375 450 ? ?",
        "1.2, checkerboard-black, ≤, - - - - - .0005 .0005 .0005 (.0005) (.0005)",
        "1.2, gamut-bt709 gamut-bt709-patch, ≥, 99 99 99 99 99 99 99 99 99 (99)",
        "1.2, gamut-p3 gamut-p3-patch, ≥, 90 95 95 95 95 95 95 95 95 (95)",
        "1.2, rgb-sum-patch, ≥, 400 500 600 1000 1400 400 500 600 ? ?",
        "1.2, rgb-sum, ≥, 320 320 350 600 900 250 300 350 ? ?",
        "1.2, static-contrast, ≥, 1300 7000 8000 30000 50000 - - - - -",
        "1.2, colour-accuracy, ≤, 8 8 8 6 6 ? ? ? ? ?",
        "1.2, subtitle-flicker, ≤, ? ? ? (10) ? ? ? ? ? ?",
        "1.2, gray-dark, ≤, (20) (20) (20) (20) (20) (20) (20) (20) (20) (20)",
        "1.2, gray-middle, ≤, (15) (15) (15) (15) (15) (15) (15) (15) (15) (15)",
        "1.2, gray-bright, ≤, (10) (10) (10) (10) (10) (10) (10) (10) (10) (10)"
    })
    void everyLimitOfEveryTierJustUnderAtAndJustOver(String revisions, String ids, String sign, String cells) {
        for (String revision : revisions.split(" ", -1)) {
            for (String id : ids.split(" ", -1)) {
                Iterator<String> cell = List.of(cells.split(" ")).iterator();
                for (HdrTier tier : HdrTier.values()) {
                    holds(limits(revision, tier, Map.of()), id, sign, cell.next());
                }
            }
        }
    }

    private static void holds(LaterLimits limits, String id, String sign, String cell) {
        String name = limits.options().revision() + " " + limits.tier() + " " + id;
        if (cell.equals("-")) {
            assertThat(judge(limits).all(List.of(), true))
                    .as(name)
                    .noneMatch(check -> check.id().equals(id));
            return;
        }
        double bound = cell.equals("?") ? 60 : Double.parseDouble(cell.replaceAll("[()]", ""));
        for (int side = -1; side <= 1; side++) {
            double value = bound * (1 + side * 1e-4);
            Check check = check(limits, id, MadeUpReadings.giving(id, value, limits));
            boolean meets = side == 0 ? "≤≥".contains(sign) : side > 0 == ">≥".contains(sign);
            assertThat(check.value()).as(name).isCloseTo(value, withinPercentage(cell.equals("?") ? 1 : 0.002));
            assertThat(Optional.ofNullable(check.limit()).map(Limit::bound))
                    .as(name)
                    .isEqualTo(cell.equals("?") ? Optional.empty() : Optional.of(sign + " " + Figures.plain(bound)));
            if (cell.matches("[(?].*")) {
                assertThat(check.outcome()).as(name).isEqualTo(CheckOutcome.NOT_JUDGED);
                assertThat(side == 0 || check.note().startsWith("Misses") == (!meets && !cell.equals("?")))
                        .as(name)
                        .isTrue();
            } else if (side != 0 || Objects.equals(check.value(), bound)) {
                assertThat(check.outcome())
                        .as("%s at %s", name, value)
                        .isEqualTo(meets ? CheckOutcome.PASS : CheckOutcome.FAIL);
            } else {
                // No readings give an area, a logarithm or a colour difference exactly.
                assertThat(id).matches("gamut.*|dimming.*|gray.*|colour.*");
                assertThat(Objects.requireNonNull(check.limit()).admits(bound))
                        .as(name)
                        .isEqualTo(meets);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.1, HDR_400, 256 340 452 520 592",
        "1.1, HDR_500, 256 340 452 520 592 616",
        "1.1, HDR_600, 256 340 452 520 592 636",
        "1.1, TRUE_BLACK_1000, 256 340 452 520 592 692",
        "1.1, HDR_1400, 256 340 452 520 592 728",
        "1.2, HDR_500, 156 256 340 452 520 592 616 688"
    })
    void theGraysOfATier(String revision, HdrTier tier, String codes) {
        assertThat(limits(revision, tier, Map.of()).grays(10_000).keySet())
                .map(String::valueOf)
                .containsExactly(codes.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"11.999, PASS", "12, PASS", "12.001, FAIL"})
    void theMakersOwnLimitDecidesWhereVesasIsNotKnownAndIsMarked(double percent, CheckOutcome outcome) {
        LaterLimits limits = limits(
                "1.2", HdrTier.HDR_1000, Map.of("subtitle-flicker", 12.0, "flash", 1.0, "checkerboard-black", 1.0));
        Check check = check(limits, "subtitle-flicker", MadeUpReadings.giving("subtitle-flicker", percent, limits));
        assertThat(check.outcome()).isEqualTo(outcome);
        assertThat(check.requirement().clause()).isEqualTo("maker's own");
        assertThat(check(limits, "flash", times(5, "flash", 900)).outcome()).isEqualTo(CheckOutcome.FAIL);
        assertThat(limits.needlessOwnLimits()).containsExactly("flash", "checkerboard_black");
    }

    @Test
    void whereReadingsOfAnUnknownRuleDisagreeThereIsNoVerdict() {
        LaterLimits limits = limits("1.2", HdrTier.HDR_600, Map.of());
        List<Reading> oneBadBlack = join(
                times(1, "contrast-1d-white", 800),
                times(1, "contrast-1d-black", 0.05),
                times(1, "contrast-1d-black", 0.2));
        assertThat(check(limits, "static-contrast", oneBadBlack).outcome()).isEqualTo(CheckOutcome.NOT_JUDGED);
        assertThat(check(
                                limits("1.2", HdrTier.HDR_600, Map.of("static-contrast", 8000.0)),
                                "static-contrast",
                                oneBadBlack)
                        .outcome())
                .isEqualTo(CheckOutcome.FAIL);
        Check grid = check(
                limits,
                "static-contrast",
                join(times(1, "contrast-2d-white", 800), times(1, "contrast-2d-black", 0.2)));
        assertThat(grid)
                .extracting(Check::outcome, Check::shownValue, Check::limit)
                .containsExactly(CheckOutcome.NOT_JUDGED, "4000 to 1", null);

        assertThat(check(
                                limits,
                                "colour-accuracy",
                                MadeUpReadings.colours(limits.whiteLevels(), level -> level == 500 ? 9 : 3))
                        .outcome())
                .isEqualTo(CheckOutcome.NOT_JUDGED);
        List<Reading> others = new ArrayList<>(MadeUpReadings.colours(limits.whiteLevels(), level -> 3));
        others.set(1, others.get(2));
        assertThat(check(limits, "colour-accuracy", others).note()).contains("not VESA's");

        List<Reading> blacks =
                join(times(10, "checkerboard-black-1", 0.0002), times(10, "checkerboard-black-2", 0.0006));
        assertThat(check(limits("1.1", HdrTier.TRUE_BLACK_400, Map.of()), "checkerboard-black", blacks)
                        .outcome())
                .isEqualTo(CheckOutcome.INCOMPLETE);
        LaterLimits small = LaterLimits.of(
                new HdrOptions(HdrRevision.CTS_1_1, true, Optional.empty(), Map.of()), HdrTier.TRUE_BLACK_400);
        assertThat(check(small, "checkerboard-black", blacks).outcome()).isEqualTo(CheckOutcome.PASS);
    }

    /** 640 cd/m² over 2¹² is 0.156. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.1, 51, PASS",
        "0, 0.2, 51, INVALID",
        "0, , 51, INVALID",
        "-0.2, 0.001, 51, INVALID",
        "0.1, 0.001, 49.9, INCOMPLETE"
    })
    void stopsNeedAMeterThatCanShowThemAndWhitesAtTheirLevel(
            double black, @Nullable Double floor, double white, CheckOutcome outcome) {
        List<Reading> readings = join(
                times(30, "center-patch", 640),
                times(2, "dimming-50-white", white),
                times(1, "dimming-50-black-1", black),
                times(1, "dimming-50-black-2", black));
        LaterJudge judge = new LaterJudge(
                limits("1.1", HdrTier.HDR_600, Map.of()),
                true,
                floor == null ? OptionalDouble.empty() : OptionalDouble.of(floor),
                10_000,
                false);
        assertThat(judge.all(readings, true))
                .filteredOn(check -> check.id().equals("dimming-50"))
                .extracting(Check::outcome)
                .containsExactly(outcome);
    }

    @Test
    void variantBCountsForNothing() {
        List<Reading> readings =
                join(times(5, "flash", 590), Collections.nCopies(5, Reading.of("flash", "b", 0, 700, "cd/m2")));
        assertThat(check(limits("1.1", HdrTier.HDR_600, Map.of()), "flash", readings)
                        .outcome())
                .isEqualTo(CheckOutcome.FAIL);
    }

    private static LaterLimits limits(String revision, HdrTier tier, Map<String, Double> own) {
        return LaterLimits.of(
                new HdrOptions(HdrRevision.named(revision).orElseThrow(), false, Optional.empty(), own), tier);
    }

    private static LaterJudge judge(LaterLimits limits) {
        return new LaterJudge(limits, true, OptionalDouble.of(0.00001), 10_000, false);
    }

    private static Check check(LaterLimits limits, String id, List<Reading> readings) {
        return judge(limits).all(readings, true).stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
