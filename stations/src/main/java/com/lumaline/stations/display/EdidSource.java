package com.lumaline.stations.display;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The file in which the kernel shows the EDID of whatever is on one connector.
 *
 * @param patience how long a unit that was just plugged in may take to appear
 */
record EdidSource(Path file, Duration patience) {
    private static final int LIMIT_BYTES = 64 << 10;
    private static final Duration POLL = Duration.ofMillis(100);

    byte[] read() {
        byte[] bytes;
        try {
            bytes = InputFile.bytes(file, LIMIT_BYTES);
        } catch (InputException e) {
            throw new StationFault(
                    FaultCode.EDID_UNUSABLE,
                    "The EDID cannot be read from " + e.getMessage(),
                    "Check edid under [display] in the station file.");
        }
        if (bytes.length == 0) {
            throw new StationFault(
                    FaultCode.NO_UNIT,
                    "No display is connected: " + file + " is empty.",
                    "Plug the unit in and switch it on.");
        }
        if (isDisconnected()) {
            throw new StationFault(
                    FaultCode.NO_UNIT,
                    "No display is connected: " + file + " is left from an earlier one.",
                    "Plug the unit in and switch it on.");
        }
        return bytes;
    }

    /** The connector's own word, where the kernel gives it beside the EDID. */
    private boolean isDisconnected() {
        try {
            return InputFile.text(file.resolveSibling("status"), LIMIT_BYTES).startsWith("disconnected");
        } catch (InputException none) {
            return false;
        }
    }

    /** The kernel keeps the file in a folder that is named for the connector. */
    Connector kind() {
        try {
            Path folder = file.toRealPath().getParent();
            return folder == null ? Connector.UNKNOWN : Connector.named(String.valueOf(folder.getFileName()));
        } catch (IOException none) {
            return Connector.UNKNOWN;
        }
    }

    /** Absent while no unit is there. */
    Optional<byte[]> look() {
        try {
            return Optional.of(read()).filter(Edid::recognisable);
        } catch (StationFault none) {
            return Optional.empty();
        }
    }

    void await(StopSignal stop) {
        Deadline deadline = Deadline.after(patience);
        while (look().isEmpty() && !deadline.passed() && !stop.isRaised()) {
            stop.await(POLL);
        }
    }
}
