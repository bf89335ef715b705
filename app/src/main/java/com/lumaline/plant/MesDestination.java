package com.lumaline.plant;

import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Sends each production run and each decision about a unit to the MES, one at a time and in order. One that is refused for good is parked. */
record MesDestination(Mes mes, boolean simulated, PlantKnowledge plant) implements Destination {
    static final String NAME = "mes";

    private static final List<Kind> DECISIONS = List.of(Kind.DISPOSED, Kind.RELEASED, Kind.HELD, Kind.CONFLICT_FOUND);

    MesDestination knowing(PlantKnowledge kept) {
        return new MesDestination(mes, simulated, kept);
    }

    @Override
    public String name() {
        return NAME;
    }

    /** A golden unit or a gauge study is not a product going down the line, and to a real station neither is a simulated unit. */
    private String runs() {
        return "FROM run WHERE pos > ? AND (" + RunRow.PRODUCTION + " AND simulated = " + simulated + ") IS TRUE";
    }

    private String decisions(Kind kind) {
        return "FROM entry WHERE kind = '" + kind.name() + "' AND simulated = " + simulated + " AND pos > ?";
    }

    @Override
    public long waiting(Handle store, long position) {
        return Stream.concat(Stream.of(runs()), DECISIONS.stream().map(this::decisions))
                .mapToLong(rows -> store.select("SELECT COUNT(*) " + rows, position)
                        .mapTo(Long.class)
                        .one())
                .sum();
    }

    @Override
    public Bookmark sendNext(Source store, Bookmark from, long upTo) {
        return store.browse(handle -> Stream.concat(
                                Stream.of(runs() + " ORDER BY pos"),
                                DECISIONS.stream().map(kind -> decisions(kind) + " ORDER BY kind, simulated, pos"))
                        .flatMap(rows -> handle
                                .select("SELECT pos " + rows + " LIMIT 1", from.position())
                                .mapTo(Long.class)
                                .findOne()
                                .stream())
                        .filter(position -> position <= upTo)
                        .min(Comparator.naturalOrder())
                        .flatMap(position -> StoredEntry.select(handle, "pos = ?", position).stream()
                                .findFirst()))
                .map(next ->
                        dropOvertaken(store, offer(store, next, from), next).after(next))
                .orElse(from);
    }

    @Override
    public Bookmark sendAgain(Source store, Bookmark bookmark, String id) {
        return find(store, id)
                .filter(parked -> !overtaken(store, parked))
                .map(parked -> offer(store, parked, bookmark))
                .orElseGet(() -> bookmark.parking(id, Optional.empty()));
    }

    private Optional<StoredEntry> find(Source store, String id) {
        return store.browse(handle -> StoredRuns.result(handle, UUID.fromString(id))
                .or(() -> DECISIONS.stream()
                        .flatMap(kind ->
                                StoredEntry.select(handle, "kind = ? AND simulated = ?", kind.name(), simulated)
                                        .stream())
                        .filter(decision -> decision.entry().id().toString().equals(id))
                        .findFirst()));
    }

    /** Done as later news is sent, because a restore may take that out of the store and leave the bookmark. */
    private Bookmark dropOvertaken(Source store, Bookmark bookmark, StoredEntry sent) {
        Bookmark left = bookmark;
        String serial = serialOf(sent);
        for (Map.Entry<String, String> parked : bookmark.parked().entrySet()) {
            if (parked.getValue().startsWith(serial + ": ")
                    && find(store, parked.getKey())
                            .filter(earlier -> overtaken(store, earlier))
                            .isPresent()) {
                left = left.parking(parked.getKey(), Optional.empty());
            }
        }
        return left;
    }

    /** Good news that arrived after later bad news would be the MES's last word on the unit. */
    private boolean overtaken(Source store, StoredEntry parked) {
        UUID id = idOf(parked);
        List<UnitEvent> since = standing(store, serialOf(parked), Long.MAX_VALUE).events().stream()
                .dropWhile(event -> !event.id().equals(id))
                .toList();
        return since.stream().limit(1).anyMatch(event -> event.type() == UnitEvent.Type.PASSED || event.isLeave())
                && since.stream().skip(1).anyMatch(UnitEvent::countsAgainst);
    }

    private UnitStanding standing(Source store, String serial, long upTo) {
        return new Standings(store, simulated, plant)
                .ask(Question.ofUnits(List.of(serial)))
                .unitUpTo(serial, upTo);
    }

    @Override
    public String reach() {
        return mes.reach();
    }

    private Bookmark offer(Source store, StoredEntry stored, Bookmark bookmark) {
        UUID id = idOf(stored);
        String serial = serialOf(stored);
        try {
            mes.deliver(
                    id,
                    stored.entry().is(Kind.RUN_FINISHED)
                            ? UnitsTested.of(StoredRuns.record(stored), standing(store, serial, stored.position()))
                            : DecisionMessage.of(
                                    stored,
                                    standing(store, serial, stored.position()).state()));
            return bookmark.parking(id.toString(), Optional.empty());
        } catch (NotDelivered refusal) {
            if (!refusal.forGood()) {
                throw refusal;
            }
            return bookmark.parking(id.toString(), Optional.of(serial + ": " + refusal.reason()));
        }
    }

    private static UUID idOf(StoredEntry stored) {
        return stored.entry().is(Kind.RUN_FINISHED)
                ? UUID.fromString(stored.entry().subject())
                : stored.entry().id();
    }

    private static String serialOf(StoredEntry stored) {
        return stored.entry().is(Kind.RUN_FINISHED)
                ? StoredRuns.record(stored).start().serial()
                : stored.entry().subject();
    }
}
