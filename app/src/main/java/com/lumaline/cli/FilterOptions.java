package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Outcome;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that pick runs. */
final class FilterOptions {
    @Option(names = "--serial", paramLabel = "SERIAL", description = "Only this unit.")
    private String serial = "";

    @Option(names = "--model", paramLabel = "MODEL", description = "Only this model.")
    private String model = "";

    @Option(names = "--firmware", paramLabel = "LEVEL", description = "Only this firmware.")
    private String firmware = "";

    @Option(names = "--outcome", paramLabel = "OUTCOME", description = "PASS, FAIL, INVALID or ABORTED.")
    private @Nullable Outcome outcome;

    @Option(names = "--station-name", paramLabel = "NAME", description = "Only runs of the station with this name.")
    private String station = "";

    @Option(names = "--operator", paramLabel = "NAME", description = "Only this operator's runs.")
    private String operator = "";

    @Option(
            names = "--instrument",
            paramLabel = "SERIAL",
            description = "Only runs that used the instrument with this serial.")
    private String instrument = "";

    @Option(names = "--plan", paramLabel = "NAME", description = "Only runs of this plan.")
    private String plan = "";

    @Option(
            names = {"--from", "--since"},
            paramLabel = "WHEN",
            description = "The first day, such as 2027-03-01, or a time, such as 2027-03-01T06:00.")
    private @Nullable String from;

    @Option(
            names = {"--to", "--until"},
            paramLabel = "WHEN",
            description = "The last day, which is included, or a time, which is not.")
    private @Nullable String to;

    @Option(names = "--real", description = "Only real runs.")
    private boolean real;

    @Option(names = "--simulated", description = "Only simulated runs.")
    private boolean simulated;

    /** False for the real runs and true for the simulated ones. */
    List<Boolean> sides() {
        return real == simulated ? List.of(false, true) : List.of(simulated);
    }

    RunFilter filter(ZoneId zone) {
        RunFilter period = new RunFilter(
                Map.of(),
                Optional.ofNullable(from).map(typed -> moment("--from", typed, 0, zone)),
                Optional.ofNullable(to).map(typed -> moment("--to", typed, 1, zone)));
        if (period.fromMillis() >= period.untilMillis()) {
            throw new InputException("--to", "the period ends before it begins.");
        }
        return period.with(Field.SERIAL, serial)
                .with(Field.MODEL, model)
                .with(Field.FIRMWARE, firmware)
                .with(Field.OUTCOME, outcome == null ? "" : outcome.name())
                .with(Field.STATION, station)
                .with(Field.OPERATOR, operator)
                .with(Field.INSTRUMENT, instrument)
                .with(Field.PLAN, plan);
    }

    private static Instant moment(String flag, String typed, int daysOn, ZoneId zone) {
        String iso = typed.strip().toUpperCase(Locale.ROOT).replace(' ', 'T');
        try {
            if (iso.matches("\\d{4}-[^T]*")) {
                return LocalDate.parse(iso).plusDays(daysOn).atStartOfDay(zone).toInstant();
            }
            return iso.matches("\\d{4}-.*T.*[-+Z].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso.replaceFirst("^[-+]", "?"))
                            .atZone(zone)
                            .toInstant();
        } catch (DateTimeParseException e) {
            throw new InputException(
                    flag,
                    "\"" + typed
                            + "\" is not a date or a time. Write the year first: 2027-03-01, 2027-03-01T06:00 or 2027-03-01T06:00+07:00.");
        }
    }
}
