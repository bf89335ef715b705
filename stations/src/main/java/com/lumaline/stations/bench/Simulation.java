package com.lumaline.stations.bench;

import com.lumaline.patterns.displayhdr.Place;
import java.util.List;
import java.util.Map;

/** What people and the building do for a real bench. */
public interface Simulation {
    /** A unit that a newcomer can try. */
    record Sample(String serial, String description) {}

    List<Sample> samples();

    /** The profiles of the simulated products: file name to content. */
    Map<String, String> profiles();

    /** Puts the unit with this serial on the fixture, cold. False if the serial names none, and a good one stands in. */
    boolean mount(String serial);

    /** Moves the cable of the mounted unit from its DisplayPort input to its HDMI one. */
    default void useHdmi() {}

    /** Switches the mounted unit's power off, and says whether it could. */
    default boolean switchOff() {
        return false;
    }

    /** Puts the probe somewhere on the mounted unit. It starts at the centre. */
    default void moveProbe(Place place) {}

    /** Switches the mounted unit, in its menu, to a faster mode. */
    default void useSecondMode(int maxHz) {}

    void setRoom(double celsius);

    /** Whether a person looking at the unit would find its picture right. */
    boolean looksRight();
}
