package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.stations.StationFault;
import java.util.List;
import java.util.stream.Collectors;

/** An outcome with its explanation. */
record Ending(Outcome outcome, String reason, String remedy) {
    static final Ending STOPPED = new Ending(Outcome.ABORTED, "The test was stopped.", "Test the unit again.");

    static Ending of(StationFault fault) {
        return new Ending(Outcome.INVALID, fault.problem(), fault.remedy());
    }

    /** The ending of a run that went through all its steps. A golden unit that has moved puts the station in doubt. */
    static Ending of(RunStart start, List<Check> checks) {
        List<String> departures =
                start.golden() == null ? List.of() : start.golden().departures(checks);
        if (!departures.isEmpty()) {
            return new Ending(
                    Outcome.INVALID,
                    String.join(" ", departures),
                    "Check the meter, its position and the golden unit, then test it again.");
        }
        CheckOutcome worst = CheckOutcome.of(checks);
        String reason = checks.stream()
                .filter(check -> check.outcome() == worst)
                .map(Check::summary)
                .collect(Collectors.joining(" "));
        return switch (worst) {
            case PASS -> new Ending(Outcome.PASS, "", "");
            case FAIL -> new Ending(Outcome.FAIL, reason, "");
            case NOT_JUDGED, INCOMPLETE, INVALID -> new Ending(Outcome.INVALID, reason, "Then test the unit again.");
        };
    }
}
