package com.lumaline.records.backup;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The automatic backups of a data folder: when one is due, and which are kept. It touches no other file. */
record Rotation(DataFolder folder) {
    private static final Duration EVERY = Duration.ofHours(8);
    private static final int LATEST_KEPT = 6;
    private static final int MONTHS_KEPT = 3;
    private static final Pattern NAME = Pattern.compile("auto-(\\d{8}T\\d{6}\\.\\d{3}Z)\\.zip");

    /** A backup from the future, left by a clock that was wrong, does not put the next one off. */
    boolean due(Instant now) {
        return made().keySet().stream().noneMatch(at -> !at.isAfter(now) && at.isAfter(now.minus(EVERY)));
    }

    void backUp(Database database, Instant now) throws IOException {
        BackupFile.write(folder.backups().resolve("auto-" + BackupFile.stamp(now) + ".zip"), database::copyTo);
        prune(now);
    }

    /** A backup that a crash cut short is as large as the store. Another process may be writing one that is recent. */
    void sweep(Instant now) throws IOException {
        if (Files.isDirectory(folder.backups())) {
            try (Stream<Path> files = Files.list(folder.backups())) {
                files.filter(file -> Disk.isPartial(file)
                                && file.toFile().lastModified()
                                        < now.minusSeconds(600).toEpochMilli())
                        .forEach(Disk::discard);
            }
        }
    }

    /** The first of each recent month stays too, for damage that is noticed late. */
    private void prune(Instant now) throws IOException {
        TreeMap<Instant, Path> made = new TreeMap<>(made().headMap(now, true));
        TreeMap<LocalDate, Path> firstOfMonth = new TreeMap<>();
        made.forEach((at, file) ->
                firstOfMonth.putIfAbsent(LocalDate.ofInstant(at, ZoneOffset.UTC).withDayOfMonth(1), file));
        List<Path> kept = Stream.concat(
                        made.descendingMap().values().stream().limit(LATEST_KEPT),
                        firstOfMonth.descendingMap().values().stream().limit(MONTHS_KEPT))
                .toList();
        for (Path file : made.values()) {
            if (!kept.contains(file)) {
                Files.delete(file);
            }
        }
    }

    private NavigableMap<Instant, Path> made() {
        TreeMap<Instant, Path> made = new TreeMap<>();
        for (Path file : BackupFile.in(folder)) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches()) {
                made.put(BackupFile.momentOf(name.group(1)), file);
            }
        }
        return made;
    }
}
