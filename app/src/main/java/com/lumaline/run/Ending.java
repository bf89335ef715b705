package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An outcome with its explanation, and a code if it is no verdict. */
record Ending(Outcome outcome, Optional<FaultCode> code, String reason, String remedy) {
    static final Ending STOPPED = new Ending(
            Outcome.ABORTED, Optional.of(FaultCode.STOPPED), "The test was stopped.", "Test the unit again.");

    static Ending of(StationFault fault) {
        return invalid(fault.code(), fault.problem(), fault.remedy());
    }

    static Ending invalid(FaultCode code, String reason, String remedy) {
        return new Ending(Outcome.INVALID, Optional.of(code), reason, remedy);
    }

    /** The ending of a run that went through all its steps. A golden unit that has moved puts the station in doubt. */
    static Ending of(RunStart start, List<Check> checks) {
        List<String> departures =
                start.golden() == null ? List.of() : start.golden().departures(checks);
        if (!departures.isEmpty()) {
            return invalid(
                    FaultCode.GOLDEN_MOVED,
                    String.join(" ", departures),
                    "Check the meter, its position and the golden unit, then test it again.");
        }
        CheckOutcome worst = CheckOutcome.of(checks);
        String reason = checks.stream()
                .filter(check -> check.outcome() == worst)
                .map(Check::summary)
                .collect(Collectors.joining(" "));
        return switch (worst) {
            case PASS -> new Ending(Outcome.PASS, Optional.empty(), "", "");
            case FAIL -> new Ending(Outcome.FAIL, Optional.empty(), reason, "");
            case NOT_JUDGED, INCOMPLETE, INVALID -> invalid(FaultCode.UNDECIDED, reason, "Then test the unit again.");
        };
    }
}
