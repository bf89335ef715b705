package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged kiosk's script, with a stand-in for the program. */
class KioskSessionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "true, exit 9, --station, true",
        "false, touch \"$LUMALINE_STATION\", setup --station, true",
        "false, exit 0, setup, true",
        "false, exit 3, setup, false"
    })
    void opensTheSetUpOnlyWhileThereIsNoStationFile(
            boolean configured, String setUp, String started, boolean staysClosed)
            throws IOException, InterruptedException {
        Path station = folder.resolve("station.toml");
        if (configured) {
            Files.createFile(station);
        }
        Path program = Files.writeString(
                folder.resolve("lumaline"), "#!/bin/sh\necho \"$1\"\nif [ \"$1\" = setup ]; then " + setUp + "; fi\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        ProcessBuilder session = new ProcessBuilder(
                "sh", System.getProperty("lumaline.root") + "/installer/src/deb/usr/lib/lumaline/kiosk-session");
        session.environment()
                .putAll(Map.of(
                        "PATH", folder + ":" + System.getenv("PATH"),
                        "LUMALINE_STATION", station.toString(),
                        "LUMALINE_DATA", folder.toString(),
                        "RUNTIME_DIRECTORY", folder.toString()));

        Process process = session.start();

        assertThat(process.inputReader().lines()).containsExactly(started.split(" "));
        process.waitFor();
        assertThat(Files.exists(folder.resolve("left"))).isEqualTo(staysClosed);
    }
}
