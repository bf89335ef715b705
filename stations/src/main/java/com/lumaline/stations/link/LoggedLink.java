package com.lumaline.stations.link;

import com.lumaline.stations.link.WireLog.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.slf4j.Logger;

/** A link that tells the {@link WireLog} what passes. */
record LoggedLink(String instrument, Link link) implements Link {
    private static final Logger LOG = WireLog.logger();

    static Link of(String instrument, Link link) {
        return link instanceof LoggedLink ? link : new LoggedLink(instrument, link);
    }

    @Override
    public String where() {
        return link.where();
    }

    @Override
    public void open() throws IOException {
        try {
            link.open();
        } catch (IOException e) {
            throw logged(e);
        }
        log(Kind.OPENED, "");
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        try {
            link.write(bytes);
        } catch (IOException e) {
            throw logged(e);
        }
        log(Kind.SENT, bytes, bytes.length);
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        try {
            int count = link.read(buffer, wait);
            log(Kind.RECEIVED, buffer, count);
            return count;
        } catch (IOException e) {
            throw logged(e);
        }
    }

    @Override
    public void close() {
        link.close();
        log(Kind.CLOSED, "");
    }

    private IOException logged(IOException failure) {
        log(Kind.FAILED, String.valueOf(failure.getMessage()));
        return failure;
    }

    private void log(Kind kind, byte[] bytes, int count) {
        if (count > 0 && LOG.isTraceEnabled()) {
            log(kind, new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
        }
    }

    private void log(Kind kind, String text) {
        if (LOG.isTraceEnabled()) {
            LOG.trace("{}: {}", instrument + " on " + link.where(), new WireLog.Event(kind, text));
        }
    }
}
