package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.quality.Capability;
import com.lumaline.records.people.Right;
import com.lumaline.records.search.Field;
import java.util.List;

/** The quality page of a desk, with the chart that the line leads to. */
public final class DeskQuality {
    private final Filters filters;
    private final CapabilityScreen charts;
    private final Section capability;
    private final OfficePage page;

    public DeskQuality(Office office) {
        filters = Filters.ofLastWeek(office);
        charts = new CapabilityScreen(office, filters);
        capability = new Section(say("quality.capability"), Right.REVIEW, charts::show);
        page = new OfficePage(
                "page.quality",
                office,
                List.of(
                        new Section(say("quality.yield"), Right.REVIEW, new YieldScreen(office, filters)::show),
                        capability,
                        new Section(say("quality.gauge-r-r"), Right.REVIEW, () -> GaugeResults.listPast(office)),
                        new Section(say("quality.shift-report"), Right.REVIEW, () -> QualityPage.chooseShift(office))));
    }

    public Page page() {
        return page;
    }

    public void showChart(String station, String model, Capability check) {
        filters.reset();
        filters.set(Field.STATION, station);
        filters.set(Field.MODEL, model);
        charts.prefer(check);
        page.showAt(capability, charts::show);
    }
}
