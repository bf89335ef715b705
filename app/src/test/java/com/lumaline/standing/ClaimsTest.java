package com.lumaline.standing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.reports.Pdfs;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which certificate a run earns, and which satisfies require_certificate. */
class ClaimsTest {
    private static final String REQUIRED = "rules = { require_certificate = true }\n";

    @TempDir
    private Path folder;

    @Test
    void aCertificateIsForOneRevision() throws IOException {
        profile("demo", REQUIRED);
        assertThat(run("DEMO-1", "--plan", "displayhdr").exitCode()).isZero();
        profile("demo", REQUIRED + "displayhdr_revision = '1.1'");
        assertThat(run("DEMO-2").err()).contains("no valid certificate for DisplayHDR 600, CTS 1.1");
        assertThat(report(run("DEMO-2", "--plan", "displayhdr")))
                .startsWith("Certificate")
                .contains("CTS 1.1 with errata E2");
        assertThat(run("DEMO-3").object().get("certificates")).hasSize(1);
    }

    @Test
    void aPreCheckEarnsNoCertificateAndSatisfiesNoRule() throws IOException {
        String latest = "displayhdr_revision = '1.2'\n";
        profile("demo", latest + REQUIRED);
        Cli check = run("DEMO-1", "--plan", "displayhdr");
        assertThat(check.object().get("outcome").asText()).isEqualTo("PASS");
        assertThat(report(check)).startsWith("Readiness report");
        assertThat(run("DEMO-2").err())
                .contains("requires a certificate, and DisplayHDR 600, CTS 1.2 pre-check gives none");

        profile("demo", latest + "rules = { sample_every = 50 }");
        JsonNode line = run("DEMO-2").object();
        assertThat(line.get("plan").asText())
                .as("it is not sampled for a certificate that it cannot get")
                .isEqualTo("line");
        assertThat(line.get("certificates")).isEmpty();

        assertThat(Cli.run("verify", "--data", folder.resolve("data")).exitCode())
                .isZero();
        Cli.run("export", "--data", folder.resolve("data"), "--out", folder.resolve("runs.csv"));
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(3)
                .allMatch(row -> row.matches(".*,(displayhdr_revision|1\\.2),.*"));
    }

    /** The demo's first product, with DisplayHDR as its only claim. */
    private void profile(String name, String more) throws IOException {
        write(
                name,
                more + "\n"
                        + Trial.demoProfile().source().text().replaceFirst("(?s)\\[adaptive_sync].*\\[edid]", "[edid]")
                        + "local_dimming = '1D'\n");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve("station.toml"), "name = 's'\nsimulated = true\nprofiles = 'profiles'\n");
        Files.writeString(Files.createDirectories(folder.resolve("profiles")).resolve(name + ".toml"), text);
    }

    private Cli run(Object... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--json",
                                "--station",
                                folder.resolve("station.toml"),
                                "--data",
                                folder.resolve("data")),
                        Stream.of(arguments))
                .toArray());
    }

    private static String report(Cli run) throws IOException {
        return Pdfs.text(Path.of(run.object().get("report").asText()));
    }
}
