package com.lumaline.records.storage;

import com.lumaline.records.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * How the backups that copy only what is new have gone.
 *
 * @param atMs when the last one was complete
 * @param position the last entry that it holds; 0 if there has been none
 * @param folder empty for the data folder's own, which may be moved
 * @param part the last part, within that folder
 * @param problem why the latest attempt failed; empty if it did not
 */
public record LastBackup(long atMs, long position, String folder, String part, String problem) {
    private static final LastBackup NONE = new LastBackup(0, 0, "", "", "");

    static LastBackup of(DataFolder data) {
        return note(data).read().orElse(NONE);
    }

    public static void succeeded(DataFolder data, Instant at, long position, Path folder, Path part) {
        note(data)
                .write(new LastBackup(
                        at.toEpochMilli(),
                        position,
                        nameOf(folder, data),
                        folder.relativize(part).toString(),
                        ""));
    }

    public static void failed(DataFolder data, String problem) {
        LastBackup last = of(data);
        note(data).write(new LastBackup(last.atMs, last.position, last.folder, last.part, problem));
    }

    /** After a restore, what was backed up is no longer what the store holds. */
    public static void makeDue(DataFolder data) {
        note(data).write(new LastBackup(0, 0, of(data).folder, "", ""));
    }

    /** Where it went, if there was one and that was outside the data folder. */
    public static Optional<Path> folder(DataFolder data) {
        return Optional.of(of(data).folder).filter(name -> !name.isEmpty()).map(Path::of);
    }

    /** A backup from the future, left by a clock that was wrong, does not put the next one off. */
    public static boolean isDue(DataFolder data, StorageSettings settings, Instant now) {
        LastBackup last = of(data);
        return !last.problem.isEmpty()
                || last.isGone(data)
                || !last.folder.equals(nameOf(settings.backupFolder(data), data))
                || last.at().isAfter(now)
                || !last.at().plus(settings.backupEvery()).isAfter(now);
    }

    private static String nameOf(Path folder, DataFolder data) {
        return folder.equals(data.backups()) ? "" : folder.toString();
    }

    boolean isGone(DataFolder data) {
        return position > 0 && !Files.exists((folder.isEmpty() ? data.backups() : Path.of(folder)).resolve(part));
    }

    Instant at() {
        return Instant.ofEpochMilli(atMs);
    }

    private static Note<LastBackup> note(DataFolder data) {
        return new Note<>(data.path().resolve("last-backup.json"), LastBackup.class);
    }
}
