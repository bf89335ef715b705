package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultCodesTest {
    @TempDir
    Path data;

    @Test
    void aRunWithoutAVerdictHasItsCodeInJsonAndOnItsReport() throws IOException {
        Cli cli = Cli.run("run", "DEMO-HOT-1", "DEMO-SDR-1", "DEMO-DIM-1", "--json", "--data", data);

        assertThat(cli.objects()).extracting(run -> run.get("code").textValue()).containsExactly("E401", "E108", null);
        try (PDDocument report = Loader.loadPDF(
                Path.of(cli.objects().get(0).get("report").asText()).toFile())) {
            assertThat(new PDFTextStripper().getText(report)).contains("E401");
        }
    }

    @Test
    void aRefusedScanIsOnStandardOutputOnlyWhenThatIsAskedFor() {
        Cli plain = Cli.run("run", "NOBODY-1", "--json", "--data", data);
        Cli asked = Cli.run("run", "NOBODY-1", "--json", "--refusals", "--data", data);

        assertThat(plain.out()).isEmpty();
        assertThat(plain.err()).startsWith("R102: No profile matches");
        assertThat(asked.object().get("code").asText()).isEqualTo("R102");
        assertThat(asked.object().get("outcome").asText()).isEqualTo("REFUSED");
        assertThat(asked.exitCode()).isEqualTo(plain.exitCode()).isEqualTo(2);
    }

    @Test
    void theDoctorGivesEachProblemItsCode() throws IOException {
        Path station = Files.writeString(
                data.resolve("station.toml"),
                "name = \"a\"\nsimulated = true\n[storage]\nbackup_folder = \"absent\"\n");

        assertThat(Cli.run("doctor", "--json", "--station", station, "--data", data)
                        .object()
                        .get("parts"))
                .filteredOn(part -> !part.get("code").isNull())
                .extracting(part ->
                        part.get("part").asText() + " " + part.get("code").asText())
                .contains("backup E608");
        assertThat(Cli.run("doctor", "--station", station, "--data", data).out())
                .contains("E608: The backup folder");
    }

    @Test
    void aLanguageThatTheKioskLacksIsRefused() throws IOException {
        Path station =
                Files.writeString(data.resolve("station.toml"), "name = \"a\"\nsimulated = true\nlanguage = \"cn\"\n");

        Cli cli = Cli.run("doctor", "--station", station, "--data", data);

        assertThat(cli.exitCode()).isEqualTo(2);
        assertThat(cli.err()).contains("station.toml", "language", "\"zh\"");
    }
}
