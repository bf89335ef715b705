package com.lumaline.stations;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An instrument's calibration, as the station file states it.
 *
 * @param certificate its number; empty if none is given
 */
public record Calibration(Optional<LocalDate> date, Optional<LocalDate> due, String certificate) {
    public static final Calibration UNKNOWN = new Calibration(Optional.empty(), Optional.empty(), "");

    /** Such as "calibrated 2027-01-04, due 2028-01-04, certificate K-17". Empty if nothing is known. */
    public String inWords() {
        return Stream.of(
                        date.map(day -> "calibrated " + day),
                        due.map(day -> (date.isPresent() ? "due " : "calibration due ") + day),
                        Optional.of("certificate " + certificate).filter(text -> !certificate.isEmpty()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** @throws StationFault if it is overdue */
    public void requireValid(String role, LocalDate today) {
        if (due.filter(today::isAfter).isPresent()) {
            throw new StationFault(
                    FaultCode.CALIBRATION_DUE,
                    "The " + role + "'s calibration was due on " + due.orElseThrow() + ".",
                    "Have it calibrated, then set calibration_due in the station file.");
        }
    }
}
