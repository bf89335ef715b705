package com.lumaline.records.search;

import com.lumaline.input.InputException;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.RunSetting;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.events.UnitEvents;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Searches either the real or the simulated runs of a store, never both. No method is for the event thread. */
public final class Catalog {
    /**
     * Some runs, newest first.
     *
     * @param next what to pass as {@code after} for the following page; absent on the last
     */
    public record Page(List<RunRow> runs, Optional<RunRow> next) {}

    /**
     * All that is known of a unit, oldest first.
     *
     * @param acts what was decided about it, its reprints, and runs that a restore closed as unknown
     */
    public record UnitHistory(List<RunRow> runs, List<Act> acts) {}

    /**
     * Spares asking for the standing of the many failures that this store alone shows to be dealt with. To be given the two
     * conditions that a decision and a later verdict came after the run.
     */
    private static final String NOT_DEALT_WITH = """
            purpose IN ('PRODUCTION', 'SAMPLE') AND NOT EXISTS (
                SELECT 1 FROM entry decision WHERE decision.subject = run.serial AND decision.kind = 'DISPOSED'
                    AND decision.simulated = run.simulated AND (%s) IS TRUE)
            AND NOT EXISTS (
                SELECT 1 FROM run later WHERE later.serial = run.serial AND (later.plan = run.plan
                    AND later.simulated = run.simulated AND later.outcome IN ('PASS', 'FAIL')
                    AND later.purpose IN ('PRODUCTION', 'SAMPLE') AND %s) IS TRUE)""";

    private final Source source;
    private final boolean simulated;

    private final Standings standings;

    /** One that knows no other store. */
    public Catalog(Source source, boolean simulated) {
        this(source, simulated, new Standings(source, simulated));
    }

    public Catalog(Source source, boolean simulated, Standings standings) {
        this.source = source;
        this.simulated = simulated;
        this.standings = standings;
    }

    /** @param after absent for the first page */
    public Page search(RunFilter filter, Optional<RunRow> after, int size) {
        return page(filter, handle -> "TRUE", after, size);
    }

    /** The production passes that a filter picks, oldest first. */
    public List<RunRow> passes(RunFilter filter, int most) {
        List<RunRow> passes = new ArrayList<>();
        return source.browse(handle -> {
            new Selection(filter, simulated).forEach(handle, run -> {
                if (run.outcome() == Outcome.PASS
                        && run.purpose().isProduction()
                        && passes.add(run)
                        && passes.size() > most) {
                    throw new InputException(
                            "The search", "it finds over " + most + " passes. Choose a shorter period.");
                }
            });
            return passes;
        });
    }

    /** The queue of failed units: failures that stand, and that no supervisor has decided about. */
    public Page failedUnits(RunFilter filter, Optional<RunRow> after, int size) {
        List<RunRow> open = new ArrayList<>();
        Optional<RunRow> from = after;
        int asked = size + 1;
        do {
            Page candidates = page(
                    filter.with(Field.OUTCOME, Outcome.FAIL.name()),
                    handle -> NOT_DEALT_WITH.formatted(
                            Timeline.after(handle, "decision"), Timeline.after(handle, "later")),
                    from,
                    asked);
            Known known = standings.ask(Question.ofUnits(
                    candidates.runs().stream().map(RunRow::serial).toList()));
            candidates.runs().stream()
                    .filter(run -> known.unit(run.serial()).awaitsDecision(run.id()))
                    .forEach(open::add);
            from = candidates.next();
            asked = Standings.BATCH;
        } while (open.size() <= size && from.isPresent());
        return firstOf(open, size);
    }

    private Page page(RunFilter filter, Function<Handle, String> condition, Optional<RunRow> after, int size) {
        return firstOf(
                source.browse(handle ->
                        new Selection(filter, simulated).newest(handle, condition.apply(handle), after, size + 1)),
                size);
    }

    private static Page firstOf(List<RunRow> rows, int size) {
        return rows.size() > size
                ? new Page(rows.subList(0, size), Optional.of(rows.get(size - 1)))
                : new Page(rows, Optional.empty());
    }

    /** The values that a field has in some run, sorted, for a list to pick from. For serials see {@link #serials}. */
    public List<String> choices(Field field) {
        if (field == Field.SERIAL) {
            throw new IllegalArgumentException("There are too many serials to list");
        }
        if (field == Field.INSTRUMENT) {
            return instruments().stream().map(RunSetting.Used::serial).toList();
        }
        return source.browse(handle -> handle.select(
                        "SELECT DISTINCT " + field.column() + " FROM facet WHERE simulated = ? ORDER BY 1", simulated)
                .mapTo(String.class)
                .list());
    }

    /** The instruments that runs can be picked by, each with its latest due date. */
    public List<RunSetting.Used> instruments() {
        return source.browse(handle -> Instruments.known(handle, simulated));
    }

    /** The first serials, in order, that begin with what was typed. */
    public List<String> serials(String prefix, int most) {
        String query =
                "SELECT serial FROM run WHERE serial >= ? AND serial < ? AND (simulated = ?) IS TRUE ORDER BY serial";
        return source.browse(handle -> handle.select(query, prefix, prefix + Character.MAX_VALUE, simulated)
                .setFetchSize(most)
                .mapTo(String.class)
                .withStream(found -> found.distinct().limit(most).toList()));
    }

    public UnitHistory history(String serial) {
        List<Object> events = events(serial);
        return new UnitHistory(only(RunRow.class, events), only(Act.class, events));
    }

    /** The same as one list, in which each is a {@link RunRow} or an {@link Act}. */
    public List<Object> events(String serial) {
        return source.browse(handle -> Timeline.inOrder(events(handle, serial, simulated)));
    }

    /** A unit's runs and acts with their places, in no order. */
    public static List<Timeline.Event<?>> events(Handle handle, String serial, boolean simulated) {
        List<RunRow> runs = new ArrayList<>();
        if (!serial.isBlank()) {
            new Selection(RunFilter.ALL.with(Field.SERIAL, serial), simulated).forEach(handle, runs::add);
        }
        List<Act> acts = StoredEntry.select(
                        handle,
                        "subject = ? AND ((" + UnitEvents.ACTS
                                + " OR kind IN ('REPRINTED', 'RUN_UNKNOWN')) AND kind <> 'CERTIFICATION_BEGUN' AND simulated = ?) IS TRUE",
                        serial.strip(),
                        simulated)
                .stream()
                .map(StoredEntry::act)
                .toList();
        List<Timeline.Event<?>> events = new ArrayList<>(Timeline.place(handle, runs, RunRow::position));
        events.addAll(Timeline.place(handle, acts, Act::position));
        return events;
    }

    private static <T> List<T> only(Class<T> type, List<Object> events) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The whole record, with its readings and checks. */
    public Optional<RunRecord> find(UUID id) {
        return source.browse(handle -> StoredRuns.find(handle, id))
                .filter(record -> record.start().simulated() == simulated);
    }

    /** @param name a key of the record's {@code attachments} */
    public Optional<Attachment> attachment(RunRecord record, String name) {
        return source.browse(
                handle -> StoredRuns.attachment(handle, record.start().id(), name));
    }

    /** The acts of some kinds in a period, oldest first. */
    public List<Act> acts(Instant from, Instant until, Kind... kinds) {
        return source.browse(handle -> Stream.of(kinds)
                .filter(kind -> kind.isHuman() || kind == Kind.CONFLICT_FOUND || kind == Kind.PROFILE_TAKEN_UP)
                .flatMap(kind -> StoredEntry.select(
                        handle,
                        "kind = ? AND simulated = ? AND at_ms >= ? AND at_ms < ?",
                        kind.name(),
                        simulated,
                        from.toEpochMilli(),
                        until.toEpochMilli())
                        .stream())
                .sorted(Comparator.comparingLong(StoredEntry::atMillis).thenComparingLong(StoredEntry::position))
                .map(StoredEntry::act)
                .toList());
    }

    /** All the quality figures of the production runs that a filter picks, in one pass. Keep it for the whole page. */
    public Summary summary(RunFilter filter) {
        return source.browse(handle -> Summing.of(handle, new Selection(filter, simulated)));
    }

    /** The same figures without the series. A plant gives them from its summaries, which is quick for any period. */
    public Summary totals(RunFilter filter) {
        Selection selection = new Selection(filter, simulated);
        return source.browse(
                handle -> PlantSummaries.of(handle, selection).orElseGet(() -> Summing.of(handle, selection)));
    }

    /** The series alone. */
    public List<CheckSeries> series(RunFilter filter) {
        return source.browse(
                handle -> Summing.series(handle, each -> new Selection(filter, simulated).forEach(handle, each)));
    }

    /** The same, of the latest runs that a filter picks. */
    public List<CheckSeries> series(RunFilter filter, int mostRuns) {
        return source.browse(handle -> {
            List<RunRow> runs = new ArrayList<>(
                    new Selection(filter, simulated).newest(handle, "TRUE", Optional.empty(), mostRuns));
            Collections.reverse(runs);
            return CheckSeries.of(handle, runs);
        });
    }
}
