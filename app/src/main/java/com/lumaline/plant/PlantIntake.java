package com.lumaline.plant;

import com.lumaline.records.Entry;
import com.lumaline.records.Layout;
import com.lumaline.records.RecordJson;
import com.lumaline.records.RunRow;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.RunRecord;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Adds a stretch of one station's ledger to the plant, in one transaction, leaving out what is there already. */
final class PlantIntake {
    /** An entry on its way, with its record and attachments if it is a result. */
    record Parcel(Entry entry, long atMillis, Optional<RunRecord> record, List<Packed> attachments) {}

    private static final String ENTRY =
            "entry (pos, chain, seq, previous, kind, at_time, at_ms, actor, subject, simulated, body, hash, signature, plant_ahead_ms)";

    private final Handle handle;
    private final Clock clock;

    /** @param clock the station's */
    PlantIntake(Handle handle, Clock clock) {
        this.clock = clock;
        this.handle = handle;
    }

    /** @return false, having added nothing, if the plant lacks entries that come before these */
    boolean take(List<Parcel> parcels) {
        lock(parcels);
        Optional<List<Parcel>> fresh = notYetThere(parcels);
        fresh.filter(some -> !some.isEmpty()).ifPresent(this::add);
        return fresh.isPresent();
    }

    /** Whether a run is a retest depends on those before it, so two stations never add to one unit at once. */
    private void lock(List<Parcel> parcels) {
        Integer[] keys = parcels.stream()
                .flatMap(parcel -> Stream.concat(
                        Stream.of(parcel.entry().chain().toString()),
                        parcel.record().map(record -> record.start().serial()).stream()))
                .map(String::hashCode)
                .distinct()
                .sorted()
                .toArray(Integer[]::new);
        handle.createQuery("SELECT COUNT(pg_advisory_xact_lock(key)) FROM unnest(?) AS key")
                .bindArray(0, Integer.class, (Object[]) keys)
                .mapTo(Long.class)
                .one();
    }

    private Optional<List<Parcel>> notYetThere(List<Parcel> parcels) {
        List<Parcel> fresh = new ArrayList<>();
        Map<UUID, List<Parcel>> byChain = parcels.stream()
                .collect(Collectors.groupingBy(
                        parcel -> parcel.entry().chain(), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<UUID, List<Parcel>> chain : byChain.entrySet()) {
            Entry first = chain.getValue().get(0).entry();
            Map<Long, String> there = handle.select(
                            "SELECT seq, hash FROM entry WHERE chain = ? AND seq BETWEEN ? AND ?",
                            chain.getKey(),
                            first.seq() - 1,
                            first.seq() + chain.getValue().size())
                    .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
            if (first.seq() > 1 && !there.containsKey(first.seq() - 1)) {
                return Optional.empty();
            }
            requireSame(there, first.seq() - 1, first.previous());
            for (Parcel parcel : chain.getValue()) {
                requireSame(there, parcel.entry().seq(), parcel.entry().hash());
                if (!there.containsKey(parcel.entry().seq())) {
                    fresh.add(parcel);
                }
            }
        }
        return Optional.of(fresh);
    }

    private static void requireSame(Map<Long, String> there, long seq, String hash) {
        if (!there.getOrDefault(seq, hash).equals(hash)) {
            throw NotDelivered.yet(
                    "The plant holds another entry " + seq
                            + " of this station's chain. A data folder was copied or changed: run lumaline verify on the station and on the plant.");
        }
    }

    private void add(List<Parcel> parcels) {
        List<Long> positions = handle.select(
                        "SELECT nextval('entry_pos') AS pos FROM generate_series(1, ?) ORDER BY pos", parcels.size())
                .mapTo(Long.class)
                .list();
        Set<List<Object>> tested = testedBefore(parcels);
        List<List<Object>> entries = new ArrayList<>();
        long plantAhead = PlantSchema.now(handle).toEpochMilli() - clock.millis();
        Map<String, List<Object>> contents = new TreeMap<>();
        List<RunRow> runs = new ArrayList<>();
        Map<Long, List<Object>> layouts = new TreeMap<>();
        for (int i = 0; i < parcels.size(); i++) {
            Parcel parcel = parcels.get(i);
            Entry entry = parcel.entry();
            long position = positions.get(i);
            entries.add(List.of(
                    position,
                    entry.chain(),
                    entry.seq(),
                    entry.previous(),
                    entry.kind(),
                    entry.at(),
                    parcel.atMillis(),
                    entry.actor(),
                    entry.subject(),
                    entry.simulated(),
                    entry.body(),
                    entry.hash(),
                    entry.signature(),
                    plantAhead));
            parcel.attachments()
                    .forEach(packed -> contents.put(packed.sha256(), List.of(packed.sha256(), packed.bytes())));
            parcel.record().ifPresent(record -> {
                List<Object> unit = List.of(
                        record.start().serial(),
                        record.start().plan(),
                        record.start().simulated());
                RunRow row =
                        RunRow.of(position, record, record.start().purpose().isProduction() && tested.contains(unit));
                if (row.isProductionVerdict()) {
                    tested.add(unit);
                }
                runs.add(row);
                layouts.computeIfAbsent(row.layout(), id -> List.of(id, RecordJson.write(Layout.of(record))));
            });
        }
        insert(ENTRY, entries, "");
        insert("run", runs.stream().map(RunRow::values).toList(), "");
        // Last, and in order: a station that brings the same row waits here until this one has committed.
        insert("content", List.copyOf(contents.values()), " ON CONFLICT DO NOTHING");
        insert("layout", List.copyOf(layouts.values()), " ON CONFLICT DO NOTHING");
        insert(
                "facet",
                runs.stream()
                        .map(RunRow::facet)
                        .distinct()
                        .sorted(Comparator.comparing(String::valueOf))
                        .toList(),
                " ON CONFLICT DO NOTHING");
    }

    private Set<List<Object>> testedBefore(List<Parcel> parcels) {
        List<String> serials = parcels.stream()
                .flatMap(parcel -> parcel.record().stream())
                .map(record -> record.start().serial())
                .toList();
        return handle.createQuery("SELECT serial, plan, simulated FROM run WHERE serial = ANY (?) AND "
                        + RunRow.PRODUCTION_VERDICT)
                .bindArray(0, String.class, serials)
                .map((row, context) -> List.<Object>of(row.getString(1), row.getString(2), row.getBoolean(3)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void insert(String table, List<List<Object>> rows, String ending) {
        if (!rows.isEmpty()) {
            String sql = "INSERT INTO " + table + " VALUES (?"
                    + ", ?".repeat(rows.get(0).size() - 1) + ")" + ending;
            try (org.jdbi.v3.core.statement.PreparedBatch batch = handle.prepareBatch(sql)) {
                rows.forEach(row -> batch.add(row.toArray()));
                batch.execute();
            }
        }
    }
}
