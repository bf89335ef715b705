package com.lumaline.cli;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.Loopback;
import com.lumaline.stations.Pty;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.meter.MeterEmulators;
import com.lumaline.stations.printer.ZebraEmulator;
import com.lumaline.stations.probe.RigolEmulator;
import com.lumaline.stations.signal.HdFuryEmulator;
import com.lumaline.stations.sim.Emulator;
import com.lumaline.stations.sim.XyMd02Emulator;
import com.lumaline.stations.sim.Xyz;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Whatever an example station file names, as emulators and stand-in programs around one good unit. The unit's light
 * follows the frame buffer, and follows PQ only while the example's signal control announces it.
 */
final class ExampleBench implements AutoCloseable {
    private static final Size UNIT = new Size(640, 360);
    private static final double ROOM_CELSIUS = 21.4;
    private static final Pattern TABLE = Pattern.compile("\\[(\\w+)].*");
    private static final Pattern KEY = Pattern.compile("(\\w+) *= *(.*)");

    private final Path folder;
    private final StandInPrograms programs;
    private final Xvfb server = Xvfb.twoScreens(new Size(320, 200), UNIT);
    private final Deque<AutoCloseable> parts = new ArrayDeque<>(List.of(server));
    private final ZebraEmulator zebra = new ZebraEmulator();

    /** The text of each value that replaces the example's, by {@code table.key}. */
    private final Map<String, String> addresses = new HashMap<>();

    private volatile BooleanSupplier announcesPq = () -> true;

    ExampleBench(Path folder) {
        this.folder = folder;
        programs = new StandInPrograms(folder.resolve("bin"));
    }

    StandInPrograms programs() {
        return programs;
    }

    /** What has reached a label printer, over the network or through a print queue. */
    List<String> labels() {
        return zebra.labels().isEmpty() ? programs.printed() : zebra.labels();
    }

    /**
     * Returns a copy of the example that differs in its addresses, and in the calibration date, which would run out. A
     * table or a driver that has no stand-in here is an error, so no example is ever run with its own addresses.
     */
    Path connect(Path example) throws IOException {
        List<String> lines = Files.readAllLines(example);
        Settings file = Settings.read(example);
        for (String line : lines) {
            Matcher table = TABLE.matcher(line);
            if (table.matches()) {
                plugIn(table.group(1), file.get(table.group(1)).table());
            }
        }
        Path root = example.getParent().getParent().getParent();
        Path profiles = file.get("profiles").path().normalize();
        Path profilesCopy = Files.createDirectories(folder.resolve(root.relativize(profiles)));
        try (DirectoryStream<Path> products = Files.newDirectoryStream(profiles)) {
            for (Path product : products) {
                Files.copy(product, profilesCopy.resolve(product.getFileName()));
            }
        }
        Path copy = folder.resolve(root.relativize(example));
        Files.createDirectories(copy.getParent());
        return Files.write(copy, readdressed(lines));
    }

    private void plugIn(String name, Settings table) throws IOException {
        String driver = table.find("driver").map(given -> " " + given.text()).orElse("");
        switch (name + driver) {
            case "display" -> {
                set("display.x11", server.display());
                set(
                        "display.edid",
                        Files.write(
                                folder.resolve("edid"),
                                new EdidBuilder().hdr10(650).bytes()));
            }
            case "signal hdfury" -> {
                announcesPq = () -> false;
                wire(name, table, new HdFuryEmulator(pq -> announcesPq = () -> pq));
            }
            case "signal command" -> announcesPq = programs.signalControl();
            case "colorimeter ca-410" -> {
                wire(name, table, MeterEmulators.of(table, this::light));
                // A pseudo-terminal has no parity, and so refuses the meter's own 7E2.
                addresses.merge(name + ".port", "\nframing = '8N1'", String::concat);
            }
            case "colorimeter k-10a", "colorimeter cr-100" -> wire(name, table, MeterEmulators.of(table, this::light));
            case "colorimeter spotread" -> programs.spotread(listen(MeterEmulators.of(table, this::light)));
            case "thermometer xy-md02" -> wire(name, table, new XyMd02Emulator(() -> ROOM_CELSIUS));
            case "thermometer tmu" -> speakAsTmu(plug(name, next -> new byte[0]));
            case "probe rigol" -> wire(name, table, new RigolEmulator(this::volts, () -> 0.004));
            case "probe command" -> programs.dataLogger(listen(TextEmulator.of('\n', this::sample)));
            case "scanner serial" -> plug(name, next -> new byte[0]);
            case "printer zpl" -> wire(name, table, zebra);
            case "printer system", "report_printer system" ->
                programs.printQueue(table.get("queue").text());
            case "ddc ddcutil" -> programs.ddcutil();
            case "camera command" -> programs.camera();
            case "signal fixed", "flicker_probe colorimeter" -> {}
            default -> throw new AssertionError("Add a stand-in for [" + name + "]" + driver + " to ExampleBench");
        }
    }

    private List<String> readdressed(List<String> lines) {
        List<String> copy = new ArrayList<>();
        String table = "";
        for (String line : lines) {
            Matcher heading = TABLE.matcher(line);
            Matcher setting = KEY.matcher(line);
            table = heading.matches() ? heading.group(1) : table;
            copy.add(
                    setting.matches()
                            ? setting.group(1) + " = " + value(table, setting.group(1), setting.group(2))
                            : line);
        }
        return copy;
    }

    private String value(String table, String key, String given) {
        if (given.startsWith("{")) {
            throw new AssertionError("Write " + key + " as a [table], so that its addresses are replaced");
        }
        return switch (key) {
            case "x11", "edid", "port", "address" ->
                Optional.ofNullable(addresses.get(table + "." + key))
                        .orElseThrow(() -> new AssertionError("Nothing stands in for " + key + " of [" + table + "]"));
            case "calibration_due" -> LocalDate.now().plusYears(1).toString();
            case "command" -> programs.inPlaceOf(given);
            // The real xrandr, with the output and the only size that Xvfb has.
            case "on_plug" ->
                given.replaceFirst("(\"--output\", )\"[^\"]*\"", "$1\"screen\"")
                        .replaceFirst("\"\\d+x\\d+\"", "\"" + UNIT + "\"");
            default -> given;
        };
    }

    private Xyz light() {
        return OutsideBench.light(
                server.screen(), announcesPq.getAsBoolean() ? OutsideBench.GOOD_HDR : OutsideBench.SDR);
    }

    private double volts() {
        return light().y() / 200;
    }

    /** The photodiode's voltage; given an earlier one, as soon as it differs, as a logger's trigger would have it. */
    private String sample(String earlier) {
        Deadline untriggered = Deadline.after(Duration.ofSeconds(10));
        while (String.valueOf(volts()).equals(earlier) && !untriggered.passed()) {
            Durations.pause(Duration.ofMillis(20));
        }
        return volts() + "\n";
    }

    /** Far more often than a real one's 10 s. */
    private void speakAsTmu(Pty port) {
        ScheduledExecutorService ticks = Executors.newSingleThreadScheduledExecutor();
        parts.push(ticks::shutdown);
        Runnable line = () -> {
            try {
                port.send(TextEmulator.bytes("*B1E1+0" + ROOM_CELSIUS + "\r"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        ticks.scheduleWithFixedDelay(line, 0, 250, TimeUnit.MILLISECONDS);
    }

    private void wire(String name, Settings table, Emulator instrument) throws IOException {
        if (table.find("port").isPresent()) {
            plug(name, instrument);
        } else {
            set(name + ".address", listen(instrument));
        }
    }

    private Pty plug(String name, Emulator instrument) {
        Pty port = new Pty(folder.resolve(name), instrument);
        parts.push(port);
        set(name + ".port", port.port());
        return port;
    }

    private String listen(Emulator instrument) throws IOException {
        Loopback socket = new Loopback(instrument);
        parts.push(socket);
        return socket.address();
    }

    private void set(String key, Object address) {
        addresses.put(key, "'" + address + "'");
    }

    @Override
    public void close() {
        for (AutoCloseable part : parts) {
            try {
                part.close();
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        }
    }
}
