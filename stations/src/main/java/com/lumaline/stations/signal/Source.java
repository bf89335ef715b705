package com.lumaline.stations.signal;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;

/** The thing that puts a signal on the link. Failing to is a {@link StationFault}. */
public interface Source {
    Instrument identity();

    /** Returns if it can be reached. */
    void check();

    /** @param first whether it is the first signal since the link was released */
    void set(Signal signal, String infoFrame, boolean first);

    void release();

    /** Lets go of its port. */
    default void close() {}
}
