package com.lumaline.stations.camera;

import com.lumaline.input.Settings;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.Durations;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.program.Program;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The camera for the frame-drop and jitter tests. Getting no photograph is a {@link StationFault}. */
public interface Camera {
    /** An image file as the camera wrote it. */
    record Photograph(String name, byte[] content) {}

    /** The camera that the {@code [camera]} table describes. Nothing is opened yet. */
    static Camera of(Settings table) {
        String shared = " timeout_s exposure_s " + InstrumentLabel.KEYS;
        String driver = Drivers.choose(table, Map.of("folder", "folder" + shared, "command", "command" + shared));
        Camera camera = driver.equals("folder")
                ? new FolderCamera(table.get("folder").path(), Durations.seconds(table, "timeout_s", 300))
                : new CommandCamera(
                        Program.of("The camera command", table.get("command"), List.of("file", "iso")),
                        Durations.seconds(table, "timeout_s", 30));
        return new LabelledCamera(
                camera,
                InstrumentLabel.in(table),
                table.find("exposure_s").map(seconds -> seconds.number(1, 1)).isPresent());
    }

    Instrument identity();

    /** Returns if nothing is known to stand in the way of a photograph. It takes none. */
    default void checkReady() {}

    /** Whether its exposure is known to be 1 s even where a photograph does not state it. */
    default boolean exposureKnown() {
        return false;
    }

    /** False where a person has to press the shutter. */
    boolean automatic();

    /**
     * One exposure of one second, made after this call began and never an earlier one.
     *
     * @param iso the speed that suits this pattern at f/5.6, for a camera that can be set
     * @param armed run once, on the calling thread, as soon as a photograph would be taken for the new one
     * @return nothing if the signal was raised first
     */
    Optional<Photograph> take(int iso, Runnable armed, StopSignal stop);
}
