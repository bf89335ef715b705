package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Jvm;
import com.lumaline.cli.Killer;
import com.lumaline.cli.Main;
import com.lumaline.cli.Stored;
import com.lumaline.records.backup.Keeper;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
    @TempDir
    private Path folder;

    /** KillBenchmark does this 200 times. */
    @Test
    void killsLoseNoAnnouncedResultAndLeaveNoLabelWithoutItsRecord() throws IOException, InterruptedException {
        Killer killer = new Killer(folder.resolve("data"), new Random(1));
        killer.killAndCheck(true);
        killer.killAndCheck(false);
        killer.killAndCheck(false);
        assertThat(killer.announced()).isGreaterThanOrEqualTo(2);
        assertThat(killer.labels().size()).isGreaterThanOrEqualTo(killer.announced());
    }

    /**
     * A copy of the open file is what a crash would leave. H2 reuses space only after 45 s, which the kills above do not
     * wait for, so here that time is set to nothing.
     */
    @Test
    void aCrashAfterAnyWriteLosesNothingWhenSpaceIsBeingReused() throws IOException {
        Path data = folder.resolve("data");
        Random random = new Random(1);
        try (Shop shop = new Shop(data)) {
            Shop.sql(data, "SET RETENTION_TIME 0");
            Ledger ledger = Ledger.open(shop.database, shop.clock);
            for (int write = 0; write < 60; write++) {
                byte[] content = new byte[random.nextInt(20_000)];
                random.nextBytes(content);
                shop.database.makeRoom();
                ledger.add(Kind.STUDY_RECORDED, "", "", true, Map.of(), new Attachment("noise", content));
                try (StoreReading left =
                        StoreReading.of(new DataFolder(Shop.copy(data, folder.resolve("crash-" + write))))) {
                    long entries = left.source()
                            .browse(StoredEntry::last)
                            .orElseThrow()
                            .position();
                    assertThat(entries).isEqualTo(write + 2);
                }
            }
        }
    }

    /** A limit on the size of the process's files makes a write fail half-way, as a full disk does. */
    @Test
    void aWriteThatFailsStopsTestingWithoutAVerdictAndLosesNothing() throws IOException, InterruptedException {
        Path data = folder.resolve("data");
        new Shop(data, "", new Dial("2020-01-01T00:00Z"), Trial.simulatedBench()).close();
        ProcessBuilder run = Jvm.of(
                Main.class,
                "run",
                "--json",
                "--data",
                data,
                "DEMO-000001",
                "DEMO-000002",
                "DEMO-000003",
                "DEMO-000004",
                "DEMO-000005");
        long blocks = Files.size(data.resolve("lumaline.mv.db")) / 1024 + 150;
        run.command().addAll(0, List.of("bash", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "bash"));
        Process process = run.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(err).isEqualTo(3);
        assertThat(err).hasLineCount(1).contains("lumaline.mv.db", "the disk is full");
        assertThat(Cli.run("verify", "--data", data).exitCode()).isZero();
        assertThat(Stored.column(data, "SELECT id FROM run"))
                .isNotEmpty()
                .containsExactlyElementsOf(new Cli(3, out, err)
                        .objects().stream()
                                .map(result -> result.get("id").asText())
                                .toList());
        assertThat(Cli.run("run", "DEMO-000009", "--data", data).exitCode()).isZero();
    }

    /** The kiosk's process is stood in for by this one, which has the store open with a run in progress. */
    @Test
    void anotherProcessExportsWhileTheStoreIsOpen() throws IOException, InterruptedException {
        Path data = folder.resolve("data");
        try (Shop shop = new Shop(data)) {
            shop.test("DEMO-000001");
            RunRecord running = Copy.pass("DEMO-000002").at(OffsetDateTime.now(shop.clock));
            shop.station.runs().begin(running.start());
            Path bundle = folder.resolve("bundle.zip");
            Keeper keeper = new Keeper(shop.database, shop.clock);
            try (keeper) {
                Process export = Jvm.of(Main.class, "export", "--data", data, "--out", bundle)
                        .redirectErrorStream(true)
                        .start();
                String said = new String(export.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertThat(export.waitFor()).as(said).isZero();
            }
            assertThat(Cli.run("verify", bundle).out())
                    .contains("INTACT. Entries checked: 4. Runs judged again: 1.")
                    .doesNotContain("NOT");
            assertThat(data.resolve("snapshots")).isEmptyDirectory();
            assertThat(shop.station.runs().finish(running, List.of()).outcome()).isEqualTo(Outcome.PASS);
        }
    }
}
