package com.lumaline.standing;

import java.util.Optional;

/** What the rules ask about one {@link Scan}. Counts, golden units and the sample that is away are the station's own. */
public interface Past {
    /**
     * A model's golden unit.
     *
     * @param fault why its last check in this shift did not pass; absent if it passed, or there was none
     */
    record Golden(String serial, boolean passedThisShift, Optional<String> fault) {}

    UnitStanding unit();

    CertificateStanding certificate(String plan);

    /** Whether that plan gives this product a readiness report, so that no pass of it is a certificate. */
    default boolean onlyPreChecks(String plan) {
        return false;
    }

    PlantContact plant();

    /** How many new units have had the line test since the last sample for this plan, up to {@code most}. */
    int unitsSinceSample(String plan, int most);

    /** How many of the latest verdicts since testing was last resumed are failures, up to {@code most}. */
    int failuresInARow(String plan, int most);

    /** The serial of the product's last sample, if it was sent away and still waits for its test. */
    Optional<String> sampleAway();

    Optional<Golden> golden();
}
