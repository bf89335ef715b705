package com.lumaline.records.search;

import com.lumaline.records.Dialect;
import com.lumaline.records.RunRow;
import com.lumaline.run.Outcome;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterable;

/**
 * A filter as SQL. One index gives the rows in order of time. The other conditions are wrapped in {@code IS TRUE}, which
 * keeps H2 from choosing their indexes and then sorting a million rows.
 */
public record Selection(RunFilter filter, boolean simulated) {
    /** Streams the rows, oldest first. */
    public void forEach(Handle handle, Consumer<RunRow> action) {
        narrowed(handle)
                .ifPresent(days -> days.rows(handle, "TRUE", List.of(), "", "").forEach(action));
    }

    /** The newest rows that meet a further condition and come before a given one. */
    List<RunRow> newest(Handle handle, String condition, Optional<RunRow> before, int most) {
        long millis = before.map(RunRow::startedMillis).orElse(Long.MAX_VALUE - 1);
        long position = before.map(RunRow::position).orElse(0L);
        RunFilter earlier = new RunFilter(
                filter.values(),
                filter.from(),
                Optional.of(Instant.ofEpochMilli(Math.min(filter.untilMillis(), millis + 1))));
        return new Selection(earlier, simulated)
                .narrowed(handle)
                .map(days -> days.rows(
                                handle,
                                "(started_ms < ? OR pos < ?) IS TRUE AND " + condition,
                                List.of(millis, position),
                                " DESC",
                                " LIMIT " + most)
                        .list())
                .orElse(List.of());
    }

    /** Cuts the period down to the days on which some run has the wanted values, which spares a walk through the rest. */
    private Optional<Selection> narrowed(Handle handle) {
        if (filter.values().isEmpty() || filter.values().containsKey(Field.SERIAL)) {
            return Optional.of(this);
        }
        StringBuilder sql =
                new StringBuilder("SELECT MIN(epoch_day), MAX(epoch_day) + 1 FROM facet WHERE simulated = ?");
        List<Object> arguments = new ArrayList<>(List.of(simulated));
        columns().forEach((field, value) -> {
            sql.append(" AND ").append(field.column()).append(" = ?");
            arguments.add(value);
        });
        return handle.select(sql + " HAVING COUNT(*) > 0", arguments.toArray())
                .map((row, context) -> filter.between(
                        Instant.ofEpochMilli(Math.max(filter.fromMillis(), row.getLong(1) * RunRow.DAY_MILLIS)),
                        Instant.ofEpochMilli(Math.min(filter.untilMillis(), row.getLong(2) * RunRow.DAY_MILLIS))))
                .findOne()
                .map(days -> new Selection(days, simulated));
    }

    private ResultIterable<RunRow> rows(
            Handle handle, String condition, List<Object> more, String direction, String limit) {
        Map<String, Object> equal = new LinkedHashMap<>(Map.of("simulated", simulated));
        columns().forEach((field, value) -> equal.put(field.column(), value));
        String indexed = filter.values().entrySet().stream()
                // Nearly every run is a pass, so that narrows nothing.
                .filter(given ->
                        given.getKey().indexed() && !given.equals(Map.entry(Field.OUTCOME, Outcome.PASS.name())))
                .map(given -> given.getKey().column())
                .findFirst()
                .orElse("simulated");
        // The plant has an index by station too, and one station has few of its runs.
        boolean byStation = equal.containsKey("station")
                && Dialect.of(handle).isPlant()
                && !Set.of("serial", "outcome").contains(indexed);
        String leader = byStation ? "station" : indexed;
        StringBuilder sql = new StringBuilder("started_ms >= ? AND started_ms < ?");
        List<Object> arguments = new ArrayList<>(List.of(filter.fromMillis(), filter.untilMillis()));
        equal.forEach((column, value) -> {
            sql.append(column.equals(leader) ? " AND " + column + " = ?" : " AND (" + column + " = ?) IS TRUE");
            arguments.add(value);
        });
        Optional.ofNullable(filter.values().get(Field.INSTRUMENT))
                .map(serial -> Instruments.used(handle, serial))
                .ifPresent(used -> {
                    sql.append(" AND ").append(used.sql());
                    arguments.addAll(used.arguments());
                });
        arguments.addAll(more);
        String order = " ORDER BY " + leader + direction + ", started_ms" + direction + ", pos" + direction;
        return RunRow.select(handle, sql + " AND " + condition + order + limit, arguments.toArray());
    }

    private Map<Field, String> columns() {
        return filter.with(Field.INSTRUMENT, "").values();
    }
}
