package com.lumaline.stations.display;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import java.util.Optional;

/** The unit on the fixture. Whatever keeps exact 10-bit codes from reaching it is a {@link StationFault}. */
public interface Display extends AutoCloseable {
    /** The bytes of the unit's EDID, read afresh. */
    byte[] edid();

    default Connector connector() {
        return Connector.UNKNOWN;
    }

    /** Why a unit with this EDID would not be sent 10 bits, where that is known. No hardware is touched. */
    default Optional<StationFault> withholdsTenBits(Edid unit) {
        return Optional.empty();
    }

    /** Gives a unit that was just plugged in a little time to appear. Whether it did, {@link #edid} tells. */
    default void awaitUnit(StopSignal stop) {}

    /** Takes the unit's output away from the kiosk's X server, where it shares one. The kiosk's window opens after. */
    default void reserve() {}

    /** Keeps the player ready between runs. It is no fault that no unit is there. */
    default void standBy() {
        prepare();
    }

    /** Names the mode for the next {@link #prepare}. A display that cannot set its own mode ignores it. */
    default void request(ModeRequest mode) {}

    /**
     * Makes sure that mode and signal are still as they were set, where the display can tell.
     *
     * @param relocking whether the unit may be locking on to a new signal, when its link may have to be trained again
     * @return false if it was, so that the picture was away
     */
    default boolean linkHeld(boolean relocking) {
        return true;
    }

    /** Gets the player ready for the unit that is connected now, which has proved that all 1024 codes come back. */
    Surface prepare();

    void show(Frame frame);

    /** Plays a sequence until something else is shown. */
    void play(Sequence sequence);

    /** How well the sequence that is playing has been kept to. */
    SwapLog swaps();

    /** Shows black if anything can be shown at all. Never fails. */
    void blank();

    @Override
    void close();
}
