package com.lumaline.stations.link;

import com.lumaline.input.Setting;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** A TCP connection. */
public final class SocketLink implements Link {
    private static final int CONNECT_MILLIS = 2000;
    private static final int WRITE_SECONDS = 5;

    private final String host;
    private final int port;
    private Socket socket = new Socket();

    public SocketLink(String host, int port) {
        this.host = host;
        this.port = port;
    }

    /** The {@code host:port} that a setting gives. */
    public static SocketLink of(Setting address) {
        Matcher parts =
                Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[^\\s:/]+):(\\d{1,5})").matcher(address.text());
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port > 65_535) {
            throw address.problem("must be a host and a port, such as \"127.0.0.1:9100\".");
        }
        return new SocketLink(parts.group(1), port);
    }

    @Override
    public String where() {
        return host + ":" + port;
    }

    @Override
    public void open() throws IOException {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new IOException("the host name is not known");
        }
        socket = new Socket();
        socket.setTcpNoDelay(true);
        socket.connect(address, CONNECT_MILLIS);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        // A socket has no time-out for writing, but closing it ends the wait.
        Socket to = socket;
        CompletableFuture<Boolean> written =
                new CompletableFuture<Boolean>().completeOnTimeout(false, WRITE_SECONDS, TimeUnit.SECONDS);
        CompletableFuture<Void> watchdog = written.thenAccept(inTime -> {
            if (!inTime) {
                close(to);
            }
        });
        try {
            to.getOutputStream().write(bytes);
        } finally {
            written.complete(true);
            watchdog.join();
        }
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        if (wait.isZero() && socket.getInputStream().available() == 0) {
            return 0;
        }
        socket.setSoTimeout((int) Math.max(1, wait.toMillis()));
        try {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new EOFException();
            }
            return count;
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    @Override
    public void close() {
        close(socket);
    }

    private static void close(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(SocketLink.class).debug("A socket did not close cleanly", e);
        }
    }
}
