package com.lumaline.stations;

/** Something is wrong with the station, not with the unit, so there can be no verdict. */
public sealed class StationFault extends RuntimeException implements Coded permits UnsteadyLight {
    private final FaultCode code;
    private final String problem;
    private final String remedy;

    /** With the general code. */
    public StationFault(String problem, String remedy) {
        this(FaultCode.STATION, problem, remedy);
    }

    /** Problem and remedy are whole sentences: what happened and where, then what to do about it. */
    public StationFault(FaultCode code, String problem, String remedy) {
        super(problem + " " + remedy);
        this.code = code;
        this.problem = problem;
        this.remedy = remedy;
    }

    @Override
    public FaultCode code() {
        return code;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
