package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.stations.Loopback;
import com.lumaline.stations.Pty;
import com.lumaline.stations.printer.ZebraEmulator;
import com.lumaline.stations.sim.XyMd02Emulator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DoctorCommandTest {
    @TempDir
    Path folder;

    private static Cli doctor(String... arguments) {
        StringWriter out = new StringWriter();
        int exitCode = new CommandLine(new DoctorCommand())
                .setOut(new PrintWriter(out))
                .execute(arguments);
        return new Cli(exitCode, out.toString(), "");
    }

    @Test
    void findsTheSimulatedBenchWell() {
        Cli doctor = doctor("--data", folder.toString());
        assertThat(doctor.exitCode()).as(doctor.out()).isZero();
        assertThat(doctor.out())
                .containsPattern("OK +Live reading +1[56]\\d\\.\\d cd/m² on a gray of 160")
                .contains("(simulated): all is well.");
    }

    @Test
    void triesEveryPartOfABrokenStationAndGivesEachProblemItsRemedy() throws IOException {
        ZebraEmulator zebra = new ZebraEmulator();
        zebra.paperOut(true);
        try (Loopback printer = new Loopback(zebra);
                Pty room = new Pty(folder.resolve("room"), new XyMd02Emulator(() -> 21.4));
                Xvfb screen = new Xvfb(new Size(320, 180), 24)) {
            Files.write(folder.resolve("edid"), new byte[0]);
            Path station = Files.writeString(folder.resolve("station.toml"), """
                    name = "line-9"
                    profiles = '%s/firmware-profiles/examples'
                    display = { x11 = "%s", edid = "edid" }
                    signal = { driver = "command", command = ["./set-hdr"] }
                    colorimeter = { driver = "k-10a", port = "meter", calibration_due = 2099-01-01 }
                    thermometer = { driver = "xy-md02", port = '%s', timeout_s = 30 }
                    printer = { driver = "zpl", address = "%s", timeout_s = 30 }
                    camera = { driver = "folder", folder = "photos" }
                    scanner = { driver = "serial", port = "scanner" }
                    """.formatted(
                            System.getProperty("lumaline.root"), screen.display(), room.port(), printer.address()));
            Cli doctor = doctor("--station", station.toString(), "--data", folder.toString(), "--json");
            assertThat(doctor.exitCode()).isEqualTo(3);
            JsonNode result = doctor.object();
            assertThat(result.get("ok").asBoolean(true)).isFalse();
            assertThat(result.get("ports").isArray()).isTrue();
            assertThat(result.get("parts"))
                    .allSatisfy(part -> assertThat(part.get("remedy").asText().isEmpty())
                            .isEqualTo(!part.get("state").asText().equals("PROBLEM")))
                    .map(part ->
                            part.get("part").asText() + " " + part.get("state").asText() + " "
                                    + part.get("detail").asText())
                    .zipSatisfy(
                            List.of(
                                    "unit PROBLEM No display.*",
                                    "player PROBLEM .*needs 10 bits.*",
                                    "signal PROBLEM .*set-hdr is not installed.*",
                                    "meter PROBLEM .*no such port.*",
                                    "reading SKIPPED .*",
                                    "thermometer OK 21.4 °C.*",
                                    "camera PROBLEM .*photos.*",
                                    "scanner PROBLEM .*no such port.*",
                                    "printer PROBLEM .*out of paper.*",
                                    "disk OK .* GB free.*",
                                    "backup OK There is no backup yet.*",
                                    "clock OK .*"),
                            (found, expected) -> assertThat(found).matches(expected));
        }
    }
}
