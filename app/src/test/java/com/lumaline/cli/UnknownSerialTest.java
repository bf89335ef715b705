package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnknownSerialTest {
    @Test
    void theRemedyFitsTheStationThatWasNamed(@TempDir Path folder) throws IOException {
        Path station = Files.writeString(folder.resolve("station.toml"), "name = 's'\nsimulated = true\n");
        assertThat(Cli.run("run", "PX-1", "--station", station, "--data", folder.resolve("data"))
                        .err())
                .contains("DEMO-000001", "real instruments")
                .doesNotContain("--station");

        Files.writeString(
                Files.createDirectory(folder.resolve("own")).resolve("own.toml"),
                Trial.demoProfile().source().text().replace("DEMO-", "OWN-"));
        Files.writeString(station, "name = 's'\nsimulated = true\nprofiles = 'own'\n");
        assertThat(Cli.run("run", "PX-1", "--station", station, "--data", folder.resolve("data"))
                        .err())
                .contains("add a profile whose serial_pattern")
                .doesNotContain("--station", "DEMO");
    }

    @Test
    void oneUnknownSerialAmongSeveralStopsThemAllAndSaysSo(@TempDir Path data) {
        Cli run = Cli.run("run", "DEMO-000001", "PX-1", "--data", data);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("No unit was tested", "PX-1");
        assertThat(run.out()).doesNotContain("PASS");
    }
}
