package com.lumaline.records.events;

import com.lumaline.standing.PlantContact;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What a station can learn of other stations' events. */
public interface PlantKnowledge {
    PlantKnowledge NONE = new PlantKnowledge() {
        @Override
        public Told ask(Question question, boolean simulated) {
            return recall(question, simulated);
        }

        @Override
        public Told recall(Question question, boolean simulated) {
            return new Told(Facts.NONE, PlantContact.NO_PLANT, Instant.ofEpochMilli(Long.MAX_VALUE / 2), Duration.ZERO);
        }

        @Override
        public List<String> waiting(boolean simulated) {
            return List.of();
        }
    };

    /**
     * @param now by the plant's clock
     * @param plantAhead how far the plant's clock is ahead of the station's
     */
    record Told(Facts facts, PlantContact contact, Instant now, Duration plantAhead) {}

    /** Waits a moment for the plant, and goes by what it last said if it gives no answer. */
    Told ask(Question question, boolean simulated);

    /** What the plant last said, without asking it. */
    Told recall(Question question, boolean simulated);

    /** The units that were on hold or owed a test when the plant last said. */
    List<String> waiting(boolean simulated);

    /** The same, with those that may have begun to wait since. It waits a moment for the plant. */
    default List<String> askWaiting(boolean simulated) {
        return waiting(simulated);
    }
}
