package com.lumaline.standing;

import java.util.List;
import java.util.Optional;

/** What the rules make of a scan. */
public sealed interface Ruling {
    /**
     * @param plan may differ from the one that was asked for
     * @param sampleFor the plan for which the unit goes on to a certification station
     */
    record Admitted(String plan, Role role, Optional<String> sampleFor, List<Note> notes) implements Ruling {}

    /** @param message says why, and then what {@code wayOn} is */
    record Refusal(Cause cause, String message, WayOn wayOn) implements Ruling {}

    /** Something that the operator is told, and that the record keeps. */
    record Note(Topic topic, String message) {}

    /** What lifts a refusal. A serial and a plan are given where the step needs them. */
    record WayOn(Step step, String serial, String plan) {}

    /** Why a unit is tested. */
    enum Role {
        PRODUCTION,
        SAMPLE,
        GOLDEN,
        STUDY
    }

    /** Why a scan is refused. */
    enum Cause {
        SCRAPPED,
        HELD,
        RETEST_LIMIT,
        LINE_STOPPED,
        NO_CERTIFICATE,
        NO_GOLDEN_UNIT,
        GOLDEN_DUE,
        PLANT_REQUIRED
    }

    /** What a note is about. */
    enum Topic {
        ALREADY_PASSED,
        FAILED_BEFORE,
        FAILED_FULL_TEST,
        FIRST_OF_FIRMWARE,
        SAMPLED,
        SAMPLE_SENT,
        OWES_TEST,
        CERTIFICATE_WITHDRAWN,
        PLANT_UNREACHABLE
    }

    /** What somebody must do. */
    enum Step {
        RELEASE_UNIT,
        RESUME_LINE,
        REOPEN_CERTIFICATE,
        TEST_UNIT,
        CHOOSE_GOLDEN_UNIT,
        REACH_PLANT,
        EDIT_PROFILE
    }
}
