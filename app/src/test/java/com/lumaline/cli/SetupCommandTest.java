package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupCommandTest {
    private static final String DUE = LocalDate.now().plusYears(1).toString();

    @TempDir
    Path folder;

    private Path station() {
        return folder.resolve("etc/station.toml");
    }

    private Cli setUp(String... answers) {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream((String.join("\n", answers) + "\n").getBytes(StandardCharsets.UTF_8)));
        try {
            return Cli.run("setup", "--station", station(), "--data", folder.resolve("data"));
        } finally {
            System.setIn(keyboard);
        }
    }

    /** An empty answer takes what is offered: the connector, the meter, no printer, the model, the tier, its revision and the end. */
    @Test
    void leadsFromNoFileToAPassedUnit() throws IOException {
        try (BareBench bench = new BareBench(folder.resolve("pc"))) {
            Cli setup = setUp("Line \"7\"", "", "", DUE, "1", "2", "", "PX27-000123", "", "1.04", "", "", "", "");

            assertThat(setup.exitCode()).as(setup.out() + setup.err()).isZero();
            assertThat(setup.out())
                    .containsPattern("OK +Live reading")
                    .contains("HDMI-A-1: Touch 10, SDR, showing a picture");
            assertThat(station()).content().contains("connector = \"DP-1\"", "\"usb:132b:210d\"", "\"usb:1a86:7523\"");

            bench.card.plug(BareBench.unit(124));
            JsonNode run = Cli.run(
                            "run", "PX27-000124", "--station", station(), "--data", folder.resolve("data"), "--json")
                    .object();

            assertThat(Stream.of("outcome", "station", "model", "claim", "simulated")
                            .map(key -> run.get(key).asText()))
                    .as("%s", run)
                    .containsExactly("PASS", "Line \"7\"", "PX27", "DisplayHDR 600", "false");
            assertThat(run.get("checks").findValuesAsText("id"))
                    .contains("center-patch", "edid-expected", "edid-serial");
            assertThat(bench.strayBytes).hasValue(0);
        }
    }

    @Test
    void aWrongAnswerIsAskedAgainAndLeavingWritesNothing() throws IOException {
        try (BareBench bench = new BareBench(folder.resolve("pc"))) {
            Cli setup = setUp(
                    "first",
                    "<",
                    "",
                    "9",
                    "",
                    "",
                    "1/2/2030",
                    "2001-01-01",
                    DUE.replace('-', '/'),
                    "1",
                    "",
                    "1",
                    "2",
                    "",
                    "PX27-000123",
                    "",
                    "1.04",
                    "6",
                    "",
                    "dark",
                    "0,0002");

            assertThat(setup.out())
                    .containsSubsequence(
                            "[first] >",
                            "a number from 1 to 3",
                            "year first, as in",
                            "it is past",
                            "a number from 1 to 3",
                            "usb:0403:6001:A50285BI gave no answer",
                            "least luminance",
                            "must be a luminance",
                            "Write and check",
                            "nothing was written");
            assertThat(setup.exitCode()).isEqualTo(3);
            assertThat(bench.strayBytes)
                    .as("one Modbus request, to the port that was named")
                    .hasValue(8);
            assertThat(folder.resolve("etc")).doesNotExist();
        }
    }

    @Test
    void aStationFileIsNotReplacedUnasked() throws IOException {
        Files.createDirectory(folder.resolve("etc"));
        Files.writeString(station(), "mine");

        Cli setup = setUp();

        assertThat(setup.exitCode()).isEqualTo(2);
        assertThat(setup.err()).contains("station.toml", "--force");
        assertThat(station()).hasContent("mine");
    }
}
