package com.lumaline.stations.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.InputException;
import com.lumaline.stations.probe.WaveformProbe;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StationFileTest {
    private static final String LEAST = """
            name = "line-1"
            profiles = "profiles"                    # folder of profile files

            [display]
            x11 = ":1"
            edid = "/sys/class/drm/card0-DP-1/edid"

            [signal]
            driver = "fixed"

            [colorimeter]
            driver = "ca-410"
            port = "/dev/ttyACM0"
            framing = "8N1"
            calibration_due = 2027-06-01

            [thermometer]
            driver = "xy-md02"
            port = "/dev/ttyUSB0"

            [printer]
            driver = "zpl"
            address = "127.0.0.1:9100"
            """;

    @TempDir
    Path folder;

    private StationFile read(String text, Charset charset) throws IOException {
        return StationFile.read(Files.writeString(folder.resolve("station.toml"), text, charset));
    }

    static Stream<Arguments> savedForms() {
        return Stream.of(
                Arguments.of(LEAST, StandardCharsets.UTF_8),
                Arguments.of("\uFEFF" + LEAST.replace("\n", "\r\n"), StandardCharsets.UTF_8),
                Arguments.of("\uFEFF" + LEAST, StandardCharsets.UTF_16LE),
                Arguments.of(LEAST, StandardCharsets.UTF_16BE),
                Arguments.of(
                        "room_tolerance_c = \"2,0\"\n"
                                + LEAST.replace("ca-410", "CA-410")
                                        .replace("[display]", "[Display]")
                                        .replace("driver", "Driver")
                                        .replace("8N1", "8n1")
                                        .replace("2027-06-01", "\"2027-06-01\""),
                        StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsAFileHoweverItWasSaved(String text, Charset charset) throws IOException {
        StationFile file = read(text, charset);
        assertThat(file.profiles()).isEqualTo(folder.resolve("profiles"));
        assertThat(file.bench().station().name()).isEqualTo("line-1");
        assertThat(file.bench().station().roomToleranceCelsius()).isEqualTo(2);
        assertThat(file.bench().meter().calibrationDue()).isEqualTo("2027-06-01");
        assertThat(file.bench().accessories().printer()).isPresent();
        assertThat(file.bench().accessories().probe()).isEmpty();
        assertThat(file.bench().simulated()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            driver = "ca-410"  | drivr = "ca-410"                        | 12 | Did you mean "driver"?
            "ca-410"           | "ca-310"                                | 12 | ca-410, cr-100, k-10a, spotread
            framing = "8N1"    | matrix = 3                              | 14 | not a key of the ca-410 driver
            "8N1"              | "9X1"                                   | 14 | data bits, parity and stop bits
            /dev/ttyACM0       | usb:132b                                | 13 | USB identity
            2027-06-01         | "01/06/2027"                            | 15 | year first
            127.0.0.1:9100     | 127.0.0.1                               | 23 | a host and a port
            "fixed"            | "hdfury"                                | 8  | either "port" or "address"
            "fixed"            | "hdfury"~port = "a"~avi = "82:02:0d:00" | 11 | 17 bytes
            "fixed"            | "command"~command = "set-hdr --pq"      | 10 | must list a program and its arguments
            "fixed"            | "command"~command = ["a", "{maxcll}"]   | 10 | cannot use {maxcll}
            [printer]          | [probe]~driver = "colorimeter"~[printer] | 22 | only a k-10a or a cr-100
            [printer]          | [ddc]~driver = "ddcutil"~[printer]      | 21 | "bus" is missing
            [printer]          | [priner]                                | 21 | Did you mean "printer"?
            """)
    void namesTheLineAndTheCause(String from, String to, int line, String cause) {
        assertThatThrownBy(() -> read(LEAST.replace(from, to.replace('~', '\n')), StandardCharsets.UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("station.toml, line " + line + ":", cause);
    }

    @Test
    void readsEveryExample() throws IOException {
        Path examples = Path.of(System.getProperty("lumaline.root"), "stations", "examples");
        try (Stream<Path> files = Files.list(examples)) {
            assertThat(files.filter(file -> file.toString().endsWith(".toml")).map(StationFile::read))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(file -> assertThat(file.profiles()).isDirectory());
        }
        WaveformProbe probes = StationFile.read(examples.resolve("lab.toml"))
                .bench()
                .accessories()
                .probe()
                .orElseThrow();
        assertThat(probes.alternatives())
                .extracting(probe -> probe.ability().rateHz())
                .containsExactly(200_000.0, 256.0);
        assertThat(probes.ability().rateHz()).isEqualTo(200_000);
    }
}
