package com.lumaline.patterns.player;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Plays a sequence on its schedule and logs when each swap happened. Its loop allocates nothing. */
final class Pacer {
    /** Sleeping is not this exact, so the end of every wait is a spin. */
    private static final long SPIN_NANOS = 1_500_000;

    private static final long LONGEST_SLEEP_NANOS = 5_000_000;

    private final Consumer<Frame> draw;
    private final Runnable swap;
    private final Sequence sequence;
    private final SwapTimer timer;
    private int beat;
    private long dueNanos;

    /** Shows the first beat at once. */
    Pacer(Consumer<Frame> draw, Runnable swap, SyncControl driver, Sequence sequence) {
        this.draw = draw;
        this.swap = swap;
        this.sequence = sequence;
        timer = new SwapTimer(driver, System::nanoTime);
        draw.accept(sequence.first());
        dueNanos = System.nanoTime();
        swap.run();
        timer.submitted(dueNanos, 0);
    }

    /** Plays on until there is something else to do. It can be called again afterwards. */
    void playUntil(BooleanSupplier interrupted) {
        while (true) {
            long plannedNanos = sequence.beats().get(beat).nanos();
            int next = (beat + 1) % sequence.beats().size();
            draw.accept(sequence.frames().get(sequence.beats().get(next).frame()));
            timer.awaitPresentation();
            if (!waitUntil(dueNanos + plannedNanos, interrupted)) {
                return;
            }
            long startedNanos = System.nanoTime();
            swap.run();
            timer.submitted(startedNanos, plannedNanos);
            dueNanos += plannedNanos;
            if (startedNanos - dueNanos > SPIN_NANOS) {
                // Catching up would shorten the next frame and so spoil two instead of one.
                dueNanos = startedNanos;
            }
            beat = next;
        }
    }

    SwapLog log() {
        return timer.log();
    }

    private static boolean waitUntil(long deadlineNanos, BooleanSupplier interrupted) {
        while (!interrupted.getAsBoolean()) {
            long left = deadlineNanos - System.nanoTime();
            if (left <= 0) {
                return true;
            }
            if (left > SPIN_NANOS) {
                LockSupport.parkNanos(Math.min(left - SPIN_NANOS, LONGEST_SLEEP_NANOS));
            } else {
                Thread.onSpinWait();
            }
        }
        return false;
    }
}
