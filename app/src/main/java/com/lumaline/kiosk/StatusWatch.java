package com.lumaline.kiosk;

import com.lumaline.kiosk.operator.Notice;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.plant.Backlog;
import com.lumaline.plant.Uplink;
import com.lumaline.records.ClockCheck;
import com.lumaline.records.RunStore;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.printer.LabelPrinter;
import com.lumaline.workstation.Workstation;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.swing.Timer;

/** Looks at the bench between tests, which also keeps the player and the meter warm. It lives on the event thread. */
final class StatusWatch {
    private static final int EVERY_MILLIS = 5000;

    /** What is watched. */
    enum Part {
        ROOM,
        PLAYER,
        METER,
        PRINTER
    }

    /** How a part was last found. */
    enum Health {
        CHECKING,
        READY,
        FAULT
    }

    private record Counts(
            RunStore.Tally tally,
            int labelsWaiting,
            List<Backlog> outbox,
            Optional<Notice> clock,
            Optional<Notice> storage,
            Optional<Notice> profiles,
            Map<String, UnitStanding> waiting) {}

    private final Workstation station;
    private final BooleanSupplier running;
    private final Worker bench;
    private final Worker status;
    private final Worker printing;
    private final Timer timer = new Timer(EVERY_MILLIS, event -> look());
    private final Map<Part, Optional<RuntimeException>> problems = new EnumMap<>(Part.class);
    private final Set<Part> looking = new HashSet<>();
    private Runnable changed = () -> {};
    private volatile OptionalDouble roomCelsius = OptionalDouble.empty();
    private Counts counts = new Counts(
            new RunStore.Tally(0, 0), 0, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    private boolean counting;
    private boolean countAgain;

    /** @param status a thread for the counts alone, so that no scan waits behind them */
    StatusWatch(Workstation station, BooleanSupplier running, Worker bench, Worker status, Worker printing) {
        this.station = station;
        this.running = running;
        this.bench = bench;
        this.status = status;
        this.printing = printing;
    }

    void onChange(Runnable listener) {
        Runnable earlier = changed;
        changed = () -> {
            earlier.run();
            listener.run();
        };
    }

    void start() {
        look();
        timer.start();
        printing.submit(
                () -> {
                    station.labels().warmUp();
                    // The first look at a product's certificates reads their records.
                    station.intake()
                            .profiles()
                            .all()
                            .forEach(profile ->
                                    station.standings().recall(new Question(List.of(), Product.allOf(profile))));
                    return true;
                },
                done -> {},
                problem -> {});
    }

    void stop() {
        timer.stop();
    }

    /** A long backlog takes a while to count, so counts do not pile up. */
    void runsChanged() {
        countAgain = counting;
        if (!running.getAsBoolean() && !counting) {
            counting = true;
            status.submit(
                    this::count,
                    this::counted,
                    problem -> counted(new Counts(
                            counts.tally(),
                            counts.labelsWaiting(),
                            counts.outbox(),
                            counts.clock(),
                            Optional.of(Notice.of("notice.station", problem)),
                            counts.profiles(),
                            counts.waiting())));
        }
    }

    private Counts count() {
        StorageHealth storage = station.storage();
        return new Counts(
                station.shiftTally(),
                station.labels().waiting(),
                station.outbox().backlogs(),
                station.clockDoubt()
                        .map(why -> Notice.of("notice.CLOCK", FaultCode.CLOCK, why + " " + ClockCheck.REMEDY)),
                attempt(storage::disk)
                        .map(problem -> Notice.of("notice.disk", problem))
                        .or(() -> attempt(storage::backup).map(problem -> Notice.of("notice.backup", problem))),
                station.intake()
                        .lookAtProfiles()
                        .problem()
                        .map(why -> new Notice("notice." + Warning.Kind.PROFILE_NOT_TAKEN, why)),
                station.standings().waitingAsTold());
    }

    private void counted(Counts latest) {
        counts = latest;
        counting = false;
        changed.run();
        if (countAgain) {
            runsChanged();
        }
    }

    Health health(Part part) {
        return !problems.containsKey(part)
                ? Health.CHECKING
                : problems.get(part).isEmpty() ? Health.READY : Health.FAULT;
    }

    Optional<Notice> notice() {
        return problems.values().stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(problem -> Notice.of("notice.station", problem))
                .or(counts::clock);
    }

    /** What needs attention, but stops no test. */
    Optional<Notice> lasting() {
        return counts.profiles()
                .or(this::conflict)
                .or(counts::storage)
                .or(() -> counts.outbox().stream()
                        .flatMap(backlog -> backlog.parked().values().stream())
                        .findFirst()
                        .map(why -> new Notice("notice.parked", why)));
    }

    /** One of this station's own passes, whose label may be on a unit. */
    private Optional<Notice> conflict() {
        return counts.waiting().entrySet().stream()
                .filter(unit -> unit.getValue()
                        .conflict()
                        .filter(open ->
                                open.station().equals(station.bench().station().name()))
                        .isPresent())
                .findFirst()
                .map(unit -> new Notice(
                        "notice.conflict", unit.getKey() + " " + unit.getValue().explanation()));
    }

    /** The units that wait for a certification station, if this is one. */
    Optional<Map<String, UnitStanding>> owed() {
        Map<String, UnitStanding> owed = new LinkedHashMap<>(counts.waiting());
        owed.values().removeIf(unit -> unit.state() != UnitStanding.State.OWES_TEST);
        return station.uplink().samples() == Uplink.Samples.RECEIVE ? Optional.of(owed) : Optional.empty();
    }

    OptionalDouble roomCelsius() {
        return roomCelsius;
    }

    boolean hasPrinter() {
        return station.bench().accessories().printer().isPresent();
    }

    boolean standsAlone() {
        return station.uplink().standsAlone();
    }

    List<Backlog> outbox() {
        return counts.outbox();
    }

    int labelsWaiting() {
        return counts.labelsWaiting();
    }

    RunStore.Tally tally() {
        return counts.tally();
    }

    private void look() {
        if (running.getAsBoolean()) {
            return;
        }
        Bench parts = station.bench();
        look(Part.ROOM, bench, this::readRoom);
        look(Part.PLAYER, bench, () -> {
            parts.display().standBy();
            parts.signal().checkReady();
        });
        look(Part.METER, bench, () -> parts.meter().prepare(LocalDate.now(station.clock())));
        look(Part.PRINTER, printing, () -> parts.accessories().printer().ifPresent(LabelPrinter::checkReady));
        runsChanged();
    }

    private void readRoom() {
        OptionalDouble read = OptionalDouble.empty();
        try {
            read = OptionalDouble.of(station.bench().thermometer().celsius());
        } finally {
            roomCelsius = read;
        }
        if (!station.bench().simulated()) {
            Plans.LINE.room(station.bench().station()).orElseThrow().require(read.getAsDouble());
        }
    }

    private void look(Part part, Worker worker, Runnable trial) {
        if (looking.add(part)) {
            worker.submit(
                    () -> attempt(trial),
                    problem -> found(part, problem),
                    problem -> found(part, Optional.of(problem)));
        }
    }

    private static Optional<RuntimeException> attempt(Runnable trial) {
        try {
            trial.run();
            return Optional.empty();
        } catch (StationFault fault) {
            return Optional.of(fault);
        }
    }

    private void found(Part part, Optional<RuntimeException> problem) {
        looking.remove(part);
        problems.put(part, problem);
        changed.run();
    }
}
