package com.lumaline.plant;

import com.lumaline.records.events.Facts;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Question;
import com.lumaline.standing.PlantContact;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the plant last told a station, and how old that is. */
record KeptKnowledge(Optional<PlantMemory> memory, Clock clock) implements PlantKnowledge {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    @Override
    public Told ask(Question question, boolean simulated) {
        return recall(question, simulated, "Name the station file with --station to ask the plant.");
    }

    @Override
    public Told recall(Question question, boolean simulated) {
        return recall(question, simulated, "");
    }

    /** @param why the plant was not heard now */
    Told recall(Question question, boolean simulated, String why) {
        Facts facts = memory.map(kept -> kept.recall(question, simulated)).orElse(Facts.NONE);
        Optional<PlantMemory.Progress> progress = memory.flatMap(PlantMemory::progress);
        Duration ahead = Duration.ofMillis(
                progress.map(PlantMemory.Progress::plantAheadMillis).orElse(0L));
        Instant now = clock.instant().plus(ahead);
        PlantContact contact;
        if (progress.isPresent()) {
            Instant heard = Instant.ofEpochMilli(progress.get().heardMillis());
            contact = new PlantContact(
                    PlantContact.Reach.KEPT,
                    "Other stations' retests and certificates were not seen after "
                            + TIME.format(heard.minus(ahead).atZone(clock.getZone())) + ", "
                            + age(Duration.between(heard, now)) + " ago. " + why);
        } else {
            contact = new PlantContact(
                    facts.products().isEmpty() ? PlantContact.Reach.NEVER_HEARD : PlantContact.Reach.KEPT,
                    "Other stations' retests and certificates were not seen. " + why);
        }
        return new Told(facts, contact, now, ahead);
    }

    private static String age(Duration age) {
        if (age.toMinutes() < 2) {
            return "under 2 minutes";
        }
        if (age.toHours() < 2) {
            return age.toMinutes() + " minutes";
        }
        return age.toDays() < 2 ? age.toHours() + " hours" : age.toDays() + " days";
    }

    @Override
    public List<String> waiting(boolean simulated) {
        return memory.map(kept -> kept.waiting(simulated)).orElse(List.of());
    }
}
