package com.lumaline.quality;

import com.lumaline.records.search.CheckSeries;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import java.util.Optional;
import java.util.OptionalDouble;

/** How one check stands to its limit over many units of one model. */
public record Capability(
        String title,
        Limit limit,
        Optional<Spread> spread,
        Histogram histogram,
        Optional<ControlChart> chart,
        String checkId) {
    /** The index that a capable process is usually held to. */
    public static final double CAPABLE = 1.33;

    /** Of a check that is known only by its title. */
    public Capability(
            String title, Limit limit, Optional<Spread> spread, Histogram histogram, Optional<ControlChart> chart) {
        this(title, limit, spread, histogram, chart, "");
    }

    /** Of each unit's first verdict, failures included. */
    public static Capability of(CheckSeries series) {
        double[] values = series.values().toArray();
        return new Capability(
                series.title(),
                series.limit(),
                Spread.of(values),
                Histogram.of(values, series.limit()),
                ControlChart.of(values, series.limit()),
                series.id());
    }

    public int units() {
        return histogram.bins().stream().mapToInt(Histogram.Bin::count).sum();
    }

    public String mean() {
        return spread.map(found -> (Figures.significant(found.mean(), 4) + " " + Figures.unit(limit.unit())).strip())
                .orElse("–");
    }

    public OptionalDouble cpk() {
        return spread.map(found -> found.cpk(limit)).orElse(OptionalDouble.empty());
    }

    public OptionalDouble ppk() {
        return spread.map(found -> found.ppk(limit)).orElse(OptionalDouble.empty());
    }

    public boolean drifting() {
        return chart.filter(found -> found.drift().isPresent()).isPresent();
    }

    /** Rounded down, so that it never seems to reach a target that it misses. */
    public static String show(OptionalDouble index) {
        if (index.isEmpty()) {
            return "–";
        }
        return index.getAsDouble() > 99 ? "> 99" : Figures.fixed(Math.floor(100 * index.getAsDouble()) / 100, 2);
    }
}
