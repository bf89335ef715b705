package com.lumaline.cli;

import com.lumaline.run.Outcome;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standing.UnitStanding;

/** The exit codes that every command shares. */
final class ExitCode {
    static final int PASS = 0;
    static final int FAIL = 1;
    static final int BAD_INPUT = 2;
    static final int NO_VERDICT = 3;

    private ExitCode() {}

    static int of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INVALID, ABORTED -> NO_VERDICT;
        };
    }

    static int of(CheckOutcome outcome) {
        return switch (outcome) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case NOT_JUDGED, INCOMPLETE, INVALID -> NO_VERDICT;
        };
    }

    /** Only a unit that may ship gives 0. */
    static int of(UnitStanding.State standing) {
        return switch (standing) {
            case PASSED -> PASS;
            case FAILED, SCRAPPED -> FAIL;
            case HELD, OWES_TEST, RETEST_DUE, UNTESTED -> NO_VERDICT;
        };
    }
}
