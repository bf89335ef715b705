package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.storage.LastBackup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Copies what is new in a store to its set of backups, and notes how that went.
 *
 * @param target the folder that holds the set
 * @param regular whether this is the station's own backup, which the doctor watches, and not a further copy
 */
public record IncrementalBackup(DataFolder data, Path target, boolean regular) {
    /**
     * @param end the last position that is safely on the store's disk
     * @return the last part; absent if it was stopped first
     */
    public Optional<Path> run(Source store, long end, Instant now, BooleanSupplier stopped) {
        try {
            // A disk that is not mounted must not become a folder on the store's own.
            if (!target.equals(data.backups()) && !Files.isDirectory(target)) {
                throw new InputException(target.toString(), "the backup folder is not there.");
            }
            Optional<Path> last = update(store, end, now, stopped);
            if (last.isPresent() && regular) {
                LastBackup.succeeded(data, now, end, target, last.get());
                dropOldAutomatic();
            }
            return last;
        } catch (InputException | StoreException e) {
            if (regular) {
                LastBackup.failed(data, String.valueOf(e.getMessage()));
            }
            throw e;
        }
    }

    private Optional<Path> update(Source store, long end, Instant now, BooleanSupplier stopped) {
        try {
            return BackupSet.of(store, target).update(store, data, end, now, stopped);
        } catch (IOException e) {
            throw InputException.of(target, e);
        }
    }

    /** Format 1 kept up to nine whole copies. The set now has all that they hold, and the newest stays as a way back. */
    private void dropOldAutomatic() {
        List<Path> old = BackupFile.in(data).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("auto-\\d{8}T\\d{6}\\.\\d{3}Z\\.zip"))
                .toList();
        old.stream().limit(Math.max(0, old.size() - 1)).forEach(Disk::discard);
    }
}
