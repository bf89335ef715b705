package com.lumaline.patterns.player;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class PacerTest {
    private final List<Frame> frames =
            List.of(Frame.filled(new Size(1, 1), Rgb.BLACK), Frame.filled(new Size(1, 1), Rgb.gray(9)));

    @Test
    void beatsAreDrawnInOrderAndLoop() {
        List<Frame> drawn = new ArrayList<>();
        Sequence sequence = new Sequence(
                frames, List.of(new Sequence.Beat(1, 1000), new Sequence.Beat(1, 1000), new Sequence.Beat(0, 1000)));
        new Pacer(drawn::add, () -> {}, SyncControl.NONE, sequence).playUntil(() -> drawn.size() == 5);
        assertThat(drawn.stream().map(frames::indexOf)).containsExactly(1, 1, 0, 1, 1);
    }

    @Test
    void theFrameLoopAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        AtomicInteger swaps = new AtomicInteger();
        Pacer pacer = new Pacer(
                frame -> {}, swaps::incrementAndGet, presenting(swaps), Sequence.even(frames, Duration.ofNanos(5000)));
        pacer.playUntil(() -> swaps.get() > 100);
        BooleanSupplier done = () -> swaps.get() > 20_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        pacer.playUntil(done);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes over 20,000 frames")
                .isLessThan(2000);
        assertThat(pacer.log().clock()).isEqualTo(SwapLog.Clock.PRESENTATION);
    }

    @Test
    void everyPresentationIsAskedForOnceThoughPlayingIsInterrupted() {
        AtomicInteger swaps = new AtomicInteger();
        Pacer pacer = new Pacer(
                frame -> {}, swaps::incrementAndGet, presenting(swaps), Sequence.even(frames, Duration.ofNanos(5000)));
        pacer.playUntil(() -> swaps.get() == 20);
        pacer.log();
        pacer.playUntil(() -> swaps.get() == 41);
        assertThat(pacer.log().clock()).isEqualTo(SwapLog.Clock.PRESENTATION);
        assertThat(pacer.log().swaps()).isEqualTo(40 - SwapTimer.SETTLING_SWAPS);
    }

    /** A driver that presents each swap as it is asked, and no two in one microsecond. */
    private static SyncControl presenting(AtomicInteger submitted) {
        return (micros, refreshes, swaps) -> {
            while (System.nanoTime() / 1000 == micros.get(0)) {
                Thread.onSpinWait();
            }
            micros.put(0, System.nanoTime() / 1000);
            refreshes.put(0, submitted.get());
            swaps.put(0, submitted.get());
            return true;
        };
    }

    @Test
    void theLogCountsErrorsEitherWay() {
        long[] errors = new long[200];
        errors[3] = -2_000_000;
        errors[4] = 600_000;
        errors[5] = 500_000;
        assertThat(SwapLog.of(errors)).isEqualTo(new SwapLog(200, 2, 0.5, 2));
    }
}
