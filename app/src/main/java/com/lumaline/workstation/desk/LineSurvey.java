package com.lumaline.workstation.desk;

import com.lumaline.plant.Outbox;
import com.lumaline.plant.StationStatus;
import com.lumaline.quality.Shift;
import com.lumaline.records.Act;
import com.lumaline.records.ClockCheck;
import com.lumaline.records.Dialect;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Intake;
import com.lumaline.standing.UnitStanding;
import java.time.Clock;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** Reads the state of the line from the plant. It is for one thread, which is not the event thread. */
public final class LineSurvey {
    /** Today and the six days before, as on the quality page. A station that was not heard in them is no longer on the line. */
    private static final int DAYS = 7;

    private static final int FAILURES_COUNTED = 50;

    private record Tally(long units, long passedFirst) {}

    private record Charted(UUID lastRun, long sinceMillis, Drift drift) {}

    private final Source plant;
    private final boolean simulated;
    private final Standings standings;
    private final Supplier<Map<String, StationStatus.Heard>> statuses;
    private final Intake intake;
    private final Outbox outbox;
    private final Supplier<Shift> shift;
    private final Clock clock;
    private final Map<String, Charted> charted = new HashMap<>();

    public LineSurvey(
            Source plant,
            boolean simulated,
            Standings standings,
            Supplier<Map<String, StationStatus.Heard>> statuses,
            Intake intake,
            Outbox outbox,
            Supplier<Shift> shift,
            Clock clock) {
        this.plant = plant;
        this.simulated = simulated;
        this.standings = standings;
        this.statuses = statuses;
        this.intake = intake;
        this.outbox = outbox;
        this.shift = shift;
        this.clock = clock;
    }

    /** Throws a {@link StoreException} if the plant is away. */
    public LineState read() {
        ZonedDateTime now = ZonedDateTime.now(clock);
        RunFilter week = RunFilter.ALL.days(now.toLocalDate().minusDays(DAYS - 1L), now.toLocalDate(), now.getZone());
        Map<String, StationStatus.Heard> heard = statuses.get();
        List<StationState> stations = plant.browse(handle -> stations(handle, heard, week.fromMillis()));
        Map<String, UnitStanding> held = new LinkedHashMap<>(standings.waiting());
        held.values().removeIf(unit -> unit.state() != UnitStanding.State.HELD);
        return new LineState(
                now,
                stations,
                new Catalog(plant, simulated, standings).failedUnits(week, Optional.empty(), FAILURES_COUNTED),
                held,
                withdrawn(),
                plant.browse(handle -> revisions(handle, stations)),
                StationStatus.Sending.of(outbox.backlogs()));
    }

    private List<StationState> stations(Handle handle, Map<String, StationStatus.Heard> heard, long sinceMillis) {
        Set<String> names = new TreeSet<>(
                Comparator.comparing(LineSurvey::withPaddedNumbers).thenComparing(Comparator.naturalOrder()));
        heard.forEach((name, last) -> {
            if (last.age().toDays() < DAYS) {
                names.add(name);
            }
        });
        Map<List<String>, Long> firstDays = handle.select(
                        "SELECT station, model, MIN(epoch_day) FROM facet WHERE simulated = ? AND epoch_day >= ? GROUP BY station, model",
                        simulated,
                        sinceMillis / RunRow.DAY_MILLIS)
                .map((row, context) -> Map.entry(List.of(row.getString(1), row.getString(2)), row.getLong(3)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        firstDays.keySet().forEach(tested -> names.add(tested.get(0)));
        Map<String, Tally> tallies = tallies(handle);
        List<StationState> stations = new ArrayList<>();
        for (String name : names) {
            Optional<RunRow> last = lastRun(handle, name, sinceMillis);
            Drift drift = last.map(run -> drift(
                            handle,
                            run,
                            Math.max(
                                    sinceMillis,
                                    RunRow.DAY_MILLIS * firstDays.getOrDefault(List.of(name, run.model()), 0L))))
                    .orElse(Drift.UNKNOWN);
            if (last.isPresent() || heard.containsKey(name)) {
                stations.add(station(
                        name,
                        Optional.ofNullable(heard.get(name)),
                        last,
                        tallies.getOrDefault(name, new Tally(0, 0)),
                        drift));
            }
        }
        return stations;
    }

    /** So that line-2 comes before line-10. */
    private static String withPaddedNumbers(String name) {
        return Pattern.compile("\\d{1,8}")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(8 - number.group().length()) + number.group());
    }

    /** A station that has tested well after its last status is being run without its kiosk. */
    private StationState station(
            String name, Optional<StationStatus.Heard> heard, Optional<RunRow> last, Tally tally, Drift drift) {
        Optional<Duration> sinceRun = last.map(
                run -> Duration.between(run.startedAt().plus(run.duration()).toInstant(), clock.instant())
                        .abs());
        Optional<StationStatus.Heard> valid = heard.filter(said -> sinceRun.filter(
                        since -> since.plus(ClockCheck.TOLERANCE).compareTo(said.age()) < 0)
                .isEmpty());
        return new StationState(
                name,
                valid.map(StationStatus.Heard::status),
                valid.map(StationStatus.Heard::age).or(() -> sinceRun).orElseThrow(),
                last,
                tally.units,
                tally.passedFirst,
                drift);
    }

    private Optional<RunRow> lastRun(Handle handle, String station, long sinceMillis) {
        // Only the plant has an index by station.
        boolean indexed = Dialect.of(handle).isPlant();
        String leader = indexed ? "station" : "simulated";
        return RunRow.select(
                        handle,
                        leader + " = ? AND started_ms >= ? AND (station = ? AND simulated = ?) IS TRUE ORDER BY "
                                + leader + " DESC, started_ms DESC, pos DESC LIMIT 1",
                        indexed ? station : simulated,
                        sinceMillis,
                        station,
                        simulated)
                .findOne();
    }

    private Drift drift(Handle handle, RunRow last, long sinceMillis) {
        Charted known = charted.get(last.station());
        if (known == null || !known.lastRun.equals(last.id()) || known.sinceMillis != sinceMillis) {
            known = new Charted(last.id(), sinceMillis, Drift.of(handle, last, sinceMillis));
            charted.put(last.station(), known);
        }
        return known.drift;
    }

    private Map<String, Tally> tallies(Handle handle) {
        RunFilter runs = shift.get().runs();
        return handle.select(
                        "SELECT station, COUNT(*), COUNT(*) FILTER (WHERE outcome = 'PASS') FROM run WHERE simulated = ? AND started_ms >= ? AND started_ms < ? AND "
                                + RunRow.FIRST_VERDICT + " GROUP BY station",
                        simulated,
                        runs.fromMillis(),
                        runs.untilMillis())
                .map((row, context) -> Map.entry(row.getString(1), new Tally(row.getLong(2), row.getLong(3))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private List<LineState.Withdrawn> withdrawn() {
        List<Product> products = intake.lookAtProfiles().profiles().all().stream()
                .flatMap(profile -> Product.allOf(profile).stream())
                .distinct()
                .toList();
        Known known = standings.ask(new Question(List.of(), products));
        return products.stream()
                .flatMap(
                        product -> known
                                .certificate(product, "")
                                .withdrawnBy()
                                .map(miss -> new LineState.Withdrawn(product, miss))
                                .stream())
                .toList();
    }

    /** Only profiles with the same serial pattern are compared, since stations may rightly hold different firmwares. */
    private Map<String, Map<String, List<String>>> revisions(Handle handle, List<StationState> stations) {
        String latest =
                "pos IN (SELECT MAX(pos) FROM entry WHERE kind = ? AND simulated = ? GROUP BY chain, subject) ORDER BY pos";
        Map<String, Map<String, Act>> taken = new HashMap<>();
        for (StoredEntry stored : StoredEntry.select(handle, latest, Kind.PROFILE_TAKEN_UP.name(), simulated)) {
            Act act = stored.act();
            taken.computeIfAbsent(act.detail("station"), name -> new HashMap<>())
                    .put(act.subject(), act);
        }
        Map<List<String>, Map<String, List<String>>> holders = new LinkedHashMap<>();
        for (StationState station : stations) {
            for (Act act : taken.getOrDefault(station.name(), Map.of()).values()) {
                revisionsByPattern(act)
                        .forEach((pattern, revision) -> holders.computeIfAbsent(
                                        List.of(act.subject(), pattern), key -> new LinkedHashMap<>())
                                .computeIfAbsent(revision, key -> new ArrayList<>())
                                .add(station.name()));
            }
        }
        holders.values().removeIf(byRevision -> byRevision.size() < 2);
        Map<String, Map<String, List<String>>> differing = new TreeMap<>();
        holders.forEach((profile, byRevision) -> differing.putIfAbsent(profile.get(0), byRevision));
        return differing;
    }

    private static Map<String, String> revisionsByPattern(Act takenUp) {
        Map<String, String> revisions = new TreeMap<>();
        for (int number = 1; !takenUp.detail("revision_" + number).isEmpty(); number++) {
            revisions.merge(
                    takenUp.detail("serial_pattern_" + number),
                    takenUp.detail("revision_" + number),
                    (one, other) -> one + ", " + other);
        }
        return revisions;
    }
}
