package com.lumaline.stations.signal;

import com.lumaline.input.Settings;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.SerialLink;
import java.time.Duration;
import java.util.Map;

/** Sets the signal on the link to the display. Failing to set or confirm it is a {@link StationFault}. */
public interface SignalControl {
    /** The control that the {@code [signal]} table describes. Nothing is opened yet. */
    static SignalControl of(Settings table) {
        String shared = "relock_ms metadata_ms mastering_min timeout_s ";
        String driver = Drivers.choose(
                table,
                Map.of(
                        "fixed",
                        "",
                        "hdfury",
                        shared + "address prefix avi pause_ms " + SerialLink.KEYS,
                        "command",
                        shared + "command"));
        return switch (driver) {
            case "hdfury" -> new SetSignal(new HdFury(HdFury.link(table), table), table);
            case "command" -> new SetSignal(SignalCommand.of(table), table);
            default -> new FixedSignal();
        };
    }

    /** The control of a source that another driver has. The table gives its waits, and the mastering minimum. */
    static SignalControl of(Source source, Settings table) {
        return new SetSignal(source, table);
    }

    Instrument identity();

    /** False where the signal is set outside Lumaline, so that a change of transfer function takes a person. */
    boolean controlsLink();

    /**
     * Sets a signal and confirms it.
     *
     * @return the time that the display needs to lock on again; zero if nothing changed
     */
    Duration send(Signal signal);

    /** Leaves the link as it was found, at the end of every run. */
    void release();

    /** Returns if the control can be reached and no signal is left from an earlier run. Not for use during one. */
    default void checkReady() {}

    /** Lets go of its port. */
    default void close() {}
}
