package com.lumaline.workstation.desk;

import com.lumaline.quality.Capability;
import com.lumaline.quality.ControlChart;
import com.lumaline.records.Dialect;
import com.lumaline.records.Layout;
import com.lumaline.records.RunRow;
import com.lumaline.records.search.CheckSeries;
import com.lumaline.run.Outcome;
import com.lumaline.run.plans.Plans;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jdbi.v3.core.Handle;

/**
 * The control chart of one station's line tests of one model.
 *
 * @param checks those that have enough units for a chart
 */
public record Drift(String model, List<Capability> checks) {
    static final Drift UNKNOWN = new Drift("", List.of());

    /** Enough for the chart's baseline though some units fail, and for its trend to forget the units between. */
    private static final int UNITS_AT_EACH_END = 120;

    /** Reads only the first and the last units since some moment, which give the drift that all of them would. */
    static Drift of(Handle handle, RunRow last, long sinceMillis) {
        boolean plant = Dialect.of(handle).isPlant();
        // Only the plant has an index by station.
        String leader = plant ? "station" : "model";
        String firsts = leader
                + " = ? AND started_ms >= ? AND (station = ? AND model = ? AND plan = ? AND simulated = ? AND NOT retest) IS TRUE AND "
                + RunRow.PRODUCTION_VERDICT + " ORDER BY ";
        Set<RunRow> rows =
                new TreeSet<>(Comparator.comparingLong(RunRow::startedMillis).thenComparingLong(RunRow::position));
        for (String direction : List.of(" ASC", " DESC")) {
            RunRow.select(
                            handle,
                            firsts + leader + direction + ", started_ms" + direction + ", pos" + direction + " LIMIT "
                                    + UNITS_AT_EACH_END,
                            plant ? last.station() : last.model(),
                            sinceMillis,
                            last.station(),
                            last.model(),
                            Plans.LINE.name(),
                            last.simulated())
                    .forEach(rows::add);
        }
        Set<Layout.Column> inForce = new HashSet<>();
        // A unit that fails early has fewer checks, so the last pass says which apply.
        rows.stream()
                .filter(row -> row.outcome() == Outcome.PASS)
                .reduce((earlier, later) -> later)
                .ifPresent(pass ->
                        inForce.addAll(Layout.read(handle, pass.layout()).checks()));
        return new Drift(
                last.model(),
                CheckSeries.of(handle, rows).stream()
                        // A limit that the profile no longer has cannot be drifted towards.
                        .filter(series ->
                                inForce.contains(new Layout.Column(series.id(), series.title(), series.limit())))
                        .map(Capability::of)
                        .filter(check -> check.chart().isPresent())
                        .toList());
    }

    private static double marginUsed(Capability check) {
        ControlChart chart = check.chart().orElseThrow();
        double room = chart.limit().margin(chart.baseline().mean());
        return room > 0 ? 1 - chart.limit().margin(chart.trend()[chart.values().length - 1]) / room : 0;
    }

    /** Of the checks that drift, the one that has used most of its margin. */
    public Optional<Capability> worst() {
        return checks.stream().filter(Capability::drifting).max(Comparator.comparingDouble(Drift::marginUsed));
    }

    public boolean drifting() {
        return worst().isPresent();
    }
}
