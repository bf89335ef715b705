package com.lumaline.records.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Cli;
import com.lumaline.records.Act;
import com.lumaline.records.Copy;
import com.lumaline.records.Dial;
import com.lumaline.records.Kind;
import com.lumaline.records.Released;
import com.lumaline.records.Shop;
import com.lumaline.records.people.People;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreTest {
    @TempDir
    private Path folder;

    private Path data;
    private Path backup;

    @BeforeEach
    void name() {
        data = folder.resolve("data");
        backup = folder.resolve("backup.zip");
    }

    private void backUp(Shop shop) {
        BackupFile.write(backup, shop.database::copyTo, shop.database.folder());
    }

    @Test
    void aRunThatWasUnderWayIsClosedAsUnknownAndTheMesHearsNothingMore() throws IOException {
        Path mes = Files.createDirectory(folder.resolve("mes"));
        Path station =
                Files.writeString(folder.resolve("s.toml"), "name = 's'\nsimulated = true\n[mes]\nfolder = 'mes'");
        RunRecord passed;
        try (Shop shop = new Shop(data)) {
            passed = Copy.pass("DEMO-000001").at(OffsetDateTime.now(shop.clock));
            shop.station.runs().begin(passed.start());
            backUp(shop);
            shop.station.runs().finish(passed, List.of());
        }
        Cli.run("sync", "--station", station, "--data", data);
        Path told = mes.resolve(passed.start().id() + ".json");
        assertThat(told).content().contains("\"Passed\"");
        Files.delete(told);

        assertThat(Cli.run("restore", backup, "--data", data).out())
                .contains("DEMO-000001", "closed as unknown", "put aside: 1, of which 0 failed")
                .doesNotContain("new key");
        try (Shop shop = new Shop(data)) {
            shop.test("DEMO-000002");
            Catalog.UnitHistory unit = new Catalog(shop.database, true).history("DEMO-000001");
            assertThat(unit.runs()).isEmpty();
            assertThat(unit.acts()).extracting(Act::kind).containsExactly(Kind.RUN_UNKNOWN);
        }
        assertThat(Cli.run("sync", "--station", station, "--data", data).exitCode())
                .isZero();
        assertThat(told).doesNotExist();
        assertThat(mes.toFile().list()).hasSize(1);
        Released.assertIntact("--data", data);
    }

    @Test
    void onANewMachineTheMesIsNotSentAnOldPassAfterTheFailureThatFollowedIt() throws IOException {
        Path mes = Files.createDirectory(folder.resolve("mes"));
        Path station =
                Files.writeString(folder.resolve("s.toml"), "name = 's'\nsimulated = true\n[mes]\nfolder = 'mes'");
        try (Shop shop = new Shop(data)) {
            shop.store(Copy.pass("DEMO-000001"));
        }
        Cli.run("sync", "--station", station, "--data", data);
        Cli.run("backup", "--incremental", "--data", data);
        assertThat(mes.toFile().listFiles()).singleElement().matches(File::delete);

        Path fresh = folder.resolve("new-machine");
        Cli.run("restore", data.resolve("backups"), "--data", fresh);
        assertThat(Cli.run("sync", "--station", station, "--data", fresh).exitCode())
                .isZero();
        assertThat(mes).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lumaline.mv.db", "station.people"})
    void nobodyRetiredComesBackAndNorDoesAnOldSecretOrAWaiverThoughAFileIsLost(String lost) throws IOException {
        try (Shop shop = new Shop(data, "", new Dial(OffsetDateTime.now().toString()), Trial.simulatedBench())) {
            People people = shop.station.people();
            SignIn by = shop.signIn(Role.SUPERVISOR);
            people.enrol(by, "Leaver", Role.SUPERVISOR, "secret-1");
            people.enrol(by, "Stayer", Role.OPERATOR, "OLD-BADGE");
            shop.station.supervision().waive(by, new RoomWindow(17, 27), Duration.ofDays(7), "Hot");
            backUp(shop);
            people.retire(by, "leaver");
            people.enrol(by, "Stayer", Role.OPERATOR, "NEW-BADGE");
        }
        Files.delete(data.resolve(lost));
        assertThat(Cli.run("restore", backup, "--data", data).out())
                .contains("Leaver stays retired", "Stayer keeps", "waiver is withdrawn");
        try (Shop shop = new Shop(data, "", new Dial(OffsetDateTime.now().toString()), Trial.simulatedBench())) {
            People people = shop.station.people();
            assertThatThrownBy(() -> people.signIn("Leaver", "secret-1")).hasMessageContaining("wrong");
            assertThat(people.badge("OLD-BADGE")).isEmpty();
            assertThat(people.badge("NEW-BADGE")).isPresent();
            assertThat(shop.station.supervision().waiver()).isEmpty();
        }
        Released.assertIntact("--data", data);
        assertThat(Cli.run("restore", backup, "--data", folder.resolve("new-machine"))
                        .out())
                .contains("Nothing here tells who was retired", "a new key signs from now on");
    }
}
