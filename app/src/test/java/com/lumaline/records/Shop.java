package com.lumaline.records;

import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.people.DemoAccount;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.run.Order;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;

/** A simulated station on a store of its own, with a clock that the test turns. */
public final class Shop implements AutoCloseable {
    public final Path data;
    public final Dial clock;
    public final Database database;
    public final Workstation station;

    public Shop(Path data) {
        this(data, "");
    }

    /** @param rules the lines of each profile's {@code [rules]}; empty for no such table */
    public Shop(Path data, String rules) {
        this(data, rules, new Dial("2027-03-01T07:00+01:00[Europe/Berlin]"), Trial.simulatedBench());
    }

    public Shop(Path data, String rules, Dial clock, Bench bench) {
        this.data = data;
        this.clock = clock;
        this.database = Database.open(data);
        try {
            this.station = new Workstation(bench, profiles(rules), database, clock);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public static Profiles profiles(String rules) {
        return new Profiles(Trial.simulatedBench().simulation().orElseThrow().profiles().values().stream()
                .map(text -> new ProfileSource("demo.toml", rules.isEmpty() ? text : text + "\n[rules]\n" + rules, "")
                        .parse())
                .toList());
    }

    public Order admit(String serial) {
        return station.intake().admit(serial, Plans.LINE, "Op");
    }

    /** Really tests a unit, and moves the clock on by a minute. */
    public RunRecord test(String serial) {
        return run(admit(serial));
    }

    public RunRecord run(Order order) {
        RunRecord record = station.runner().run(order, new Trial(station.bench()), new StopSignal());
        clock.advance(Duration.ofMinutes(1));
        return record;
    }

    /** Stores a record as if it had just been made, and moves the clock on by a minute. */
    public RunRecord store(Copy copy) {
        RunRecord record = copy.at(OffsetDateTime.now(clock));
        station.runs().begin(record.start());
        clock.advance(Duration.ofMinutes(1));
        return station.runs().finish(record, List.of());
    }

    public SignIn signIn(Role role) {
        return signIn(station, role);
    }

    public static SignIn signIn(Workstation station, Role role) {
        DemoAccount account = station.people().demoAccounts().stream()
                .filter(demo -> demo.person().role() == role)
                .findFirst()
                .orElseThrow();
        return role == Role.OPERATOR
                ? station.people().badge(account.secret()).orElseThrow()
                : station.people().signIn(account.person().name(), account.secret());
    }

    /** Runs SQL as the administrator of a store, as somebody with H2's own tools could. */
    public static void sql(Path data, String statements) {
        try (Connection store =
                DriverManager.getConnection("jdbc:h2:file:" + data.resolve("lumaline") + ";IFEXISTS=TRUE", "sa", "")) {
            store.createStatement().execute(statements);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** Copies the store, its key, its head and its attachments into another folder. */
    public static Path copy(Path data, Path into) throws IOException {
        Files.createDirectories(into);
        for (String name : List.of("lumaline.mv.db", "station.key", "station.head")) {
            Files.copy(data.resolve(name), into.resolve(name));
        }
        new AttachmentFiles(new DataFolder(data)).forEach(new AttachmentFiles(new DataFolder(into))::addUnsynced);
        return into;
    }

    @Override
    public void close() {
        station.bench().close();
        database.close();
    }
}
