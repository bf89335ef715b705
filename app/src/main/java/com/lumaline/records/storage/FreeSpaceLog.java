package com.lumaline.records.storage;

import com.lumaline.records.DataFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The free space of the station's disks, noted once a day for two weeks. It counts whatever fills them, not only Lumaline. */
public record FreeSpaceLog(List<Sample> samples) {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration KEPT = Duration.ofDays(15);

    /** The free bytes of the disk that holds a folder. */
    record Sample(String folder, long atMs, long freeBytes) {}

    public static void note(DataFolder data, StorageSettings settings, Instant now) {
        List<Sample> before = of(data).samples;
        List<Sample> samples = new ArrayList<>(before);
        samples.removeIf(sample -> sample.atMs > now.toEpochMilli()
                || sample.atMs < now.minus(KEPT).toEpochMilli());
        Stream.concat(Stream.of(data.path()), settings.backupsIn().stream())
                .filter(folder -> folder.toFile().isDirectory())
                .filter(folder -> samples.stream()
                        .noneMatch(sample -> sample.folder.equals(folder.toString())
                                && sample.atMs > now.minus(DAY).toEpochMilli()))
                .toList()
                .forEach(folder -> samples.add(new Sample(
                        folder.toString(), now.toEpochMilli(), folder.toFile().getUsableSpace())));
        if (!samples.equals(before)) {
            note(data).write(new FreeSpaceLog(samples));
        }
    }

    static FreeSpaceLog of(DataFolder data) {
        return note(data).read().orElse(new FreeSpaceLog(List.of()));
    }

    /**
     * The median of the days on which the disk filled, so that neither a holiday, a clean-up nor one large copy misleads.
     * Absent before the second day.
     */
    OptionalDouble bytesADay(Path folder) {
        List<Sample> own = samples.stream()
                .filter(sample -> sample.folder.equals(folder.toString()))
                .toList();
        if (own.size() < 2) {
            return OptionalDouble.empty();
        }
        double[] rates = IntStream.range(1, own.size())
                .mapToDouble(day -> (double) (own.get(day - 1).freeBytes - own.get(day).freeBytes)
                        * DAY.toMillis()
                        / (own.get(day).atMs - own.get(day - 1).atMs))
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        return OptionalDouble.of(rates.length == 0 ? 0 : rates[rates.length / 2]);
    }

    private static Note<FreeSpaceLog> note(DataFolder data) {
        return new Note<>(data.path().resolve("free-space.json"), FreeSpaceLog.class);
    }
}
