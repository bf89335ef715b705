package com.lumaline.stations.position;

import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.Instrument;

/** Moves the colorimeter's probe. Failing to is a {@link StationFault}. */
public interface Positioner {
    Instrument identity();

    /** Returns once the probe is there. */
    void moveTo(Place place, Size screen);
}
