package com.lumaline.records;

import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatements;

/**
 * What differs between a station's store and the plant. A {@link Source} marks each of its connections with one.
 *
 * @param attachments finds a trace or a photograph by its SHA-256
 * @param entryMillis SQL for the time of a row of {@code entry}, where entries of several stations must be put in order.
 *     Absent in a station's store, whose positions are the order
 */
public record Dialect(Function<String, Optional<Packed>> attachments, Optional<String> entryMillis) {
    private static final String MARK = "dialect";

    static Dialect ofStore(DataFolder folder) {
        return new Dialect(new AttachmentFiles(folder)::find, Optional.empty());
    }

    public static Dialect of(Handle handle) {
        return handle.getConfig(SqlStatements.class).getAttribute(MARK) instanceof Dialect marked
                ? marked
                : new Dialect(sha256 -> Optional.empty(), Optional.empty());
    }

    public boolean isPlant() {
        return entryMillis.isPresent();
    }

    public Handle mark(Handle handle) {
        return handle.define(MARK, this);
    }
}
