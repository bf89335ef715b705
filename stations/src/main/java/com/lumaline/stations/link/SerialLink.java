package com.lumaline.stations.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port, through jSerialComm. */
public final class SerialLink implements Link {
    /** The keys that the table of every serial instrument takes. */
    public static final String KEYS = "port baud framing handshake";

    private static final String USB = "usb:";

    private static final Duration LONGEST_WAIT = Duration.ofMillis(100);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(1);

    private final String name;
    private final SerialSetup setup;
    private @Nullable SerialPort port;

    public SerialLink(String name, SerialSetup setup) {
        this.name = name;
        this.setup = setup;
    }

    /** The port that a table of the station file names, with the instrument's own settings as defaults. */
    public static SerialLink of(Settings table, SerialSetup defaults) {
        Setting port = table.get("port");
        String name = port.text();
        if (name.toLowerCase(Locale.ROOT).startsWith(USB)) {
            if (!name.matches("(?i)usb:[0-9a-f]{4}:[0-9a-f]{4}(:.+)?")) {
                throw port.problem(
                        "must be a path, or a USB identity such as \"usb:132b:210d\". lumaline doctor lists both.");
            }
            name = USB + name.substring(USB.length());
        } else if (!name.matches("(?i)COM\\d+")) {
            name = port.path().toAbsolutePath().toString();
        }
        return new SerialLink(name, defaults.with(table));
    }

    @Override
    public String where() {
        return name;
    }

    @Override
    public void open() throws IOException {
        // Given a path that is not there, the library goes on to try the same name under /dev.
        if (name.startsWith("/") && !Files.exists(Path.of(name))) {
            throw new IOException("there is no such port");
        }
        SerialPort opened;
        try {
            opened = SerialPort.getCommPort(name.startsWith(USB) ? Port.find(name, Port.all()) : name);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such port", e);
        } catch (LinkageError e) {
            throw new IOException(
                    "the serial library cannot be loaded (it needs a temporary folder that it may run from)", e);
        }
        String framing = setup.framing();
        int parity = switch (framing.charAt(1)) {
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'O' -> SerialPort.ODD_PARITY;
            default -> SerialPort.NO_PARITY;
        };
        opened.setComPortParameters(
                setup.baud(),
                framing.charAt(0) - '0',
                framing.endsWith("2") ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                parity);
        opened.setFlowControl(
                setup.handshake()
                        ? SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED
                        : SerialPort.FLOW_CONTROL_DISABLED);
        opened.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, (int) LONGEST_WAIT.toMillis(), 0);
        if (!opened.openPort(0)) {
            throw new IOException(whyNot(opened.getLastErrorCode()));
        }
        port = opened;
    }

    private String whyNot(int errno) {
        return switch (errno) {
            // The library's own code for a port that this process has open.
            case 2 -> "the port has gone, or another instrument in the station file has it";
            case 13 -> "this user may not open the port (add the user to the dialout group)";
            case 11, 16 -> "another program has the port open";
            case 22 -> "the port does not take " + setup.baud() + " baud " + setup.framing();
            default -> "the port does not open (system error " + errno + ")";
        };
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (opened().writeBytes(bytes, bytes.length) != bytes.length) {
            throw new IOException("write failed");
        }
    }

    /** It reads only what has arrived. The port's own time-out is a setting that any other program can switch off. */
    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        SerialPort from = opened();
        long until =
                System.nanoTime() + Collections.min(List.of(wait, LONGEST_WAIT)).toNanos();
        int arrived = from.bytesAvailable();
        while (arrived == 0 && System.nanoTime() - until < 0) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            arrived = from.bytesAvailable();
        }
        // After an unplug the port still says that it is open; only these negative counts tell.
        int count = arrived <= 0 ? arrived : from.readBytes(buffer, buffer.length);
        if (count < 0) {
            throw new IOException("read failed");
        }
        return count;
    }

    private SerialPort opened() throws IOException {
        if (port == null) {
            throw new IOException("not open");
        }
        return port;
    }

    @Override
    public void close() {
        if (port != null) {
            port.closePort();
            port = null;
        }
    }
}
