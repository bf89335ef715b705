package com.lumaline.firmware.profile;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.util.Optional;

/**
 * A product's {@code [rules]}: when a unit may be tested, and by which plan.
 *
 * @param retestLimit how often a unit that keeps failing may be tested again before a supervisor must release it
 * @param sampleEvery one unit in this many goes to full certification, as does the first of a firmware
 * @param goldenTolerancePercent present if the golden unit must pass each shift
 * @param requirePlant no unit is tested on what the plant said earlier
 */
public record Rules(
        Optional<Integer> retestLimit,
        boolean warnIfPassed,
        Optional<Integer> sampleEvery,
        boolean requireCertificate,
        Optional<Integer> stopAfterFailures,
        Optional<Double> goldenTolerancePercent,
        boolean requirePlant) {
    static final Rules NONE =
            new Rules(Optional.empty(), false, Optional.empty(), false, Optional.empty(), Optional.empty());

    private static final double USUAL_GOLDEN_PERCENT = 3;

    /** Rules that do not need the plant. */
    public Rules(
            Optional<Integer> retestLimit,
            boolean warnIfPassed,
            Optional<Integer> sampleEvery,
            boolean requireCertificate,
            Optional<Integer> stopAfterFailures,
            Optional<Double> goldenTolerancePercent) {
        this(
                retestLimit,
                warnIfPassed,
                sampleEvery,
                requireCertificate,
                stopAfterFailures,
                goldenTolerancePercent,
                false);
    }

    static Rules of(Settings table) {
        table.allow(
                "retest_limit",
                "warn_if_passed",
                "sample_every",
                "require_certificate",
                "require_plant",
                "stop_after_failures",
                "golden_check",
                "golden_tolerance_percent");
        Optional<Double> tolerance = table.find("golden_tolerance_percent").map(given -> given.number(0.1, 50));
        boolean golden = table.find("golden_check").map(Setting::flag).orElse(tolerance.isPresent());
        return new Rules(
                table.find("retest_limit").map(given -> given.integer(0, 100)),
                table.find("warn_if_passed").map(Setting::flag).orElse(true),
                table.find("sample_every").map(given -> given.integer(1, 100_000)),
                table.find("require_certificate").map(Setting::flag).orElse(false),
                table.find("stop_after_failures").map(given -> given.integer(1, 1000)),
                golden ? Optional.of(tolerance.orElse(USUAL_GOLDEN_PERCENT)) : Optional.empty(),
                table.find("require_plant").map(Setting::flag).orElse(false));
    }
}
