package com.lumaline.records.search;

import com.lumaline.records.Dialect;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jdbi.v3.core.Handle;

/**
 * Puts entries in the order in which they happened. Within a chain that is their position, whatever the clock said. Only
 * between chains does time decide, and then the plant's time.
 */
public final class Timeline {
    /** The one chain of a station's own store, in which positions run on across restores. */
    private static final String THIS_STORE = "";

    /**
     * Something, with the place of its entry.
     *
     * @param hash names the entry in every store
     * @param seq its place in its chain
     */
    public record Event<T>(T value, String hash, String chain, long seq, long millis) {
        public Event<T> at(long otherMillis) {
            return new Event<>(value, hash, chain, seq, otherMillis);
        }
    }

    private Timeline() {}

    /** Looks up the entries at the positions of some runs or acts. */
    public static <T> List<Event<T>> place(Handle handle, Collection<T> values, ToLongFunction<T> position) {
        if (values.isEmpty()) {
            return List.of();
        }
        Map<Long, T> byPosition = new HashMap<>();
        values.forEach(value -> byPosition.put(position.applyAsLong(value), value));
        String sql = Dialect.of(handle)
                        .entryMillis()
                        .map(millis -> "SELECT pos, hash, CAST(chain AS VARCHAR), seq, " + millis)
                        .orElse("SELECT pos, hash, '" + THIS_STORE + "', pos, at_ms")
                + " FROM entry WHERE pos IN (?" + ", ?".repeat(byPosition.size() - 1) + ")";
        List<Event<T>> events =
                new ArrayList<>(handle.select(sql, byPosition.keySet().toArray())
                        .map((row, context) -> new Event<T>(
                                Objects.requireNonNull(byPosition.remove(row.getLong(1))),
                                row.getString(2),
                                row.getString(3),
                                row.getLong(4),
                                row.getLong(5)))
                        .list());
        // A run whose entry is lost stays in view, and verifying names it.
        byPosition.forEach((lost, value) -> events.add(new Event<>(value, "lost at " + lost, THIS_STORE, lost, 0)));
        return events;
    }

    /** Oldest first. No event counts as earlier than the one before it in its chain. */
    public static <T> List<T> inOrder(Collection<? extends Event<? extends T>> events) {
        Map<String, Long> reached = new HashMap<>();
        List<Event<? extends T>> timed = new ArrayList<>();
        events.stream()
                .sorted(Comparator.comparingLong(Event::seq))
                .forEachOrdered(event -> timed.add(event.at(reached.merge(event.chain(), event.millis(), Math::max))));
        return timed.stream()
                .sorted(Comparator.<Event<?>>comparingLong(Event::millis)
                        .thenComparing(Event::chain)
                        .thenComparingLong(Event::seq))
                .<T>map(Event::value)
                .toList();
    }

    /** SQL that holds if the row of this name came after the row {@code run} of the table of runs. */
    static String after(Handle handle, String later) {
        return Dialect.of(handle)
                .entryMillis()
                .map(millis ->
                        "(SELECT CASE WHEN one.chain = other.chain THEN one.seq > other.seq ELSE one.ms > other.ms END"
                                + " FROM (SELECT chain, seq, " + millis + " AS ms FROM entry WHERE pos = " + later
                                + ".pos) one,"
                                + " (SELECT chain, seq, " + millis + " AS ms FROM entry WHERE pos = run.pos) other)")
                .orElse(later + ".pos > run.pos");
    }
}
