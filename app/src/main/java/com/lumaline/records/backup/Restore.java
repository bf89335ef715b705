package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Source;
import com.lumaline.records.StationKey;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoreLock;
import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.storage.LastBackup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A backup that was brought back.
 *
 * @param upTo when the backup's last entry was written
 * @param kept where the store that it replaced is now
 * @param notes what was done to the restored store, a sentence each
 */
public record Restore(String upTo, Optional<Path> kept, List<String> notes) {
    public Restore(String upTo, Optional<Path> kept) {
        this(upTo, kept, List.of());
    }

    /** For a station that has no plant database. */
    public static Restore from(Path backup, DataFolder folder, String actor, Clock clock) {
        return from(backup, folder, Optional.empty(), actor, clock);
    }

    /**
     * The new store is made ready aside, so a bad backup changes nothing.
     *
     * @param backup a backup, a folder with one set of them, or a store's own file
     * @param plant is asked who has been retired since
     */
    public static Restore from(Path backup, DataFolder folder, Optional<Source> plant, String actor, Clock clock) {
        Path file = BackupFile.named(backup);
        DataFolder aside = new DataFolder(folder.path().resolve(".restoring"));
        StoreLock lock = StoreLock.take(folder);
        try (lock) {
            Disk.discard(aside.path());
            Files.createDirectories(aside.path());
            try {
                unpack(file, aside, folder);
                Restore ready = new Reopening(folder, plant, actor, clock).of(aside, file);
                LastBackup.makeDue(folder);
                List<String> notes = new ArrayList<>(ready.notes);
                if (!Files.exists(folder.key())) {
                    notes.add("There was no " + folder.key() + ", so a new key signs from now on."
                            + " Give its fingerprint, which verify prints, to whoever audits this station.");
                }
                return new Restore(ready.upTo, swap(aside, folder, clock), notes);
            } catch (StoreException e) {
                throw e.isDamage()
                        ? new InputException(
                                file.toString(), "the store in this backup is damaged. Try an earlier one.")
                        : e;
            } finally {
                Disk.discard(aside.path());
            }
        } catch (IOException e) {
            throw InputException.of(folder.path(), e);
        }
    }

    private static void unpack(Path backup, DataFolder aside, DataFolder folder) throws IOException {
        AttachmentFiles attachments = new AttachmentFiles(aside);
        if (backup.toString().endsWith(".mv.db")) {
            Disk.requireRoom(aside.path(), Files.size(backup));
            try (InputStream store = Files.newInputStream(backup)) {
                BackupFile.fill(aside, store);
            }
            new AttachmentFiles(new DataFolder(backup.toAbsolutePath().resolveSibling("")))
                    .forEach(attachments::addUnsynced);
        } else {
            BackupFile.unpack(backup, aside);
        }
        attachments.sync();
        if (StationKey.read(folder).isPresent()) {
            Files.copy(folder.key(), aside.key(), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /** The old head goes last, so that a crash on the way leaves a folder that refuses to open, never an empty store. */
    private static Optional<Path> swap(DataFolder aside, DataFolder folder, Clock clock) throws IOException {
        Optional<Path> kept = Optional.empty();
        if (folder.hasStore()) {
            DataFolder old = new DataFolder(
                    Files.createDirectory(folder.path().resolve("replaced-" + BackupFile.stamp(clock.instant()))));
            if (Files.exists(folder.head())) {
                Files.copy(folder.head(), old.head());
            }
            OutboxMarks.copy(folder, old);
            Disk.publish(folder.store(), old.store());
            kept = Optional.of(old.path());
        }
        if (!Files.exists(folder.key())) {
            Disk.publish(aside.key(), folder.key());
        }
        OutboxMarks.copy(aside, folder);
        Disk.publish(aside.store(), folder.store());
        Disk.publish(aside.head(), folder.head());
        return kept;
    }
}
