package com.lumaline.kiosk.export;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Destinations;
import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.office.Section;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.export.Format;
import com.lumaline.workstation.Workstation;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Picks runs as a search does, and writes them to a file. */
public final class ExportPage {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmmss", Locale.ROOT);

    private final Office office;
    private final Filters filters;

    private ExportPage(Office office) {
        this.office = office;
        this.filters = Filters.ofLastWeek(office);
    }

    public static Page of(Office office) {
        return new OfficePage(
                "page.export",
                office,
                List.of(new Section(say("export.runs"), Right.EXPORT, new ExportPage(office)::show)));
    }

    private void show() {
        office.pane()
                .offer(
                        Layouts.across(filters.runButtons(this::show)),
                        List.of(Format.values()),
                        format -> switch (format) {
                            case CSV -> say("export.export-as-csv");
                            case XLSX -> say("export.export-as-xlsx");
                            case JSONL -> say("export.export-as-json");
                            case ZIP -> say("export.export-audit-bundle");
                        },
                        format -> Destinations.choose(office, "exports", folder -> write(format, folder), this::show));
    }

    private void write(Format format, Path folder) {
        Workstation station = office.station();
        SignIn by = office.by();
        RunFilter runs = filters.runs();
        boolean plantWide = office.plantWide();
        String name = plantWide ? "ALL" : station.bench().station().name().replaceAll("[^A-Za-z0-9-]+", "_");
        Path file = folder.resolve(
                "runs_" + name + "_" + STAMP.format(ZonedDateTime.now(station.clock())) + format.ending());
        office.pane()
                .load(
                        say("review.writing-leave-drive", file.getFileName()),
                        () -> station.export(by, plantWide, runs, file),
                        count -> office.pane()
                                .show(Layouts.screen(
                                        Layouts.title(
                                                say("export.runs-exported", count), say("export.file-is-complete")),
                                        Layouts.message(file.toString()),
                                        List.of(Layouts.button(say("office.back"), this::show)))));
    }
}
