package com.lumaline.benchmark;

import com.lumaline.records.BulkFill;
import com.lumaline.records.Copy;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Dial;
import com.lumaline.records.Disk;
import com.lumaline.records.Shop;
import com.lumaline.records.backup.IncrementalBackup;
import com.lumaline.records.backup.Keeper;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.export.Export;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The store at each size that is given after the launcher, by default 100,000 and 1,000,000 runs. Run it with -Xmx512m; it needs
 * 20 GB of disk.
 */
public final class StoreBenchmark {
    /** A whole waveform for each of a million runs, with its backup, would take about 30 GB more. */
    private static final int SAMPLES = 1000;

    private static final int SHIFT = 1000;

    private final Launcher launcher;
    private final Path data;
    private final int runs;
    private final Table table;
    private final Random random = new Random();
    private int saved;

    private StoreBenchmark(Launcher launcher, Path data, int runs) {
        this.launcher = launcher;
        this.data = data;
        this.runs = runs;
        this.table = new Table(String.format(Locale.ROOT, "%,d runs: ", runs));
    }

    public static void main(String[] args) throws IOException {
        Path data = Files.createTempDirectory("lumaline-benchmark-");
        try {
            int filled = 0;
            for (String size : args.length == 1
                    ? List.of("100000", "1000000")
                    : List.of(args).subList(1, args.length)) {
                int runs = Integer.parseInt(size);
                BulkFill.fill(data, filled, runs, SAMPLES);
                new StoreBenchmark(new Launcher(args[0]), data, runs).measure();
                if (filled == 0) {
                    restore(new Launcher(args[0]), data, runs);
                }
                filled = runs;
            }
        } finally {
            Disk.discard(data);
        }
    }

    private static void restore(Launcher launcher, Path data, int runs) {
        Path into = data.resolve("restored");
        new Table(String.format(Locale.ROOT, "%,d runs: ", runs))
                .row(
                        "restoring its backups",
                        launcher.median(
                                1, List.of("restore", data.resolve("backups").toString(), "--data", into.toString())),
                        "");
        Disk.discard(into);
    }

    private void measure() throws IOException {
        table.row("size of the file", (Files.size(data.resolve("lumaline.mv.db")) >> 20) + " MB", "");
        Dial clock = new Dial(OffsetDateTime.now().toString());
        Supplier<Shop> open =
                () -> new Shop(data, "retest_limit = 2\nstop_after_failures = 5", clock, Trial.simulatedBench());
        table.time(
                "opening and closing the store, median",
                5,
                0.5,
                "does not grow",
                turn -> open.get().close());
        try (Shop shop = open.get()) {
            Catalog catalog = new Catalog(shop.database, true);
            new Queries(catalog, runs, table).measure();
            table.time(
                    "applying the rules to a scan, p95",
                    100,
                    0.95,
                    "20 ms",
                    turn -> Table.require(!shop.admit("DEMO-" + turn)
                            .certificates()
                            .orElseThrow()
                            .isEmpty()));
            backUpAndRead(shop);
        }
        export(clock, "runs.csv", "50,000");
        export(clock, "runs.xlsx", "");
    }

    private void backUpAndRead(Shop shop) throws IOException {
        IncrementalBackup backup = new IncrementalBackup(
                shop.database.folder(), shop.database.folder().backups(), true);
        Runnable backUp = () -> backup.run(shop.database, shop.database.end(), shop.clock.instant(), () -> false);
        table.time("backing up all that the fill added", 1, 1, "", turn -> backUp.run());
        long[] before = {bytes("attachments"), bytes("backups")};
        double[] millis =
                IntStream.range(0, SHIFT).mapToDouble(run -> save(shop)).toArray();
        table.row("saving a run with its waveform, signed and synced, median", Table.quantile(millis, 0.5), "");
        table.row("the same, p99", Table.quantile(millis, 0.99), "50 ms");
        long attachments = bytes("attachments") - before[0];
        savingDuring(
                shop,
                "a backup after one more shift of 1,000 runs",
                "30 s",
                () -> Table.quantile(Table.millis(1, turn -> backUp.run()), 1));
        table.row(
                "disk for a run's waveform, and for the run's backup",
                attachments / SHIFT / 1000 + " kB, " + (bytes("backups") - before[1]) / SHIFT / 1000 + " kB",
                "");
        Keeper keeper = new Keeper(shop.database, shop.clock);
        try (keeper) {
            savingDuring(
                    shop,
                    "`people list` beside the open store, median of 7",
                    "2 s",
                    () -> launcher.median(7, List.of("people", "list", "--data", data.toString())));
            savingDuring(
                    shop,
                    "`report` beside the open store, median of 7",
                    "",
                    () -> launcher.median(7, List.of("report", BulkFill.serial(runs / 2), "--data", data.toString())));
        }
    }

    /** Runs are saved 20 times a second meanwhile, which is a hundred times a line's pace. */
    private void savingDuring(Shop shop, String what, String target, Supplier<String> timed) {
        CompletableFuture<String> took = CompletableFuture.supplyAsync(timed, work -> new Thread(work).start());
        DoubleStream.Builder millis = DoubleStream.builder();
        do {
            millis.add(save(shop));
            LockSupport.parkNanos(50_000_000);
        } while (!took.isDone());
        double[] saves = millis.build().toArray();
        table.row(what, took.join(), target);
        table.row("saving meanwhile, p99 of " + saves.length, Table.quantile(saves, 0.99), "50 ms");
    }

    private double save(Shop shop) {
        shop.clock.advance(Duration.ofMillis(1));
        List<Attachment> waveform = List.of(Copy.waveform(Integer.MAX_VALUE, random));
        RunRecord record = Copy.pass("NEW-" + runs + "-" + saved++)
                .listing(waveform)
                .at(OffsetDateTime.now(shop.clock).truncatedTo(ChronoUnit.MILLIS));
        shop.station.runs().begin(record.start());
        return Table.millis(1, turn -> shop.station.runs().finish(record, waveform))[0];
    }

    private long bytes(String name) throws IOException {
        try (Stream<Path> files = Files.walk(data.resolve(name))) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private void export(Clock clock, String name, String target) {
        try (StoreReading store = StoreReading.of(new DataFolder(data))) {
            long began = System.nanoTime();
            long written = new Export(RunFilter.ALL, List.of(true))
                    .write(store.source(), store.folder(), data.resolve(name), clock);
            table.row(
                    "export to " + name + ", runs a second",
                    String.format(Locale.ROOT, "%,.0f", written * 1e9 / (System.nanoTime() - began)),
                    target);
        }
    }
}
