package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.lumaline.input.Settings;
import com.lumaline.records.Copy;
import com.lumaline.records.Database;
import com.lumaline.records.Shop;
import com.lumaline.records.people.Codes;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.reports.Pdfs;
import com.lumaline.run.Order;
import com.lumaline.run.RunRecord;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.sim.SimulatedBench;
import com.lumaline.workstation.StationProfiles;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A simulated station in this process, with a folder of profiles, an MES folder and a login to the plant that can be cut. */
public final class PlantStation implements AutoCloseable {
    private static final Pattern ADAPTIVE_SYNC = Pattern.compile("(?s)\\[adaptive_sync].*?\n\n");

    public final Path folder;
    public final Path file;
    public final Workstation station;
    public final SignIn supervisor;
    private final Postgres server;
    private final String login;
    private final Database database;

    /** @param more further lines of the {@code [plant]} table */
    public PlantStation(Postgres server, String plant, Path parent, String name, String rules, String more)
            throws IOException {
        this.server = server;
        this.login = plant + name.replace("-", "");
        this.folder = Files.createDirectories(parent.resolve(name));
        server.query(plant, "CREATE ROLE " + login + " SUPERUSER LOGIN PASSWORD '" + Postgres.PASSWORD + "'");
        Files.createDirectories(folder.resolve("mes"));
        Files.writeString(
                Files.createDirectories(folder.resolve("profiles")).resolve("demo.toml"),
                ADAPTIVE_SYNC.matcher(Trial.demoProfile().source().text()).replaceFirst("") + "\n[rules]\n" + rules
                        + "\n");
        file = Files.writeString(
                folder.resolve("station.toml"),
                "name = '" + name + "'\nsimulated = true\nprofiles = 'profiles'\n[mes]\nfolder = 'mes'\n"
                        + server.table(plant, folder).replace("'lumaline'", "'" + login + "'") + more);
        Settings settings = Settings.read(file);
        database = Database.open(folder.resolve("data"));
        station = new Workstation(
                SimulatedBench.create(StationFile.simulated(settings).orElseThrow(), Optional.empty(), Duration.ZERO),
                StationProfiles.in(folder.resolve("profiles"), Optional.of(database.folder())),
                () -> Codes.USUAL,
                Uplink.of(settings, variable -> ""),
                StorageSettings.DEFAULT,
                database,
                Clock.systemUTC());
        supervisor = Shop.signIn(station, Role.SUPERVISOR);
        sync();
    }

    void cutOff() {
        server.query("postgres", "ALTER ROLE " + login + " NOLOGIN");
        server.query(
                "postgres",
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '" + login + "'");
    }

    void reconnect() {
        server.query("postgres", "ALTER ROLE " + login + " LOGIN");
    }

    public void sync() {
        assertThat(station.outbox().sync(false)).allMatch(Backlog::clear);
    }

    public void editProfile(String from, String to) throws IOException {
        Path profile = folder.resolve("profiles/demo.toml");
        assertThat(profile).content().contains(from);
        Files.writeString(profile, Files.readString(profile).replace(from, to));
    }

    Order admit(String serial, String plan) {
        return station.intake().admit(serial, Plans.named(plan).orElseThrow(), "Op");
    }

    ScanRefused refusal(String serial) {
        return catchThrowableOfType(ScanRefused.class, () -> admit(serial, "line"));
    }

    /** Really tests a unit, and issues its label. */
    public RunRecord test(String serial, String plan) {
        RunRecord record = station.runner().run(admit(serial, plan), new Trial(station.bench()), new StopSignal());
        station.labels().deliver();
        return record;
    }

    /** Stores a verdict, as if it had just been given under this station's profile, and sends it. */
    public RunRecord send(Copy copy) {
        RunRecord record = store(copy, OffsetDateTime.now().minusSeconds(12));
        sync();
        return record;
    }

    public RunRecord store(Copy copy, OffsetDateTime started) {
        RunRecord record = copy.under(
                        station.intake().lookAtProfiles().profiles().all().get(0))
                .at(started.truncatedTo(ChronoUnit.MILLIS));
        station.runs().begin(record.start());
        station.runs().finish(record, List.of());
        return record;
    }

    /** The text of the labels that a run got. */
    String labels(RunRecord run) throws IOException {
        return Pdfs.textOfAll(folder.resolve("data/labels"), run.start().id().toString());
    }

    /** The bodies of the messages that the MES got, oldest first. */
    List<JsonNode> mes() throws IOException {
        List<JsonNode> messages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve("mes"))) {
            for (Path message : files.toList()) {
                messages.add(new ObjectMapper().readTree(message.toFile()));
            }
        }
        messages.sort(Comparator.comparing(
                message -> OffsetDateTime.parse(message.get("TimeStamp").asText())));
        return messages.stream().map(message -> message.get("MessageBody")).toList();
    }

    @Override
    public void close() {
        station.bench().close();
        database.close();
    }
}
