package com.lumaline.records;

import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.api.FlywayException;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The H2 file, open for writing. A thread that is inside it must never be interrupted: that closes the file for
 * everyone. After one failed write it refuses all work, because what is in memory may not be on the disk.
 */
public final class Database implements Source, AutoCloseable {
    /** How long a command that is reading the store is given to finish. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final String SETTINGS =
            StoreFile.SETTINGS + ";IFEXISTS=TRUE;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE=65536;QUERY_CACHE_SIZE=64";

    private final DataFolder folder;
    private final StoreLock lock;
    private final boolean upgraded;
    /** Only an administrator may sync. All else is done as a user who can only read and add. */
    private final Handle administrator;

    private final Handle station;
    private final StoreFile file;
    private final Views views;
    private final Jdbi readers;
    private final Queue<Handle> idleReaders = new ConcurrentLinkedQueue<>();
    private volatile @Nullable StoreException broken;

    private Database(DataFolder folder, StoreLock lock, Handle administrator, boolean upgraded) throws SQLException {
        this.upgraded = upgraded;
        this.file = new StoreFile(administrator);
        this.folder = folder;
        this.lock = lock;
        this.administrator = administrator;
        this.readers = Jdbi.create(folder.url() + ";IFEXISTS=TRUE;LAZY_QUERY_EXECUTION=TRUE", "station", "");
        this.station = Dialect.ofStore(folder).mark(Jdbi.open(folder.url(), "station", ""));
        this.views = new Views(folder, this::beginCopy);
    }

    /** Opens the store in a folder, making or upgrading it as needed. */
    public static Database open(Path path) {
        DataFolder folder = new DataFolder(path);
        StoreLock lock = StoreLock.take(folder);
        Handle administrator = null;
        try {
            if (!folder.hasStore()) {
                Head.requireNone(folder);
                Schema.create(folder);
            }
            List<ViewRequest> inherited = Views.inherited(folder);
            administrator = connect(folder, inherited.isEmpty());
            int version = Schema.versionOf(administrator, folder.store());
            if (version < Schema.VERSION) {
                administrator.close();
                new Upgrade(folder).from(version);
                administrator = connect(folder, true);
            }
            Database database = new Database(folder, lock, administrator, version < Schema.VERSION);
            inherited.forEach(database.views::hold);
            return database;
        } catch (JdbiException | FlywayException | IOException | SQLException | StoreException e) {
            closeQuietly(administrator);
            lock.close();
            throw e instanceof StoreException explained ? explained : StoreFailure.of(folder.store(), "opened", e);
        }
    }

    private static Handle connect(DataFolder folder, boolean reuseSpace) {
        StoreFailure.requireContent(folder);
        long began = System.nanoTime();
        while (true) {
            try {
                return Jdbi.open(folder.url() + SETTINGS + ";REUSE_SPACE=" + reuseSpace, "sa", "");
            } catch (JdbiException e) {
                if (!StoreFailure.inUse(e) || System.nanoTime() - began > PATIENCE.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(PATIENCE.toNanos() / 50);
            }
        }
    }

    public DataFolder folder() {
        return folder;
    }

    @Override
    public <T> T browse(Function<Handle, T> query) {
        requireSound();
        try {
            Handle reader = Objects.requireNonNullElseGet(
                    idleReaders.poll(), () -> Dialect.ofStore(folder).mark(readers.open()));
            try {
                return query.apply(reader);
            } finally {
                idleReaders.add(reader);
            }
        } catch (JdbiException e) {
            throw StoreFailure.of(folder.store(), "read", e);
        }
    }

    /** Whether opening it brought it up from an earlier format. */
    public boolean wasUpgraded() {
        return upgraded;
    }

    /** The position of the last entry that is safely on the disk. */
    public long end() {
        return read(StoredEntry::last).map(StoredEntry::position).orElse(0L);
    }

    /** Lets the commands that are waiting read the store. To be called often. */
    public void serveReaders() throws IOException {
        views.serve();
    }

    /** A short query, which sees only what is safely on the disk. */
    synchronized <T> T read(Function<Handle, T> query) {
        requireSound();
        try {
            return query.apply(station);
        } catch (JdbiException e) {
            throw StoreFailure.of(folder.store(), "read", e);
        }
    }

    /** One transaction, on the disk when this returns. H2 on its own would keep a commit in memory for a while. */
    synchronized void write(Consumer<Handle> change) {
        requireSound();
        try {
            station.useTransaction(change::accept);
            administrator.execute("CHECKPOINT SYNC");
        } catch (JdbiException e) {
            throw giveUp(e);
        }
    }

    /** Makes sure that there is room for another run, on the disk and within the file. */
    synchronized void makeRoom() {
        requireSound();
        Disk.requireRoom(folder.path(), 0);
        try {
            file.reclaim();
        } catch (MVStoreException e) {
            throw giveUp(e);
        }
    }

    private StoreException giveUp(RuntimeException cause) {
        StoreException failure = StoreFailure.of(folder.store(), "written", cause);
        broken = failure;
        return failure;
    }

    /** Writes the store's file as it is now, for a copy on the same disk. Testing goes on meanwhile. */
    public void copyTo(OutputStream out) throws IOException {
        Disk.requireRoom(folder.path(), folder.store().toFile().length());
        try (StoreFile.Copy copy = beginCopy()) {
            copy.writeTo(out);
        } catch (MVStoreException e) {
            throw StoreFailure.of(folder.store(), "copied", e);
        }
    }

    private synchronized StoreFile.Copy beginCopy() {
        requireSound();
        return file.beginCopy();
    }

    private void requireSound() {
        StoreException failure = broken;
        if (failure != null) {
            throw new StoreException(
                    failure.isDamage() ? FaultCode.STORE_FAILED : failure.code(),
                    String.valueOf(failure.getMessage()),
                    failure);
        }
    }

    @Override
    public synchronized void close() {
        broken = new StoreException(FaultCode.STORE_FAILED, "The store " + folder.store() + " is closed.", null);
        idleReaders.forEach(Database::closeQuietly);
        closeQuietly(station);
        closeQuietly(administrator);
        lock.close();
    }

    static void closeQuietly(@Nullable Handle handle) {
        try {
            if (handle != null) {
                handle.close();
            }
        } catch (JdbiException e) {
            LoggerFactory.getLogger(Database.class).warn("The store did not close cleanly", e);
        }
    }
}
