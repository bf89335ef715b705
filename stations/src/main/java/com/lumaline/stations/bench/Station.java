package com.lumaline.stations.bench;

import java.time.Duration;

/**
 * What a station file says besides its instruments.
 *
 * @param roomToleranceCelsius how far the room may be from 21 °C
 * @param settle the least wait between drawing a picture and reading it
 * @param wake the longest wait for a unit to wake, or to lock on to a new signal
 * @param patchHold the least time for which the line plan watches the centre patch
 * @param language the one that the kiosk starts in
 */
public record Station(
        String name,
        double roomToleranceCelsius,
        Duration settle,
        Shifts shifts,
        Duration wake,
        Duration patchHold,
        Language language) {
    public static final double DEFAULT_TOLERANCE_CELSIUS = 2;
    public static final Duration DEFAULT_SETTLE = Duration.ofMillis(50);
    static final Duration DEFAULT_WAKE = Duration.ofSeconds(20);
    static final Duration DEFAULT_PATCH_HOLD = Duration.ofSeconds(1);

    /** In English. */
    public Station(
            String name,
            double roomToleranceCelsius,
            Duration settle,
            Shifts shifts,
            Duration wake,
            Duration patchHold) {
        this(name, roomToleranceCelsius, settle, shifts, wake, patchHold, Language.ENGLISH);
    }

    /** With the usual waits for a unit. */
    public Station(String name, double roomToleranceCelsius, Duration settle, Shifts shifts) {
        this(name, roomToleranceCelsius, settle, shifts, DEFAULT_WAKE, DEFAULT_PATCH_HOLD);
    }
}
