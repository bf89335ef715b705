package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.HdrOptions;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Judges readings against one tier of CTS 1.1 or 1.2. Only variant a counts.
 *
 * @param inFull whether every test and repeat is required, or one reading of each that the line takes
 * @param peakNits the EDID's, above which no gray is asked for
 * @param declared2d the maker declares a backlight that is dimmed in a grid
 */
public record LaterJudge(
        LaterLimits limits, boolean inFull, OptionalDouble meterFloorNits, double peakNits, boolean declared2d) {
    /** The highest tier whose every judged limit the readings meet. The gray at half of a tier is read only for that tier. */
    public static Optional<HdrTier> highestTier(
            HdrOptions options, List<Reading> readings, OptionalDouble meterFloorNits) {
        return options.revision().tiers().stream()
                .filter(tier -> CheckOutcome.of(
                                new LaterJudge(LaterLimits.of(options, tier), true, meterFloorNits, Pq.PEAK_NITS, false)
                                        .all(readings, true))
                        == CheckOutcome.PASS)
                .max(Comparator.comparingInt(HdrTier::nits).thenComparing(HdrTier::trueBlack));
    }

    /** The judge of the tests that are carried out as in CTS 1.0. */
    public HdrJudge shared() {
        return new HdrJudge(limits.shared(), inFull, meterFloorNits);
    }

    /** Every check that rests on readings. */
    public List<Check> all(List<Reading> readings, boolean withRiseTime) {
        List<Reading> counted = readings.stream()
                .filter(reading -> reading.variant().equals("a"))
                .toList();
        return limits.rules().stream()
                .filter(rule ->
                        (inFull || rule.measure().onTheLine()) && (withRiseTime || rule.measure() != Measure.RISE_TIME))
                .map(rule -> switch (rule.measure()) {
                    case STATIC_CONTRAST ->
                        new Contrasts(limits, meterFloorNits, counted).staticContrast(rule, declared2d);
                    case COLOUR_ACCURACY -> Accuracy.colour(rule, limits.whiteLevels(), counted);
                    default -> rule.judge(limit -> against(rule, limit, counted));
                })
                .toList();
    }

    private Check against(Rule rule, Limit limit, List<Reading> readings) {
        List<Reading> own = Reading.select(readings, rule.measure().id());
        Contrasts contrasts = new Contrasts(limits, meterFloorNits, readings);
        return switch (rule.measure()) {
            case CENTER_PATCH -> every(rule, limit, own, HdrTest.CENTER_PATCH);
            case CENTER_PATCH_STABILITY ->
                HdrJudge.stability(limit, Reading.select(readings, HdrTest.CENTER_PATCH.id()), "");
            case FLASH -> every(rule, limit, own, HdrTest.FLASH);
            case LONG_DURATION -> every(rule, limit, own, HdrTest.LONG_DURATION);
            case DUAL_CORNER_BLACK ->
                new BlackLevel(limits.shared(), meterFloorNits).judge(rule.requirement(), limit, own);
            case DUAL_CORNER_WHITE -> Series.every(rule.requirement(), limit, own, 2, "");
            case DIMMING_50 -> contrasts.dimming(rule, 50, limit);
            case DIMMING_5 -> contrasts.dimming(rule, 5, limit);
            case CHECKERBOARD_BLACK -> contrasts.checkerboard(rule, limit);
            case GAMUT_BT709 -> Gamut.covers(limit, Primaries.BT709, readings);
            case GAMUT_P3 -> Gamut.covers(limit, Primaries.DCI_P3, readings);
            case RGB_SUM -> Gamut.sum(limit, readings, "");
            case GAMUT_BT709_PATCH -> Gamut.covers(limit, Primaries.BT709, patches(readings));
            case GAMUT_P3_PATCH -> Gamut.covers(limit, Primaries.DCI_P3, patches(readings));
            case RGB_SUM_PATCH -> Gamut.sum(limit, patches(readings), "");
            case RISE_TIME -> shared().checks(HdrTest.RISE_TIME, readings).get(0);
            case GRAY_DARK, GRAY_MIDDLE, GRAY_BRIGHT -> Accuracy.gray(rule, limit, codes(rule.measure()), readings);
            case HDR_SDR_BLACK -> contrasts.hdrAgainstSdr(rule, limit);
            case BLACK_CRUSH -> Accuracy.blackCrush(rule, limit, readings, meterFloorNits);
            case SUBTITLE_FLICKER -> Accuracy.subtitle(rule, limit, readings);
            case STATIC_CONTRAST, COLOUR_ACCURACY ->
                throw new IllegalArgumentException("It is not judged by one limit: " + rule.measure());
        };
    }

    private Check every(Rule rule, Limit limit, List<Reading> series, HdrTest test) {
        return Series.every(rule.requirement(), limit, series, inFull ? test.repeats() : 1, "");
    }

    private List<Integer> codes(Measure measure) {
        return limits.grays(peakNits).entrySet().stream()
                .filter(gray -> gray.getValue() == measure)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The colours of the patch, under the names of the full screen's. */
    private static List<Reading> patches(List<Reading> readings) {
        return readings.stream()
                .filter(reading -> reading.test().endsWith(LaterReadings.PATCH))
                .map(patch -> new Reading(
                        patch.test().replace(LaterReadings.PATCH, ""),
                        patch.variant(),
                        patch.seconds(),
                        patch.value(),
                        patch.unit(),
                        patch.colour(),
                        patch.belowFloor()))
                .toList();
    }
}
