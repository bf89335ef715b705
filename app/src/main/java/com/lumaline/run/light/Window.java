package com.lumaline.run.light;

import java.time.Duration;

/** The time in which a picture is read. */
public final class Window {
    /** For a picture that is held to no window: 5 s in which to stand still. */
    public static final Window USUAL = onArrival(Duration.ofSeconds(5));

    /** A slow meter may get one reading into a window, so that one must not hold the panel's latency and rise. */
    private static final Duration FIRST_READING = Duration.ofMillis(500);

    private final boolean timed;
    private final Duration opens;
    private final Duration length;

    private Window(boolean timed, Duration opens, Duration length) {
        this.timed = timed;
        this.opens = opens;
        this.length = length;
    }

    /** Opens when the picture reaches the meter, which may take up to the station's limit. It holds at least two readings. */
    public static Window onArrival(Duration length) {
        return new Window(false, Duration.ZERO, length);
    }

    /** A specification's window, which opens this long after the picture was drawn, whatever the unit does. */
    public static Window timed(Duration opens, Duration length) {
        return new Window(true, opens, length);
    }

    /** The time that a panel has to show a new picture before a timed window takes its first reading. */
    public static Duration settlingAllowed(Duration settle) {
        return settle.compareTo(FIRST_READING) < 0 ? FIRST_READING : settle;
    }

    boolean timed() {
        return timed;
    }

    Duration length() {
        return length;
    }

    /** Counted from when the picture was drawn. */
    Duration firstReading(Duration settle) {
        return opens.plus(timed ? settlingAllowed(settle) : settle);
    }

    /** The same, for a timed window. */
    Duration closes() {
        return opens.plus(length);
    }
}
