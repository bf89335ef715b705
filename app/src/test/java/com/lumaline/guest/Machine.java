package com.lumaline.guest;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.stations.Table;
import com.lumaline.stations.kms.KmsDisplay;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a person does to the guest: plugging units in, starting X, and looking at what a connector sends. */
final class Machine {
    static final String UNIT = "DP-1";
    static final String KIOSK = "HDMI-A-1";
    static final Duration PATIENCE = Duration.ofMinutes(8);

    private static final String DEBUGFS = "/sys/kernel/debug/dri/0/";

    private Machine() {}

    /** Gives what the command printed, and fails if it did. */
    static String asRoot(String command) {
        try (SocketChannel shell = SocketChannel.open(UnixDomainSocketAddress.of("/run/root-shell"))) {
            Channels.newOutputStream(shell)
                    .write(("(set -e; " + command + "\n); printf '\\0%s\\0' $?\n").getBytes(StandardCharsets.UTF_8));
            // A program that is left running keeps the socket open, so the end is marked.
            InputStream answer = new BufferedInputStream(Channels.newInputStream(shell));
            String said = untilMark(answer);
            if (!untilMark(answer).equals("0")) {
                throw new AssertionError(command + " failed: " + said);
            }
            return said;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String untilMark(InputStream in) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int next = in.read(); next > 0; next = in.read()) {
            text.write(next);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    /** An HDR monitor that prefers 144 Hz, and has 60 Hz too. */
    static byte[] unit(int width, int height) {
        return new EdidBuilder()
                .hdr10(650)
                .serialNumber(width)
                .put(24, new byte[] {6})
                .put(54, FakeCard.timing(width, height, 144))
                .put(72, FakeCard.timing(width, height, 60))
                .bytes();
    }

    static void plug(String connector, byte[] edid) throws IOException {
        Path file = Files.write(Files.createTempFile("edid", ""), edid);
        unplug(connector);
        asRoot("cat " + file + " >" + DEBUGFS + connector + "/edid_override");
        status(connector, "on");
    }

    static void unplug(String connector) {
        status(connector, "off");
    }

    private static void status(String connector, String status) {
        asRoot("echo " + status + " >/sys/class/drm/card0-" + connector + "/status; echo >" + DEBUGFS + connector
                + "/hotplug");
    }

    /** What the kernel has committed for the unit, with the pixel under the probe. */
    static Map<String, String> wire() {
        return read(UNIT + "/wire");
    }

    /** The same with a CRC of every pixel. */
    static Map<String, String> picture() {
        return read(UNIT + "/picture");
    }

    static Map<String, String> read(String file) {
        try (Stream<String> lines = Files.lines(Path.of(DEBUGFS + file))) {
            return lines.map(line -> line.split("=", 2)).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean saysPq(Map<String, String> wire) {
        return wire.getOrDefault("infoframe", "").matches("87:01:1a:..:02:.*");
    }

    /** With a unit and the kiosk's screen plugged in, which X lights side by side, the unit first. Closing it stops X. */
    static AutoCloseable startX() throws IOException {
        plug(UNIT, unit(640, 360));
        plug(
                KIOSK,
                new EdidBuilder()
                        .put(54, FakeCard.timing(1280, 800, 60))
                        .put(72, FakeCard.timing(1024, 768, 60))
                        .bytes());
        String id = asRoot(
                        "Xorg :0 vt7 -config /share/xorg.conf -ac -noreset -nolisten tcp </dev/null >/run/x.log 2>&1 &"
                                + " echo $!")
                .strip();
        Eventually.holds(
                "X answers",
                PATIENCE,
                () -> asRoot("kill -0 " + id + " || { cat /var/log/Xorg.0.log; exit 1; };"
                                + " xrandr -display :0 --current 2>&1 || sleep 1")
                        .contains("Screen 0"));
        return () -> asRoot("kill " + id + "; while [ -e /tmp/.X0-lock ]; do sleep 0.2; done");
    }

    static KmsDisplay display(String connector) {
        return KmsDisplay.of(Table.of("connector = '" + connector + "'", "timeout_s = 300", "mastering_min = 0.05"));
    }

    static void kill(Stream<ProcessHandle> processes) {
        List<ProcessHandle> all = processes.toList();
        assertThat(all).isNotEmpty().allMatch(ProcessHandle::destroyForcibly);
        // An orphan stays in the list of processes until init looks, but its files are closed by then.
        Eventually.holds(
                "they have ended",
                () -> all.stream()
                        .allMatch(process -> asRoot("ls /proc/" + process.pid() + "/task/*/fd/* 2>/dev/null || true")
                                .isEmpty()));
    }
}
