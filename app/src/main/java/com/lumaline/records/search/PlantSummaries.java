package com.lumaline.records.search;

import com.lumaline.records.Dialect;
import com.lumaline.records.Layout;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Adds up a {@link Summary}, without its series, from the plant's sums for each quarter of an hour. */
final class PlantSummaries {
    private static final Set<Field> SUMMED_BY =
            Set.of(Field.STATION, Field.OPERATOR, Field.MODEL, Field.FIRMWARE, Field.PLAN);

    /** Whole quarters, and within PostgreSQL's dates. */
    private static final long FURTHEST_MILLIS = 100_000_000 * Summing.QUARTER_MILLIS;

    private static final String COLUMNS =
            "quarter, missed, passed, failed, invalid, aborted, units, passed_first, passed_finally, layout";

    private static final String TOTALS = """
         SELECT CASE missed WHEN '' THEN quarter END, missed, SUM(passed), SUM(failed), SUM(invalid), SUM(aborted),
             SUM(units), SUM(passed_first), SUM(passed_finally), MAX(layout) FROM (%s) sums GROUP BY 1, 2""";

    private static final String QUEUED = "SELECT pos FROM summary_queue";

    /** Every run of the units that were tested in some time, since a later one can change the final yield of that time. */
    private static final String OF_UNITS_TESTED =
            "SELECT pos FROM run WHERE serial = ANY (ARRAY(SELECT serial FROM run WHERE simulated = :simulated AND started_ms >= %s AND started_ms < %s))";

    private final NavigableMap<Instant, Summary.Counts> quarters = new TreeMap<>();
    private final Map<String, Long> misses = new HashMap<>();
    private final Map<String, Long> layoutOfMiss = new HashMap<>();
    private Summary.Units units = new Summary.Units(0, 0, 0);

    private PlantSummaries() {}

    /** Absent where the runs themselves must be read: in a station's store, in a plant that has not summed its past, or for this filter. */
    static Optional<Summary> of(Handle handle, Selection selection) {
        RunFilter filter = selection.filter();
        if (!SUMMED_BY.containsAll(filter.values().keySet()) || !ready(handle)) {
            return Optional.empty();
        }
        // Compiling the query would take longer than running it.
        handle.execute("SET LOCAL jit = off");
        PlantSummaries sums = new PlantSummaries();
        org.jdbi.v3.core.statement.Query query =
                handle.createQuery(TOTALS.formatted(parts(filter))).bind("simulated", selection.simulated());
        filter.values().forEach((field, value) -> query.bind(field.column(), value));
        query.reduceResultSet(sums, (same, row, context) -> sums.add(row));
        return Optional.of(new Summary(
                sums.quarters.values().stream().reduce(Summary.Counts.NONE, Summary.Counts::plus),
                sums.units,
                Summing.ranked(sums.misses, sums.layoutOfMiss, id -> Layout.read(handle, id)),
                List.of(),
                sums.quarters));
    }

    private static boolean ready(Handle handle) {
        return Dialect.of(handle).isPlant()
                && handle.select("SELECT has_table_privilege(to_regclass('summary_backlog'), 'SELECT') IS TRUE")
                        .mapTo(Boolean.class)
                        .one()
                && handle.select("SELECT up_to = 0 FROM summary_backlog")
                        .mapTo(Boolean.class)
                        .one();
    }

    /** The whole quarters from their sums and from the queue, and what is left at either end from its runs. */
    private static String parts(RunFilter filter) {
        long from = Math.max(-FURTHEST_MILLIS, filter.fromMillis());
        long until = Math.min(FURTHEST_MILLIS, filter.untilMillis());
        long first = Math.min(until, from + Math.floorMod(-from, Summing.QUARTER_MILLIS));
        long end = Math.max(first, until - Math.floorMod(until, Summing.QUARTER_MILLIS));
        String picked = filter.values().keySet().stream()
                .map(field -> " AND " + field.column() + " = :" + field.column())
                .collect(Collectors.joining("", "simulated = :simulated", ""));
        boolean detailed =
                filter.values().containsKey(Field.STATION) || filter.values().containsKey(Field.OPERATOR);
        List<String> parts = new ArrayList<>();
        parts.add("SELECT %s FROM %s WHERE %s AND quarter >= to_timestamp(%s) AND quarter < to_timestamp(%s)"
                .formatted(COLUMNS, detailed ? "station_summary" : "plant_summary", picked, first / 1000, end / 1000));
        parts.add(shares(QUEUED, picked, first, end));
        if (from < first) {
            parts.add(shares(OF_UNITS_TESTED.formatted(from, first), picked, from, first));
        }
        if (end < until) {
            parts.add(shares(OF_UNITS_TESTED.formatted(end, until), picked, end, until));
        }
        return String.join(" UNION ALL ", parts);
    }

    private static String shares(String positions, String picked, long from, long until) {
        return "SELECT %s FROM run_share WHERE pos = ANY (ARRAY(%s)) AND (%s) IS TRUE AND started_ms >= %s AND started_ms < %s"
                .formatted(COLUMNS, positions, picked, from, until);
    }

    private PlantSummaries add(ResultSet row) throws SQLException {
        String missed = row.getString(2);
        if (missed.isEmpty()) {
            quarters.put(
                    row.getObject(1, OffsetDateTime.class).toInstant(),
                    new Summary.Counts(row.getLong(3), row.getLong(4), row.getLong(5), row.getLong(6)));
            units = new Summary.Units(
                    units.tested() + row.getLong(7),
                    units.passedFirst() + row.getLong(8),
                    units.passedFinally() + row.getLong(9));
        } else {
            misses.put(missed, row.getLong(4));
            layoutOfMiss.put(missed, row.getLong(10));
        }
        return this;
    }
}
