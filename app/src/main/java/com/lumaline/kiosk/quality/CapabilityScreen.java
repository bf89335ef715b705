package com.lumaline.kiosk.quality;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.quality.Capability;
import com.lumaline.quality.ControlChart;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.CheckSeries;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** One check of one model's line test: its histogram, Cpk and Ppk, and its control chart. */
final class CapabilityScreen {
    private static final int CHARTED_UNITS = 200;

    /** Over two weeks of one station. Cpk needs each value, so no summary can stand in for a plant's millions. */
    private static final int MOST_PLANT_RUNS = 50_000;

    private record Found(String model, List<Capability> checks) {}

    private final Office office;
    private final Filters filters;
    private String chosen = "";

    CapabilityScreen(Office office, Filters filters) {
        this.office = office;
        this.filters = filters;
    }

    void prefer(Capability check) {
        chosen = name(check);
    }

    void show() {
        Catalog catalog = office.catalog();
        RunFilter runs = filters.runs().with(Field.PLAN, Plans.LINE.name());
        boolean plantWide = office.plantWide();
        office.pane().load(() -> find(catalog, runs, plantWide), this::show);
    }

    /** Models are never mixed. Where none is chosen, it is the one that was tested last. */
    private static Found find(Catalog catalog, RunFilter runs, boolean plantWide) {
        Function<RunFilter, List<CheckSeries>> series =
                picked -> plantWide ? catalog.series(picked, MOST_PLANT_RUNS) : catalog.series(picked);
        return catalog.search(runs, Optional.empty(), 1).runs().stream()
                .map(last -> new Found(
                        last.model(),
                        series.apply(runs.with(Field.MODEL, last.model())).stream()
                                .map(Capability::of)
                                .toList()))
                .findFirst()
                .orElse(new Found("", List.of()));
    }

    private void show(Found found) {
        Optional<Capability> check = Stream.of(
                        found.checks().stream().filter(each -> name(each).equals(chosen)),
                        found.checks().stream().filter(Capability::drifting),
                        found.checks().stream())
                .flatMap(Function.identity())
                .findFirst();
        List<JComponent> buttons = new ArrayList<>(filters.figureButtons(this::show));
        buttons.add(0, Layouts.setting("Check", check.map(Capability::title), "None", () -> choose(found)));
        office.pane()
                .show(Layouts.screen(
                        Layouts.across(buttons),
                        check.map(shown -> body(found.model(), shown, office.plantWide()))
                                .orElse(Layouts.message("No line test measured anything then.")),
                        List.of()));
    }

    private void choose(Found found) {
        office.pane()
                .choose(
                        Layouts.title("Checks of " + found.model(), "Touch one."),
                        found.checks(),
                        check -> check.title() + "\n" + check.limit() + ", Ppk " + Capability.show(check.ppk())
                                + (check.drifting() ? ", DRIFTING" : ""),
                        check -> {
                            chosen = name(check);
                            show(found);
                        },
                        Layouts.button("Back", () -> show(found)));
    }

    private static String name(Capability check) {
        return check.title() + " " + check.limit();
    }

    private static JComponent body(String model, Capability check, boolean plantWide) {
        String drift = check.chart().isEmpty() ? "–" : check.drifting() ? "Drifting" : "None";
        return Layouts.underTiles(
                List.of(
                        Layouts.tile(
                                "Mean",
                                check.mean(),
                                (check.units() > MOST_PLANT_RUNS / 2 && plantWide
                                                ? "The latest %s units of %s; needs %s"
                                                : "%s units of %s; needs %s")
                                        .formatted(check.units(), model, check.limit()),
                                Tone.TEXT),
                        Layouts.tile(
                                "Cpk",
                                Capability.show(check.cpk()),
                                "Short term, by the moving range. " + Capability.CAPABLE + " is capable.",
                                tone(check.cpk())),
                        Layouts.tile(
                                "Ppk",
                                Capability.show(check.ppk()),
                                "Long term, by the standard deviation of all units",
                                tone(check.ppk())),
                        Layouts.tile(
                                "Drift",
                                drift,
                                "Of the trend towards the limit, since the first units",
                                check.drifting() ? Tone.WARNING : Tone.TEXT)),
                Layouts.across(List.of(
                        histogram(check),
                        check.chart()
                                .map(CapabilityScreen::chart)
                                .orElse(Layouts.message("A control chart needs " + ControlChart.FEWEST_UNITS
                                        + " units that met the limit.")))));
    }

    private static Tone tone(OptionalDouble index) {
        return index.orElse(Capability.CAPABLE) < Capability.CAPABLE ? Tone.WARNING : Tone.TEXT;
    }

    private static JComponent histogram(Capability check) {
        Limit limit = check.limit();
        Chart chart = new Chart(
                Axis.around(
                        Figures.unit(limit.unit()),
                        DoubleStream.concat(check.histogram().edges(), DoubleStream.of(limit.value()))),
                Axis.around(
                        "units",
                        DoubleStream.of(0, Math.max(5, check.histogram().tallest()))));
        check.histogram()
                .bins()
                .forEach(bin -> chart.bar(bin.from(), bin.to(), bin.count(), bin.passes() ? Tone.TRACE : Tone.ALERT));
        chart.post("Limit", limit.value(), Tone.WARNING);
        return Layouts.titled("Histogram", chart);
    }

    private static JComponent chart(ControlChart control) {
        int count = control.values().length;
        int from = Math.max(0, count - CHARTED_UNITS);
        double[] units = IntStream.rangeClosed(from + 1, count).asDoubleStream().toArray();
        double[] values = Arrays.copyOfRange(control.values(), from, count);
        Limit limit = control.limit();
        Chart chart = new Chart(
                Axis.around("unit", Arrays.stream(units)),
                Axis.around(
                        Figures.unit(limit.unit()),
                        DoubleStream.concat(
                                Arrays.stream(values),
                                DoubleStream.of(limit.value(), control.lower(), control.upper()))));
        chart.level("Limit", limit.value(), Tone.WARNING);
        chart.level("Control limits", control.upper(), Tone.MUTED);
        chart.level("", control.lower(), Tone.MUTED);
        for (int i = 0; i < values.length; i++) {
            boolean usual = values[i] >= control.lower() && values[i] <= control.upper();
            chart.dot(units[i], values[i], usual ? 4 : 8, limit.admits(values[i]) ? Tone.TRACE : Tone.ALERT);
        }
        chart.line("Trend", units, Arrays.copyOfRange(control.trend(), from, count), Tone.TEXT);
        return Layouts.titled("Individuals chart", chart);
    }
}
