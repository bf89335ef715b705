package com.lumaline.records.events;

import com.lumaline.records.Dialect;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.search.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/**
 * An event as it was read, before it has a place among other stations' events.
 *
 * @param key names it in every store
 * @param millis by its station's clock
 */
record Found<G, T>(G group, T event, String key, long position, long millis) {
    static <G, T> Found<G, T> of(G group, T event, RunRow run) {
        return new Found<>(
                group,
                event,
                run.id().toString(),
                run.position(),
                run.startedMillis() + run.duration().toMillis());
    }

    static <G, T> Found<G, T> of(G group, T event, StoredEntry act) {
        return new Found<>(group, event, act.entry().hash(), act.position(), act.atMillis());
    }

    /** A station's own positions are its order, which spares reading the entry of each run. */
    static <G, T> Map<G, List<Timeline.Event<T>>> placed(Handle handle, List<Found<G, T>> found) {
        List<Timeline.Event<Found<G, T>>> places =
                Dialect.of(handle).entryMillis().isPresent()
                        ? Timeline.place(handle, found, Found::position)
                        : found.stream()
                                .map(each -> new Timeline.Event<>(each, each.key, "", each.position, each.millis))
                                .toList();
        Map<G, List<Timeline.Event<T>>> groups = new HashMap<>();
        for (Timeline.Event<Found<G, T>> place : places) {
            Found<G, T> each = place.value();
            groups.computeIfAbsent(each.group, group -> new ArrayList<>())
                    .add(new Timeline.Event<>(each.event, each.key, place.chain(), place.seq(), place.millis()));
        }
        return groups;
    }
}
