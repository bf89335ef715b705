package com.lumaline.stations.link;

import com.lumaline.stations.Deadline;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Hears an instrument that speaks unasked, on a thread of its own, and finds it again after an unplug. */
public final class LineListener implements AutoCloseable {
    private static final int LONGEST_LINE = 1024;
    private static final int START_OF_TEXT = 2;
    private static final int END_OF_TEXT = 3;
    private static final Duration SLICE = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofMillis(500);

    /** The start of a line that never ended is dropped after this, or it would be taken for part of the next. */
    private static final Duration LINE_GAP = Duration.ofSeconds(1);

    /** What is told of the instrument. */
    public interface Hearer {
        void line(String text);

        /** The link was opened, for the first time or anew. */
        default void connected() {}
    }

    private final Link link;
    private final Channel channel;
    private final Hearer hearer;
    private final StopSignal closing = new StopSignal();
    private final Thread thread;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private Deadline lineEnds = Deadline.after(Duration.ZERO);
    private boolean started;

    public LineListener(String instrument, Link link, Hearer hearer) {
        this.link = LoggedLink.of(instrument, link);
        this.channel = new Channel(instrument, this.link);
        this.hearer = hearer;
        thread = new Thread(this::listen, instrument);
        thread.setDaemon(true);
    }

    /** Begins to listen, whether or not the instrument is there yet. */
    public synchronized void start() {
        if (!started) {
            started = true;
            thread.start();
        }
    }

    /** Returns if the link is open and being listened to. */
    public synchronized void connect() {
        start();
        if (!channel.isOpen() && !closing.isRaised()) {
            channel.open();
            hearer.connected();
        }
    }

    private void listen() {
        byte[] buffer = new byte[LONGEST_LINE];
        while (!closing.isRaised()) {
            try {
                connect();
                hear(buffer, link.read(buffer, SLICE));
            } catch (StationFault absent) {
                closing.await(RETRY);
            } catch (IOException unplugged) {
                line.reset();
                disconnect();
                closing.await(SLICE);
            }
        }
        disconnect();
    }

    private void hear(byte[] bytes, int count) {
        if (count == 0 && lineEnds.passed()) {
            line.reset();
        }
        for (int i = 0; i < count; i++) {
            lineEnds = Deadline.after(LINE_GAP);
            if (bytes[i] == '\r' || bytes[i] == '\n' || bytes[i] == END_OF_TEXT) {
                String text = line.toString(StandardCharsets.UTF_8);
                line.reset();
                if (!text.isBlank()) {
                    hearer.line(text);
                }
            } else if (bytes[i] != START_OF_TEXT && line.size() < LONGEST_LINE) {
                line.write(bytes[i]);
            }
        }
    }

    private synchronized void disconnect() {
        channel.close();
    }

    @Override
    public void close() {
        closing.raise();
        try {
            thread.join(LINE_GAP.multipliedBy(5).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
