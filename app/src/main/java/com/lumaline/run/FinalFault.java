package com.lumaline.run;

import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;

/** A fault that no repeat of a test can mend, so it ends the run at once. */
final class FinalFault extends RuntimeException {
    private final StationFault fault;

    FinalFault(StationFault fault) {
        super(fault);
        this.fault = fault;
    }

    FinalFault(FaultCode code, String problem, String remedy) {
        this(new StationFault(code, problem, remedy));
    }

    StationFault fault() {
        return fault;
    }
}
