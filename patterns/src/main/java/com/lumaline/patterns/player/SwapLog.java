package com.lumaline.patterns.player;

import java.util.Arrays;

/**
 * How well the player kept to a sequence. An error is the time between two swaps less the time that was planned.
 *
 * @param lateSwaps the swaps whose error, either way, was over {@link #TOLERANCE_MS}
 * @param clock which moment of each swap was timed
 */
public record SwapLog(int swaps, int lateSwaps, double p99ErrorMs, double maxErrorMs, Clock clock) {
    /** The jitter that the Adaptive-Sync CTS allows a display; a source with more would be blamed on the display. */
    public static final double TOLERANCE_MS = 0.5;

    /** The moment of a swap that a log goes by. */
    public enum Clock {
        /** When the player had handed the frame to the driver, which may have queued it and shown it later. */
        SUBMISSION,

        /** When the frame went to the display, as the driver tells through a flip event or GLX_OML_sync_control. */
        PRESENTATION
    }

    /** A log of submissions. */
    public SwapLog(int swaps, int lateSwaps, double p99ErrorMs, double maxErrorMs) {
        this(swaps, lateSwaps, p99ErrorMs, maxErrorMs, Clock.SUBMISSION);
    }

    /** Summarises the signed errors of submissions, in nanoseconds. */
    public static SwapLog of(long[] errorsNanos) {
        return of(errorsNanos, Clock.SUBMISSION);
    }

    static SwapLog of(long[] errorsNanos, Clock clock) {
        double[] ms = Arrays.stream(errorsNanos)
                .mapToDouble(error -> Math.abs(error) / 1e6)
                .sorted()
                .toArray();
        if (ms.length == 0) {
            return new SwapLog(0, 0, 0, 0, clock);
        }
        int late = (int) Arrays.stream(ms).filter(error -> error > TOLERANCE_MS).count();
        return new SwapLog(ms.length, late, ms[(int) Math.ceil(0.99 * ms.length) - 1], ms[ms.length - 1], clock);
    }
}
