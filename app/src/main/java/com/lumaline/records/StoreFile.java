package com.lumaline.records;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jdbi.v3.core.Handle;

/**
 * What is done to H2's file below SQL. H2's background writer is switched off, because it can save a state whose list
 * of chunks lacks the chunk before, and a crash just then leaves a file that does not open. So its one other job,
 * reclaiming space, is done here, and every write to the file falls between two transactions.
 */
final class StoreFile {
    /** No background writer, no moving of chunks on closing, and no statistics that would change a query's plan. */
    static final String SETTINGS = ";WRITE_DELAY=0;MAX_COMPACT_TIME=0;ANALYZE_AUTO=0;COMPRESS=TRUE;TRACE_LEVEL_FILE=0";

    private static final int FILL_PERCENT = 80;
    private static final int STEP_BYTES = 4 << 20;
    private static final int HEADER_BYTES = 8192;

    private final MVStore store;
    private int copies;

    StoreFile(Handle administrator) throws SQLException {
        SessionLocal session = (SessionLocal)
                administrator.getConnection().unwrap(JdbcConnection.class).getSession();
        this.store = session.getDatabase().getStore().getMvStore();
    }

    /** Moves what is still needed out of the emptiest parts of the file, a few megabytes at a time. */
    synchronized void reclaim() {
        if (copies == 0 && store.compact(FILL_PERCENT, STEP_BYTES)) {
            store.commit();
            store.sync();
        }
    }

    /** Only between transactions. Until the copy is closed, the file is written only beyond its present end. */
    synchronized Copy beginCopy() {
        copies++;
        store.setReuseSpace(false);
        return new Copy();
    }

    private synchronized void endCopy() {
        store.setReuseSpace(--copies == 0);
    }

    /** It reads through H2's own channel, since closing a second one would give up H2's lock on the file. */
    private byte[] read(long position, long length) {
        byte[] bytes = new byte[(int) length];
        store.getFileStore().readFully(null, position, bytes.length).get(bytes);
        return bytes;
    }

    /** The file as it was at one moment. */
    final class Copy implements AutoCloseable {
        private final MVStore.TxCounter version = store.registerVersionUsage();
        private final long size = store.getFileStore().size();
        private final byte[] header = read(0, HEADER_BYTES);

        byte[] view() {
            return StoreView.describe(size, header);
        }

        void writeTo(OutputStream out) throws IOException {
            out.write(header);
            for (long position = HEADER_BYTES; position < size; position += STEP_BYTES) {
                // H2 may since have cut off an end that held nothing of use.
                long there = Math.min(size, store.getFileStore().size()) - position;
                out.write(read(position, Math.max(0, Math.min(STEP_BYTES, there))));
            }
        }

        @Override
        public void close() {
            store.deregisterVersionUsage(version);
            endCopy();
        }
    }
}
