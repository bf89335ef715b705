package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release of format 1 wrote. Its fixture is never written again. */
class UpgradeTest {
    @TempDir
    private Path folder;

    @Test
    void aStoreABackupAndABundleAreReadAndVerifiedAsTheyAre() throws IOException {
        Released old = Released.format(1, folder);
        byte[] before = Files.readAllBytes(old.data().resolve("lumaline.mv.db"));
        for (String name : List.of("data", "backup.zip", "bundle.zip")) {
            assertThat(Released.assertIntact(folder.resolve(name)).get("runs").asInt())
                    .isEqualTo(7);
        }
        old.assertExportedBy("--data", old.data());
        assertThat(old.data().resolve("lumaline.mv.db")).hasBinaryContent(before);
        assertThat(Stored.column(old.data(), "SELECT DISTINCT plan FROM run")).hasSize(4);
        assertThat(Stored.column(old.data(), "SELECT DISTINCT kind FROM entry")).hasSize(19);
    }

    @Test
    void openingItMovesItsTracesToFilesAndKeepsTheOldStore() throws IOException {
        Released old = Released.format(1, folder);
        Path store = Files.setPosixFilePermissions(
                old.data().resolve("lumaline.mv.db"), PosixFilePermissions.fromString("rw-------"));
        List<String> hashes = Stored.column(old.data(), "SELECT hash FROM entry ORDER BY pos");
        try (Shop shop = new Shop(old.data())) {
            assertThat(shop.station.people().badge("BADGE-1")).isPresent();
            assertThat(shop.station.people().badge("BADGE-2")).isEmpty();
            shop.station.people().signIn("Auditor 1", "fixture-secret");
            for (RunRecord run : shop.station.runs().history("DEMO-000003")) {
                assertThat(run.rules()).isEqualTo("edition 1");
                assertThat(shop.station.reports().file(run)).isNotEmptyFile();
            }
            assertThat(shop.test("DEMO-000004").outcome()).isEqualTo(Outcome.PASS);
        }
        assertThat(Stored.column(old.data(), "SELECT hash FROM entry ORDER BY pos"))
                .startsWith(hashes.toArray(String[]::new));
        assertThat(Stored.column(old.data(), "SELECT DISTINCT name FROM attachment"))
                .containsExactly("credential");
        assertThat(Released.assertIntact("--data", old.data()).get("keys")).hasSize(1);
        old.assertExportedBy("--data", old.data());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(store)))
                .isEqualTo("rw-------");
        Path kept = old.data().resolve("format-1");
        Released.assertIntact("--data", kept);
        assertThat(Stored.column(kept, "SELECT MAX(\"version\") FROM \"flyway_schema_history\""))
                .containsExactly("1");
    }

    @Test
    void itsBackupIsRestoredAndSoIsAnIncrementalOneOfIt() throws IOException {
        Released old = Released.format(1, folder);
        Path disk = Files.createDirectory(folder.resolve("disk"));
        assertThat(Cli.run("backup", "--incremental", disk, "--data", old.data())
                        .exitCode())
                .isZero();
        for (Path backup : List.of(folder.resolve("backup.zip"), disk)) {
            Path data = Files.createTempDirectory(folder, "restored");
            assertThat(Cli.run("restore", backup, "--data", data).out()).contains("DEMO-000009", "closed as unknown");
            Released.assertIntact("--data", data);
            old.assertExportedBy("--data", data);
        }
    }

    @Test
    void aTraceThatWasChangedBeforeTheUpgradeIsStillFoundAfterIt() throws IOException {
        Path data = Released.format(1, folder).data();
        Shop.sql(data, "UPDATE attachment SET content = X'00' WHERE pos = (SELECT MAX(pos) FROM attachment)");
        assertThat(Cli.run("upgrade", "--data", data).out()).contains("is now up to date");
        assertThat(Cli.run("verify", "--data", data).out()).contains("rise-time-1.trace was changed", "NOT INTACT");
    }

    /** KillBenchmark does this at random moments. */
    @ParameterizedTest
    @ValueSource(strings = {".upgrading/lumaline.mv.db", "attachments", "format-1"})
    void aKillLosesNothing(String onceThere) throws IOException {
        UpgradeKiller.killAndCheck(folder, (data, upgrade) -> UpgradeKiller.await(data, onceThere, upgrade));
    }
}
