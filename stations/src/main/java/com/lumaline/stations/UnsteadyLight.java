package com.lumaline.stations;

/** A meter refused a reading because the light changed during it. The meter is still ready, and may be asked again. */
public final class UnsteadyLight extends StationFault {
    public UnsteadyLight(String problem, String remedy) {
        super(FaultCode.UNSTEADY_LIGHT, problem, remedy);
    }
}
