package com.lumaline.records;

import com.lumaline.records.attachments.Packed;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Reads whole records, and their attachments, out of the ledger. */
public final class StoredRuns {
    private StoredRuns() {}

    public static Optional<StoredEntry> result(Handle handle, UUID id) {
        return StoredEntry.select(handle, "subject = ? AND kind = ?", id.toString(), Kind.RUN_FINISHED.name()).stream()
                .findFirst();
    }

    public static Optional<RunRecord> find(Handle handle, UUID id) {
        return result(handle, id).map(StoredRuns::record);
    }

    /** No label, report or export is made from a record that has changed since it was written. */
    public static RunRecord record(StoredEntry result) {
        Entry entry = result.entry();
        if (!entry.hash().equals(entry.expectedHash())) {
            throw StoreException.damaged(
                    "The record of run " + entry.subject()
                            + " is damaged or was changed. Check the store with: lumaline verify",
                    null);
        }
        return RecordJson.read(entry.body(), RunRecord.class);
    }

    /** The record that a row of the search table stands for. */
    public static RunRecord record(Handle handle, RunRow row) {
        return record(result(handle, row));
    }

    public static StoredEntry result(Handle handle, RunRow row) {
        return result(handle, row.id())
                .orElseThrow(() -> StoreException.damaged(
                        "The record of run " + row.id() + " is missing. Check the store with: lumaline verify", null));
    }

    /** Absent as well if it is damaged. */
    public static Optional<Attachment> attachment(Handle handle, UUID id, String name) {
        return result(handle, id)
                .flatMap(result -> attachment(handle, result.position(), name)
                        .or(() -> Optional.ofNullable(
                                        record(result).attachments().get(name))
                                .flatMap(Dialect.of(handle).attachments())
                                .flatMap(Packed::content)
                                .map(content -> new Attachment(name, content))));
    }

    /** The attachments that a record lists, as far as they are there, for sending on. */
    public static Stream<Packed> packed(Handle handle, long position, Map<String, String> attachments) {
        return attachments.entrySet().stream()
                .flatMap(listed -> Dialect.of(handle)
                        .attachments()
                        .apply(listed.getValue())
                        .or(() -> attachment(handle, position, listed.getKey()).map(Packed::of))
                        .stream());
    }

    /** From the table, which holds credentials, and all attachments of format 1. */
    static Optional<Attachment> attachment(Handle handle, long position, String name) {
        return handle.select("SELECT content FROM attachment WHERE pos = ? AND name = ?", position, name)
                .map((row, context) -> new Attachment(name, row.getBytes(1)))
                .findOne();
    }
}
