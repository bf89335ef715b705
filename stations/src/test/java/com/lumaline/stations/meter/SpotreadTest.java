package com.lumaline.stations.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpotreadTest {
    private static final String PROMPT =
            "printf 'Hit ESC or Q to exit, instrument switch or any other key to take a reading: '\n";

    /** As Debian's 2.3.1 prints it, cut short. The file "ports" holds the list. */
    private static final String USAGE = """
            usage() {
              printf 'Measure spot values, Version 2.3.1\\nDiagnostic: %s\\nusage: spotread [-options] [logfile]\\n' "$1"
              echo ' -c listno            Set instrument port from the following list (default 1)'
              cat ports 2>/dev/null || echo "    1 = '/dev/bus/usb/001/004 (X-Rite i1 DisplayPro, ColorMunki Display)'"
              echo ' -e                   Use emissive measurement mode (absolute results)'
              echo ' logfile              Optional file to save reading results as text'
              exit 1
            }
            [ "$1" != '-?' ] || { echo "${ARGYLL_EXCLUDE_SERIAL_SCAN+excluded}" > listed; usage 'Usage requested'; }
            """;

    @TempDir
    Path folder;

    private Colorimeter running(String script, String setting) {
        return Meter.of(Table.of(
                        "driver = 'spotread'",
                        "calibration_due = 2099-01-01",
                        setting,
                        Table.script("command", folder.resolve("spotread"), USAGE + script)))
                .driver();
    }

    @Test
    void startsOneProcessWithItsFlagsAndReadsItsResultLine() throws IOException {
        String script =
                "echo \"$* $ARGYLL_NOT_INTERACTIVE ${ARGYLL_EXCLUDE_SERIAL_SCAN+excluded}\" >> started\n" + PROMPT
                        + "while read key; do printf '\\n Result is XYZ: 95.000000 100.000000 105.000000, Yxy: 100.000000 0.316667 0.333333\\n'\n"
                        + PROMPT + "done";
        try (Colorimeter meter = running(script, "options = ['-X', 'my panel.ccss']")) {
            meter.prepare();
            assertThat(meter.prepare().detail()).isEqualTo("through spotread -X my panel.ccss");
            assertThat(meter.read()).isEqualTo(new Light(95, 100, 105, false));
        }
        assertThat(Files.readAllLines(folder.resolve("started")))
                .containsExactly("-v -e -x -X my panel.ccss 1 excluded");
        assertThat(folder.resolve("listed")).hasContent("excluded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"    1 = '/dev/ttyS0'\n    2 = '/dev/ttyUSB0'\n", "    ** No ports found **\n"})
    void isNotStartedWhileItsMeterIsUnplugged(String ports) throws IOException {
        Files.writeString(folder.resolve("ports"), ports);
        try (Colorimeter meter = running("touch started\n" + PROMPT + "read key", "")) {
            assertThatThrownBy(meter::prepare).isInstanceOf(StationFault.class).hasMessageContaining("no USB meter");
            assertThat(folder.resolve("started")).doesNotExist();
            Files.delete(folder.resolve("ports"));
            meter.prepare();
            assertThat(folder.resolve("started")).exists();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"options = ['-c', '1']", "options = ['-c1', '-N']"})
    void usesASerialPortThatTheStationFileChooses(String options) throws IOException {
        Files.writeString(folder.resolve("ports"), "    1 = '/dev/ttyUSB0'\n");
        try (Colorimeter meter = running("touch started\n" + PROMPT + "read key", options)) {
            meter.prepare();
        }
        assertThat(folder.resolve("started")).exists();
    }

    @Test
    void namesAnI1Display() {
        String banner = "printf 'Product Name:      i1Display3 \\nSerial Number:     I1-20.B-02.100001.08\\n'\n";
        try (Colorimeter meter = running(banner + PROMPT + "read key", "")) {
            assertThat(meter.prepare())
                    .isEqualTo(new Instrument("colorimeter", "i1Display3", "I1-20.B-02.100001.08", "through spotread"));
        }
    }

    /** Like the real one, it looks at the calibration's age only before a prompt. */
    @Test
    void findsBetweenUnitsThatASpyderXsCalibrationHasLapsed() throws IOException {
        String script = """
                echo 'Instrument Type:   Datacolor SpyderX'
                until [ -e lapsed ]; do
                  %s
                  read key
                  [ "$key" = f ] && echo "Instrument isn't capable of refresh rate calibration"
                done
                printf '\\nSpot read needs a calibration before continuing\\nPlace cap on the instrument,'
                read key; touch answered""".formatted(PROMPT);
        try (Colorimeter meter = running(script, "options = ['-N']")) {
            assertThat(meter.prepare()).isEqualTo(meter.prepare());
            Files.createFile(folder.resolve("lapsed"));
            assertThatThrownBy(meter::prepare).hasMessageContainingAll("sensor covered", "30 minutes");
            assertThatThrownBy(meter::prepare).hasMessageContainingAll("sensor covered", "30 minutes");
        }
        assertThat(folder.resolve("answered")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo No instrument at port 1; exit 1 | 30 | No instrument at port 1",
                "usage 'Unknown, inappropriate or no instrument detected' | 30 | no instrument detected",
                "echo Place cap on the instrument; read key; touch answered | 30 | sensor covered",
                "echo Set instrument sensor to calibration position; read key; touch answered | 30 | sensor covered",
                "sleep 600 | 0.1 | no answer in 0.1 s"
            })
    void saysWhyItCannotStart(String script, String seconds, String cause) {
        try (Colorimeter meter = running(script, "timeout_s = " + seconds)) {
            assertThatThrownBy(meter::prepare).isInstanceOf(StationFault.class).hasMessageContaining(cause);
        }
        assertThat(folder.resolve("answered")).doesNotExist();
    }
}
