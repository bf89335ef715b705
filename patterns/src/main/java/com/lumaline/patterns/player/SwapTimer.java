package com.lumaline.patterns.player;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Times the swaps of one sequence, by presentation for as long as the driver's word is credible. After one answer that
 * is not, the whole log goes by submission. Only {@link #log} allocates.
 */
final class SwapTimer {
    /**
     * The first frame finds the display in the middle of a refresh, and the next few queue behind it. That is no fault of
     * the source, and it is over within the lead-in of a test that depends on frame times.
     */
    static final int SETTLING_SWAPS = 8;

    /** A frame that just caught a blanking interval may bear a time from a little before it was submitted. */
    private static final long EARLIEST_NANOS = 2_000_000;

    /** Linux gives the time at which blanking ends, and may tell of it when blanking begins. */
    private static final long LATEST_NANOS = 20_000_000;

    private final SyncControl driver;
    private final LongSupplier nanoTime;
    private final LongBuffer micros = counter();
    private final LongBuffer refreshes = counter();
    private final LongBuffer swaps = counter();
    private final Errors submissions = new Errors(0);
    private final Errors presentations = new Errors(SETTLING_SWAPS);
    private boolean credible = true;
    private boolean pending;
    private long startedNanos;
    private long plannedNanos;
    private long lastRefresh;
    private long lastSwap;

    /** @param nanoTime the monotonic clock, on which Mesa gives its times too */
    SwapTimer(SyncControl driver, LongSupplier nanoTime) {
        this.driver = driver;
        this.nanoTime = nanoTime;
    }

    /**
     * Notes a swap whose call has just returned.
     *
     * @param planned how long after the one before it was meant to come
     */
    void submitted(long started, long planned) {
        submissions.add(nanoTime.getAsLong(), planned);
        startedNanos = started;
        plannedNanos = planned;
        pending = credible;
    }

    /** Waits until the last swap is on the display. The driver keeps only the latest time, so this precedes each swap. */
    void awaitPresentation() {
        if (pending) {
            pending = false;
            credible = driver.awaitSwaps(micros, refreshes, swaps) && isTimely() && followsTheLast();
            presentations.add(presentedNanos(), plannedNanos);
            lastRefresh = refreshes.get(0);
            lastSwap = swaps.get(0);
        }
    }

    /** The extension fixes neither the unit nor the start of its clock. */
    private boolean isTimely() {
        return presentedNanos() >= startedNanos - EARLIEST_NANOS
                && presentedNanos() <= nanoTime.getAsLong() + LATEST_NANOS;
    }

    private boolean followsTheLast() {
        return presentations.times == 0
                || (presentedNanos() > presentations.lastNanos
                        && refreshes.get(0) > lastRefresh
                        && swaps.get(0) == lastSwap + 1);
    }

    private long presentedNanos() {
        return micros.get(0) * 1000;
    }

    SwapLog log() {
        awaitPresentation();
        return credible ? presentations.log(SwapLog.Clock.PRESENTATION) : submissions.log(SwapLog.Clock.SUBMISSION);
    }

    private static LongBuffer counter() {
        return ByteBuffer.allocateDirect(Long.BYTES)
                .order(ByteOrder.nativeOrder())
                .asLongBuffer();
    }

    /** The latest errors of the intervals between times on one clock. */
    private static final class Errors {
        private static final int KEPT = 1 << 17;

        private final long[] nanos = new long[KEPT];
        private final int leftOut;
        private long times;
        private long errors;
        private long lastNanos;

        Errors(int leftOut) {
            this.leftOut = leftOut;
        }

        void add(long timeNanos, long plannedNanos) {
            if (times++ > leftOut) {
                nanos[(int) (errors++ % KEPT)] = timeNanos - lastNanos - plannedNanos;
            }
            lastNanos = timeNanos;
        }

        SwapLog log(SwapLog.Clock clock) {
            return SwapLog.of(Arrays.copyOf(nanos, (int) Math.min(errors, KEPT)), clock);
        }
    }
}
