package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Eventually;
import com.lumaline.records.Copy;
import com.lumaline.records.Database;
import com.lumaline.records.Dial;
import com.lumaline.records.Released;
import com.lumaline.records.RunRow;
import com.lumaline.records.Shop;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plant whose tables, stations and clocks are not all of one kind. */
class PlantOverTheYearsTest {
    @AutoClose
    private static final Postgres SERVER = new Postgres("fsync=off");

    @TempDir
    private Path folder;

    @Test
    void aPlantOfFormat1IsReadAsItIsUpgradedWholeAndStillTakesFormat1() throws IOException {
        String database = SERVER.newDatabase();
        Released old = Released.format(1, folder);
        SERVER.query(database, old.plantSql());
        // The last run is taken out, to be sent later as format 1 sends it: with no names of columns, and no later
        // ones.
        String last = SERVER.query(database, "SELECT MAX(pos) FROM run").get(0);
        String late = old.plantSql()
                .lines()
                .filter(line -> line.matches("INSERT INTO public.(entry|attachment|run) VALUES \\(" + last + ",.*"))
                .collect(Collectors.joining("\n"));
        Path station = station(database, "new");
        Object[] plant = {"--plant", "--station", station, "--data", old.data()};
        Released.assertIntact(plant);
        old.assertExportedBy(plant);
        assertThat(Cli.run("doctor", "--station", station, "--data", folder.resolve("new"))
                        .out())
                .contains("tables of version 1, which need upgrading");
        for (String table : List.of("entry", "attachment", "run")) {
            SERVER.query(database, "DELETE FROM " + table + " WHERE pos = " + last);
        }

        JsonNode run = Cli.run("run", "DEMO-000004", "--json", "--station", station, "--data", folder.resolve("new"))
                .object();
        assertThat(run.get("certificates")).as("those that format 1 earned").hasSize(3);
        assertThat(Cli.run("sync", "--station", station, "--data", folder.resolve("new"))
                        .exitCode())
                .isZero();
        assertThat(SERVER.query(database, "SELECT COUNT(*) FROM content")).containsExactly("1");
        SERVER.query(database, late);

        assertThat(Released.assertIntact(plant).get("runs").asInt()).isEqualTo(8);
        old.assertExportedBy(plant);
    }

    @Test
    void withTheManualsRolesAStationCanOnlyReadAndAddAndItsOwnerUpgradesThePlant() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("lumaline.root"), "docs", "plant.md"));
        String[] sql = manual.replaceFirst("(?s).*?```sql\\n(.*?)```.*", "$1")
                .replaceAll("PASSWORD '[^']*'", "PASSWORD '" + Postgres.PASSWORD + "'")
                .split("\\\\connect lumaline");
        Stream.of(sql[0].split(";")).filter(each -> !each.isBlank()).forEach(each -> SERVER.query("postgres", each));
        SERVER.query("lumaline", sql[1]);
        Path owner = as("lumaline_owner");
        Path station = as("lumaline_station");
        Path data = folder.resolve("data");

        try (Shop shop = new Shop(data)) {
            shop.test("DEMO-000001");
        }
        assertThat(Cli.run("sync", "--station", station, "--data", data).out())
                .contains("1 waiting", "As its owner, run: lumaline upgrade --plant");
        assertThat(Cli.run("upgrade", "--plant", "--station", owner).out()).contains("now up to date");
        assertThat(Cli.run("sync", "--station", station, "--data", data).exitCode())
                .isZero();
        assertThat(Released.assertIntact("--plant", "--station", station)
                        .get("runs")
                        .asInt())
                .isEqualTo(1);
        for (String change :
                List.of("UPDATE entry SET actor = ''", "DELETE FROM run", "TRUNCATE content", "DROP TABLE facet")) {
            assertThatThrownBy(() -> SERVER.query("lumaline", "SET ROLE lumaline_station; " + change))
                    .hasMessageMatching("(?s).*(permission denied|must be owner).*");
        }
    }

    private Path as(String role) throws IOException {
        return Files.writeString(
                folder.resolve(role + ".toml"),
                Files.readString(station("lumaline", "s")).replace("user = 'lumaline'", "user = '" + role + "'"));
    }

    @ParameterizedTest
    @ValueSource(ints = {-400, 400})
    void aWrongClockHidesNoFailureKeepsNoCertificateAndIsNoticed(int daysAhead) throws IOException {
        String database = SERVER.newDatabase();
        Clock wrong = Clock.offset(Clock.systemUTC(), Duration.ofDays(daysAhead));
        try (Line a = new Line(database, "a", Clock.systemUTC());
                Line b = new Line(database, "b", wrong)) {
            // Either way round, the failure has the earlier date.
            Line first = daysAhead > 0 ? b : a;
            Line then = daysAhead > 0 ? a : b;
            first.store(Copy.pass("DEMO-1"));
            first.store(Copy.pass("DEMO-2").as("displayhdr", Purpose.PRODUCTION));
            assertThat(then.admit("DEMO-1").certificates().orElseThrow()).hasSize(1);
            then.store(Copy.fail("DEMO-1"));
            then.store(Copy.fail("DEMO-3").as("displayhdr", Purpose.PRODUCTION));

            for (Line line : List.of(a, b)) {
                assertThatThrownBy(() -> line.admit("DEMO-1")).hasMessageContaining("retest limit");
                assertThat(line.admit("DEMO-4").certificates().orElseThrow()).isEmpty();
            }
            Catalog plant = new Catalog(a.station.uplink().plant().orElseThrow(), true);
            assertThat(plant.history("DEMO-1").runs())
                    .extracting(RunRow::outcome)
                    .containsExactly(Outcome.PASS, Outcome.FAIL);
            assertThat(plant.failedUnits(RunFilter.ALL, Optional.empty(), 9).runs())
                    .extracting(RunRow::serial)
                    .containsExactlyInAnyOrder("DEMO-1", "DEMO-3");
            assertThat(a.admit("DEMO-4").warnings()).isEmpty();
            assertThat(b.admit("DEMO-4").warnings()).singleElement().asString().contains("the plant's says");

            first.store(Copy.pass("DEMO-1"));
            assertThat(then.admit("DEMO-1").serial())
                    .as("a later pass counts as well")
                    .isEqualTo("DEMO-1");
        }
    }

    @Test
    void aPassFromAnOutageUnderAFastClockDoesNotUndoALaterFailureOnceThatClockIsSetRight() throws IOException {
        String database = SERVER.newDatabase();
        Dial fast = new Dial(OffsetDateTime.now().plusHours(1).toString());
        try (Shop cutOff = new Shop(folder.resolve("c"), "", fast, Trial.simulatedBench())) {
            cutOff.store(Copy.pass("DEMO-1").as("displayhdr", Purpose.PRODUCTION));
        }
        try (Line b = new Line(database, "b", Clock.systemUTC());
                Line c = new Line(database, "c", Clock.systemUTC())) {
            b.store(Copy.fail("DEMO-2").as("displayhdr", Purpose.PRODUCTION));
            assertThat(c.admit("DEMO-3").certificates().orElseThrow()).isEmpty();
            assertThat(c.station.outbox().sync(false)).allMatch(Backlog::clear);
            assertThat(b.admit("DEMO-3").certificates().orElseThrow()).isEmpty();
        }
    }

    @Test
    void aRestoreOnANewMachineGivesThePlantNoSecondResultAndLearnsFromItWhoWasRetired() throws IOException {
        String database = SERVER.newDatabase();
        Path backup = folder.resolve("backup.zip");
        try (Line a = new Line(database, "a", Clock.systemUTC())) {
            SignIn by = Shop.signIn(a.station, Role.SUPERVISOR);
            a.station.people().enrol(by, "Leaver", Role.OPERATOR, "BADGE");
            RunRecord run = Copy.pass("DEMO-1").at(OffsetDateTime.now().truncatedTo(ChronoUnit.MILLIS));
            a.station.runs().begin(run.start());
            Cli.run("backup", backup, "--data", folder.resolve("a"));
            a.station.runs().finish(run, List.of());
            a.station.people().enrol(by, "Leaver", Role.OPERATOR, "ANOTHER-BADGE");
            Files.copy(
                    folder.resolve("a/station.people"),
                    Files.createDirectory(folder.resolve("new-machine")).resolve("station.people"));
            a.station.people().retire(by, "Leaver");
            a.station.outbox().sync(false);
        }
        Path station = station(database, "a");
        Path data = folder.resolve("new-machine");
        assertThat(Cli.run("restore", backup, "--station", station, "--data", data)
                        .out())
                .contains("Leaver stays retired");
        Cli.run("run", "DEMO-2", "--station", station, "--data", data);
        assertThat(Cli.run("sync", "--station", station, "--data", data).exitCode())
                .isZero();
        assertThat(SERVER.query(database, "SELECT serial || ' ' || outcome FROM run ORDER BY pos"))
                .containsExactly("DEMO-1 PASS", "DEMO-2 PASS");
        Released.assertIntact("--plant", "--station", station);
        Path bundle = folder.resolve("plant.zip");
        Cli.run("export", "--plant", "--out", bundle, "--station", station, "--data", data);
        Released.assertIntact(bundle);
    }

    private Path station(String database, String name) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".toml"),
                "name = '" + name + "'\nsimulated = true\n" + SERVER.table(database, folder));
    }

    /** A station in this process, which allows no retest. */
    private final class Line implements AutoCloseable {
        final Database database;
        final Workstation station;

        Line(String plant, String name, Clock clock) throws IOException {
            database = Database.open(folder.resolve(name));
            station = new Workstation(
                    Trial.simulatedBench(),
                    Shop.profiles("retest_limit = 0\nwarn_if_passed = false"),
                    Uplink.of(Settings.read(station(plant, name)), variable -> ""),
                    database,
                    clock);
        }

        /** A slow machine can miss the plant's answer, which is then asked for again. */
        Order admit(String serial) {
            List<Order> asked = new ArrayList<>();
            Eventually.holds("the plant answers", () -> {
                asked.add(0, station.intake().admit(serial, Plans.LINE, "Op"));
                return asked.get(0).warnings().stream()
                        .noneMatch(warning -> warning.kind() == Warning.Kind.PLANT_UNREACHABLE);
            });
            return asked.get(0);
        }

        void store(Copy copy) {
            RunRecord record = copy.at(OffsetDateTime.now(station.clock()).truncatedTo(ChronoUnit.MILLIS));
            station.runs().begin(record.start());
            station.runs().finish(record, List.of());
            assertThat(station.outbox().sync(false)).allMatch(Backlog::clear);
        }

        @Override
        public void close() {
            station.bench().close();
            database.close();
        }
    }
}
