package com.lumaline.standing;

import java.time.OffsetDateTime;
import java.util.UUID;

/**
 * Something that happened to a unit and bears on whether it may ship.
 *
 * @param id the run's. A conflict has that of the run which it is about, and a decision has its own
 * @param plan empty for a decision
 * @param sample the run took the place of the unit's line test
 * @param station empty for a decision that an earlier release recorded
 */
public record UnitEvent(
        Type type,
        UUID id,
        String plan,
        boolean sample,
        OffsetDateTime at,
        String station,
        String person,
        String reason) {
    /** What happened. */
    public enum Type {
        PASSED("Passed"),
        FAILED("Failed"),
        /** A run without a verdict. */
        STOPPED("No verdict"),
        /** The same, of a certification that had missed a limit by then, or may have. */
        STOPPED_AFTER_MISS("Stopped after a miss"),
        /** A certification of which no end is known. It is under way, or its station lost power. */
        BEGUN("Begun"),
        /** The unit is to take a plan at a certification station. */
        SAMPLE_SENT("Sent as a sample"),
        RETEST("Retest allowed"),
        REWORK("Reworked"),
        SCRAP("Scrapped"),
        RELEASE("Released"),
        HOLD("Put on hold"),
        /** A PASS was given that would not have been, had its station known what the plant now knows. */
        CONFLICT("PASS in conflict");

        private final String title;

        Type(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public boolean isVerdict() {
        return type == Type.PASSED || type == Type.FAILED;
    }

    public boolean isRun() {
        return isVerdict() || type == Type.STOPPED || type == Type.STOPPED_AFTER_MISS;
    }

    /** Whether it is a decision that lets the unit be tested once more. */
    public boolean isLeave() {
        return type == Type.RETEST || type == Type.REWORK || type == Type.RELEASE;
    }

    public boolean countsAgainst() {
        return type == Type.FAILED || type == Type.SCRAP || type == Type.HOLD || type == Type.CONFLICT;
    }

    /** Such as "at station A on 2027-03-01". */
    String whereAndWhen() {
        return (station.isEmpty() ? "" : "at station " + station + " ") + "on " + at.toLocalDate();
    }
}
