package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.Settings;
import com.lumaline.records.Database;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskFileTest {
    private static final String PLANT = "[plant]\nurl = 'postgresql://db.example/lumaline'\nuser = 'desk'\n";

    @TempDir
    private Path folder;

    @Test
    void aDeskNeedsAPlantAndIsNoCopyOfAStation() throws IOException {
        assertThat(Cli.run("desk", "--station", file("")).err()).contains("desk.toml", "needs a [plant] table");
        assertThat(Cli.run("desk", "--station", file(PLANT + "[colorimeter]\ndriver = 'ca-410'"))
                        .err())
                .contains("colorimeter", "a name of its own");
    }

    /** Nothing here opens a connection. */
    @Test
    void aRealDeskHasNoDemoAccountAndNoInstrument() throws IOException {
        Setup setup = Setup.ofDesk(Settings.read(file(PLANT)));
        try (Database store = Database.open(folder.resolve("data"))) {
            Workstation desk = new Workstation(
                    setup.bench(),
                    setup.products(),
                    setup.codes(),
                    setup.uplink(),
                    setup.storage(),
                    store,
                    Clock.systemUTC());
            assertThat(desk.people().all()).isEmpty();
            assertThatThrownBy(desk.bench().meter().driver()::read).hasMessageContaining("A desk has no bench");
        }
    }

    private Path file(String tables) throws IOException {
        return Files.writeString(folder.resolve("desk.toml"), "name = 'office'\n" + tables);
    }
}
