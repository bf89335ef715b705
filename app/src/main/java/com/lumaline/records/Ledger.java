package com.lumaline.records;

import com.lumaline.run.Attachment;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Adds to the station's hash chain. Everything that is written to the store goes through here. */
public final class Ledger {
    private final Database database;
    private final UnaryOperator<String> signer;
    private final Clock clock;
    private @Nullable StoredEntry last;
    private volatile long durable;
    private volatile long latestMillis = Long.MIN_VALUE;

    Ledger(Database database, UnaryOperator<String> signer, Clock clock) {
        this.database = database;
        this.signer = signer;
        this.clock = clock;
    }

    /** Begins a chain if the store is new or its key is. Refuses a store that has lost its latest entries. */
    public static Ledger open(Database database, Clock clock) {
        DataFolder folder = database.folder();
        Head.read(folder).ifPresent(head -> head.requireIn(database, folder));
        StationKey key = StationKey.readOrCreate(folder);
        Ledger ledger = new Ledger(database, key::sign, clock);
        Optional<StoredEntry> end = database.read(StoredEntry::last);
        ledger.durable = end.map(StoredEntry::position).orElse(0L);
        ledger.latestMillis = end.map(last -> Head.latestMillis(folder, last)).orElse(Long.MIN_VALUE);
        List<StoredEntry> openings = database.read(StoredEntry::openings);
        if (openings.isEmpty()) {
            ledger.beginChain(key.identity(), "", "new store");
        } else if (!StationIdentity.of(openings.get(openings.size() - 1).entry())
                .equals(key.identity())) {
            ledger.beginChain(key.identity(), "", "new key");
        }
        return ledger;
    }

    /**
     * Begins a new chain that carries on from the last entry. A restored store needs one: the old chain's next numbers
     * may have been used already, and sent elsewhere.
     */
    public static Ledger restored(Database database, Clock clock, String actor, String reason) {
        StationKey key = StationKey.readOrCreate(database.folder());
        Ledger ledger = new Ledger(database, key::sign, clock);
        ledger.latestMillis =
                database.read(StoredEntry::last).map(StoredEntry::atMillis).orElse(Long.MIN_VALUE);
        ledger.beginChain(key.identity(), actor, reason);
        return ledger;
    }

    private void beginChain(StationIdentity identity, String actor, String reason) {
        String body = RecordJson.write(new TreeMap<>(Map.of("key", identity.key(), "reason", reason)));
        write(handle -> append(handle, Kind.CHAIN_OPENED, actor, "", false, body));
    }

    /** Records an act. It is on the disk when this returns. */
    public void add(
            Kind kind,
            String actor,
            String subject,
            boolean simulated,
            Map<String, String> details,
            Attachment... attachments) {
        write(handle -> attach(
                handle,
                append(handle, kind, actor, subject, simulated, RecordJson.write(new TreeMap<>(details))),
                List.of(attachments)));
    }

    /** Records one act on each of many subjects. All are on the disk when this returns, or none is. */
    public void addEach(
            Kind kind, String actor, List<String> subjects, boolean simulated, Map<String, String> details) {
        String body = RecordJson.write(new TreeMap<>(details));
        write(handle -> subjects.forEach(subject -> append(handle, kind, actor, subject, simulated, body)));
    }

    /** Every act of a kind that is rare, oldest first. */
    public List<Act> all(Kind kind, boolean simulated) {
        return acts("kind = ? AND simulated = ? ORDER BY kind, simulated, pos", kind.name(), simulated);
    }

    /** The latest acts of a kind on a subject, newest first. */
    public List<Act> latest(Kind kind, String subject, boolean simulated, int most) {
        return acts(
                "subject = ? AND kind = ? AND simulated = ? ORDER BY subject DESC, kind DESC, simulated DESC, pos DESC LIMIT ?",
                subject,
                kind.name(),
                simulated,
                most);
    }

    /** The latest act of any of these kinds on a subject. */
    public Optional<Act> last(String subject, boolean simulated, Kind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> latest(kind, subject, simulated, 1).stream())
                .max(Comparator.comparingLong(Act::position));
    }

    public Optional<Attachment> attachment(Act act, String name) {
        return database.read(handle -> StoredRuns.attachment(handle, act.position(), name));
    }

    /** The last position that is safely on the disk. A reader can see further, but must send nothing beyond it. */
    public long durable() {
        return durable;
    }

    /** The latest time at which anything was written, since the clock was last confirmed. */
    Instant latest() {
        return Instant.ofEpochMilli(latestMillis);
    }

    public DataFolder folder() {
        return database.folder();
    }

    public Source source() {
        return database;
    }

    public Clock clock() {
        return clock;
    }

    Database database() {
        return database;
    }

    synchronized void write(Consumer<Handle> change) {
        // Read afresh, because a transaction that was rolled back leaves it ahead of the store.
        last = database.read(StoredEntry::last).orElse(null);
        database.write(change);
        if (last != null) {
            durable = last.position();
            Head.note(database.folder(), last, latestMillis);
        }
    }

    /** Only within {@link #write}. Returns the entry's position. */
    long append(Handle handle, Kind kind, String actor, String subject, boolean simulated, String body) {
        StoredEntry before = last;
        Entry link = before == null || kind == Kind.CHAIN_OPENED ? null : before.entry();
        OffsetDateTime now = OffsetDateTime.now(clock).truncatedTo(ChronoUnit.MILLIS);
        Entry entry = new Entry(
                        link == null ? UUID.randomUUID() : link.chain(),
                        link == null ? 1 : link.seq() + 1,
                        before == null ? "" : before.entry().hash(),
                        kind.name(),
                        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now),
                        actor,
                        subject,
                        simulated,
                        body,
                        "",
                        "")
                .signedBy(signer);
        StoredEntry stored = new StoredEntry(
                before == null ? 1 : before.position() + 1, now.toInstant().toEpochMilli(), entry);
        stored.insert(handle);
        latestMillis = kind == Kind.CLOCK_CONFIRMED ? stored.atMillis() : Math.max(latestMillis, stored.atMillis());
        last = stored;
        return stored.position();
    }

    static void attach(Handle handle, long position, List<Attachment> attachments) {
        for (Attachment attachment : attachments) {
            handle.execute(
                    "INSERT INTO attachment VALUES (?, ?, ?)", position, attachment.name(), attachment.content());
        }
    }

    private List<Act> acts(String condition, Object... arguments) {
        return database.read(handle -> StoredEntry.select(handle, condition, arguments)).stream()
                .map(StoredEntry::act)
                .toList();
    }
}
