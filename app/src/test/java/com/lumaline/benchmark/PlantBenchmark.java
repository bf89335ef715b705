package com.lumaline.benchmark;

import com.lumaline.input.Settings;
import com.lumaline.plant.Postgres;
import com.lumaline.plant.Uplink;
import com.lumaline.records.BulkFill;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Disk;
import com.lumaline.records.Source;
import com.lumaline.records.attachments.Packed;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.export.Export;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Fifty stations send their backlogs at once to a PostgreSQL with its default settings, on the same machine. */
public final class PlantBenchmark {
    private static final int STATIONS = 50;
    private static final int BACKLOG = 1000;
    private static final int SENT = STATIONS * BACKLOG;
    private static final int RUNS = 1_000_000;
    private static final Table TABLE = new Table("Plant: ");

    private PlantBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lumaline-benchmark-");
        try (Postgres server = new Postgres()) {
            String database = server.newDatabase();
            Settings station =
                    Settings.read(Files.writeString(folder.resolve("station.toml"), server.table(database, folder)));
            takeIn(station, folder);
            Table.require(
                    server.query(database, "SELECT COUNT(DISTINCT id) FROM run").equals(List.of(String.valueOf(SENT))));
            TABLE.row(
                    "disk for a run without a waveform",
                    server.query(
                                            database,
                                            "SELECT round(pg_database_size(current_database()) / 1000.0 / " + SENT
                                                    + ", 1)")
                                    .get(0)
                            + " kB",
                    "");
            Trial trial = Trial.simulated();
            TABLE.row(
                    "disk for a line test's waveform",
                    trial.run("line", "DEMO-000001").attachments().keySet().stream()
                                            .mapToInt(name -> Packed.of(trial.attachment(name)
                                                            .orElseThrow())
                                                    .bytes()
                                                    .length)
                                            .sum()
                                    / 1000
                            + " kB",
                    "");
            multiply(server, database);
            Source plant = Uplink.of(station, name -> "").plant().orElseThrow();
            new Queries(new Catalog(plant, true), RUNS, new Table("Plant of 1,000,000 runs: ")).measure();
            double millis = Table.millis(
                    1,
                    turn -> Table.require(new Export(RunFilter.ALL, List.of(true))
                                    .write(plant, new DataFolder(folder), folder.resolve("runs.csv"), Clock.systemUTC())
                            == RUNS))[0];
            new Table("Plant of 1,000,000 runs: ")
                    .row(
                            "export to runs.csv, runs a second",
                            String.format(Locale.ROOT, "%,.0f", RUNS * 1000.0 / millis),
                            "50,000");
        } finally {
            Disk.discard(folder);
        }
    }

    private static void takeIn(Settings station, Path folder) {
        List<Database> stores = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(STATIONS);
        try {
            for (int i = 0; i < STATIONS; i++) {
                BulkFill.fill(folder.resolve("data-" + i), i * BACKLOG, (i + 1) * BACKLOG);
                stores.add(Database.open(folder.resolve("data-" + i)));
            }
            double millis = Table.millis(
                    1,
                    turn -> stores.stream()
                            .map(store -> CompletableFuture.supplyAsync(
                                    () -> Uplink.of(station, name -> "")
                                            .outbox(store, () -> Long.MAX_VALUE, store.folder())
                                            .sync(false),
                                    threads))
                            .toList()
                            .forEach(left -> Table.require(left.join().get(0).clear())))[0];
            TABLE.row(
                    "50 stations with 1,000 runs waiting at each, runs taken in a second",
                    String.format(Locale.ROOT, "%,.0f", SENT * 1000.0 / millis),
                    "1,000");
        } finally {
            threads.shutdown();
            stores.forEach(Database::close);
        }
    }

    /** Copies the search rows, and the entries without their bodies, to the serials and times that {@link BulkFill} would go on to. */
    private static void multiply(Postgres server, String database) {
        String copies = "generate_series(1, %d) copy".formatted(RUNS / SENT - 1);
        String serial = "'PX' || n / 9000 % 4 || '-' || lpad(n::text, 7, '0')";
        server.query(database, """
                INSERT INTO run SELECT pos + copy * 1000000, gen_random_uuid(), %s, 'PX' || n / 9000 %% 4, '1.' || n / 90000, claim, plan,
                    purpose, CASE n %% 50 WHEN 0 THEN station ELSE 'line-' || n %% 50 END, operator, simulated, started_ms + copy * %d::bigint,
                    offset_seconds, duration_ms, outcome, reason, failed, retest, layout, figures
                FROM %s, run, LATERAL (SELECT substr(serial, 5)::int + copy * %d AS n) numbered ORDER BY 1
                """.formatted(serial, BulkFill.PACE.toMillis() * SENT, copies, SENT));
        server.query(database, """
                INSERT INTO entry SELECT pos + copy * 1000000, chain, seq + copy * 1000000, '', kind, at_time, at_ms, actor, %s, simulated, '{}', '', ''
                FROM %s, entry, LATERAL (SELECT substr(subject, 5)::int + copy * %d AS n) numbered WHERE subject LIKE 'PX%%'
                """.formatted(serial, copies, SENT));
        server.query(database, """
                INSERT INTO entry SELECT pos + copy * 1000000, chain, seq + copy * 1000000, '', kind, at_time, at_ms, actor, gen_random_uuid(), simulated, '{}', '', ''
                FROM %s, entry WHERE kind = 'RUN_FINISHED'
                """.formatted(copies));
        server.query(
                database,
                "INSERT INTO facet SELECT DISTINCT simulated, station, operator, model, firmware, plan, purpose, outcome, started_ms / 86400000 FROM run ON CONFLICT DO NOTHING");
        server.query(database, "VACUUM ANALYZE");
        server.query(database, "CHECKPOINT");
    }
}
