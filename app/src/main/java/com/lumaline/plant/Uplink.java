package com.lumaline.plant;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.run.Clearance;
import com.lumaline.run.History;
import com.lumaline.run.Order;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Warning;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A station's links to the plant database and the MES, as its station file names them. Both are optional. */
public final class Uplink {
    public static final Uplink NONE = new Uplink(Optional.empty(), Optional.empty(), Optional.empty());

    private final Optional<PlantDatabase> plant;
    private final Optional<MesDestination> mes;
    private final Optional<RouteCheck> route;

    private record Answer(Knowledge known, Instant now) {}

    private Uplink(Optional<PlantDatabase> plant, Optional<MesDestination> mes, Optional<RouteCheck> route) {
        this.plant = plant;
        this.mes = mes;
        this.route = route;
    }

    /**
     * Reads the {@code [plant]} and {@code [mes]} tables. Nothing is opened yet.
     *
     * @param environment gives a variable's value, or an empty text
     */
    public static Uplink of(Settings station, UnaryOperator<String> environment) {
        Optional<Settings> mes = station.find("mes").map(Setting::table);
        Optional<PlantDatabase> database =
                station.find("plant").map(Setting::table).map(table -> PlantDatabase.of(table, environment));
        if (mes.isEmpty()) {
            return new Uplink(database, Optional.empty(), Optional.empty());
        }
        Settings table = mes.get();
        Http http = new Http(Secret.of(table, "token", environment));
        table.allow("url", "folder", "token_env", "token_file", "timeout_s", "ask_url", "ask_required");
        if (table.find("url").isPresent() == table.find("folder").isPresent()) {
            throw table.problem("[mes] needs either \"url\" or \"folder\".");
        }
        Duration timeout = Duration.ofMillis(table.find("timeout_s")
                .map(seconds -> Math.round(1000 * seconds.number(0.1, 300)))
                .orElse(10_000L));
        Mes receiver = table.find("url")
                .<Mes>map(url -> new HttpMes(http, Http.address(url), timeout))
                .orElseGet(() -> new FolderMes(table.get("folder").path()));
        boolean required = table.find("ask_required").map(Setting::flag).orElse(false);
        Optional<Setting> question = required ? Optional.of(table.get("ask_url")) : table.find("ask_url");
        return new Uplink(
                database,
                Optional.of(new MesDestination(receiver, StationFile.isSimulated(station))),
                question.map(url -> new RouteCheck(http, Http.address(url), required)));
    }

    public boolean standsAlone() {
        return plant.isEmpty() && mes.isEmpty();
    }

    /** Every station's runs, for review, quality, export and verifying. */
    public Optional<Source> plant() {
        return plant.map(Source.class::cast);
    }

    /** The time by the plant's clock. Absent if there is no plant, or it is away. */
    public Optional<Instant> plantTime() {
        try {
            return plant.map(database -> database.browse(PlantSchema::now));
        } catch (StoreException away) {
            return Optional.empty();
        }
    }

    /** Makes the plant's tables, or brings them up to date. Returns whether there was anything to do. */
    public boolean upgradePlant() {
        return plant.filter(database -> database.upgrade() < PlantSchema.VERSION)
                .isPresent();
    }

    /** A trial of the plant database, if there is one. It says what it found, or throws a {@link StationFault}. */
    public Optional<Supplier<String>> plantTrial() {
        return plant.map(database -> trial(new PlantDestination(database, Clock.systemUTC())));
    }

    /** The same for the MES. */
    public Optional<Supplier<String>> mesTrial() {
        return mes.map(Uplink::trial);
    }

    private static Supplier<String> trial(Destination destination) {
        return () -> {
            try {
                return destination.reach();
            } catch (NotDelivered | StoreException e) {
                throw new StationFault(
                        String.valueOf(e.getMessage()),
                        "Check the network, and [" + destination.name()
                                + "] in the station file. Results wait meanwhile.");
            }
        };
    }

    /** @param durable the last position of the store that is safely on the disk */
    public Outbox outbox(Source store, LongSupplier durable, DataFolder data) {
        return outbox(store, durable, data, Clock.systemUTC());
    }

    /** @param clock the one that dates the store's entries */
    public Outbox outbox(Source store, LongSupplier durable, DataFolder data, Clock clock) {
        return new Outbox(
                Stream.<Destination>concat(
                                plant.map(database -> new PlantDestination(database, clock)).stream(), mes.stream())
                        .toList(),
                store,
                durable,
                data);
    }

    /** Clears units with the plant's knowledge where it can be had, and with the MES's consent. */
    public Clearance clearance(History local, Source store, Bench bench) {
        return clearance(local, store, bench, Clock.systemUTC(), plantTime -> {});
    }

    /**
     * @param clock the one that dates the store's entries
     * @param plantTime is told the plant's time whenever the plant answers
     */
    public Clearance clearance(History local, Source store, Bench bench, Clock clock, Consumer<Instant> plantTime) {
        Enquiry ofPlant = new Enquiry();
        Enquiry ofMes = new Enquiry();
        return (asked, rules) -> {
            Order order = plant.isEmpty()
                    ? rules.apply(local)
                    : acrossThePlant(asked, rules, local, () -> {
                        Answer answer = ofPlant.ask(
                                "The plant database",
                                () -> plant.get().browse(handle -> {
                                    Knowledge known = Knowledge.of(handle, asked, bench.simulated());
                                    return new Answer(known, PlantSchema.now(handle));
                                }));
                        plantTime.accept(answer.now);
                        Duration ahead = Duration.between(clock.instant(), answer.now);
                        return store.browse(handle -> Knowledge.of(handle, asked, bench.simulated()))
                                .with(answer.known, answer.now, ahead);
                    });
            return route.filter(check -> order.purpose().isProduction())
                    .map(check ->
                            withConsent(order, check, ofMes, bench.station().name()))
                    .orElse(order);
        };
    }

    private static Order acrossThePlant(
            Order asked, Function<History, Order> rules, History local, Supplier<PlantHistory.Facts> known) {
        try {
            PlantHistory.Facts facts = known.get();
            Order order = rules.apply(new PlantHistory(local, facts));
            return order.qualifiedBy(order.plan().qualifiers(asked.profile()).stream()
                    .flatMap(plan -> facts.certificate(plan).stream())
                    .toList());
        } catch (NotDelivered e) {
            return rules.apply(local)
                    .warned(
                            Warning.Kind.PLANT_UNREACHABLE,
                            "Other stations' retests and certificates were not seen. " + e.reason());
        }
    }

    private static Order withConsent(Order order, RouteCheck check, Enquiry enquiry, String station) {
        Supplier<RouteCheck.Reply> question = () -> check.ask(order.serial(), station);
        try {
            RouteCheck.Reply reply = check.required() ? question.get() : enquiry.ask("The MES", question);
            if (!reply.allowed()) {
                throw new ScanRefused(
                        ScanRefused.Kind.MES_REFUSED,
                        ("The MES does not allow " + order.serial() + " to be tested here. " + reply.reason()).strip());
            }
            return order;
        } catch (NotDelivered e) {
            if (check.required()) {
                throw new ScanRefused(
                        ScanRefused.Kind.MES_UNANSWERED,
                        "The MES must allow each test, and it could not be asked. " + e.reason());
            }
            return order.warned(
                    Warning.Kind.MES_UNANSWERED,
                    "The MES could not be asked whether this unit may be tested. " + e.reason());
        }
    }
}
