package com.lumaline.records;

import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fills a store for a benchmark through the product's own inserts, but a thousand runs to a transaction, and with random bytes
 * for signatures, since real ones would take most of an hour.
 */
public final class BulkFill {
    public static final OffsetDateTime BEGIN = OffsetDateTime.parse("2025-01-01T00:00+01:00");
    public static final Duration PACE = Duration.ofDays(1).dividedBy(3000);

    private static final int BATCH = 1000;

    private BulkFill() {}

    public static String serial(int run) {
        return String.format(Locale.ROOT, "PX%d-%07d", run / 9000 % 4, run);
    }

    /** One unit in 40 fails. Half of those are tested again, and all but a few are reworked. One in 500 is a sample of the demo's product. */
    public static void fill(Path data, int from, int to) {
        fill(data, from, to, 0);
    }

    /** @param samples the length of each run's own waveform; 0 for none */
    public static void fill(Path data, int from, int to, int samples) {
        Random random = new Random(from);
        try (Database database = Database.open(data)) {
            Ledger.open(database, Clock.systemUTC());
            Ledger ledger = new Ledger(
                    database,
                    hash -> {
                        byte[] noise = new byte[64];
                        random.nextBytes(noise);
                        return Base64.getEncoder().encodeToString(noise);
                    },
                    Clock.systemUTC());
            RunStore runs = new RunStore(ledger);
            for (int first = from; first < to; first += BATCH) {
                List<RunRecord> batch = IntStream.range(first, Math.min(to, first + BATCH))
                        .mapToObj(run -> record(run, random, waveform(data, samples, random)))
                        .toList();
                database.makeRoom();
                ledger.write(handle -> batch.forEach(record -> {
                    RunStart start = record.start();
                    runs.addStart(handle, start);
                    long position = runs.addResult(handle, record, List.of());
                    ledger.append(
                            handle,
                            Kind.LABEL_DONE,
                            "",
                            start.id().toString(),
                            true,
                            "{\"how\":\"PRINTED\",\"request\":\"" + position + "\"}");
                    if (record.outcome() == Outcome.FAIL && random.nextInt(100) > 0) {
                        ledger.append(
                                handle,
                                Kind.DISPOSED,
                                "Supervisor",
                                start.serial(),
                                true,
                                "{\"disposition\":\"REWORK\"}");
                    }
                }));
            }
        }
    }

    private static List<Attachment> waveform(Path data, int samples, Random random) {
        if (samples == 0) {
            return List.of();
        }
        Attachment trace = Copy.waveform(samples, random);
        try {
            new AttachmentFiles(new DataFolder(data)).addUnsynced(Packed.of(trace));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(trace);
    }

    private static RunRecord record(int run, Random random, List<Attachment> attachments) {
        String serial = serial(run % 80 == 1 ? run - 1 : run);
        if (run % 500 == 250) {
            return Copy.pass(serial)
                    .as("displayhdr", Purpose.SAMPLE)
                    .listing(attachments)
                    .at(BEGIN.plus(PACE.multipliedBy(run)));
        }
        return (run % 40 == 0 ? Copy.fail(serial) : Copy.pass(serial))
                .of("PX" + run / 9000 % 4, "1." + run / 90_000)
                .by("Operator " + run / 1000 % 12)
                .listing(attachments)
                .values(value -> value * (1 + random.nextGaussian() / 1000))
                .at(BEGIN.plus(PACE.multipliedBy(run)));
    }
}
