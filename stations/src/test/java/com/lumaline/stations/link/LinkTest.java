package com.lumaline.stations.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Loopback;
import com.lumaline.stations.Pty;
import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LinkTest {
    private static final Duration AMPLE = Duration.ofSeconds(30);
    private static final List<Port> PORTS = List.of(
            new Port("/dev/ttyS0", Port.identity(-1, -1, "Unknown"), ""),
            new Port("/dev/ttyACM1", Port.identity(0x132B, 0x210D, "Unknown"), ""),
            new Port("/dev/ttyUSB0", Port.identity(0x0403, 0x6001, "A50285BI"), ""),
            new Port("/dev/ttyUSB1", Port.identity(0x0403, 0x6001, "A50285BI2"), ""));

    private static SerialLink serial(Object port) {
        return SerialLink.of(Table.of("port = '" + port + "'"), new SerialSetup(9600, "8N1", false));
    }

    @Test
    void picksAPortByItsUsbIdentity() throws IOException {
        assertThat(PORTS).extracting(Port::usb).startsWith("", "usb:132b:210d", "usb:0403:6001:A50285BI");
        assertThat(Port.find("usb:132B:210D", PORTS)).isEqualTo("/dev/ttyACM1");
        assertThat(Port.find("usb:0403:6001:A50285BI", PORTS)).isEqualTo("/dev/ttyUSB0");
        assertThatThrownBy(() -> Port.find("usb:0403:6001", PORTS))
                .hasMessageContainingAll("/dev/ttyUSB0", "/dev/ttyUSB1");
        assertThatThrownBy(new Channel("Meter", serial("USB:ffff:ffff:none"))::open)
                .hasMessageStartingWith("Meter on usb:ffff:ffff:none cannot be reached: no USB device");
    }

    @Test
    void carriesEveryByteOverASerialPortThatItHasToItself(@TempDir Path folder) {
        byte[] all = new byte[256];
        IntStream.range(0, 256).forEach(i -> all[i] = (byte) i);
        try (Pty pty = new Pty(folder.resolve("port"), next -> new byte[] {next})) {
            Channel channel = new Channel("Meter", serial(pty.port()));
            channel.send(all, AMPLE);
            assertThat(channel.read(256)).isEqualTo(all);
            assertThatThrownBy(new Channel("Thermometer", serial(pty.port()))::open)
                    .hasMessageContaining("another instrument");
            channel.send("", Duration.ofMillis(150));
            assertThatThrownBy(() -> channel.read(1)).hasMessageContaining("gave no answer in 0.15 s");
            assertThat(channel.isOpen()).isFalse();
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSilentInstrumentTimesOutThoughAnotherProgramResetsThePort(@TempDir Path folder) throws IOException {
        try (Pty pty = new Pty(folder.resolve("port"), next -> new byte[0])) {
            Channel channel = new Channel("Meter", serial(pty.port()));
            channel.open();
            Process stty = new ProcessBuilder("stty", "-F", pty.port().toString(), "min", "1", "time", "0").start();
            assertThat(stty.onExit().join().exitValue()).isZero();

            channel.send("?", Duration.ofMillis(150));

            assertThatThrownBy(() -> channel.read(1)).hasMessageContaining("gave no answer in 0.15 s");
        }
    }

    @Test
    void dropsWhatIsLeftOfAnEarlierReplyAndNoticesAHangUp() throws IOException {
        Channel channel;
        try (Loopback server = new Loopback(TextEmulator.of('\n', line -> line + "\nstale\n"))) {
            channel = new Channel(
                    "Scope",
                    SocketLink.of(
                            Table.of("address = '" + server.address() + "'").get("address")));
            for (String word : List.of("one", "two")) {
                channel.send(word + "\n", AMPLE);
                assertThat(channel.readLine('\n')).isEqualTo(word);
            }
        }
        assertThatThrownBy(() -> channel.read(100)).hasMessageContaining("was disconnected");
    }

    @Test
    void givesUpOnEndlessNoise() {
        Channel channel = new Channel("Meter", new FaultyLink(next -> new byte[100_000]));
        channel.send("?", AMPLE);
        assertThatThrownBy(() -> channel.readLine('\r')).hasMessageContaining("garbled");
        channel.send("?", AMPLE);
        assertThatThrownBy(() -> channel.readThrough(List.of("ready"))).hasMessageContaining("garbled");
    }
}
