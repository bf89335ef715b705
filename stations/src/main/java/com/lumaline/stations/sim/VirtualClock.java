package com.lumaline.stations.sim;

import com.lumaline.stations.BenchClock;
import com.lumaline.stations.Durations;
import com.lumaline.stations.StopSignal;
import java.time.Duration;

/** Time that passes only when something waits for it. */
final class VirtualClock implements BenchClock {
    private static final int READINGS_TO_A_WAIT = 8;

    private final Duration pace;
    private volatile Duration elapsed = Duration.ZERO;

    /** @param pace the most real time that one wait takes, so that a person can follow a run */
    VirtualClock(Duration pace) {
        this.pace = pace;
    }

    @Override
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public void sleep(Duration length, StopSignal stop) {
        stop.await(length.compareTo(pace) < 0 ? length : pace);
        advance(length);
    }

    /** Time that an instrument takes. There are many readings to a wait, so each gets a share of the pace. */
    void spend(Duration length) {
        Durations.pause(Durations.shorter(length, pace.dividedBy(READINGS_TO_A_WAIT)));
        advance(length);
    }

    private synchronized void advance(Duration length) {
        elapsed = elapsed.plus(length);
    }

    double seconds() {
        return elapsed.toNanos() / 1e9;
    }
}
