package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Wording;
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
        buttons.add(
                0,
                Layouts.setting(
                        say("quality.check"),
                        check.map(CapabilityScreen::title),
                        say("review.none"),
                        () -> choose(found)));
        office.pane()
                .show(Layouts.screen(
                        Layouts.across(buttons),
                        check.map(shown -> body(found.model(), shown, office.plantWide()))
                                .orElse(Layouts.message(say("quality.no-line-test"))),
                        List.of()));
    }

    private void choose(Found found) {
        office.pane()
                .offer(
                        Layouts.title(say("quality.checks-of", found.model()), say("office.touch-one")),
                        found.checks(),
                        check -> Wording.joined(
                                "\n",
                                title(check),
                                Wording.joined(
                                        ", ",
                                        check.limit() + ", Ppk " + Capability.show(check.ppk()),
                                        check.drifting() ? say("quality.drifting-mark") : "")),
                        check -> {
                            chosen = name(check);
                            show(found);
                        },
                        Layouts.button(say("office.back"), () -> show(found)));
    }

    private static Wording title(Capability check) {
        return Wording.title(check.checkId(), check.title());
    }

    private static String name(Capability check) {
        return check.title() + " " + check.limit();
    }

    private static JComponent body(String model, Capability check, boolean plantWide) {
        CharSequence drift =
                check.chart().isEmpty() ? "–" : check.drifting() ? say("quality.drifting") : say("review.none");
        return Layouts.underTiles(
                List.of(
                        Layouts.tile(
                                say("quality.mean"),
                                check.mean(),
                                check.units() > MOST_PLANT_RUNS / 2 && plantWide
                                        ? say("quality.latest-units-of-needs", check.units(), model, check.limit())
                                        : say("quality.units-of-needs", check.units(), model, check.limit()),
                                Tone.TEXT),
                        Layouts.tile(
                                "Cpk",
                                Capability.show(check.cpk()),
                                say("quality.short-term-by-moving", Capability.CAPABLE),
                                tone(check.cpk())),
                        Layouts.tile(
                                "Ppk",
                                Capability.show(check.ppk()),
                                say("quality.long-term-by-standard"),
                                tone(check.ppk())),
                        Layouts.tile(
                                say("quality.drift"),
                                drift,
                                say("quality.of-trend-towards"),
                                check.drifting() ? Tone.WARNING : Tone.TEXT)),
                Layouts.across(List.of(
                        histogram(check),
                        check.chart()
                                .map(CapabilityScreen::chart)
                                .orElse(Layouts.message(
                                        say("quality.control-chart-needs", ControlChart.FEWEST_UNITS))))));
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
                Axis.around("", DoubleStream.of(0, Math.max(5, check.histogram().tallest()))));
        check.histogram()
                .bins()
                .forEach(bin -> chart.bar(bin.from(), bin.to(), bin.count(), bin.passes() ? Tone.TRACE : Tone.ALERT));
        chart.nameAxes(Figures.unit(limit.unit()), say("axis.units"));
        chart.post(say("review.limit"), limit.value(), Tone.WARNING);
        return Layouts.titled(say("quality.histogram"), chart);
    }

    private static JComponent chart(ControlChart control) {
        int count = control.values().length;
        int from = Math.max(0, count - CHARTED_UNITS);
        double[] units = IntStream.rangeClosed(from + 1, count).asDoubleStream().toArray();
        double[] values = Arrays.copyOfRange(control.values(), from, count);
        Limit limit = control.limit();
        Chart chart = new Chart(
                Axis.around("", Arrays.stream(units)),
                Axis.around(
                        Figures.unit(limit.unit()),
                        DoubleStream.concat(
                                Arrays.stream(values),
                                DoubleStream.of(limit.value(), control.lower(), control.upper()))));
        chart.nameAxes(say("axis.unit"), Figures.unit(limit.unit()));
        chart.level(say("review.limit"), limit.value(), Tone.WARNING);
        chart.level(say("quality.control-limits"), control.upper(), Tone.MUTED);
        chart.level("", control.lower(), Tone.MUTED);
        for (int i = 0; i < values.length; i++) {
            boolean usual = values[i] >= control.lower() && values[i] <= control.upper();
            chart.dot(units[i], values[i], usual ? 4 : 8, limit.admits(values[i]) ? Tone.TRACE : Tone.ALERT);
        }
        chart.line(say("quality.trend"), units, Arrays.copyOfRange(control.trend(), from, count), Tone.TEXT);
        return Layouts.titled(say("quality.individuals-chart"), chart);
    }
}
