package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.run.light.AwkwardMonitor;
import com.lumaline.stations.Pty;
import com.lumaline.stations.signal.HdFuryEmulator;
import com.lumaline.stations.sim.Ca410Emulator;
import com.lumaline.stations.sim.XyMd02Emulator;
import com.lumaline.stations.sim.Xyz;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A panel, a meter, a thermometer and a printer outside the product, behind an X screen, pseudo-terminals and a socket. */
public final class OutsideBench implements AutoCloseable {
    public static final Size SCREEN = new Size(1280, 720);

    /** From code to cd/m², for a panel that meets DisplayHDR 600. */
    public static final DoubleUnaryOperator GOOD_HDR = code -> Math.min(Pq.nits(code), 680);

    public static final DoubleUnaryOperator SDR = code -> 680 * Math.pow(code / 1023, 2.2);

    private static final String FIXED_SIGNAL = "driver = 'fixed'";
    private static final String INJECTOR = "driver = 'hdfury'\nport = 'injector'";
    private static final String PROFILE = """
            model = "PX27"
            firmware = "1.04"
            serial_pattern = "PX27-[0-9]{6}"
            displayhdr = "600"
            """;
    private static final String X_SCREEN = """
            x11 = "%s"                               # the DUT's own depth-30 screen
            edid = "edid"                            # read afresh for every unit

            [signal]
            %s""";
    private static final String STATION = """
            name = "line-1"
            profiles = "profiles"                    # folder of profile files

            [display]
            %s

            [colorimeter]
            driver = "ca-410"
            port = "meter"
            framing = "8N1"
            calibration_due = %s

            [thermometer]
            driver = "xy-md02"
            port = "thermometer"

            [printer]
            driver = "zpl"
            address = "127.0.0.1:%d"
            """;

    public final List<String> labels = new CopyOnWriteArrayList<>();

    /** How often the meter has been read. */
    public final AtomicInteger readings = new AtomicInteger();

    volatile double roomCelsius = 21.4;
    volatile DoubleUnaryOperator transfer = GOOD_HDR;

    private final Deque<AutoCloseable> cables = new ArrayDeque<>();

    /** Returns the station file, which it writes into the folder with all that the file names. */
    public Path connect(Path folder, Xvfb screen) throws IOException {
        return connect(folder, screen, () -> light(screen.screen(), transfer), FIXED_SIGNAL);
    }

    /**
     * The same with a monitor that has habits, and a meter that takes time.
     *
     * @param injector whether an HDFury sets the signal, so that the monitor sees each change of metadata
     */
    public Path connect(Path folder, Xvfb screen, AwkwardMonitor monitor, boolean injector) throws IOException {
        LiveMonitor live = new LiveMonitor(monitor, screen, screen.screen().size());
        cables.push(live);
        if (injector) {
            cables.push(new Pty(folder.resolve("injector"), new HdFuryEmulator(pq -> live.changeSignal())));
        }
        return connect(folder, screen, live::read, injector ? INJECTOR : FIXED_SIGNAL);
    }

    /** The same behind a connector of a fake graphics device. The panel follows PQ only while the link announces it. */
    public Path connect(Path folder, FakeCard card) throws IOException {
        return connect(
                folder,
                () -> light(card.centre(), card.hdr10() ? transfer : SDR),
                "driver = 'kms'\nconnector = '" + card.port().name() + "'\nrelock_ms = 0\nmetadata_ms = 0");
    }

    private Path connect(Path folder, Xvfb screen, Supplier<Xyz> light, String signal) throws IOException {
        Files.write(folder.resolve("edid"), new EdidBuilder().hdr10(650).bytes());
        return connect(folder, light, X_SCREEN.formatted(screen.display(), signal));
    }

    /** @param display the keys of the {@code [display]} table */
    public Path connect(Path folder, Supplier<Xyz> light, String display) throws IOException {
        Supplier<Xyz> counted = () -> {
            readings.incrementAndGet();
            return light.get();
        };
        ServerSocket printer = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        cables.push(printer);
        new Thread(() -> takeLabels(printer), "printer").start();
        cables.push(new Pty(folder.resolve("meter"), new Ca410Emulator(counted, 0.001)));
        cables.push(new Pty(folder.resolve("thermometer"), new XyMd02Emulator(() -> roomCelsius)));
        Files.writeString(Files.createDirectory(folder.resolve("profiles")).resolve("px27.toml"), PROFILE);
        return Files.writeString(
                folder.resolve("station.toml"),
                STATION.formatted(display, LocalDate.now().plusYears(1), printer.getLocalPort()));
    }

    /** BT.2020 to linear P3, clipped, then P3 to XYZ, with the matrices of ITU-R BT.2407 and SMPTE EG 432-1. */
    public static Xyz light(Raster screen, DoubleUnaryOperator transfer) {
        Rgb code = screen.at(screen.size().width() / 2, screen.size().height() / 2);
        double r = transfer.applyAsDouble(code.red());
        double g = transfer.applyAsDouble(code.green());
        double b = transfer.applyAsDouble(code.blue());
        double red = 0.02 + Math.max(0, 1.34358 * r - 0.28218 * g - 0.06140 * b);
        double green = 0.02 + Math.max(0, -0.06530 * r + 1.07579 * g - 0.01049 * b);
        double blue = 0.02 + Math.max(0, 0.00282 * r - 0.01960 * g + 1.01678 * b);
        return new Xyz(
                0.48657 * red + 0.26567 * green + 0.19822 * blue,
                0.22897 * red + 0.69174 * green + 0.07929 * blue,
                0.04511 * green + 1.04394 * blue);
    }

    private void takeLabels(ServerSocket printer) {
        byte[] ready = Stream.of("030,0,0,0406,000,0,0,0,000,0,0,0", "001,0,0,0,1,2,6,0,00000000,1,000", "0000,0")
                .map(line -> (char) 2 + line + (char) 3 + "\r\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII);
        while (!printer.isClosed()) {
            try (Socket host = printer.accept()) {
                StringBuilder got = new StringBuilder();
                for (int next = host.getInputStream().read();
                        next >= 0;
                        next = host.getInputStream().read()) {
                    String text = got.append((char) next).toString();
                    if (text.endsWith("~HS")) {
                        host.getOutputStream().write(ready);
                    } else if (text.endsWith("^XZ")) {
                        labels.add(text.substring(text.lastIndexOf("^XA")));
                    }
                }
            } catch (IOException closed) {
                assertThat(closed).isInstanceOf(SocketException.class);
            }
        }
    }

    @Override
    public void close() {
        for (AutoCloseable cable : cables) {
            try {
                cable.close();
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        }
    }
}
