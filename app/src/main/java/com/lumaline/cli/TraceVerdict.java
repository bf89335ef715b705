package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.ErrorBound;
import java.util.List;

/** The outcome of the checks on a trace. It is invalid, with a reason, where an error bound keeps it open. */
record TraceVerdict(CheckOutcome outcome, String reason) {
    static final String USUAL_CAUSES = "Noise, ripple, dips, aliases of PWM and a coarse converter widen the bound. "
            + "Raise the probe's gain, or record at another rate.";

    /** @param remedy what may have made the bound so wide, and what to do */
    static TraceVerdict of(List<Check> checks, String remedy) {
        CheckOutcome outcome = CheckOutcome.of(checks);
        return checks.stream()
                .filter(check -> outcome == CheckOutcome.INCOMPLETE && ErrorBound.undecided(check))
                .findFirst()
                .map(check -> new TraceVerdict(CheckOutcome.INVALID, (check.summary() + " " + remedy).strip()))
                .orElse(new TraceVerdict(outcome, ""));
    }

    /** An open end is null. */
    static void put(ObjectNode bound, Bounds bounds) {
        bound.put("least", bounds.least()).put("most", Double.isFinite(bounds.most()) ? (Double) bounds.most() : null);
    }

    ObjectNode putIn(ObjectNode result) {
        result.put("outcome", outcome.name());
        return reason.isEmpty() ? result : result.put("reason", reason);
    }
}
