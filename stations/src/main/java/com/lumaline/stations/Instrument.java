package com.lumaline.stations;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of the bench as a record names it.
 *
 * @param serial empty where the instrument does not tell
 * @param detail anything else that bears on its readings
 */
public record Instrument(String role, String model, String serial, String detail, Calibration calibration) {
    /** A meter's detail ends with this and its due date, which records of earlier releases have nowhere else. */
    public static final String DUE_IN_DETAIL = ", calibration due ";

    public Instrument(String role, String model, String serial, String detail) {
        this(role, model, serial, detail, Calibration.UNKNOWN);
    }

    /** All that is known of it but its role, for people. */
    public String inWords() {
        String rest = calibration
                .due()
                .map(day -> detail.replace(DUE_IN_DETAIL + day, ""))
                .orElse(detail);
        return Stream.of(model, serial.isEmpty() ? "" : "serial " + serial, rest, calibration.inWords())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
