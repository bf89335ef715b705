package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.plant.Uplink;
import com.lumaline.quality.Shift;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Source;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.reports.shift.ShiftReport;
import com.lumaline.stations.bench.Shifts;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.bench.StationFile;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline shift-report}. */
@Command(name = "shift-report", description = "Write one shift's report as a PDF. Works while the kiosk is open.")
final class ShiftReportCommand implements Callable<Integer> {
    @Option(
            names = "--at",
            paramLabel = "TIME",
            description =
                    "A local time within the shift, such as 2027-01-04T15:00. By default, the last shift that ended.")
    private @Nullable String at;

    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "A .pdf file. By default one under shifts/ in the data folder.")
    private @Nullable Path out;

    @Option(
            names = "--station",
            paramLabel = "FILE",
            description =
                    "The station file, for its name and shifts. Without one the shifts start at 06:00, 14:00 and 22:00.")
    private @Nullable Path stationFile;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. By default the station's, or the demo's without --station.")
    private @Nullable Path data;

    @Option(
            names = "--plant",
            description = "Report on every station, from the plant database that the station file names.")
    private boolean plant;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (out != null && !out.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new InputException(out.toString(), "the name of a report must end in .pdf.");
        }
        Optional<Settings> described = Optional.ofNullable(stationFile).map(Settings::read);
        boolean real = described.filter(file -> !StationFile.isSimulated(file)).isPresent();
        Optional<Station> station = described.map(StationFile::withoutInstruments);
        ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
        Shift shift = shift(now, station.map(Station::shifts).orElse(Shifts.THREE_A_DAY));
        DataFolder folder = new DataFolder(data == null ? StationOptions.usualData(real) : data);
        if (plant) {
            Source all = described
                    .map(Setup::uplink)
                    .flatMap(Uplink::plant)
                    .orElseThrow(() ->
                            new InputException("--plant", "name a station file that has [plant] with --station."));
            write(ShiftReport.ofPlant(new Catalog(all, !real), !real, shift), folder, now);
            return ExitCode.PASS;
        }
        try (StoreReading store = StoreReading.of(folder)) {
            store.requireWhole();
            boolean simulated = !real
                    && new Catalog(store.source(), false).choices(Field.STATION).isEmpty();
            Catalog catalog = new Catalog(store.source(), simulated);
            String name = station.map(Station::name).orElseGet(() -> String.join(", ", catalog.choices(Field.STATION)));
            write(new ShiftReport(catalog, name, simulated, shift), folder, now);
        }
        return ExitCode.PASS;
    }

    private void write(ShiftReport report, DataFolder folder, ZonedDateTime now) {
        Shift shift = report.shift();
        Path file = (out == null ? folder.path().resolve("shifts").resolve(report.fileName()) : out)
                .toAbsolutePath()
                .normalize();
        report.write(file, now);
        output.print(
                Output.object()
                        .put("report", file.toString())
                        .put("from", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(shift.start()))
                        .put("until", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(shift.end())),
                List.of("Shift " + shift + ": " + file));
    }

    private Shift shift(ZonedDateTime now, Shifts shifts) {
        if (at == null) {
            return Shift.at(now, shifts).previous(shifts);
        }
        try {
            return Shift.at(LocalDateTime.parse(at.strip().replace(' ', 'T')).atZone(now.getZone()), shifts);
        } catch (DateTimeParseException e) {
            throw new InputException("--at", "\"" + at + "\" is not a date and time such as 2027-01-04T15:00.");
        }
    }
}
