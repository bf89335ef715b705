package com.lumaline.cli;

import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.run.light.AwkwardMonitor;
import com.lumaline.stations.sim.Xyz;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;

/** A monitor with habits, and its meter, on the real clock. It learns of each picture from the X server's frame buffer. */
final class LiveMonitor implements AutoCloseable {
    private static final long LOOK_MILLIS = 5;

    private final AwkwardMonitor monitor;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();

    LiveMonitor(AwkwardMonitor monitor, Xvfb screen, Size size) {
        this.monitor = monitor;
        BiFunction<Integer, Integer, Rgb> view = screen.view();
        watcher.scheduleAtFixedRate(
                () -> monitor.show(seconds(), view.apply(size.width() / 2, size.height() / 2), view.apply(0, 0)),
                0,
                LOOK_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    void changeSignal() {
        monitor.changeSignal(seconds());
    }

    /** Takes as long as the meter does. */
    Xyz read() {
        double from = seconds();
        double to = from + monitor.readingSeconds(from);
        while (seconds() < to) {
            LockSupport.parkNanos((long) ((to - seconds()) * 1e9));
        }
        return monitor.read(from, to);
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    @Override
    public void close() {
        watcher.shutdown();
    }
}
