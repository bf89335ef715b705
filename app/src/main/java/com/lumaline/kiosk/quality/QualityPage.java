package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Destinations;
import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.quality.Shift;
import com.lumaline.records.people.Right;
import com.lumaline.records.search.Catalog;
import com.lumaline.reports.shift.ShiftReport;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.Workstation;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Puts the page together. */
public final class QualityPage {
    private static final int SHIFTS_OFFERED = 96;

    private QualityPage() {}

    /** @param bench the one thread that runs tests; {@code closing} is raised when the kiosk closes */
    public static Page of(Office office, OperatorFlow flow, Worker bench, StopSignal closing) {
        Filters filters = Filters.ofLastWeek(office);
        List<Section> sections = new ArrayList<>(List.of(
                new Section(say("quality.yield"), Right.REVIEW, new YieldScreen(office, filters)::show),
                new Section(say("quality.capability"), Right.REVIEW, new CapabilityScreen(office, filters)::show),
                new Section(say("quality.gauge-r-r"), Right.REVIEW, new GaugeScreen(office, flow)::show),
                new Section(say("quality.shift-report"), Right.REVIEW, () -> chooseShift(office))));
        if (office.station().bench().simulated()) {
            sections.add(Section.ofStation(
                    say("quality.fill-demo"), Right.REVIEW, new DemoScreen(office, bench, closing)::show));
        }
        return new OfficePage("page.quality", office, sections);
    }

    static void chooseShift(Office office) {
        Workstation station = office.station();
        Catalog catalog = office.catalog();
        boolean plantWide = office.plantWide();
        boolean simulated = station.bench().simulated();
        Function<Shift, ShiftReport> reportOf = shift -> plantWide
                ? ShiftReport.ofPlant(catalog, simulated, shift)
                : new ShiftReport(catalog, station.bench().station().name(), simulated, shift);
        Runnable back = () -> chooseShift(office);
        office.pane()
                .offer(
                        Layouts.title(say("quality.shift-report"), say("quality.pdf-of-one")),
                        Shift.backFrom(
                                        ZonedDateTime.now(station.clock()),
                                        station.bench().station().shifts())
                                .limit(SHIFTS_OFFERED)
                                .toList(),
                        shift -> say(
                                "office.to",
                                Layouts.time(shift.start().toOffsetDateTime()),
                                shift.end().toLocalTime()),
                        shift -> Destinations.choose(
                                office,
                                "shifts",
                                folder -> office.pane()
                                        .act(
                                                () -> {
                                                    ShiftReport report = reportOf.apply(shift);
                                                    Path file = folder.resolve(report.fileName());
                                                    report.write(file, ZonedDateTime.now(station.clock()));
                                                    return say("quality.saved", file);
                                                },
                                                back),
                                back));
    }
}
