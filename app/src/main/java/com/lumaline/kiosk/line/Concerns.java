package com.lumaline.kiosk.line;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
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

/** What needs a supervisor now, the most pressing first. */
final class Concerns {
    /** More units than this of one kind are a queue, and get one line. */
    private static final int UNITS_NAMED = 3;

    private static final int STATIONS_NAMED = 4;

    /** @param stops whether testing or shipping waits for it */
    record Concern(boolean stops, Wording title, CharSequence detail, Optional<Runnable> open) {
        Concern(boolean stops, Wording title, CharSequence detail, Runnable open) {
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
                                say("line.has-pass-in-conflict", serial),
                                say("line.it-passed-at-take", conflict.station()),
                                links.toUnit(serial)))));
    }

    private void station(StationState station) {
        String name = station.name();
        if (station.condition() == StationState.Condition.SILENT) {
            found.add(new Concern(
                    true,
                    say("line.is-silent", name),
                    say("line.nothing-was-heard", StationCard.length(station.quiet())),
                    links.toRuns(name)));
        }
        station.presentStatus().ifPresent(status -> {
            status.stopped()
                    .forEach(product -> found.add(new Concern(
                            true,
                            say("line.has-stopped", name),
                            say("line.too-many-units", product),
                            links.toRuns(name))));
            if (station.condition() == StationState.Condition.NOT_READY) {
                found.add(new Concern(true, say("line.is-not-ready", name), status.fault(), links.toRuns(name)));
            }
        });
        station.drift()
                .worst()
                .flatMap(Capability::chart)
                .ifPresent(chart -> chart.drift()
                        .ifPresent(level -> found.add(new Concern(
                                false,
                                say("line.is-drifting", name),
                                say(
                                        "line.of-has-moved",
                                        StationCard.title(
                                                station.drift().worst().orElseThrow()),
                                        station.drift().model(),
                                        Figures.significant(chart.baseline().mean(), 4),
                                        Figures.significant(level, 4),
                                        chart.limit()),
                                links.toChart(station, station.drift().worst())))));
    }

    private void products() {
        line.withdrawn()
                .forEach(lost -> found.add(new Concern(
                        true,
                        say("line.certificate-of-is-withdrawn", lost.product().model()),
                        say(
                                "line.missed-at",
                                lost.miss().serial(),
                                lost.product().claim(),
                                lost.miss().station()),
                        links.toCertificates())));
        line.revisions()
                .forEach((product, byRevision) -> found.add(new Concern(
                        false,
                        say("line.profiles-of-differ", product),
                        Wording.joined(
                                " ",
                                byRevision.entrySet().stream()
                                        .map(revision -> say(
                                                "line.revision-is-at", revision.getKey(), named(revision.getValue())))
                                        .toArray(CharSequence[]::new)),
                        Optional.empty())));
    }

    private static CharSequence named(List<String> stations) {
        return stations.size() > STATIONS_NAMED ? say("line.stations", stations.size()) : String.join(", ", stations);
    }

    private void failures() {
        List<RunRow> runs = line.failed().runs();
        if (runs.size() <= UNITS_NAMED) {
            runs.forEach(run -> found.add(new Concern(
                    false,
                    say("line.failed-at", run.serial(), run.station()),
                    run.firstMiss(),
                    links.toUnit(run.serial()))));
        } else {
            found.add(new Concern(
                    false,
                    line.failed().next().isPresent()
                            ? say("line.over-failed-units", runs.size())
                            : say("line.failed-units-await", runs.size()),
                    say("line.latest-is-at", runs.get(0).serial(), runs.get(0).station()),
                    links.toFailedUnits()));
        }
    }

    private void holds() {
        Map<String, UnitStanding> held = new LinkedHashMap<>(line.held());
        held.values().removeIf(unit -> unit.conflict().isPresent());
        if (held.size() <= UNITS_NAMED) {
            held.forEach((serial, unit) -> found.add(new Concern(
                    false,
                    say("line.is-on-hold", serial),
                    unit.bar().map(UnitEvent::reason).orElse(""),
                    links.toUnit(serial))));
        } else {
            found.add(new Concern(
                    false,
                    say("line.units-are-on-hold", held.size()),
                    say("line.has-waited-longest", held.keySet().iterator().next()),
                    links.toUnitsOnHold()));
        }
    }

    private void upkeep(String name, StationStatus status) {
        Runnable runs = links.toRuns(name);
        if (status.golden() == StationStatus.Golden.FAILED) {
            found.add(new Concern(true, say("line.failed-its-golden", name), say("line.it-tests-no"), runs));
        } else if (status.golden() == StationStatus.Golden.NONE_CHOSEN) {
            found.add(new Concern(true, say("line.has-no-golden", name), say("line.choose-one-at-station"), runs));
        }
        if (status.sending().parked() > 0) {
            found.add(new Concern(
                    false,
                    say("line.mes-refused-results", name),
                    say("line.parked-retry-or-acknowledge", status.sending().parked()),
                    runs));
        }
        if (!status.sending().problem().isEmpty()) {
            found.add(new Concern(
                    false, say("line.cannot-send", name), status.sending().problem(), runs));
        }
        if (!status.storageProblem().isEmpty()) {
            found.add(new Concern(false, say("line.has-storage-problem", name), status.storageProblem(), runs));
        }
        if (StationCard.dueSoon(status, line.at().toLocalDate())) {
            found.add(new Concern(
                    false,
                    say("line.meter-of-needs", name),
                    say("line.station-tests-nothing", status.calibrationDue()),
                    runs));
        }
    }

    private void desk() {
        StationStatus.Sending own = line.outbox();
        if (!own.problem().isEmpty()) {
            found.add(new Concern(true, say("line.this-desk-cannot"), own.problem(), Optional.empty()));
        }
        if (own.parked() > 0) {
            found.add(new Concern(
                    true, say("line.mes-refused-decisions"), say("line.parked", own.parked()), links.toParked()));
        }
        if (!own.hasMes()
                && line.stations().stream()
                        .flatMap(station -> station.status().stream())
                        .anyMatch(status -> status.sending().hasMes())) {
            found.add(new Concern(false, say("line.this-desk-tells"), say("line.stations-have-mes"), Optional.empty()));
        }
    }
}
