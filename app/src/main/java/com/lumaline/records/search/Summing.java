package com.lumaline.records.search;

import com.lumaline.records.Dialect;
import com.lumaline.records.Layout;
import com.lumaline.records.RunRow;
import com.lumaline.run.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Adds up a {@link Summary} from rows that come in order of time. */
final class Summing {
    static final long QUARTER_MILLIS = Duration.ofMinutes(15).toMillis();

    private record Unit(String serial, String plan) {}

    private record Retest(Outcome outcome, long startedMillis) {}

    private final Function<Long, Layout> layouts;
    private final Map<Unit, Retest> retested = new HashMap<>();
    private final Map<Layout.Column, CheckSeries> series = new LinkedHashMap<>();
    private final Map<Long, List<CheckSeries>> seriesByLayout = new HashMap<>();
    private final Map<String, Long> failures = new TreeMap<>();
    private final Map<String, Long> layoutOfMiss = new HashMap<>();
    private final Map<Long, Summary.Counts> quarters = new HashMap<>();
    private boolean plant;
    private long tested;
    private long passedFirst;
    private long passedFinally;

    private Summing(Function<Long, Layout> layouts) {
        this.layouts = layouts;
    }

    static Summary of(Handle handle, Selection selection) {
        Summing summing = new Summing(id -> Layout.read(handle, id));
        summing.plant = Dialect.of(handle).isPlant();
        handle.select(
                        "SELECT serial, plan, outcome, started_ms FROM run WHERE retest = TRUE AND started_ms >= ? AND (simulated = ?) IS TRUE AND "
                                + RunRow.PRODUCTION_VERDICT + " ORDER BY retest, started_ms, pos",
                        selection.filter().fromMillis(),
                        selection.simulated())
                .map((row, context) -> Map.entry(
                        new Unit(row.getString(1), row.getString(2)),
                        new Retest(Outcome.valueOf(row.getString(3)), row.getLong(4))))
                .forEach(retest -> summing.retested.put(retest.getKey(), retest.getValue()));
        selection.forEach(handle, summing::add);
        return summing.summary();
    }

    /** @param runs hands over each run */
    static List<CheckSeries> series(Handle handle, Consumer<Consumer<RunRow>> runs) {
        Summing summing = new Summing(id -> Layout.read(handle, id));
        runs.accept(summing::add);
        return summing.summary().series();
    }

    private void add(RunRow row) {
        if (!row.purpose().isProduction()) {
            return;
        }
        quarters.merge(Math.floorDiv(row.startedMillis(), QUARTER_MILLIS), one(row.outcome()), Summary.Counts::plus);
        if (!row.outcome().isVerdict()) {
            return;
        }
        List<CheckSeries> columns = seriesByLayout.computeIfAbsent(row.layout(), this::seriesOf);
        if (!row.failed().isEmpty()) {
            for (String check : row.failed().split(" ")) {
                failures.merge(check, 1L, Long::sum);
                layoutOfMiss.merge(check, row.layout(), Math::max);
            }
        }
        if (!row.retest()) {
            addUnit(row, columns);
        }
    }

    private void addUnit(RunRow first, List<CheckSeries> columns) {
        tested++;
        passedFirst += first.outcome() == Outcome.PASS ? 1 : 0;
        Retest retest = retested.get(new Unit(first.serial(), first.plan()));
        // What reached the plant second, from a station that was cut off, may have been the earlier test.
        Outcome latest = retest == null || (plant && retest.startedMillis < first.startedMillis())
                ? first.outcome()
                : retest.outcome;
        passedFinally += latest == Outcome.PASS ? 1 : 0;
        for (int index = 0; index < columns.size(); index++) {
            double value = first.figure(index);
            if (Double.isFinite(value)) {
                columns.get(index).add(first, value);
            }
        }
    }

    private List<CheckSeries> seriesOf(long id) {
        Layout layout = layouts.apply(id);

        return layout.measured().stream()
                .map(check -> series.computeIfAbsent(
                        check, key -> new CheckSeries(key.id(), key.title(), Objects.requireNonNull(key.limit()))))
                .toList();
    }

    private static Summary.Counts one(Outcome outcome) {
        return switch (outcome) {
            case PASS -> new Summary.Counts(1, 0, 0, 0);
            case FAIL -> new Summary.Counts(0, 1, 0, 0);
            case INVALID -> new Summary.Counts(0, 0, 1, 0);
            case ABORTED -> new Summary.Counts(0, 0, 0, 1);
        };
    }

    private Summary summary() {
        NavigableMap<Instant, Summary.Counts> byTime = new TreeMap<>();
        quarters.forEach((quarter, counts) -> byTime.put(Instant.ofEpochMilli(quarter * QUARTER_MILLIS), counts));
        return new Summary(
                quarters.values().stream().reduce(Summary.Counts.NONE, Summary.Counts::plus),
                new Summary.Units(tested, passedFirst, passedFinally),
                ranked(failures, layoutOfMiss, layouts),
                series.values().stream().filter(check -> check.count() > 0).toList(),
                byTime);
    }

    /** @param layoutOfMiss for each check, a layout that has its title */
    static List<Summary.Failure> ranked(
            Map<String, Long> misses, Map<String, Long> layoutOfMiss, Function<Long, Layout> layouts) {
        return new TreeMap<>(misses)
                .entrySet().stream()
                        .map(miss -> new Summary.Failure(
                                miss.getKey(),
                                layouts.apply(Objects.requireNonNull(layoutOfMiss.get(miss.getKey()))).checks().stream()
                                        .filter(check -> check.id().equals(miss.getKey()))
                                        .map(Layout.Column::title)
                                        .findFirst()
                                        .orElse(miss.getKey()),
                                miss.getValue()))
                        .sorted(Comparator.comparingLong(Summary.Failure::runs).reversed())
                        .toList();
    }
}
