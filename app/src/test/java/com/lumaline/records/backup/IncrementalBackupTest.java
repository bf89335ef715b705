package com.lumaline.records.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.input.Settings;
import com.lumaline.records.Copy;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Dial;
import com.lumaline.records.Disk;
import com.lumaline.records.Released;
import com.lumaline.records.Shop;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalBackupTest {
    private final Dial clock = new Dial("2027-03-01T07:00Z");

    @TempDir
    private Path folder;

    private Path data;
    private Path disk;

    @BeforeEach
    void name() throws IOException {
        data = folder.resolve("data");
        disk = Files.createDirectory(folder.resolve("disk"));
    }

    private Path testAndBackUp(String serial) {
        try (Shop shop = new Shop(data, "", clock, Trial.simulatedBench())) {
            shop.test(serial);
        }
        return Path.of(Cli.run("backup", "--incremental", disk, "--json", "--data", data)
                .object()
                .get("file")
                .asText());
    }

    private List<String> restored(Path backup) throws IOException {
        Path into = Files.createTempDirectory(folder, "restored");
        Cli restore = Cli.run("restore", backup, "--data", into);
        assertThat(restore.exitCode()).as(restore.err()).isZero();
        Released.assertIntact("--data", into);
        return Stored.column(into, "SELECT serial FROM run ORDER BY pos");
    }

    @Test
    void eachPartHoldsOnlyWhatIsNewAndARestoreToAnEarlierOneLosesNoPart() throws IOException {
        Path first = testAndBackUp("DEMO-1");
        Path second = testAndBackUp("DEMO-2");
        try (ZipFile zip = new ZipFile(second.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("entries.jsonl")))
                    .asString(StandardCharsets.UTF_8)
                    .hasLineCount(2)
                    .doesNotContain("DEMO-1");
        }
        assertThat(Released.assertIntact(disk).get("runs").asInt()).isEqualTo(2);

        Path kept = Path.of(Cli.run("restore", first, "--json", "--data", data)
                .object()
                .get("kept")
                .asText());
        Released.assertIntact("--data", kept);
        testAndBackUp("DEMO-3");
        assertThat(restored(disk)).containsExactly("DEMO-1", "DEMO-3");
        assertThat(restored(second)).containsExactly("DEMO-1", "DEMO-2");
    }

    @Test
    void aDamagedOrLostPartIsNamedAndTheNextBackupMakesUpForIt() throws IOException {
        testAndBackUp("DEMO-1");
        Path second = testAndBackUp("DEMO-2");
        Path third = testAndBackUp("DEMO-3");
        byte[] bytes = Files.readAllBytes(second);
        bytes[bytes.length / 2] ^= 1;
        Files.write(second, bytes);
        assertThat(Cli.run("verify", disk).err()).contains(second.toString(), "damaged");
        assertThat(restored(testAndBackUp("DEMO-4"))).containsExactly("DEMO-1", "DEMO-2", "DEMO-3", "DEMO-4");
        assertThat(Cli.run("restore", third, "--data", data).err()).contains(second.toString(), "missing");
    }

    /** A folder in its place fails to open, as a file on a share that has gone away does. */
    @Test
    void aPartThatCannotBeReadJustNowIsNotTakenForDamaged() throws IOException {
        Path first = testAndBackUp("DEMO-1");
        Files.delete(first);
        Files.createDirectory(first);
        assertThat(restored(testAndBackUp("DEMO-2"))).containsExactly("DEMO-1", "DEMO-2");
        assertThat(first).exists();
    }

    @Test
    void theStationBacksUpEveryEightHoursToItsSecondDiskAndSaysWhenThatIsAway() throws IOException {
        StorageSettings settings =
                StorageSettings.of(Settings.parse(folder.resolve("station.toml"), "[storage]\nbackup_folder = 'disk'"));
        StorageHealth health = new StorageHealth(new DataFolder(data), settings, clock);
        Path backups = Files.createDirectories(data.resolve("backups"));
        for (String name : List.of("auto-20270101T000000.000Z.zip", "auto-20270201T000000.000Z.zip", "mine.zip")) {
            Files.writeString(backups.resolve(name), "");
        }
        try (Shop shop = new Shop(data, "", clock, Trial.simulatedBench())) {
            for (int turn = 0; turn < 5; turn++) {
                shop.store(Copy.pass("DEMO-" + turn));
                new Keeper(shop.database, settings, clock).close();
                clock.advance(Duration.ofHours(4));
            }
            assertThat(BackupSet.in(disk)
                            .get(0)
                            .newest()
                            .orElseThrow()
                            .getFileName()
                            .toString())
                    .startsWith("0000003-20270301T23");
            assertThat(backups.toFile().list()).containsExactlyInAnyOrder("auto-20270201T000000.000Z.zip", "mine.zip");
            assertThat(health.backup()).contains("4 hours ago");

            clock.advance(Duration.ofDays(3));
            assertThat(health.backup()).as("nothing is new").contains("3 days ago");
            shop.store(Copy.pass("DEMO-9"));
            assertThatThrownBy(health::backup).hasMessageContaining("3 days ago");

            Path away = Files.move(disk, folder.resolve("away"));
            new Keeper(shop.database, settings, clock).close();
            assertThat(disk).doesNotExist();
            Files.move(away, disk);
            assertThatThrownBy(health::backup).hasMessageContaining("The backup failed");
            new Keeper(shop.database, settings, clock).close();
            assertThat(health.backup()).contains("0 min ago");

            Disk.discard(BackupSet.in(disk).get(0).folder());
            assertThatThrownBy(health::backup).hasMessageContaining("is gone");
            new Keeper(shop.database, settings, clock).close();
        }
        assertThat(Cli.run("restore", "--data", data).err()).contains("0000001-");
    }
}
