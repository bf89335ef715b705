package com.lumaline.records.backup;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.events.UnitEvents;
import com.lumaline.records.storage.FreeSpaceLog;
import com.lumaline.records.storage.LastBackup;
import com.lumaline.records.storage.PdfExpiry;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.stations.StopSignal;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks after an open store in the background: backs it up, lets commands read it, and clears away old PDFs. */
public final class Keeper implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Keeper.class);

    /** Work that is done over and over. */
    private interface Chore {
        void run() throws IOException;
    }

    private final Database database;
    private final DataFolder folder;
    private final StorageSettings settings;
    private final Clock clock;
    private final StopSignal stop = new StopSignal();
    private final List<CompletableFuture<Boolean>> chores;

    public Keeper(Database database, Clock clock) {
        this(database, StorageSettings.DEFAULT, clock);
    }

    public Keeper(Database database, StorageSettings settings, Clock clock) {
        this.database = database;
        this.folder = database.folder();
        this.settings = settings;
        this.clock = clock;
        this.chores = List.of(
                repeat("views", Duration.ofMillis(50), database::serveReaders),
                repeat("backups", Duration.ofMinutes(1), this::backUpIfDue),
                repeat("tidying", Duration.ofHours(1), this::tidy));
    }

    /** An {@link Error} is left to the thread, so that it ends the process. */
    private CompletableFuture<Boolean> repeat(String name, Duration pause, Chore chore) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Runnable loop = () -> {
            try {
                do {
                    stop.await(attempt(name, chore) ? pause : pause.multipliedBy(10));
                } while (!stop.isRaised());
            } finally {
                ended.complete(true);
            }
        };
        new Thread(loop, name).start();
        return ended;
    }

    private static boolean attempt(String name, Chore chore) {
        try {
            chore.run();
            return true;
        } catch (IOException | RuntimeException e) {
            LOG.error("The work on {} failed", name, e);
            return false;
        }
    }

    private void backUpIfDue() {
        if (LastBackup.isDue(folder, settings, clock.instant())
                && database.browse(
                        handle -> !RunRow.select(handle, "TRUE LIMIT 1").list().isEmpty()
                                // A desk has decisions, and no runs.
                                || !StoredEntry.select(handle, UnitEvents.ACTS + " LIMIT 1")
                                        .isEmpty())) {
            new IncrementalBackup(folder, settings.backupFolder(folder), true)
                    .run(database, database.end(), clock.instant(), stop::isRaised);
        }
    }

    private void tidy() throws IOException {
        PdfExpiry.run(folder, settings, clock.instant(), stop::isRaised);
        FreeSpaceLog.note(folder, settings, clock.instant());
    }

    /** Waits for the work in hand, since a thread that is inside H2 must not be interrupted. */
    @Override
    public void close() {
        stop.raise();
        chores.forEach(CompletableFuture::join);
    }
}
