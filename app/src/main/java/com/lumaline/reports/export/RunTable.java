package com.lumaline.reports.export;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.records.Layout;
import com.lumaline.records.RunRow;
import com.lumaline.records.RunSetting;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.run.RunRecord;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Runs as a sheet: a row for each, and after the fixed columns a value and a limit for each check that has a number. */
final class RunTable {
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd'T'HH:mm:ss.")
            .appendValue(ChronoField.MILLI_OF_SECOND, 3)
            .appendPattern("xxx")
            .toFormatter(Locale.ROOT);
    private static final List<String> FIXED = List.of(
            "serial",
            "outcome",
            "started_at",
            "duration_s",
            "model",
            "firmware",
            "claim",
            "plan",
            "purpose",
            "retest",
            "station",
            "operator",
            "simulated",
            "failed_checks",
            "reason",
            "id");

    /** After the checks, so that those keep their places. Each check's limit as a number follows. */
    private static final List<String> LAST = List.of(
            "room_min_c",
            "room_max_c",
            "meter",
            "meter_serial",
            "meter_due",
            "profile_revision",
            "waiver",
            "standing",
            "displayhdr_revision");

    /** Takes the cells of a row from left to right. */
    interface Cells {
        void text(String text);

        /** NaN is an empty cell. */
        void number(double number);

        void endRow() throws IOException;
    }

    /** Where a layout has each of the sheet's checks, or -1, its limits in words and as numbers, and how many figures it has. */
    private record Places(
            int[] figure, String[] limit, double[] limitValue, int figures, Optional<RunSetting> setting) {}

    private final Handle handle;
    private final Export export;
    private final PlantKnowledge plant;
    private final List<String> checks;
    private final Map<Long, Places> places = new HashMap<>();

    RunTable(Handle handle, Export export, PlantKnowledge plant) {
        this.plant = plant;
        this.handle = handle;
        this.export = export;
        this.checks = Layout.all(handle).values().stream()
                .flatMap(layout -> layout.measured().stream())
                .map(Layout.Column::id)
                .distinct()
                .sorted()
                .toList();
    }

    static String time(OffsetDateTime time) {
        return TIME.format(time);
    }

    List<String> headings() {
        return Stream.of(
                        FIXED.stream(),
                        checks.stream().flatMap(id -> Stream.of(id, id + " limit")),
                        LAST.stream(),
                        checks.stream().map(id -> id + " limit_value"))
                .flatMap(part -> part)
                .toList();
    }

    /** Returns the number of rows. */
    long write(Cells cells) {
        return export.forEach(handle, plant, (run, standing) -> {
            cells.text(run.serial());
            cells.text(run.outcome().name());
            cells.text(time(run.startedAt()));
            cells.number(run.duration().toMillis() / 1000.0);
            for (String text : List.of(
                    run.model(),
                    run.firmware(),
                    run.claim(),
                    run.plan(),
                    run.purpose().name(),
                    Boolean.toString(run.retest()),
                    run.station(),
                    run.operator(),
                    Boolean.toString(run.simulated()),
                    run.failed(),
                    run.reason(),
                    run.id().toString())) {
                cells.text(text);
            }
            Places own = places.computeIfAbsent(run.layout(), this::placesOf);
            for (int check = 0; check < checks.size(); check++) {
                cells.number(own.figure[check] < 0 ? Double.NaN : run.figure(own.figure[check]));
                cells.text(own.limit[check]);
            }
            circumstances(run, own, cells);
            cells.text(standing.name());
            cells.text(HdrRevision.ofClaim(run.claim()).map(HdrRevision::id).orElse(""));
            Arrays.stream(own.limitValue).forEach(cells::number);
            cells.endRow();
        });
    }

    /** For a run of an earlier release these are only in its record. */
    private void circumstances(RunRow run, Places own, Cells cells) {
        RunSetting setting;
        if (own.setting.isPresent()) {
            setting = own.setting.get();
            cells.number(run.figure(own.figures));
            cells.number(run.figure(own.figures + 1));
        } else {
            Optional<RunRecord> record = StoredRuns.result(handle, run.id()).flatMap(StoredEntry::soundRecord);
            setting = record.map(RunSetting::of).orElse(new RunSetting("", "", List.of()));
            Arrays.stream(record.map(whole -> whole.conditions().roomRange())
                            .orElse(new double[] {Double.NaN, Double.NaN}))
                    .forEach(cells::number);
        }
        RunSetting.Used meter = setting.meter().orElse(new RunSetting.Used("", "", "", ""));
        List.of(meter.model(), meter.serial(), meter.due(), setting.profileRevision(), setting.waiver())
                .forEach(cells::text);
    }

    private Places placesOf(long id) {
        Layout layout = Layout.read(handle, id);
        List<Layout.Column> measured = layout.measured();
        List<String> ids = measured.stream().map(Layout.Column::id).toList();
        int[] figure = checks.stream().mapToInt(ids::indexOf).toArray();
        return new Places(
                figure,
                Arrays.stream(figure)
                        .mapToObj(at ->
                                at < 0 ? "" : String.valueOf(measured.get(at).limit()))
                        .toArray(String[]::new),
                Arrays.stream(figure)
                        .mapToDouble(at -> at < 0
                                ? Double.NaN
                                : Objects.requireNonNull(measured.get(at).limit())
                                        .value())
                        .toArray(),
                measured.size(),
                Optional.ofNullable(layout.setting()));
    }
}
