package com.lumaline.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.slf4j.LoggerFactory;

/**
 * The last entry that was written, noted in a file beside the store. A chain cannot show by itself that its end is
 * gone, and H2 opens a file that was cut short at some earlier state without a word.
 *
 * @param latestMillis the latest time of any entry since the clock was last confirmed; 0 in a note of format 1
 */
public record Head(long position, long seq, String hash, String at, long latestMillis) {
    public Head(long position, long seq, String hash, String at) {
        this(position, seq, hash, at, 0);
    }

    /** A note that lags may be from before the clock was confirmed, so only that of the last entry counts. */
    static long latestMillis(DataFolder folder, StoredEntry last) {
        return Math.max(
                last.atMillis(),
                read(folder)
                        .filter(head -> head.position == last.position())
                        .map(Head::latestMillis)
                        .orElse(Long.MIN_VALUE));
    }

    /** Absent if there is no note, or a power cut left it unreadable. */
    public static Optional<Head> read(DataFolder folder) {
        try {
            return Optional.of(RecordJson.read(Files.readString(folder.head()), Head.class));
        } catch (IOException | StoreException e) {
            return Optional.empty();
        }
    }

    /** It is written after the store is synced and is not synced itself, so it may lag but never lead. */
    static void note(DataFolder folder, StoredEntry last, long latestMillis) {
        Head head = new Head(
                last.position(),
                last.entry().seq(),
                last.entry().hash(),
                last.entry().at(),
                latestMillis);
        Path partial = folder.path().resolve("station.head.part");
        try {
            Files.writeString(partial, RecordJson.write(head));
            Files.move(partial, folder.head(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LoggerFactory.getLogger(Head.class).warn("The head was not noted", e);
        }
    }

    static void requireNone(DataFolder folder) {
        if (read(folder).isPresent()) {
            throw StoreException.damaged(
                    "The store " + folder.store() + " is missing, though there was one. Bring back a backup with: "
                            + "lumaline restore. To start afresh, use another --data folder.",
                    null);
        }
    }

    public void requireIn(Source store, DataFolder folder) {
        if (!store.browse(this::isIn)) {
            throw StoreException.damaged(
                    "The store " + folder.store() + " is damaged or out of date: it lacks what was written at " + at
                            + ". " + StoreFailure.RESTORE,
                    null);
        }
    }

    public boolean isIn(Handle handle) {
        return !StoredEntry.select(handle, "pos = ? AND hash = ?", position, hash)
                .isEmpty();
    }
}
