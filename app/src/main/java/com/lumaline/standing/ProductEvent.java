package com.lumaline.standing;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Something that bears on one certificate: that of a model and firmware for one plan and claim.
 *
 * @param id the run's, or a decision's own
 * @param basis for a pass, the {@link Basis} of the profile that it was run under
 * @param byEarlierRelease a release recorded it in which any pass earned a withdrawn certificate again
 */
public record ProductEvent(
        Type type, UUID id, String serial, OffsetDateTime at, String station, String basis, boolean byEarlierRelease) {
    /** What happened. */
    public enum Type {
        PASSED,
        /** A unit missed the plan's own specification. */
        MISSED,
        /** A supervisor allowed the certificate to be earned again. */
        REOPENED
    }

    /** Checks that hold a unit to its profile or label, or that are about the maker's word and not about the unit. */
    private static final Pattern OF_NO_SPECIFICATION =
            Pattern.compile("declared-.*|edid-(checksums|expected|serial)|sync-claimed-range");

    /** A sample's EDID is held to all that the profile claims, so it can fail a check of another plan. */
    private static final Map<String, String> PLAN_BY_PREFIX = Map.of(
            "edid-hdr10",
            "displayhdr",
            "edid-peak",
            "displayhdr",
            "edid-static-metadata",
            "displayhdr",
            "edid-primaries",
            "displayhdr",
            "sync-",
            "adaptive-sync",
            "hf2-54-",
            "hf2-54");

    /** Whether a FAIL with these failed checks is a miss of that plan's specification. One that names none is. */
    public static boolean isMiss(String plan, List<String> failedChecks) {
        return failedChecks.isEmpty()
                || failedChecks.stream()
                        .anyMatch(id -> !OF_NO_SPECIFICATION.matcher(id).matches()
                                && PLAN_BY_PREFIX.entrySet().stream()
                                        .noneMatch(owner ->
                                                id.startsWith(owner.getKey()) && !plan.startsWith(owner.getValue())));
    }
}
