package com.lumaline.standards;

import java.util.Collection;
import java.util.Comparator;

/** How one check, or a set of them, came out. Later constants outweigh earlier ones. */
public enum CheckOutcome {
    /** Shown without a verdict, because its pass rule is not known. It neither passes nor fails a unit. */
    NOT_JUDGED,
    PASS,
    /** Too little was measured to tell. */
    INCOMPLETE,
    FAIL,
    /** What was measured cannot be trusted. */
    INVALID;

    /** The outcome of a set of checks. An empty set proves nothing. */
    public static CheckOutcome of(Collection<Check> checks) {
        return checks.stream()
                .map(Check::outcome)
                .max(Comparator.naturalOrder())
                .orElse(INCOMPLETE);
    }
}
