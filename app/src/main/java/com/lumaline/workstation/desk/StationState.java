package com.lumaline.workstation.desk;

import com.lumaline.plant.StationStatus;
import com.lumaline.records.RunRow;
import java.time.Duration;
import java.util.Optional;

/**
 * One station as the desk sees it.
 *
 * @param status absent for a station whose kiosk tells the plant nothing, or has been outlived by its results
 * @param quiet how long ago anything was heard of it
 * @param units those that had their first verdict here in this shift
 * @param drift of the model that it tested last
 */
public record StationState(
        String name,
        Optional<StationStatus> status,
        Duration quiet,
        Optional<RunRow> lastRun,
        long units,
        long passedFirst,
        Drift drift) {
    /** Four reports in a row are missing. */
    private static final Duration SILENT_AFTER = Duration.ofSeconds(75);

    /** For a station that is known by its results alone. */
    private static final Duration IDLE_AFTER = Duration.ofMinutes(15);

    /** The most pressing first. */
    public enum Condition {
        SILENT,
        STOPPED,
        NOT_READY,
        TESTING,
        READY,
        SENDING,
        CLOSED
    }

    public Condition condition() {
        if (status.isEmpty()) {
            return quiet.compareTo(IDLE_AFTER) > 0 ? Condition.SILENT : Condition.SENDING;
        }
        StationStatus said = status.get();
        if (said.activity() == StationStatus.Activity.CLOSED) {
            return Condition.CLOSED;
        }
        if (quiet.compareTo(SILENT_AFTER) > 0) {
            return Condition.SILENT;
        }
        if (!said.stopped().isEmpty()) {
            return Condition.STOPPED;
        }
        if (said.activity() == StationStatus.Activity.TESTING) {
            return Condition.TESTING;
        }
        return said.fault().isEmpty() ? Condition.READY : Condition.NOT_READY;
    }

    /** Its status, unless that may have ceased to be true. */
    public Optional<StationStatus> presentStatus() {
        return status.filter(said -> condition() != Condition.SILENT && condition() != Condition.CLOSED);
    }
}
