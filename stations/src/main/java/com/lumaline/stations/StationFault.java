package com.lumaline.stations;

/** Something is wrong with the station, not with the unit, so there can be no verdict. */
public sealed class StationFault extends RuntimeException permits UnsteadyLight {
    private final String problem;
    private final String remedy;

    /** Both are whole sentences: what happened and where, then what to do about it. */
    public StationFault(String problem, String remedy) {
        super(problem + " " + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
