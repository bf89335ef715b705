package com.lumaline.plant;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.events.KnownHistory;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Clearance;
import com.lumaline.run.History;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A station's links to the plant database and the MES, as its station file names them. Both are optional. */
public final class Uplink {
    public static final Uplink NONE = new Uplink(Optional.empty(), Optional.empty(), Optional.empty(), Samples.HERE);

    /** Where a station's samples take their full test. */
    public enum Samples {
        HERE,
        /** At a certification station. */
        SEND,
        /** Here, and this is a certification station: it shows the samples that wait for it. */
        RECEIVE
    }

    private final Optional<PlantDatabase> plant;
    private final Optional<MesDestination> mes;
    private final Optional<RouteCheck> route;
    private final Samples samples;

    private Uplink(
            Optional<PlantDatabase> plant, Optional<MesDestination> mes, Optional<RouteCheck> route, Samples samples) {
        this.plant = plant;
        this.mes = mes;
        this.route = route;
        this.samples = samples;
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
        Samples samples = station.find("plant")
                .flatMap(table -> table.table().find("samples"))
                .map(given -> Samples.valueOf(
                        given.oneOf(List.of("here", "send", "receive")).toUpperCase(Locale.ROOT)))
                .orElse(Samples.HERE);
        if (mes.isEmpty()) {
            return new Uplink(database, Optional.empty(), Optional.empty(), samples);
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
                Optional.of(new MesDestination(receiver, StationFile.isSimulated(station), PlantKnowledge.NONE)),
                question.map(url -> new RouteCheck(http, Http.address(url), required)),
                samples);
    }

    public Samples samples() {
        return samples;
    }

    public boolean hasMes() {
        return mes.isPresent();
    }

    public boolean standsAlone() {
        return plant.isEmpty() && mes.isEmpty();
    }

    /** Every station's runs, for review, quality, export and verifying. */
    public Optional<Source> plant() {
        return plant.map(Source.class::cast);
    }

    /** Tells the plant, if there is one, how a station is. Throws a {@link StoreException} if the plant is away. */
    public void tell(String station, boolean simulated, StationStatus status) {
        plant.ifPresent(database -> new StatusTable(database, simulated).put(station, status));
    }

    /** What each station last told the plant, by its name. */
    public Map<String, StationStatus.Heard> statuses(boolean simulated) {
        return plant.map(database -> new StatusTable(database, simulated).all()).orElse(Map.of());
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
                        FaultCode.PLANT_AWAY,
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
        PlantKnowledge kept = knowledge(data, clock, plantTime -> {});
        return new Outbox(
                Stream.<Destination>concat(
                                plant.map(database -> new PlantDestination(database, clock)).stream(),
                                mes.map(receiver -> receiver.knowing(kept)).stream())
                        .toList(),
                plant.map(database -> new PlantFollower(database, store, PlantMemory.in(data), clock)),
                store,
                durable,
                data);
    }

    /**
     * What the plant knows, and has told the station of this data folder.
     *
     * @param plantTime is told the plant's time whenever the plant answers
     */
    public PlantKnowledge knowledge(DataFolder data, Clock clock, Consumer<Instant> plantTime) {
        return knowledge(Optional.of(PlantMemory.in(data)), clock, plantTime);
    }

    /** What a plant has told the station of this data folder, if any has. */
    public static PlantKnowledge keptIn(DataFolder data, Clock clock) {
        PlantMemory memory = PlantMemory.in(data);
        return memory.progress().isPresent() ? new KeptKnowledge(Optional.of(memory), clock) : PlantKnowledge.NONE;
    }

    private PlantKnowledge knowledge(Optional<PlantMemory> memory, Clock clock, Consumer<Instant> plantTime) {
        return plant.<PlantKnowledge>map(database -> new PlantQuestions(database, memory, clock, plantTime))
                .orElse(PlantKnowledge.NONE);
    }

    /** Clears units with the plant's knowledge where it can be had, and with the MES's consent. It keeps nothing for an outage. */
    public Clearance clearance(History local, Source store, Bench bench) {
        return clearance(local, store, bench, Clock.systemUTC(), plantTime -> {});
    }

    /**
     * @param clock the one that dates the store's entries
     * @param plantTime is told the plant's time whenever the plant answers
     */
    public Clearance clearance(History local, Source store, Bench bench, Clock clock, Consumer<Instant> plantTime) {
        return plant.isEmpty()
                ? new PlantClearance(order -> local, plant, route, bench)
                : clearance(
                        local,
                        new Standings(store, bench.simulated(), knowledge(Optional.empty(), clock, plantTime)),
                        bench);
    }

    /** Clears units by their standings, and with the MES's consent. */
    public Clearance clearance(History local, Standings standings, Bench bench) {
        return new PlantClearance(
                order -> new KnownHistory(local, standings, order, samples == Samples.SEND), plant, route, bench);
    }
}
