package com.lumaline.run;

import java.util.Optional;

/** A scan that cannot become a test. Nothing was measured and nothing is recorded. */
public final class ScanRefused extends RuntimeException {
    /** Why, for a screen that says it in its own words. */
    public enum Kind {
        UNREADABLE,
        UNKNOWN,
        AMBIGUOUS,
        NOT_APPLICABLE,
        /** A supervisor must release the unit. */
        RETEST_LIMIT,
        /** A supervisor scrapped the unit, and only a release undoes that. */
        SCRAPPED,
        /** The model and firmware must pass a certification plan first. */
        NO_CERTIFICATE,
        /** Too many failures in a row: a supervisor must resume testing. */
        LINE_STOPPED,
        /** A supervisor must choose the model's golden unit. */
        NO_GOLDEN_UNIT,
        /** The golden unit must be scanned, and pass, in this shift. */
        GOLDEN_DUE,
        MES_REFUSED,
        /** The station file requires the MES's consent, and it could not be had. */
        MES_UNANSWERED,
        /** The station's clock must be set right, or a supervisor must confirm it. */
        CLOCK,
        /** A supervisor or a conflict has put the unit on hold. */
        HELD,
        /** The profile requires the plant's answer, and there is none. */
        PLANT_REQUIRED
    }

    private final Kind kind;
    private final String planFirst;

    public ScanRefused(Kind kind, String message) {
        this(kind, message, "");
    }

    ScanRefused(Kind kind, String message, String planFirst) {
        super(message);
        this.kind = kind;
        this.planFirst = planFirst;
    }

    /** The name of the plan that lifts the refusal if this very unit passes it. */
    public Optional<String> planFirst() {
        return Optional.of(planFirst).filter(name -> !name.isEmpty());
    }

    public Kind kind() {
        return kind;
    }
}
