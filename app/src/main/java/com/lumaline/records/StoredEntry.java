package com.lumaline.records;

import com.lumaline.run.RunRecord;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** An entry with its place in one store. */
public record StoredEntry(long position, long atMillis, Entry entry) {
    /** @param condition SQL that follows {@code WHERE}; never a user's text */
    public static List<StoredEntry> select(Handle handle, String condition, Object... arguments) {
        return handle.select(
                        "SELECT pos, at_ms, chain, seq, previous, kind, at_time, actor, subject, simulated, body, hash, signature FROM entry WHERE "
                                + condition,
                        arguments)
                .map((row, context) -> new StoredEntry(
                        row.getLong(1),
                        row.getLong(2),
                        new Entry(
                                row.getObject(3, UUID.class),
                                row.getLong(4),
                                row.getString(5),
                                row.getString(6),
                                row.getString(7),
                                row.getString(8),
                                row.getString(9),
                                row.getBoolean(10),
                                row.getString(11),
                                row.getString(12),
                                row.getString(13))))
                .list();
    }

    public static Optional<StoredEntry> last(Handle handle) {
        return select(handle, "pos = (SELECT MAX(pos) FROM entry)").stream().findFirst();
    }

    /** H2 walks an index in order only if the sort names its leading columns, here and elsewhere. */
    static Optional<StoredEntry> last(Handle handle, Kind kind, boolean simulated) {
        return select(
                        handle,
                        "kind = ? AND simulated = ? ORDER BY kind DESC, simulated DESC, pos DESC LIMIT 1",
                        kind.name(),
                        simulated)
                .stream()
                .findFirst();
    }

    /** The first entries of all chains, oldest first. */
    public static List<StoredEntry> openings(Handle handle) {
        return select(handle, "kind = ? ORDER BY kind, simulated, pos", Kind.CHAIN_OPENED.name());
    }

    /** The run that this entry is the result of. Absent for any other entry, and for one that is damaged. */
    public Optional<RunRecord> soundRecord() {
        try {
            return entry.is(Kind.RUN_FINISHED) ? Optional.of(StoredRuns.record(this)) : Optional.empty();
        } catch (StoreException e) {
            return Optional.empty();
        }
    }

    void insert(Handle handle) {
        handle.execute(
                "INSERT INTO entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                position,
                entry.chain(),
                entry.seq(),
                entry.previous(),
                entry.kind(),
                entry.at(),
                atMillis,
                entry.actor(),
                entry.subject(),
                entry.simulated(),
                entry.body(),
                entry.hash(),
                entry.signature());
    }

    public Act act() {
        return new Act(
                position,
                Kind.valueOf(entry.kind()),
                OffsetDateTime.parse(entry.at()),
                entry.actor(),
                entry.subject(),
                entry.details());
    }
}
