package com.lumaline.records.audit;

import com.lumaline.records.Dialect;
import com.lumaline.records.Entry;
import com.lumaline.records.Kind;
import com.lumaline.records.Layout;
import com.lumaline.records.RunRow;
import com.lumaline.records.Sha256;
import com.lumaline.records.Source;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StationKey;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.run.RunRecord;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Checks a whole store: its ledger, its attachments, and the search tables that repeat the ledger. */
public final class StoreCheck {
    private static final int PAGE = 200;

    private final Handle handle;
    private final Audit audit;
    private final boolean plant;
    private final EntryCheck entries;
    private final Map<Long, Layout> layouts = new HashMap<>();
    private final Set<List<Object>> facets = new HashSet<>();

    private StoreCheck(Handle handle, Audit audit, boolean plant) {
        this.plant = plant;
        this.handle = handle;
        this.audit = audit;
        // A station that was restored carries on from the middle of the chain that the plant has.
        this.entries = new EntryCheck(
                audit,
                true,
                hash -> plant && !StoredEntry.select(handle, "hash = ?", hash).isEmpty());
    }

    /** A store that cannot be read for damage is a finding like any other. */
    public static Audit of(Supplier<StoreReading> opener) {
        Audit audit = new Audit();
        try (StoreReading store = opener.get()) {
            return store.source().browse(handle -> {
                StoreCheck check = new StoreCheck(handle, audit, false);
                check.ledger();
                check.searchTables();
                check.end(store);
                return audit;
            });
        } catch (StoreException e) {
            if (!e.isDamage()) {
                throw e;
            }
            audit.problem(String.valueOf(e.getMessage()));
            return audit;
        }
    }

    /** The plant holds many stations' chains, and none of their credentials. */
    public static Audit ofPlant(Source plant) {
        Audit audit = new Audit();
        audit.note("The plant cannot know of entries that a station has not sent.");
        return plant.browse(handle -> {
            StoreCheck check = new StoreCheck(handle, audit, true);
            check.ledger();
            check.searchTables();
            return audit;
        });
    }

    private void ledger() {
        long after = Long.MIN_VALUE;
        while (after != Long.MAX_VALUE) {
            List<StoredEntry> page = StoredEntry.select(handle, "pos > ? ORDER BY pos LIMIT " + PAGE, after);
            long last = page.size() < PAGE ? Long.MAX_VALUE : page.get(PAGE - 1).position();
            Map<Long, String> rows = new TreeMap<>();
            handle.select("SELECT pos, serial FROM run WHERE pos > ? AND pos <= ?", after, last)
                    .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                    .forEach(row -> rows.put(row.getKey(), row.getValue()));
            Map<Long, Map<String, String>> attached = attachments(after, last);
            for (StoredEntry stored : page) {
                if (stored.entry().is(Kind.RUN_FINISHED)) {
                    rows.remove(stored.position());
                }
                entry(stored, Objects.requireNonNullElse(attached.remove(stored.position()), Map.of()));
            }
            rows.forEach((position, serial) -> audit.problem(
                    "The search row of " + serial + " at position " + position + " has no record in the ledger."));
            attached.forEach((position, names) -> audit.problem(
                    "The attachments " + names.keySet() + " at position " + position + " belong to no entry."));
            after = last;
        }
    }

    private Map<Long, Map<String, String>> attachments(long after, long last) {
        Map<Long, Map<String, String>> digests = new TreeMap<>();
        handle.select("SELECT pos, name, content FROM attachment WHERE pos > ? AND pos <= ?", after, last)
                .map((row, context) ->
                        Map.entry(row.getLong(1), Map.entry(row.getString(2), Sha256.of(row.getBytes(3)))))
                .forEach(found -> digests.computeIfAbsent(found.getKey(), position -> new TreeMap<>())
                        .put(found.getValue().getKey(), found.getValue().getValue()));
        return digests;
    }

    private void entry(StoredEntry stored, Map<String, String> attached) {
        Entry entry = stored.entry();
        if (!entries.accept(entry)) {
            return;
        }
        if (OffsetDateTime.parse(entry.at()).toInstant().toEpochMilli() != stored.atMillis()) {
            audit.problem(EntryCheck.name(entry) + " was changed: its at_ms is not its time.");
        }
        if (entry.is(Kind.RUN_FINISHED)) {
            entries.judge(entry).ifPresent(record -> {
                compare(entry, record.attachments(), withFiles(record, attached));
                searchRow(stored, record);
            });
        } else {
            compare(
                    entry,
                    entry.is(Kind.ENROLLED) && !plant
                            ? Map.of("credential", stored.act().detail("credential"))
                            : Map.of(),
                    attached);
        }
    }

    /** The table's attachments, and those that are kept by their hash. One that is damaged has no hash. */
    private Map<String, String> withFiles(RunRecord record, Map<String, String> inTable) {
        Map<String, String> all = new TreeMap<>(inTable);
        record.attachments().forEach((name, sha256) -> {
            if (!all.containsKey(name)) {
                Dialect.of(handle)
                        .attachments()
                        .apply(sha256)
                        .ifPresent(packed -> all.put(name, packed.content().isPresent() ? sha256 : ""));
            }
        });
        return all;
    }

    private void compare(Entry entry, Map<String, String> listed, Map<String, String> attached) {
        Stream.concat(listed.keySet().stream(), attached.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(listed.get(name), attached.get(name)))
                .forEach(name -> {
                    String present = listed.containsKey(name) ? " was changed." : " was added.";
                    audit.problem(EntryCheck.name(entry) + ": its attachment " + name
                            + (attached.containsKey(name) ? present : " is missing."));
                });
    }

    private void searchRow(StoredEntry stored, RunRecord record) {
        RunRow expected = RunRow.of(handle, stored.position(), record);
        layouts.computeIfAbsent(expected.layout(), id -> Layout.of(record));
        facets.add(expected.facet());
        String name = EntryCheck.name(stored.entry());
        Optional<Map<String, Object>> row = handle.select("SELECT * FROM run WHERE pos = ?", stored.position())
                .mapToMap()
                .findOne();
        if (row.isEmpty()) {
            audit.problem(name + ": its search row is missing.");
            return;
        }
        List<Object> values = expected.values();
        String wrong = IntStream.range(0, values.size())
                .filter(column ->
                        !Objects.deepEquals(values.get(column), row.get().get(RunRow.COLUMNS.get(column))))
                .mapToObj(RunRow.COLUMNS::get)
                .collect(Collectors.joining(", "));
        if (!wrong.isEmpty()) {
            audit.problem(name + ": its search row disagrees with the record in " + wrong + ".");
        }
    }

    /** Only what sound records call for can be known, so rows beyond that are named only in an otherwise sound store. */
    private void searchTables() {
        boolean sound = audit.intact() && audit.allRead();
        Map<Long, Layout> stored = Layout.all(handle);
        Stream.concat(layouts.keySet().stream(), sound ? stored.keySet().stream() : Stream.empty())
                .distinct()
                .filter(id -> !Objects.equals(layouts.get(id), stored.get(id)))
                .forEach(id -> audit.problem("Row " + id + " of the table layout disagrees with the records."));
        handle.select("SELECT * FROM facet").mapToMap().forEach(row -> {
            if (!facets.remove(List.copyOf(row.values())) && sound) {
                audit.problem("The table facet has a row that no record calls for: " + row.values() + ".");
            }
        });
        facets.forEach(facet ->
                audit.problem("The table facet lacks the row " + facet + ", which hides those runs from a search."));
    }

    private void end(StoreReading store) {
        Optional<Entry> last = StoredEntry.last(handle).map(StoredEntry::entry);
        last.ifPresent(entry -> audit.note("The last entry is number " + entry.seq() + ", of " + entry.at()
                + ", with the hash " + entry.hash() + "."));
        store.head()
                .ifPresentOrElse(
                        head -> {
                            if (!head.isIn(handle)) {
                                audit.problem("The end of the ledger is cut off or replaced: the station wrote entry "
                                        + head.seq() + " at " + head.at() + ", and the store lacks it."
                                        + last.map(entry -> " It ends with " + EntryCheck.name(entry) + ".")
                                                .orElse(""));
                            }
                        },
                        () -> audit.note(
                                "There is no station.head, so it cannot be known whether later entries were cut off."));
        StationKey.read(store.folder()).map(StationKey::identity).ifPresent(own -> {
            List<StoredEntry> openings = StoredEntry.openings(handle);
            if (!openings.isEmpty()
                    && !StationIdentity.of(openings.get(openings.size() - 1).entry())
                            .equals(own)) {
                audit.problem("The latest chain is not signed with the key in "
                        + store.folder().key() + ".");
            }
        });
    }
}
