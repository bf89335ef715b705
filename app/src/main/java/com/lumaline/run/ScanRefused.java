package com.lumaline.run;

import com.lumaline.stations.Coded;
import com.lumaline.stations.FaultCode;
import java.util.Optional;

/** A scan that cannot become a test. Nothing was measured and nothing is recorded. */
public final class ScanRefused extends RuntimeException implements Coded {
    /** Why, for a screen that says it in its own words. */
    public enum Kind {
        UNREADABLE(FaultCode.NOT_A_SERIAL),
        UNKNOWN(FaultCode.UNKNOWN_SERIAL),
        AMBIGUOUS(FaultCode.AMBIGUOUS_SERIAL),
        NOT_APPLICABLE(FaultCode.PLAN_NOT_APPLICABLE),
        /** A supervisor must release the unit. */
        RETEST_LIMIT(FaultCode.RETEST_LIMIT),
        /** A supervisor scrapped the unit, and only a release undoes that. */
        SCRAPPED(FaultCode.SCRAPPED),
        /** The model and firmware must pass a certification plan first. */
        NO_CERTIFICATE(FaultCode.NO_CERTIFICATE),
        /** Too many failures in a row: a supervisor must resume testing. */
        LINE_STOPPED(FaultCode.LINE_STOPPED),
        /** A supervisor must choose the model's golden unit. */
        NO_GOLDEN_UNIT(FaultCode.NO_GOLDEN_UNIT),
        /** The golden unit must be scanned, and pass, in this shift. */
        GOLDEN_DUE(FaultCode.GOLDEN_DUE),
        MES_REFUSED(FaultCode.MES_REFUSED),
        /** The station file requires the MES's consent, and it could not be had. */
        MES_UNANSWERED(FaultCode.MES_UNANSWERED),
        /** The station's clock must be set right, or a supervisor must confirm it. */
        CLOCK(FaultCode.CLOCK),
        /** A supervisor or a conflict has put the unit on hold. */
        HELD(FaultCode.HELD),
        /** The profile requires the plant's answer, and there is none. */
        PLANT_REQUIRED(FaultCode.PLANT_REQUIRED);

        private final FaultCode code;

        Kind(FaultCode code) {
            this.code = code;
        }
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

    @Override
    public FaultCode code() {
        return kind.code;
    }
}
