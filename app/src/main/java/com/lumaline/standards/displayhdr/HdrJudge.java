package com.lumaline.standards.displayhdr;

import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Judges DisplayHDR readings against one tier.
 *
 * @param inFull whether the specification's repeats are required, or one reading of each pattern, as on the line
 * @param meterFloorNits the least that the meter can see, where that is known
 */
public record HdrJudge(TierLimits limits, boolean inFull, OptionalDouble meterFloorNits) {
    private static final Requirement STABILITY =
            Requirement.measured("center-patch-stability", "Centre patch max/min", "5.1.1");

    /** The highest tier that a full set of readings passes. At the same luminance True Black is the higher. */
    public static Optional<HdrTier> highestTier(List<Reading> readings, OptionalDouble meterFloorNits) {
        return highestTier(readings, meterFloorNits, true);
    }

    public static Optional<HdrTier> highestTier(
            List<Reading> readings, OptionalDouble meterFloorNits, boolean withTrueBlack) {
        return HdrRevision.CTS_1_0.tiers().stream()
                .filter(tier -> withTrueBlack || !tier.trueBlack())
                .filter(tier ->
                        CheckOutcome.of(new HdrJudge(TierLimits.of(tier), true, meterFloorNits).all(readings, true))
                                == CheckOutcome.PASS)
                .max(Comparator.comparingDouble((HdrTier tier) ->
                                TierLimits.of(tier).centerPatch().value())
                        .thenComparing(HdrTier::trueBlack));
    }

    /** Every check that rests on readings, in the specification's order. */
    public List<Check> all(List<Reading> readings, boolean withRiseTime) {
        return Stream.of(
                        HdrTest.CENTER_PATCH,
                        HdrTest.FLASH,
                        HdrTest.LONG_DURATION,
                        HdrTest.CORNER_BOX,
                        HdrTest.TUNNEL,
                        HdrTest.RED,
                        HdrTest.RISE_TIME)
                .filter(test ->
                        (inFull || test != HdrTest.LONG_DURATION) && (withRiseTime || test != HdrTest.RISE_TIME))
                .flatMap(test -> (test == HdrTest.RED ? colours(readings) : checks(test, readings)).stream())
                .toList();
    }

    /** The checks that the better variant of one test decides. Any of the three colours stands for the gamut. */
    public List<Check> checks(HdrTest test, List<Reading> readings) {
        List<Reading> own = Reading.select(readings, test.id());
        BlackLevel black = new BlackLevel(limits, meterFloorNits);
        return switch (test) {
            case CENTER_PATCH -> Series.better(own, this::centerPatch);
            case FLASH -> Series.better(own, (series, note) -> List.of(every(test, limits.flash(), series, note)));
            case LONG_DURATION ->
                Series.better(own, (series, note) -> List.of(every(test, limits.longDuration(), series, note)));
            case CORNER_BOX -> List.of(black.judge(test.requirement(), limits.cornerBox(), own));
            case TUNNEL -> List.of(black.judge(test.requirement(), limits.tunnel(), own));
            case RED, GREEN, BLUE -> Gamut.coverage(limits, readings);
            case RISE_TIME -> List.of(riseTime(own, ErrorBound.ofHighest(readings, test.id())));
        };
    }

    private Check riseTime(List<Reading> rises, Optional<Bounds> ofSlowest) {
        Check check = every(HdrTest.RISE_TIME, limits.riseTime(), rises, "");
        return ofSlowest.map(bounds -> ErrorBound.applied(check, bounds)).orElse(check);
    }

    private List<Check> colours(List<Reading> readings) {
        List<Check> checks = new ArrayList<>(Gamut.coverage(limits, readings));
        if (limits.trueBlack()) {
            checks.add(Gamut.sum(limits, readings));
        }
        return checks;
    }

    private List<Check> centerPatch(List<Reading> series, String note) {
        Check level = every(HdrTest.CENTER_PATCH, limits.centerPatch(), series, note);
        return inFull ? List.of(level, stability(TierLimits.STABILITY, series, note)) : List.of(level);
    }

    static Check stability(Limit limit, List<Reading> series, String note) {
        DoubleSummaryStatistics nits =
                series.stream().mapToDouble(Reading::value).summaryStatistics();
        if (series.isEmpty() || nits.getMin() <= 0) {
            return STABILITY.incomplete(limit, series.isEmpty() ? "Not measured." : "The patch gave no light.");
        }
        double ratio = Series.quotient(BigDecimal.valueOf(nits.getMax()), nits.getMin());
        return Series.enough(STABILITY.judge(ratio, limit, note), series.size(), HdrTest.CENTER_PATCH.repeats());
    }

    private Check every(HdrTest test, Limit limit, List<Reading> series, String note) {
        return Series.every(test.requirement(), limit, series, inFull ? test.repeats() : 1, note);
    }
}
