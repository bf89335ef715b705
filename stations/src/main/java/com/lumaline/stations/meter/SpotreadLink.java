package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.program.Program;
import com.lumaline.stations.program.ProgramLink;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@code spotread} that is kept off the serial ports, where the station's other instruments are. It writes to them
 * in two ways: when it scans for meters, and when it has no USB meter and takes the first port for one.
 */
final class SpotreadLink implements Link {
    private static final Pattern SERIAL = Pattern.compile("tty[A-Z].*|rfcomm.*");

    /** The first entry of its list, if that is a port without a meter's name in brackets after it. */
    private static final Pattern BARE_FIRST_PORT = Pattern.compile("(?m)^ +1 = '/dev/[^' ]+'");

    private static final String NO_PORTS = "** No ports found **";

    /** In its usage text, this option comes after the list. */
    private static final String AFTER_THE_LIST = "\n -e ";

    private final Link session;
    private final Channel usage;
    private final boolean portIsChosen;
    private final Duration timeout;

    SpotreadLink(Settings table) {
        Program program = Program.tool("The colorimeter program", table, "command", "spotread")
                .with("ARGYLL_NOT_INTERACTIVE", "1");
        Program measuring = program.with(List.of("-v", "-e", "-x")).with(Program.arguments(table, "options"));
        session = withoutScan(measuring);
        usage = new Channel("Colorimeter", withoutScan(program.with(List.of("-?"))));
        portIsChosen = choosesPort(measuring.words());
        timeout = Spotread.timeout(table);
    }

    /** As {@code -c 2} or {@code -c2}. The {@code -c} of a shell that wraps it has no number. */
    private static boolean choosesPort(List<String> words) {
        return String.join(" ", words).matches("(?s).* -c ?\\d+( .*)?");
    }

    private static Link withoutScan(Program program) {
        return new ProgramLink(program.name(), () -> program.with("ARGYLL_EXCLUDE_SERIAL_SCAN", serialPorts()));
    }

    /** By their names in /dev, which is how it finds them. */
    private static String serialPorts() {
        return Optional.ofNullable(new File("/dev").list()).stream()
                .flatMap(Stream::of)
                .filter(SERIAL.asMatchPredicate())
                .map(name -> "/dev/" + name)
                .collect(Collectors.joining(";"));
    }

    @Override
    public void open() throws IOException {
        if (!portIsChosen && !listsAMeter()) {
            throw new IOException(
                    "it finds no USB meter (one on a serial port needs \"-c\" and its number in options)");
        }
        session.open();
    }

    /** A wrapper that drops its arguments comes to a prompt in place of the list, and is let through. */
    private boolean listsAMeter() {
        try {
            usage.open();
            usage.allow(timeout);
            String said = usage.readThrough(Stream.concat(Stream.of(AFTER_THE_LIST), Spotread.PROMPTS.stream())
                    .toList());
            return !said.contains(NO_PORTS) && !BARE_FIRST_PORT.matcher(said).find();
        } finally {
            usage.close();
        }
    }

    @Override
    public String where() {
        return session.where();
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        session.write(bytes);
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        return session.read(buffer, wait);
    }

    @Override
    public void close() {
        session.close();
    }
}
