package com.lumaline.plant;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/**
 * What an open kiosk says of its station. It is no record, and the plant keeps only the latest.
 *
 * @param fault why the station cannot test; empty if it can
 * @param stopped the products whose testing has stopped after failures in a row
 * @param golden for the model that was tested last
 * @param calibrationDue the meter's
 * @param storageProblem what is wrong with a disk or the backups; empty if nothing is
 */
public record StationStatus(
        Activity activity,
        String fault,
        List<String> stopped,
        Sending sending,
        Golden golden,
        LocalDate calibrationDue,
        long freeBytes,
        String storageProblem) {
    /** What the station is doing. */
    public enum Activity {
        READY,
        TESTING,
        CLOSED
    }

    /** How the shift's check with the golden unit stands. */
    public enum Golden {
        NOT_ASKED,
        NONE_CHOSEN,
        DUE,
        FAILED,
        PASSED
    }

    /**
     * The outbox.
     *
     * @param waiting for the destination that is furthest behind
     * @param problem what stopped the last attempt; empty if nothing did
     */
    public record Sending(long waiting, int parked, String problem, boolean hasMes) {
        public static Sending of(List<Backlog> backlogs) {
            return new Sending(
                    backlogs.stream().mapToLong(Backlog::waiting).max().orElse(0),
                    backlogs.stream()
                            .mapToInt(backlog -> backlog.parked().size())
                            .sum(),
                    backlogs.stream()
                            .flatMap(backlog -> backlog.problem().stream())
                            .findFirst()
                            .orElse(""),
                    backlogs.stream().anyMatch(backlog -> backlog.destination().equals(MesDestination.NAME)));
        }
    }

    /** @param age by the plant's clock alone, so that no wrong clock can make a silent station look alive */
    public record Heard(StationStatus status, Duration age) {}
}
