package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.attachments.AttachmentFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A whole backup: a ZIP file that holds the store's file and its attachments. The key is not in it. */
public final class BackupFile {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private BackupFile() {}

    /** A moment as part of a file's name, which then sorts by time. */
    public static String stamp(Instant moment) {
        return STAMP.format(moment);
    }

    /** Whether it is a whole backup, a part of a set, or a folder with sets. */
    public static boolean isOne(Path file) {
        return Files.isDirectory(file)
                ? !BackupSet.in(file).isEmpty()
                : BackupZip.holds(file, DataFolder.STORE_NAME) || BackupZip.holds(file, Part.MANIFEST);
    }

    /** The whole backups in a data folder, and the newest part of each set there, oldest first. */
    public static List<Path> in(DataFolder folder) {
        return in(folder.backups());
    }

    /** The same for any folder. */
    public static List<Path> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return Stream.concat(
                            files.filter(file -> file.toString().endsWith(".zip")),
                            BackupSet.in(folder).stream().flatMap(set -> set.newest().stream()))
                    .distinct()
                    .sorted(Comparator.comparingLong(
                                    (Path file) -> file.toFile().lastModified())
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    /** The backup appears whole or not at all, and never in place of another file. */
    public static void write(StoreReading store, Path file) {
        if (Files.exists(file)) {
            throw new InputException(
                    file.toString(), "this file exists, and a backup never replaces one. Choose another name.");
        }
        store.requireWhole();
        write(file, store.source()::copyTo, store.folder());
    }

    static void write(Path file, Disk.Content store, DataFolder data) {
        Disk.produce(
                file,
                out -> {
                    try (ZipOutputStream zip = new ZipOutputStream(out)) {
                        zip.setLevel(Deflater.BEST_SPEED);
                        zip.putNextEntry(new ZipEntry(DataFolder.STORE_NAME));
                        store.writeTo(zip);
                        OutboxMarks.write(data, zip);
                        new AttachmentFiles(data).forEach(AttachmentStream.begin(zip));
                    }
                },
                DataFolder.ownerOnly(file));
    }

    /** A store holds the hashes of secrets, so only its user may read it. */
    static void fill(DataFolder empty, InputStream store) throws IOException {
        try (OutputStream file =
                Files.newOutputStream(Files.createFile(empty.store(), DataFolder.ownerOnly(empty.store())))) {
            store.transferTo(file);
        }
    }

    /** The file that is meant: for a folder, the newest part of its one set. */
    static Path named(Path backup) {
        if (!Files.isDirectory(backup)) {
            if (!Files.isRegularFile(backup)) {
                throw new InputException(backup.toString(), "there is no such file.");
            }
            return backup;
        }
        List<BackupSet> sets = BackupSet.in(backup);
        if (sets.size() != 1) {
            throw new InputException(
                    backup.toString(),
                    sets.isEmpty()
                            ? "this folder holds no set of backups. Name a backup's file."
                            : "this folder holds the backups of " + sets.size() + " stores. Name one of its folders.");
        }
        Path part = sets.get(0).newest().orElseThrow();
        List<Path> all = in(backup);
        Path newest = all.get(all.size() - 1);
        if (!newest.equals(part) && isOne(newest)) {
            throw new InputException(
                    backup.toString(), "its newest file is not the newest part. Name " + newest + " or " + part + ".");
        }
        return part;
    }

    /** Makes a store in an empty folder. Its attachments are not yet synced. */
    static void unpack(Path file, DataFolder into) {
        if (BackupZip.holds(file, Part.MANIFEST)) {
            BackupSet.unpack(file, into);
            return;
        }
        BackupZip.open(file, zip -> {
            ZipEntry entry = zip.getEntry(DataFolder.STORE_NAME);
            if (entry == null) {
                throw new InputException(
                        file.toString(), "this ZIP file is not a backup: it holds no " + DataFolder.STORE_NAME + ".");
            }
            Disk.requireRoom(into.path(), entry.getSize());
            BackupZip.read(zip, DataFolder.STORE_NAME, store -> fill(into, store));
            OutboxMarks.unpack(zip, into);
            AttachmentStream.unpack(zip, new AttachmentFiles(into));
        });
    }
}
