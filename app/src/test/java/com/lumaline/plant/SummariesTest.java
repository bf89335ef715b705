package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.input.Settings;
import com.lumaline.records.Shop;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Summary;
import com.lumaline.reports.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plant's summaries and views, against its rows and against histories whose figures are known. */
class SummariesTest {
    @AutoClose
    private static final Postgres SERVER = new Postgres("fsync=off");

    /** Europe's clocks go back on the next day. */
    private static final Instant BEGIN = Instant.parse("2026-10-24T00:00:00Z");

    /** Takes the tables back to those of the release before. */
    private static final String WITH_VERSION_2 =
            "DROP TABLE station_status, station_summary, plant_summary, summary_queue, summary_backlog CASCADE; DROP VIEW report_runs, report_checks, report_decisions;"
                    + " ALTER TABLE run DROP COLUMN queued CASCADE; DROP FUNCTION replace_station_status, queue_runs, update_summaries CASCADE; DELETE FROM flyway_schema_history WHERE version = '3'";

    @TempDir
    private Path folder;

    private final String database = SERVER.newDatabase();
    private final Set<List<Object>> tested = new HashSet<>();
    private long position;

    @Test
    void theFiguresEqualThoseOfTheRowsBeforeDuringAndAfterAnUpgrade() throws IOException {
        Uplink uplink = uplink("lumaline");
        uplink.upgradePlant();
        SERVER.query(database, WITH_VERSION_2);
        Random random = new Random(18);
        arrive(random, 300);
        assertEqual(uplink("lumaline"), random, 2);
        assertThat(uplink("lumaline").statuses(true)).isEmpty();

        assertThat(uplink.upgradePlant()).isTrue();
        arrive(random, 300);
        assertEqual(uplink, random, 2);
        assertThat(SERVER.query(database, "SELECT update_summaries()")).containsExactly("f");
        assertEqual(uplink, random, 15);
        arrive(random, 300);
        assertEqual(uplink, random, 15);
        SERVER.query(database, "SELECT update_summaries()");
        assertEqual(uplink, random, 15);

        Summary before = catalog(uplink).totals(RunFilter.ALL);
        SERVER.query(database, "DELETE FROM run");
        assertThat(catalog(uplink).totals(RunFilter.ALL))
                .as("read from the summaries alone")
                .isEqualTo(before);
    }

    @Test
    void aRetestDaysLaterChangesTheFinalYieldOfTheFirstDayAndAnEarlierTestThatArrivesLateDoesNot() throws IOException {
        Uplink uplink = uplink("lumaline");
        uplink.upgradePlant();
        send(List.of(
                row("A", "line-1", 10, "FAIL"),
                row("B", "line-1", 10, "PASS"),
                row("C", "line-1", 10, "PASS"),
                row("D", "line-1", 17, "PASS")));
        SERVER.query(database, "SELECT update_summaries()");
        send(List.of(
                row("A", "line-2", 60, "PASS"),
                row("B", "line-2", 9, "FAIL"),
                row("C", "line-2", 60, "FAIL"),
                row("C", "line-1", 61, "PASS")));

        RunFilter firstDay =
                RunFilter.ALL.days(LocalDate.of(2026, 10, 24), LocalDate.of(2026, 10, 24), ZoneId.of("Asia/Shanghai"));
        assertThat(catalog(uplink).totals(firstDay).units()).isEqualTo(new Summary.Units(3, 2, 3));
        assertThat(catalog(uplink).summary(firstDay).units()).isEqualTo(new Summary.Units(3, 2, 3));

        SERVER.query(database, "SET TIME ZONE 'Asia/Shanghai'; CREATE TABLE days AS SELECT * FROM report_daily_yield");
        assertThat(
                        SERVER.query(
                                database,
                                "SELECT concat_ws(' ', day, units, passed_first, passed_finally) FROM days WHERE station = 'line-1' ORDER BY day"))
                .containsExactly("2026-10-24 3 2 3", "2026-10-25 1 1 1", "2026-10-26 0 0 0");
    }

    @Test
    void aStationThatMayOnlyReadAndAddSendsToTablesOfVersion2And3() throws IOException {
        Uplink owner = uplink("lumaline");
        owner.upgradePlant();
        SERVER.query(database, WITH_VERSION_2);
        SERVER.query(
                database,
                "CREATE ROLE adds LOGIN PASSWORD '" + Postgres.PASSWORD
                        + "'; GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA public TO adds; GRANT USAGE ON entry_pos TO adds");
        Uplink station = uplink("adds");
        StationStatus status = new StationStatus(
                StationStatus.Activity.READY,
                "",
                List.of(),
                StationStatus.Sending.of(List.of()),
                StationStatus.Golden.DUE,
                LocalDate.MAX,
                1,
                "");
        Path file = folder.resolve("adds.toml");
        for (String serial : List.of("DEMO-DIM-1", "DEMO-000002")) {
            try (Shop shop = new Shop(folder.resolve("data"))) {
                shop.test(serial);
            }
            assertThat(Cli.run("sync", "--station", file, "--data", folder.resolve("data"))
                            .exitCode())
                    .isZero();
            station.tell("s", true, status);
            owner.upgradePlant();
        }
        station.tell("s", true, status);
        SERVER.query(database, "SET ROLE adds; SELECT update_summaries()");

        assertThat(station.statuses(true))
                .hasSize(1)
                .extractingByKey("s")
                .extracting(StationStatus.Heard::status)
                .isEqualTo(status);
        assertThat(catalog(station).totals(RunFilter.ALL).units()).isEqualTo(new Summary.Units(2, 1, 1));
        assertThat(
                        SERVER.query(
                                database,
                                "SELECT concat_ws(' ', serial, comparison, limit_value, value < 600, outcome) FROM report_checks WHERE title = 'Centre patch' ORDER BY serial"))
                .containsExactly("DEMO-000002 ABOVE 600 f PASS", "DEMO-DIM-1 ABOVE 600 t FAIL");
        Path pdf = folder.resolve("shifts/shift.pdf");
        String at = SERVER.query(database, "SELECT started_ms FROM report_runs WHERE outcome = 'FAIL'")
                .get(0);
        Cli.run(
                "shift-report",
                "--plant",
                "--station",
                file,
                "--out",
                pdf,
                "--at",
                LocalDateTime.ofInstant(Instant.ofEpochMilli(Long.parseLong(at)), ZoneId.systemDefault()));
        assertThat(Pdfs.textOfAll(folder.resolve("shifts"), ".pdf"))
                .contains("All stations of the plant", "DEMO-DIM-1");
    }

    @Test
    void theViewsHaveTheColumnsThatTheManualGives() throws IOException {
        uplink("lumaline").upgradePlant();
        List<String> documented =
                Files.readAllLines(Path.of(System.getProperty("lumaline.root"), "docs", "sql-views.md")).stream()
                        .filter(line -> line.startsWith("| `report_"))
                        .map(line -> line.split("\\|", -1))
                        .filter(cells -> cells.length == 5)
                        .map(cells -> (cells[1] + cells[3])
                                .replaceAll("[`,\\s]+", " ")
                                .strip())
                        .toList();
        assertThat(
                        SERVER.query(
                                database,
                                "SELECT table_name || ' ' || string_agg(column_name, ' ' ORDER BY ordinal_position) FROM information_schema.columns WHERE table_name LIKE 'report%' GROUP BY table_name"))
                .hasSize(6)
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    private void assertEqual(Uplink uplink, Random random, int filters) {
        Catalog catalog = catalog(uplink);
        for (int turn = 0; turn < filters; turn++) {
            RunFilter filter = turn == 0 ? RunFilter.ALL : filter(random);
            Summary rows = catalog.summary(filter);
            assertThat(catalog.totals(filter))
                    .as("%s", filter)
                    .extracting(Summary::runs, Summary::units, Summary::failures, Summary::quarters)
                    .containsExactly(rows.runs(), rows.units(), rows.failures(), rows.quarters());
        }
        if (!SERVER.query(database, "SELECT 1 FROM pg_views WHERE viewname = 'report_yield'")
                .isEmpty()) {
            Summary all = catalog.summary(RunFilter.ALL);
            assertThat(
                            SERVER.query(
                                    database,
                                    "SELECT concat_ws(' ', SUM(passed), SUM(aborted), SUM(units), SUM(passed_finally), (SELECT SUM(runs) FROM report_misses WHERE simulated)) FROM report_yield WHERE simulated"))
                    .containsExactly(all.runs().passed() + " " + all.runs().aborted() + " "
                            + all.units().tested() + " " + all.units().passedFinally() + " "
                            + all.failures().stream()
                                    .mapToLong(Summary.Failure::runs)
                                    .sum());
        }
    }

    private static RunFilter filter(Random random) {
        LocalDate day = LocalDate.of(2026, 10, 24).plusDays(random.nextInt(3));
        Instant moment = BEGIN.plusMillis(random.nextInt(48 * 3_600_000));
        RunFilter filter = switch (random.nextInt(3)) {
            case 0 ->
                RunFilter.ALL.days(
                        day,
                        day.plusDays(random.nextInt(2)),
                        ZoneId.of(pick(
                                random, "Asia/Kathmandu", "Europe/Berlin", "America/St_Johns", "Asia/Ho_Chi_Minh")));
            case 1 -> RunFilter.ALL.between(moment, moment.plusMillis(random.nextInt(24 * 3_600_000)));
            default -> RunFilter.ALL.between(moment, moment.plusMillis(random.nextInt(1_200_000)));
        };
        return filter.with(Field.STATION, pick(random, "", "", "line-1"))
                .with(Field.MODEL, pick(random, "", "", "M"))
                .with(Field.OPERATOR, pick(random, "", "", "", "O'Neil"));
    }

    private static String pick(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }

    /** Few units, so that most are tested again, in no order of time and often on the very edge of a quarter. */
    private void arrive(Random random, int runs) {
        List<String> rows = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            long millis = random.nextInt(4) == 0
                    ? 900_000L * random.nextInt(288) - random.nextInt(2)
                    : random.nextInt(72 * 3_600_000);
            String outcome = pick(random, "PASS", "PASS", "PASS", "FAIL", "FAIL", "INVALID", "ABORTED");
            rows.add(row(
                    List.of(
                            "U" + random.nextInt(150),
                            pick(random, "line", "line", "displayhdr"),
                            random.nextInt(10) > 0),
                    "'%s', '%s', '%s'"
                            .formatted(
                                    pick(random, "PRODUCTION", "PRODUCTION", "PRODUCTION", "SAMPLE", "GOLDEN", "STUDY"),
                                    pick(random, "line-1", "line-2"),
                                    pick(random, "A", "O''Neil")),
                    pick(random, "M", "N"),
                    millis,
                    outcome,
                    outcome.equals("PASS") ? "" : pick(random, "a", "a b", "c", "")));
        }
        send(rows);
    }

    private String row(String serial, String station, int hour, String outcome) {
        return row(
                List.of(serial, "line", true),
                "'PRODUCTION', '" + station + "', 'A'",
                "M",
                hour * 3_600_000L,
                outcome,
                "");
    }

    /** @param unit its serial, the plan, and whether it is simulated */
    private String row(
            List<Object> unit,
            String purposeStationAndOperator,
            String model,
            long millis,
            String outcome,
            String missed) {
        boolean production = purposeStationAndOperator.matches("'(PRODUCTION|SAMPLE).*");
        boolean retest = production && tested.contains(unit);
        if (production && outcome.matches("PASS|FAIL")) {
            tested.add(unit);
        }
        position++;
        return "(%s, gen_random_uuid(), '%s', '%s', '1', '', '%s', %s, %s, %s, 0, 1, '%s', '', '%s', %s, %s, '')"
                .formatted(
                        position,
                        unit.get(0),
                        model,
                        unit.get(1),
                        purposeStationAndOperator,
                        unit.get(2),
                        BEGIN.toEpochMilli() + millis,
                        outcome,
                        missed,
                        retest,
                        position % 2);
    }

    /** As the earlier releases send: with no names of columns, and nothing about summaries. */
    private void send(List<String> rows) {
        SERVER.query(database, "INSERT INTO run VALUES " + String.join(", ", rows));
        SERVER.query(database, """
          INSERT INTO layout SELECT n, '{"checks":[{"id":"a","title":"A' || n || '"}]}' FROM generate_series(0, 1) n ON CONFLICT DO NOTHING;
          INSERT INTO facet SELECT DISTINCT simulated, station, operator, model, firmware, plan, purpose, outcome, started_ms / 86400000
          FROM run ON CONFLICT DO NOTHING""");
    }

    private Uplink uplink(String role) throws IOException {
        return Uplink.of(
                Settings.read(Files.writeString(
                        folder.resolve(role + ".toml"),
                        "name = 's'\nsimulated = true\n"
                                + SERVER.table(database, folder).replace("'lumaline'", "'" + role + "'"))),
                variable -> "");
    }

    private static Catalog catalog(Uplink uplink) {
        return new Catalog(uplink.plant().orElseThrow(), true);
    }
}
