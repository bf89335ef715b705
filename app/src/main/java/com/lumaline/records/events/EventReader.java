package com.lumaline.records.events;

import org.jdbi.v3.core.Handle;

/** Answers a {@link Question} from a station's store or from the plant. It remembers what certificates rest on. */
public final class EventReader {
    private final ProductEvents products = new ProductEvents();

    public Facts read(Handle handle, Question question, boolean simulated) {
        return new Facts(
                UnitEvents.read(handle, question.serials(), simulated),
                products.read(handle, question.products(), simulated));
    }
}
