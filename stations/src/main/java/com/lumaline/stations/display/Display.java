package com.lumaline.stations.display;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.StopSignal;

/** The unit on the fixture. Whatever keeps exact 10-bit codes from reaching it is a {@link StationFault}. */
public interface Display extends AutoCloseable {
    /** The bytes of the unit's EDID, read afresh. */
    byte[] edid();

    default Connector connector() {
        return Connector.UNKNOWN;
    }

    /** Gives a unit that was just plugged in a little time to appear. Whether it did, {@link #edid} tells. */
    default void awaitUnit(StopSignal stop) {}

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
