package com.lumaline.reports.shift;

import com.lumaline.quality.Capability;
import com.lumaline.quality.Overview;
import com.lumaline.quality.Pareto;
import com.lumaline.quality.Shift;
import com.lumaline.records.Act;
import com.lumaline.records.Disk;
import com.lumaline.records.Kind;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.CheckSeries;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.Summary;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Canvas;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.reports.pdf.Style;
import com.lumaline.run.Software;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.Figures;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Reads one shift from the store and sets it on paper.
 *
 * @param plantWide whether the catalog holds every station's runs
 */
public record ShiftReport(Catalog catalog, String station, boolean simulated, Shift shift, boolean plantWide) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);
    private static final int FAILURES_LISTED = 100;

    /** The report of one station. */
    public ShiftReport(Catalog catalog, String station, boolean simulated, Shift shift) {
        this(catalog, station, simulated, shift, false);
    }

    public static ShiftReport ofPlant(Catalog catalog, boolean simulated, Shift shift) {
        return new ShiftReport(catalog, "ALL", simulated, shift, true);
    }

    public String fileName() {
        return "shift_" + station.replaceAll("[^A-Za-z0-9-]+", "_") + "_"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmm", Locale.ROOT).format(shift.start()) + ".pdf";
    }

    /** The file appears whole or not at all, and is on the disk when this returns. */
    public void write(Path file, ZonedDateTime now) {
        byte[] pdf = pdf(now);
        Disk.produce(file, content -> content.write(pdf));
    }

    private byte[] pdf(ZonedDateTime now) {
        Overview overview =
                new Overview(catalog.totals(shift.runs()), shift.start().getZone());
        String whose = plantWide ? "All stations of the plant" : ("Station " + station).strip();
        Flow flow = new Flow(new Lettering(), "Shift report, " + (plantWide ? "all stations" : station) + ", " + shift);
        flow.paragraph("Shift report", Style.BODY.bold().sized(20));
        flow.paragraph(
                whose + ", from " + FULL.format(shift.start()) + " to " + FULL.format(shift.end()) + "."
                        + (now.isBefore(shift.end()) ? " The shift had not ended when this was made." : ""),
                Style.BODY.sized(10));
        flow.heading("Yield and throughput");
        flow.table(
                new double[] {2, 1.4, 7},
                List.of(),
                overview.figures().stream()
                        .map(figure -> List.of(
                                new Cell(figure.name(), Style.BODY),
                                new Cell(figure.value(), Style.BODY.bold()),
                                new Cell(figure.meaning() + ".", Style.BODY)))
                        .toList());
        flow.figure(150, (canvas, area) -> throughput(canvas, area, overview));
        pareto(flow, overview.pareto());
        catalog.choices(Field.MODEL).forEach(model -> capability(flow, model));
        failures(flow);
        acts(flow);
        return flow.finish(
                whose + ". Made " + FULL.format(now) + " by " + Software.version() + ".",
                simulated ? "SIMULATED: no real unit was measured" : "");
    }

    private void throughput(Canvas canvas, Rectangle2D area, Overview overview) {
        Map<Long, Summary.Counts> hours = new TreeMap<>();
        overview.summary()
                .quarters()
                .forEach((quarter, counts) -> hours.merge(
                        Duration.between(shift.start().toInstant(), quarter).toHours(), counts, Summary.Counts::plus));
        double length = Math.ceil(Duration.between(shift.start(), shift.end()).toMinutes() / 60.0);
        Axis up = Axis.around(
                "tests",
                DoubleStream.concat(
                        DoubleStream.of(0, 5), hours.values().stream().mapToDouble(Summary.Counts::total)));
        Plot plot = new Plot(
                canvas,
                area,
                "Verdicts in each hour, failures at the foot in red",
                new Axis("hours into the shift", 0, length, 1),
                up);
        hours.forEach((hour, counts) -> {
            plot.bar(hour + 0.1, hour + 0.9, (double) counts.passed() + counts.failed(), Ink.ACCENT);
            plot.bar(hour + 0.1, hour + 0.9, (double) counts.failed(), Ink.FAIL);
        });
    }

    private static void pareto(Flow flow, Pareto pareto) {
        table(
                flow,
                "Causes of failure",
                new double[] {5, 2, 2},
                List.of("Check", "Tests that missed it", "Running share"),
                pareto.causes().stream()
                        .map(cause -> Cell.row(
                                cause.name(),
                                String.valueOf(cause.count()),
                                Figures.fixed(100 * cause.cumulative(), 0) + " %")));
    }

    private void capability(Flow flow, String model) {
        List<CheckSeries> series =
                catalog.series(shift.runs().with(Field.MODEL, model).with(Field.PLAN, Plans.LINE.name()));
        table(
                flow,
                "Capability of " + model + " in the line test",
                new double[] {4.4, 2.4, 1, 2.6, 1, 1, 1.4},
                List.of("Check", "Limit", "Units", "Mean", "Cpk", "Ppk", "Drift"),
                series.stream()
                        .map(Capability::of)
                        .map(check -> Cell.row(
                                check.title(),
                                check.limit().toString(),
                                String.valueOf(check.units()),
                                check.mean(),
                                Capability.show(check.cpk()),
                                Capability.show(check.ppk()),
                                check.chart().isEmpty() ? "–" : check.drifting() ? "DRIFTING" : "none")));
    }

    private void failures(Flow flow) {
        Catalog.Page open = catalog.failedUnits(shift.runs(), Optional.empty(), FAILURES_LISTED);
        table(
                flow,
                "Failed units that await a decision"
                        + (open.next().isPresent() ? " (the latest " + FAILURES_LISTED + ")" : ""),
                new double[] {1, 3.4, 2, 8},
                List.of("Time", "Serial", plantWide ? "Station" : "Operator", "What missed"),
                open.runs().stream()
                        .map(run -> Cell.row(
                                TIME.format(run.startedAt()),
                                run.serial(),
                                plantWide ? run.station() : run.operator(),
                                run.reason())));
    }

    private void acts(Flow flow) {
        List<Act> acts = catalog.acts(
                shift.start().toInstant(),
                shift.end().toInstant(),
                Kind.DISPOSED,
                Kind.RELEASED,
                Kind.HELD,
                Kind.CONFLICT_FOUND,
                Kind.CERTIFICATE_REOPENED,
                Kind.PROFILE_TAKEN_UP,
                Kind.REPRINTED,
                Kind.LINE_RESUMED,
                Kind.WAIVER_GRANTED,
                Kind.WAIVER_WITHDRAWN,
                Kind.GOLDEN_SET,
                Kind.REFUSAL_ACKNOWLEDGED,
                Kind.CLOCK_CONFIRMED);
        table(
                flow,
                "Decisions and reprints",
                new double[] {1, 2.6, 2.6, 3.4, 5},
                List.of("Time", "Who", "What", "Of", "Reason"),
                acts.stream()
                        .map(act -> Cell.row(
                                TIME.format(act.at()), act.actor(), name(act), act.subject(), act.reasonWithCodes())));
    }

    /** Such as "Scrap" or "Line resumed". */
    public static String name(Act act) {
        String name = act.kind() == Kind.DISPOSED
                ? act.detail("disposition")
                : act.kind().name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static void table(
            Flow flow, String heading, double[] shares, List<String> titles, Stream<List<Cell>> rows) {
        List<List<Cell>> all = rows.toList();
        if (!all.isEmpty()) {
            flow.heading(heading);
            flow.table(shares, titles, all);
        }
    }
}
