package com.lumaline.kiosk.line;

import com.lumaline.plant.StationStatus;
import com.lumaline.quality.Capability;
import com.lumaline.records.RunRow;
import com.lumaline.standards.Figures;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.workstation.desk.LineState;
import com.lumaline.workstation.desk.StationState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What needs a supervisor now, the most pressing first. */
final class Concerns {
    /** More units than this of one kind are a queue, and get one line. */
    private static final int UNITS_NAMED = 3;

    private static final int STATIONS_NAMED = 4;

    /** @param stops whether testing or shipping waits for it */
    record Concern(boolean stops, String title, String detail, Optional<Runnable> open) {
        Concern(boolean stops, String title, String detail, Runnable open) {
            this(stops, title, detail, Optional.of(open));
        }
    }

    private final LineState line;
    private final Links links;
    private final List<Concern> found = new ArrayList<>();

    private Concerns(LineState line, Links links) {
        this.line = line;
        this.links = links;
    }

    static List<Concern> of(LineState line, Links links) {
        Concerns concerns = new Concerns(line, links);
        concerns.conflicts();
        line.stations().forEach(concerns::station);
        concerns.products();
        concerns.failures();
        concerns.holds();
        line.stations()
                .forEach(station ->
                        station.presentStatus().ifPresent(status -> concerns.upkeep(station.name(), status)));
        concerns.desk();
        return concerns.found.stream()
                .sorted(Comparator.comparing(concern -> !concern.stops))
                .toList();
    }

    private void conflicts() {
        line.held()
                .forEach((serial, unit) -> unit.conflict()
                        .ifPresent(conflict -> found.add(new Concern(
                                true,
                                "%s has a PASS in conflict".formatted(serial),
                                "It passed at %s. Take its label off, then decide.".formatted(conflict.station()),
                                links.toUnit(serial)))));
    }

    private void station(StationState station) {
        String name = station.name();
        if (station.condition() == StationState.Condition.SILENT) {
            found.add(new Concern(
                    true,
                    "%s is silent".formatted(name),
                    "Nothing was heard for %s. Check its power and its network."
                            .formatted(StationCard.length(station.quiet())),
                    links.toRuns(name)));
        }
        station.presentStatus().ifPresent(status -> {
            status.stopped()
                    .forEach(product -> found.add(new Concern(
                            true,
                            "%s has stopped".formatted(name),
                            "Too many units of %s failed in a row. Resume it at the station.".formatted(product),
                            links.toRuns(name))));
            if (station.condition() == StationState.Condition.NOT_READY) {
                found.add(new Concern(true, "%s is not ready".formatted(name), status.fault(), links.toRuns(name)));
            }
        });
        station.drift()
                .worst()
                .flatMap(Capability::chart)
                .ifPresent(chart -> chart.drift()
                        .ifPresent(level -> found.add(new Concern(
                                false,
                                "%s is drifting".formatted(name),
                                "%s of %s has moved from %s to %s. It needs %s."
                                        .formatted(
                                                station.drift()
                                                        .worst()
                                                        .orElseThrow()
                                                        .title(),
                                                station.drift().model(),
                                                Figures.significant(
                                                        chart.baseline().mean(), 4),
                                                Figures.significant(level, 4),
                                                chart.limit()),
                                links.toChart(station, station.drift().worst())))));
    }

    private void products() {
        line.withdrawn()
                .forEach(lost -> found.add(new Concern(
                        true,
                        "A certificate of %s is withdrawn"
                                .formatted(lost.product().model()),
                        "%s missed %s at %s."
                                .formatted(
                                        lost.miss().serial(),
                                        lost.product().claim(),
                                        lost.miss().station()),
                        links.toCertificates())));
        line.revisions()
                .forEach((product, byRevision) -> found.add(new Concern(
                        false,
                        "Profiles of %s differ".formatted(product),
                        byRevision.entrySet().stream()
                                .map(revision -> "Revision %s is at %s."
                                        .formatted(revision.getKey(), named(revision.getValue())))
                                .collect(Collectors.joining(" ")),
                        Optional.empty())));
    }

    private static String named(List<String> stations) {
        return stations.size() > STATIONS_NAMED
                ? "%s stations".formatted(stations.size())
                : String.join(", ", stations);
    }

    private void failures() {
        List<RunRow> runs = line.failed().runs();
        if (runs.size() <= UNITS_NAMED) {
            runs.forEach(run -> found.add(new Concern(
                    false,
                    "%s failed at %s".formatted(run.serial(), run.station()),
                    run.reason().replaceFirst("(?<=\\)\\.) .*", ""),
                    links.toUnit(run.serial()))));
        } else {
            found.add(new Concern(
                    false,
                    (line.failed().next().isPresent()
                                    ? "Over %s failed units await a decision"
                                    : "%s failed units await a decision")
                            .formatted(runs.size()),
                    "The latest is %s, at %s."
                            .formatted(runs.get(0).serial(), runs.get(0).station()),
                    links.toFailedUnits()));
        }
    }

    private void holds() {
        Map<String, UnitStanding> held = new LinkedHashMap<>(line.held());
        held.values().removeIf(unit -> unit.conflict().isPresent());
        if (held.size() <= UNITS_NAMED) {
            held.forEach((serial, unit) -> found.add(new Concern(
                    false,
                    "%s is on hold".formatted(serial),
                    unit.bar().map(UnitEvent::reason).orElse(""),
                    links.toUnit(serial))));
        } else {
            found.add(new Concern(
                    false,
                    "%s units are on hold".formatted(held.size()),
                    "%s has waited longest.".formatted(held.keySet().iterator().next()),
                    links.toUnitsOnHold()));
        }
    }

    private void upkeep(String name, StationStatus status) {
        Runnable runs = links.toRuns(name);
        if (status.golden() == StationStatus.Golden.FAILED) {
            found.add(new Concern(
                    true,
                    "%s failed its golden check".formatted(name),
                    "It tests no unit of that model until the golden unit passes.",
                    runs));
        } else if (status.golden() == StationStatus.Golden.NONE_CHOSEN) {
            found.add(new Concern(true, "%s has no golden unit".formatted(name), "Choose one at the station.", runs));
        }
        if (status.sending().parked() > 0) {
            found.add(new Concern(
                    false,
                    "The MES refused results of %s".formatted(name),
                    "Parked: %s. Retry or acknowledge them at the station."
                            .formatted(status.sending().parked()),
                    runs));
        }
        if (!status.sending().problem().isEmpty()) {
            found.add(new Concern(
                    false, "%s cannot send".formatted(name), status.sending().problem(), runs));
        }
        if (!status.storageProblem().isEmpty()) {
            found.add(new Concern(false, "%s has a storage problem".formatted(name), status.storageProblem(), runs));
        }
        if (StationCard.dueSoon(status, line.at().toLocalDate())) {
            found.add(new Concern(
                    false,
                    "The meter of %s needs calibrating".formatted(name),
                    "The station tests nothing after %s.".formatted(status.calibrationDue()),
                    runs));
        }
    }

    private void desk() {
        StationStatus.Sending own = line.outbox();
        if (!own.problem().isEmpty()) {
            found.add(new Concern(true, "This desk cannot send its decisions", own.problem(), Optional.empty()));
        }
        if (own.parked() > 0) {
            found.add(new Concern(
                    true,
                    "The MES refused decisions of this desk",
                    "Parked: %s.".formatted(own.parked()),
                    links.toParked()));
        }
        if (!own.hasMes()
                && line.stations().stream()
                        .flatMap(station -> station.status().stream())
                        .anyMatch(status -> status.sending().hasMes())) {
            found.add(new Concern(
                    false,
                    "This desk tells the MES nothing",
                    "The stations have an MES. Copy their [mes] table into the desk's file.",
                    Optional.empty()));
        }
    }
}
