package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Disk;
import com.lumaline.records.Rebuild;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The backups of one store that copy only what is new: a folder of numbered {@link Part parts}, each of which names the part
 * before it. Any part, with those before it, is the whole store at that moment. A restore starts a branch, and the parts that
 * it left behind stay.
 */
record BackupSet(Path folder) {
    private static final String PREFIX = "store-";
    private static final int NUMBER_DIGITS = 7;

    /** A part takes seconds to write, so a long first backup can be stopped and carried on. */
    private static final int MOST_ENTRIES = 9000;

    private static final long READ_BACK_BYTES = 128L << 20;

    /** Named for the store's first chain, so that stations can share a disk. */
    static BackupSet of(Source store, Path parent) {
        return new BackupSet(parent.resolve(PREFIX
                + store.browse(handle -> StoredEntry.select(handle, "pos = (SELECT MIN(pos) FROM entry)")).stream()
                        .map(first -> first.entry().chain().toString())
                        .findFirst()
                        .orElseThrow(() -> new InputException(parent.toString(), "the store is empty."))));
    }

    /** The sets in a folder, or the folder itself if it is one. */
    static List<BackupSet> in(Path parent) {
        return Stream.concat(Stream.of(parent), list(parent).stream().filter(BackupSet::isNamedAsOne))
                .map(BackupSet::new)
                .filter(set -> set.newest().isPresent())
                .toList();
    }

    private static boolean isNamedAsOne(Path folder) {
        return name(folder).startsWith(PREFIX);
    }

    Optional<Path> newest() {
        return parts().stream().reduce((earlier, later) -> later);
    }

    /**
     * Adds what the set lacks, up to a position, and returns the last part. Stopping ends it after the part in hand.
     *
     * @return absent if it was stopped before the end
     */
    Optional<Path> update(Source store, DataFolder data, long end, Instant now, BooleanSupplier stopped)
            throws IOException {
        Disk.makeFolder(folder);
        try (FileChannel channel =
                        FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.lock()) {
            list(folder).stream().filter(Disk::isPartial).forEach(Disk::discard);
            readSomeBack(stopped);
            Optional<Path> tip = tipIn(store);
            long done = tip.flatMap(Part::of).map(Part::last).orElse(0L);
            while (done < end && lock.isValid()) {
                long upTo = Math.min(end, done + MOST_ENTRIES);
                tip = Optional.of(add(store, data, tip, done, upTo, now));
                done = upTo;
                if (done < end && stopped.getAsBoolean()) {
                    return Optional.empty();
                }
            }
            return tip;
        }
    }

    private Path add(Source store, DataFolder data, Optional<Path> tip, long after, long upTo, Instant now) {
        Disk.requireRoom(folder, 0);
        long number = newest().map(last -> Long.parseLong(name(last).substring(0, NUMBER_DIGITS)))
                        .orElse(0L)
                + 1;
        Path file = folder.resolve(String.format(Locale.ROOT, "%07d-%s.zip", number, BackupFile.stamp(now)));
        Disk.produce(
                file,
                out -> store.browse(handle -> {
                    Part part = Part.ending(
                            tip.map(BackupSet::name).orElse(""),
                            StoredEntry.select(handle, "pos <= ? ORDER BY pos DESC LIMIT 1", upTo)
                                    .get(0));
                    try {
                        part.write(handle, after, data, folder, out);
                        return part;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }),
                DataFolder.ownerOnly(file));
        return file;
    }

    /** Disks rot. Each backup reads some old parts back, from a random one on, and takes those that are damaged out of the set. */
    private void readSomeBack(BooleanSupplier stopped) throws IOException {
        List<Path> parts = new ArrayList<>(parts());
        Collections.rotate(parts, ThreadLocalRandom.current().nextInt());
        long bytes = 0;
        for (Path file : parts) {
            bytes += Files.size(file);
            if (isDamaged(file)) {
                LoggerFactory.getLogger(BackupSet.class).warn("{} is damaged, and is copied again", file);
                Files.move(file, file.resolveSibling(name(file) + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
            }
            if (bytes > READ_BACK_BYTES || stopped.getAsBoolean()) {
                return;
            }
        }
    }

    /** A part that cannot be read just now stays in the set. The backup goes on, so that what is new is safe. */
    private static boolean isDamaged(Path file) {
        try {
            return !Part.isSound(file);
        } catch (IOException e) {
            LoggerFactory.getLogger(BackupSet.class).warn("{} could not be read back", file, e);
            return false;
        }
    }

    /** The newest part that ends in this store's ledger and has all the parts before it. What follows a lost one is copied again. */
    private Optional<Path> tipIn(Source store) {
        Map<String, Part> whole = new HashMap<>();
        List<Path> newestFirst = new ArrayList<>();
        for (Path file : parts()) {
            Part.of(file)
                    .filter(part -> part.follows().isEmpty() || whole.containsKey(part.follows()))
                    .ifPresent(part -> {
                        whole.put(name(file), part);
                        newestFirst.add(0, file);
                    });
        }
        return newestFirst.stream()
                .filter(file -> Optional.ofNullable(whole.get(name(file)))
                        .filter(part -> !store.browse(handle ->
                                        StoredEntry.select(handle, "pos = ? AND hash = ?", part.last(), part.hash()))
                                .isEmpty())
                        .isPresent())
                .findFirst();
    }

    /** Makes, in an empty folder, the store as it was when this part was written. */
    static void unpack(Path last, DataFolder into) {
        Deque<Path> line = new ArrayDeque<>();
        for (Path file = last; ; ) {
            Path wanted = file;
            Part part = Part.of(file)
                    .filter(found -> found.follows().compareTo(name(wanted)) < 0 || wanted.equals(last))
                    .filter(found -> found.follows().isEmpty() || isNamedAsAPart(found.follows()))
                    .orElseThrow(() -> new InputException(
                            wanted.toString(),
                            "this part of the backup is missing, damaged or from a later Lumaline. A part needs all"
                                    + " those before it, in the same folder."));
            line.addFirst(file);
            if (part.follows().isEmpty()) {
                break;
            }
            file = file.resolveSibling(part.follows());
        }
        try (Database database = Database.open(into.path())) {
            line.forEach(file -> Part.unpack(file, new Rebuild(database), into));
        }
    }

    private List<Path> parts() {
        return list(folder).stream().filter(file -> isNamedAsAPart(name(file))).toList();
    }

    private static boolean isNamedAsAPart(String name) {
        return name.matches("\\d{" + NUMBER_DIGITS + "}-\\d{8}T[\\d.]+Z\\.zip");
    }

    private static List<Path> list(Path parent) {
        try {
            return Disk.list(parent);
        } catch (IOException e) {
            throw InputException.of(parent, e);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
