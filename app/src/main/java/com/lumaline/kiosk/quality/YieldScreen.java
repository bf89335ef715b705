package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.quality.Overview;
import com.lumaline.quality.Pareto;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Summary;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.standards.Figures;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Yield, throughput and the causes of failure. */
record YieldScreen(Office office, Filters filters) {
    private static final int CAUSES_SHOWN = 6;
    private static final Duration HOURLY_UP_TO = Duration.ofDays(2);

    void show() {
        Catalog catalog = office.catalog();
        RunFilter runs = filters.runs();
        office.pane()
                .load(
                        () -> new Overview(
                                catalog.totals(runs), office.station().clock().getZone()),
                        overview -> {
                            List<JComponent> tiles = tiles(overview);
                            office.pane()
                                    .show(Layouts.screen(
                                            Layouts.across(filters.figureButtons(this::show)),
                                            overview.summary().runs().total() == 0
                                                    ? Layouts.message(Wording.joined(
                                                            " ",
                                                            say("quality.no-unit-was-tested"),
                                                            office.station()
                                                                            .bench()
                                                                            .simulated()
                                                                    ? say("quality.fill-demo-to-see")
                                                                    : ""))
                                                    : Layouts.underTiles(
                                                            tiles,
                                                            Layouts.across(
                                                                    List.of(pareto(overview), throughput(overview)))),
                                            List.of()));
                        });
    }

    /** In the order of {@link Overview#figures}, whose English the shift report shares. */
    private static List<JComponent> tiles(Overview overview) {
        Summary.Units units = overview.summary().units();
        Summary.Counts runs = overview.summary().runs();
        int hours =
                overview.summary().throughput(ChronoUnit.HOURS, overview.zone()).size();
        List<Overview.Figure> figures = overview.figures();
        return List.of(
                tile(
                        figures.get(0),
                        say("quality.first-pass-yield"),
                        say("quality.of-new-units", units.passedFirst(), units.tested())),
                tile(
                        figures.get(1),
                        say("quality.final-yield"),
                        say("quality.of-those-passed", units.passedFinally(), units.tested())),
                tile(
                        figures.get(2),
                        say("quality.tests-hour"),
                        say("quality.verdicts-in-clock", runs.passed() + runs.failed(), hours)),
                tile(
                        figures.get(3),
                        say("review.no-verdict"),
                        say("quality.invalid-and-stopped", runs.invalid(), runs.aborted())));
    }

    private static JComponent tile(Overview.Figure figure, Wording name, Wording meaning) {
        return Layouts.tile(name, figure.value(), Wording.orRecorded(meaning, figure.meaning()), Tone.TEXT);
    }

    private static JComponent pareto(Overview overview) {
        List<Pareto.Cause> causes = overview.pareto().causes();
        Map<String, String> ids = overview.summary().failures().stream()
                .collect(Collectors.toMap(Summary.Failure::title, Summary.Failure::checkId, (first, other) -> first));
        if (causes.isEmpty()) {
            return Layouts.message(say("quality.no-test-failed"));
        }
        JPanel rows = Theme.panel("insets 4 0 0 0, fillx, wrap 2, gap 8 2", "[0:0:, grow, fill][130!, fill]", "");
        for (Pareto.Cause cause : causes.subList(0, Math.min(CAUSES_SHOWN, causes.size()))) {
            rows.add(new Text(Type.BODY, () -> Wording.title(ids.getOrDefault(cause.name(), ""), cause.name())));
            rows.add(new Text(
                            Type.BODY, () -> cause.count() + "  (" + Figures.fixed(100 * cause.cumulative(), 0) + " %)")
                    .right()
                    .in(Tone.MUTED));
            rows.add(
                    new Card(() -> Tone.ALERT, "insets 0", "", ""),
                    "span, growx 0, h 14!, gapbottom 8, w "
                            + Math.max(1, 100L * cause.count() / causes.get(0).count()) + "%!");
        }
        if (causes.size() > CAUSES_SHOWN) {
            rows.add(new Text(Type.SMALL, () -> say("quality.rarer-causes", causes.size() - CAUSES_SHOWN))
                    .in(Tone.MUTED));
        }
        return Layouts.titled(say("quality.checks-missed-with"), rows);
    }

    private static JComponent throughput(Overview overview) {
        NavigableMap<Instant, Summary.Counts> quarters = overview.summary().quarters();
        boolean hourly =
                Duration.between(quarters.firstKey(), quarters.lastKey()).compareTo(HOURLY_UP_TO) < 0;
        ChronoUnit unit = hourly ? ChronoUnit.HOURS : ChronoUnit.DAYS;
        NavigableMap<ZonedDateTime, Summary.Counts> sums = overview.summary().throughput(unit, overview.zone());
        ZonedDateTime first = sums.firstKey();
        long length = unit.between(first, sums.lastKey()) + 1;
        double step = Math.ceil(length / 8.0);
        Chart chart = new Chart(
                new Axis("", 0, step * Math.ceil(length / step), step),
                Axis.around(
                        "",
                        DoubleStream.concat(
                                DoubleStream.of(0, 5), sums.values().stream().mapToDouble(Summary.Counts::total))));
        DateTimeFormatter form = DateTimeFormatter.ofPattern(hourly ? "HH:mm" : "MM-dd", Locale.ROOT);
        chart.nameAxes(say(hourly ? "axis.hour" : "axis.day"), say("axis.tests"));
        chart.nameSlots(slot -> form.format(first.plus((long) slot, unit)));
        sums.forEach((start, counts) -> {
            long slot = unit.between(first, start);
            chart.bar(slot + 0.12, slot + 0.88, (double) counts.passed() + counts.failed(), Tone.ACCENT);
            chart.bar(slot + 0.12, slot + 0.88, (double) counts.failed(), Tone.ALERT);
        });
        chart.key(say("quality.failed"), Tone.ALERT);
        chart.key(say("quality.passed"), Tone.ACCENT);
        return Layouts.titled(hourly ? say("quality.verdicts-each-hour") : say("quality.verdicts-each-day"), chart);
    }
}
