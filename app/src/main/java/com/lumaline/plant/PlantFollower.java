package com.lumaline.plant;

import com.lumaline.input.InputException;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.events.EventReader;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.events.UnitEvents;
import com.lumaline.run.Outcome;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.PlantContact;
import com.lumaline.stations.StopSignal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a station's {@link PlantMemory} up to date with the whole plant, and looks for conflicts in what is new. */
final class PlantFollower {
    private static final Logger LOG = LoggerFactory.getLogger(PlantFollower.class);
    private static final Duration EVERY = Duration.ofSeconds(15);

    /** Positions are drawn before a transaction commits, so one may appear behind the end for as long as that can take. */
    private static final Duration LATE_COMMITS = Duration.ofMinutes(3);

    /** More positions than all stations can have drawn and not yet committed. */
    private static final long IN_FLIGHT = 100_000;

    /** How far back a station that is new, or was long away, looks: a million runs. */
    private static final long FURTHEST_BACK = 3_000_000;

    /** What has changed, on the real or the simulated side. */
    private record Changes(Set<String> serials, Set<Product> products, Set<Product> missed) {}

    private record Survey(
            PlantMemory.Mark from, PlantMemory.Mark end, Duration plantAhead, Map<Boolean, Changes> changes) {}

    private final PlantDatabase plant;
    private final Source store;
    private final PlantMemory memory;
    private final Clock clock;
    private final EventReader reader = new EventReader();
    private volatile Optional<Ledger> ledger = Optional.empty();
    private volatile boolean tried;

    PlantFollower(PlantDatabase plant, Source store, PlantMemory memory, Clock clock) {
        this.plant = plant;
        this.store = store;
        this.memory = memory;
        this.clock = clock;
    }

    void serve(StopSignal stop) {
        while (!stop.isRaised()) {
            catchUp();
            updateSummaries();
            stop.await(EVERY);
        }
    }

    /** The plant has no process of its own, so whichever station comes by does this. It does not wait for another that is at it. */
    private void updateSummaries() {
        try {
            plant.writeIfUpToDate(handle -> handle.select("SELECT update_summaries()")
                    .mapTo(Boolean.class)
                    .one());
        } catch (StoreException e) {
            LOG.debug("The plant's summaries were not updated", e);
        }
    }

    /** Whether it has caught up, or failed to, at least once. */
    boolean tried() {
        return tried;
    }

    void enterConflictsIn(Ledger own) {
        ledger = Optional.of(own);
        ConflictFinder.enter(memory, own);
    }

    boolean conflictsWait() {
        return !memory.conflicts().isEmpty();
    }

    /** A plant that is away is the outbox's to report. */
    synchronized void catchUp() {
        try {
            try {
                follow();
            } finally {
                ledger.ifPresent(own -> ConflictFinder.enter(memory, own));
            }
        } catch (StoreException | InputException e) {
            LOG.debug("The plant was not followed", e);
        } catch (RuntimeException e) {
            LOG.error("The plant was not followed", e);
        }
        tried = true;
    }

    private void follow() {
        Optional<PlantMemory.Progress> before = memory.progress();
        Survey survey = plant.browse(
                handle ->
                        survey(handle, before.map(PlantMemory.Progress::settled).orElse(PlantMemory.Mark.START)),
                handle -> {
                    Instant now = PlantSchema.now(handle);
                    return new Survey(
                            PlantMemory.Mark.START,
                            new PlantMemory.Mark(0, "", now.toEpochMilli()),
                            Duration.between(clock.instant(), now),
                            Map.of());
                });
        survey.changes.forEach((simulated, changes) -> takeIn(changes, simulated, survey));
        PlantMemory.Mark next = before.filter(earlier -> earlier.settled().position() <= survey.from.position())
                .map(PlantMemory.Progress::next)
                .orElse(survey.end);
        boolean ripe = survey.end.seenMillis() - next.seenMillis() > LATE_COMMITS.toMillis();
        PlantMemory.Mark settled = ripe ? next : survey.from;
        if (settled.position() < survey.end.position() - IN_FLIGHT) {
            settled = plant.browse(handle -> markAt(handle, survey.end.position() - IN_FLIGHT));
        }
        memory.keep(new PlantMemory.Progress(
                settled, ripe ? survey.end : next, survey.end.seenMillis(), survey.plantAhead.toMillis()));
    }

    private Survey survey(Handle handle, PlantMemory.Mark settled) {
        PlantMemory.Mark end = markAt(handle, Long.MAX_VALUE);
        Duration ahead = Duration.ofMillis(end.seenMillis() - clock.millis());
        // A plant that was restored from its backup has other entries at those positions.
        PlantMemory.Mark from =
                markAt(handle, settled.position()).hash().equals(settled.hash()) ? settled : PlantMemory.Mark.START;
        long after = Math.max(from.position(), end.position() - FURTHEST_BACK);
        Map<Boolean, Changes> changes = new HashMap<>();
        Function<Boolean, Changes> side = simulated -> changes.computeIfAbsent(
                simulated, key -> new Changes(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>()));
        RunRow.select(handle, "pos > ? AND (" + RunRow.PRODUCTION + ") IS TRUE", after)
                .forEach(run -> note(run, side.apply(run.simulated())));
        for (StoredEntry act : StoredEntry.select(
                handle,
                "pos > ? AND (" + UnitEvents.ACTS + " OR kind = ?) IS TRUE",
                after,
                Kind.CERTIFICATE_REOPENED.name())) {
            Changes changed = side.apply(act.entry().simulated());
            if (act.entry().is(Kind.CERTIFICATE_REOPENED)) {
                changed.products.add(Product.reopenedBy(act.act()));
            } else {
                changed.serials.add(act.entry().subject());
            }
        }
        return new Survey(from, end, ahead, changes);
    }

    private void note(RunRow run, Changes changes) {
        if (run.outcome() != Outcome.PASS || memory.has(run.serial(), run.simulated())) {
            changes.serials.add(run.serial());
        }
        if (run.outcome().isVerdict() && !run.plan().equals(Plans.LINE.name())) {
            Product product = new Product(run.model(), run.firmware(), run.plan(), run.claim());
            changes.products.add(product);
            if (run.outcome() == Outcome.FAIL) {
                changes.missed.add(product);
            }
        }
    }

    private void takeIn(Changes changes, boolean simulated, Survey survey) {
        Standings own = new Standings(store, simulated);
        Function<Question, Known> asking = question -> own.with(
                question,
                new PlantKnowledge.Told(
                        plant.browse(handle -> reader.read(handle, question, simulated)),
                        PlantContact.ANSWERED,
                        clock.instant().plus(survey.plantAhead),
                        survey.plantAhead));
        ConflictFinder conflicts = new ConflictFinder(store, simulated, asking);
        for (List<String> serials : Standings.batches(List.copyOf(changes.serials))) {
            Question question = Question.ofUnits(serials);
            Known known = asking.apply(question);
            memory.keep(
                    question,
                    known.plant().facts(),
                    simulated,
                    serial -> !known.own().of(serial).isEmpty());
            serials.forEach(serial -> conflicts.ofUnit(known, serial).forEach(memory::keep));
        }
        for (Product product : changes.products) {
            Question question = new Question(List.of(), List.of(product));
            Known known = asking.apply(question);
            memory.keep(question, known.plant().facts(), simulated, serial -> false);
            if (changes.missed.contains(product)) {
                conflicts.ofProduct(product).forEach(memory::keep);
            }
        }
    }

    /** The last entry up to a position. */
    private static PlantMemory.Mark markAt(Handle handle, long position) {
        long now = PlantSchema.now(handle).toEpochMilli();
        return handle.select("SELECT pos, hash FROM entry WHERE pos <= ? ORDER BY pos DESC LIMIT 1", position)
                .map((row, context) -> new PlantMemory.Mark(row.getLong(1), row.getString(2), now))
                .findOne()
                .orElse(new PlantMemory.Mark(0, "", now));
    }
}
