package com.lumaline.records;

import com.lumaline.run.Attachment;
import java.util.List;

/** Fills a new store with the entries of a backup, exactly as they were, and makes its search tables again. */
public record Rebuild(Database database) {
    /** An entry with what the table of attachments held for it. */
    public record Item(StoredEntry stored, List<Attachment> attachments) {}

    /** A damaged result gets no search row, and is left for verifying to name. */
    public void add(List<Item> items) {
        database.makeRoom();
        database.write(handle -> items.forEach(item -> {
            long position = item.stored.position();
            item.stored.insert(handle);
            Ledger.attach(handle, position, item.attachments);
            item.stored.soundRecord().ifPresent(record -> RunRow.index(handle, position, record));
        }));
    }
}
