package com.lumaline.kiosk.quality;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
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
import java.util.NavigableMap;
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
                            List<JComponent> tiles = overview.figures().stream()
                                    .map(figure ->
                                            Layouts.tile(figure.name(), figure.value(), figure.meaning(), Tone.TEXT))
                                    .toList();
                            office.pane()
                                    .show(Layouts.screen(
                                            Layouts.across(filters.figureButtons(this::show)),
                                            overview.summary().runs().total() == 0
                                                    ? Layouts.message("No unit was tested then."
                                                            + (office.station()
                                                                            .bench()
                                                                            .simulated()
                                                                    ? " Fill the demo to see a week's figures."
                                                                    : ""))
                                                    : Layouts.underTiles(
                                                            tiles,
                                                            Layouts.across(List.of(
                                                                    pareto(overview.pareto()), throughput(overview)))),
                                            List.of()));
                        });
    }

    private static JComponent pareto(Pareto pareto) {
        List<Pareto.Cause> causes = pareto.causes();
        if (causes.isEmpty()) {
            return Layouts.message("No test failed.");
        }
        JPanel rows = Theme.panel("insets 4 0 0 0, fillx, wrap 2, gap 8 2", "[0:0:, grow, fill][130!, fill]", "");
        for (Pareto.Cause cause : causes.subList(0, Math.min(CAUSES_SHOWN, causes.size()))) {
            rows.add(new Text(Type.BODY, cause::name));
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
            rows.add(new Text(Type.SMALL, () -> "Rarer causes: " + (causes.size() - CAUSES_SHOWN)).in(Tone.MUTED));
        }
        return Layouts.titled("Checks missed, with their running share", rows);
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
                new Axis(hourly ? "hour" : "day", 0, step * Math.ceil(length / step), step),
                Axis.around(
                        "tests",
                        DoubleStream.concat(
                                DoubleStream.of(0, 5), sums.values().stream().mapToDouble(Summary.Counts::total))));
        DateTimeFormatter form = DateTimeFormatter.ofPattern(hourly ? "HH:mm" : "MM-dd", Locale.ROOT);
        chart.nameSlots(slot -> form.format(first.plus((long) slot, unit)));
        sums.forEach((start, counts) -> {
            long slot = unit.between(first, start);
            chart.bar(slot + 0.12, slot + 0.88, (double) counts.passed() + counts.failed(), Tone.ACCENT);
            chart.bar(slot + 0.12, slot + 0.88, (double) counts.failed(), Tone.ALERT);
        });
        chart.key("Failed", Tone.ALERT);
        chart.key("Passed", Tone.ACCENT);
        return Layouts.titled(hourly ? "Verdicts each hour" : "Verdicts each day", chart);
    }
}
