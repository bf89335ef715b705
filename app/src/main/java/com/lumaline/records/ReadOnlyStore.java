package com.lumaline.records;

import com.lumaline.input.InputException;
import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A store of this or an earlier format that is opened only to be read. Nothing in it is changed. For one thread. */
public final class ReadOnlyStore implements Source, AutoCloseable {
    private static final String SETTINGS =
            ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LAZY_QUERY_EXECUTION=TRUE;QUERY_CACHE_SIZE=64";
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Path file;
    private final Handle handle;
    private final Optional<ViewRequest> request;
    private @Nullable FileChannel claim;

    private ReadOnlyStore(Path file, Handle handle, Optional<ViewRequest> request) {
        this.file = file;
        this.handle = handle;
        this.request = request;
    }

    /** Absent if another process has the store open for writing. */
    public static Optional<ReadOnlyStore> open(DataFolder folder) {
        if (!folder.hasStore()) {
            Head.requireNone(folder);
            throw new InputException(
                    folder.path().toString(), "there is no Lumaline store here. Name its folder with --data.");
        }
        StoreFailure.requireContent(folder);
        return connect(folder, folder.url(), Optional.empty());
    }

    /** Reads the store as it is now, whether or not another process has it open. */
    public static ReadOnlyStore openOrView(DataFolder folder) {
        return open(folder).orElseGet(() -> {
            try {
                return view(folder, ViewRequest.make(folder));
            } catch (IOException e) {
                throw InputException.of(folder.snapshots(), e);
            }
        });
    }

    private static ReadOnlyStore view(DataFolder folder, ViewRequest request) throws IOException {
        ReadOnlyStore store = null;
        FileChannel claim = null;
        try {
            claim = request.claim();
            store = await(folder, request);
            return store;
        } finally {
            if (store != null && store.request.isPresent()) {
                store.claim = claim;
            } else {
                end(request, claim);
            }
        }
    }

    private static void end(ViewRequest request, @Nullable FileChannel claim) {
        try (claim) {
            Disk.discard(request.folder());
        } catch (IOException e) {
            LoggerFactory.getLogger(ReadOnlyStore.class).debug("A claim did not close cleanly", e);
        }
    }

    static ReadOnlyStore await(DataFolder folder, ViewRequest request) throws IOException {
        DataFolder copy = new DataFolder(request.folder());
        long began = System.nanoTime();
        for (int look = 1; ; look++) {
            if (Files.exists(request.view())) {
                return connect(folder, StoreView.url(request), Optional.of(request))
                        .orElseThrow();
            }
            if (copy.hasStore()) {
                return connect(copy, copy.url(), Optional.of(request)).orElseThrow();
            }
            if (Files.exists(request.error())) {
                throw new StoreException(FaultCode.STORE_FAILED, Files.readString(request.error()), null);
            }
            if (!request.takenByFormat1() && System.nanoTime() - began > PATIENCE.toNanos()) {
                throw new StoreException(
                        FaultCode.STORE_IN_USE,
                        "Another program has the store " + folder.store() + " open and does not answer. "
                                + "Run this command as the user of the kiosk, or close that program.",
                        null);
            }
            LockSupport.parkNanos(POLL.toNanos());
            Optional<ReadOnlyStore> free = look % 10 == 0 ? open(folder) : Optional.empty();
            if (free.isPresent()) {
                return free.get();
            }
        }
    }

    private static Optional<ReadOnlyStore> connect(DataFolder folder, String url, Optional<ViewRequest> request) {
        Handle handle = null;
        try {
            handle = Dialect.ofStore(folder).mark(Jdbi.open(url + SETTINGS, "sa", ""));
            Schema.versionOf(handle, folder.store());
            return Optional.of(new ReadOnlyStore(folder.store(), handle, request));
        } catch (JdbiException | StoreException e) {
            Database.closeQuietly(handle);
            if (StoreFailure.inUse(e)) {
                return Optional.empty();
            }
            throw e instanceof StoreException explained ? explained : StoreFailure.of(folder.store(), "opened", e);
        }
    }

    /** Another process may be adding to it. For the store as it is read here, see {@link #copyTo}. */
    public Path file() {
        return file;
    }

    /** Writes the store's file as it is read here. */
    public void copyTo(OutputStream out) throws IOException {
        Optional<Path> view = request.map(ViewRequest::view).filter(Files::exists);
        try (InputStream bytes =
                view.isPresent() ? Channels.newInputStream(new StoreView(view.get())) : Files.newInputStream(file)) {
            bytes.transferTo(out);
        }
    }

    @Override
    public <T> T browse(Function<Handle, T> query) {
        try {
            return query.apply(handle);
        } catch (JdbiException e) {
            throw StoreFailure.of(file, "read", e);
        }
    }

    @Override
    public void close() {
        Database.closeQuietly(handle);
        request.ifPresent(made -> end(made, claim));
    }
}
