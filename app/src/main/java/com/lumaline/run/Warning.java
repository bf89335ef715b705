package com.lumaline.run;

/** Something to know before a test starts. It does not prevent the test, and it goes into the record. */
public record Warning(Kind kind, String message) {
    /** What it is about, for a screen that says it in its own words. */
    public enum Kind {
        ALREADY_PASSED,
        /** The order is for full certification, because its firmware has no certificate. */
        FIRST_OF_FIRMWARE,
        /** The order is for full certification, because its turn has come. */
        SAMPLED,
        /** The unit's last verdict in a certification plan is a failure. */
        FAILED_FULL_TEST,
        /** The rules were applied to this station's own past, and to what the plant last told it. */
        PLANT_UNREACHABLE,
        MES_UNANSWERED,
        /** The station's clock is in doubt. On a real bench that refuses the scan instead. */
        CLOCK,
        /** A kind that a later release recorded. */
        OTHER,
        /** The unit has failed before, in this plan or in the line test. */
        FAILED_BEFORE,
        /** The unit gets a HOLD label, and goes on to a certification station. */
        SAMPLE_SENT,
        /** Another plan is still to give the unit a verdict. */
        OWES_TEST,
        /** A pass earns no certificate. */
        CERTIFICATE_WITHDRAWN,
        /** An edit of the profiles could not be taken up. */
        PROFILE_NOT_TAKEN,
        /** Another station has another revision of the profile. */
        PROFILE_DIFFERS
    }
}
