package com.lumaline.records.people;

import com.lumaline.stations.Coded;
import com.lumaline.stations.FaultCode;

/** A sign-in or an act that is not allowed. The message is for the person who tried. */
public final class Refused extends RuntimeException implements Coded {
    /** Why, for a screen that says it in its own words. */
    public enum Why {
        /** The name, secret or badge is not known. */
        WRONG_SECRET,
        LOCKED_OUT,
        /** The sign-in has ended or was idle too long. */
        SIGNED_OUT,
        NO_RIGHT,
        /** What was asked cannot be done, such as scrapping a unit that passed, or a reason is missing. */
        NOT_POSSIBLE
    }

    private final Why why;
    private final FaultCode code;

    Refused(Why why, String message) {
        this(
                why,
                switch (why) {
                    case WRONG_SECRET -> FaultCode.WRONG_SECRET;
                    case LOCKED_OUT -> FaultCode.LOCKED_OUT;
                    case SIGNED_OUT -> FaultCode.SIGNED_OUT;
                    case NO_RIGHT -> FaultCode.NO_RIGHT;
                    case NOT_POSSIBLE -> FaultCode.NOT_POSSIBLE;
                },
                message);
    }

    private Refused(Why why, FaultCode code, String message) {
        super(message);
        this.code = code;
        this.why = why;
    }

    /** With the general code. */
    public static Refused notPossible(String message) {
        return new Refused(Why.NOT_POSSIBLE, message);
    }

    public static Refused notPossible(FaultCode code, String message) {
        return new Refused(Why.NOT_POSSIBLE, code, message);
    }

    @Override
    public FaultCode code() {
        return code;
    }

    public Why why() {
        return why;
    }
}
