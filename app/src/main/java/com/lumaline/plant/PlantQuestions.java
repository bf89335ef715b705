package com.lumaline.plant;

import com.lumaline.input.InputException;
import com.lumaline.records.events.EventReader;
import com.lumaline.records.events.Facts;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.UnitEvents;
import com.lumaline.standing.PlantContact;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Asks the plant while somebody waits, keeps its answers, and goes by those through an outage. */
final class PlantQuestions implements PlantKnowledge {
    /** How much older than its arrival an entry is taken to be. One that is later still is left to the {@link PlantFollower}. */
    private static final Duration SENT_LATE = Duration.ofDays(7);

    private record Answer(Facts facts, Instant now, Instant stationNow) {}

    private final PlantDatabase plant;
    private final KeptKnowledge kept;
    private final Clock clock;
    private final Consumer<Instant> plantTime;
    private final TimedQuery query = new TimedQuery();
    private final EventReader reader = new EventReader();

    /** @param plantTime is told the plant's time whenever the plant answers */
    PlantQuestions(PlantDatabase plant, Optional<PlantMemory> memory, Clock clock, Consumer<Instant> plantTime) {
        this.plant = plant;
        this.kept = new KeptKnowledge(memory, clock);
        this.clock = clock;
        this.plantTime = plantTime;
    }

    @Override
    public Told ask(Question question, boolean simulated) {
        try {
            Answer answer = query.ask(
                    "The plant database",
                    () -> plant.browse(
                            handle -> new Answer(
                                    reader.read(handle, question, simulated), PlantSchema.now(handle), clock.instant()),
                            handle -> new Answer(Facts.NONE, PlantSchema.now(handle), clock.instant())));
            plantTime.accept(answer.now);
            keep(question, answer.facts, simulated);
            return new Told(
                    answer.facts, PlantContact.ANSWERED, answer.now, Duration.between(answer.stationNow, answer.now));
        } catch (NotDelivered away) {
            return kept.recall(question, simulated, away.reason());
        }
    }

    /** A list's many units are left to the {@link PlantFollower}. */
    private void keep(Question question, Facts facts, boolean simulated) {
        try {
            kept.memory()
                    .filter(memory -> question.serials().size() <= 1)
                    .ifPresent(memory -> memory.keep(question, facts, simulated, serial -> true));
        } catch (InputException e) {
            LoggerFactory.getLogger(PlantQuestions.class).warn("The plant's answer was not kept: {}", e.getMessage());
        }
    }

    @Override
    public Told recall(Question question, boolean simulated) {
        return kept.recall(question, simulated);
    }

    @Override
    public List<String> waiting(boolean simulated) {
        return kept.waiting(simulated);
    }

    @Override
    public List<String> askWaiting(boolean simulated) {
        Set<String> serials = new LinkedHashSet<>(waiting(simulated));
        long heard = kept.memory()
                .flatMap(PlantMemory::progress)
                .map(PlantMemory.Progress::heardMillis)
                .orElse(clock.millis());
        try {
            serials.addAll(query.ask(
                    "The plant database",
                    () -> plant.browse(
                            handle -> UnitEvents.madeToWait(handle, simulated, heard - SENT_LATE.toMillis()),
                            handle -> Set.<String>of())));
        } catch (NotDelivered away) {
            LoggerFactory.getLogger(PlantQuestions.class).debug("The list is as the plant last told it", away);
        }
        return List.copyOf(serials);
    }
}
