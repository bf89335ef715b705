package com.lumaline.benchmark;

import com.lumaline.input.Settings;
import com.lumaline.plant.Postgres;
import com.lumaline.plant.Uplink;
import com.lumaline.quality.Overview;
import com.lumaline.records.BulkFill;
import com.lumaline.records.Copy;
import com.lumaline.records.Disk;
import com.lumaline.records.Layout;
import com.lumaline.records.RecordJson;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** The dashboards of a plant of 200 stations that each test 3,000 units a day, after a month. */
public final class DashboardBenchmark {
    private static final ZoneId ZONE = ZoneId.of("Asia/Shanghai");
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);
    private static final long BEGIN_MILLIS =
            FIRST_DAY.atStartOfDay(ZONE).toInstant().toEpochMilli();
    private static final int DAYS = 30;
    private static final long RUNS = 200L * 3000 * DAYS;
    private static final int RUNS_AN_HOUR = 200 * 125;
    private static final Table TABLE = new Table("Plant of 200 stations: ");

    /** Each station makes one of 20 products and has three operators. One run in 40 fails, and half of those are tested again. */
    private static final String LAST_HOURS = """
         INSERT INTO run SELECT n + 1, gen_random_uuid(), 'S' || CASE WHEN again THEN n - 200 ELSE n END, 'PX' || n %% 20, '1.0', '', 'line',
             'PRODUCTION', 'line-' || n %% 200, 'Operator ' || n %% 200 || 'C', TRUE, %s + n * 144, 28800, 12000,
             CASE WHEN fails THEN 'FAIL' ELSE 'PASS' END, '', CASE WHEN fails THEN 'check-' || n %% 7 ELSE '' END, again, 1, int8send(4649069413771771904 + n %% 1000 * 8796093022)
         FROM generate_series(0::bigint, %s) n, LATERAL (SELECT (n / 200 + n %% 200) %% 40 = 0 AS fails, (n / 200 + n %% 200) %% 80 = 1 AND n >= 200 AS again) fate""";

    private static final int HOURS_OF_RUNS = 8;

    /** The rest of the month is the sums of those hours over and over, each shift under its own operators. */
    private static final String EARLIER = """
         INSERT INTO station_summary SELECT simulated, quarter - shift * interval '8 hours', station, operator || shift %% 3, model, firmware, plan,
             missed, passed, failed, invalid, aborted, units, passed_first, passed_finally, layout
         FROM station_summary, generate_series(%1$s, 1, -1) shift ORDER BY 2;
         INSERT INTO plant_summary SELECT simulated, quarter - shift * interval '8 hours', model, firmware, plan,
             missed, passed, failed, invalid, aborted, units, passed_first, passed_finally, layout
         FROM plant_summary, generate_series(%1$s, 1, -1) shift ORDER BY 2;
         INSERT INTO facet SELECT DISTINCT simulated, station, operator, model, firmware, plan, purpose, outcome, started_ms / 86400000 FROM run""";

    private DashboardBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lumaline-benchmark-");
        try (Postgres server = new Postgres()) {
            String database = server.newDatabase();
            Uplink uplink = Uplink.of(
                    Settings.read(Files.writeString(folder.resolve("station.toml"), server.table(database, folder))),
                    name -> "");
            uplink.upgradePlant();
            fill(server, database);
            measure(new Catalog(uplink.plant().orElseThrow(), true));
        } finally {
            Disk.discard(folder);
        }
    }

    private static void fill(Postgres server, String database) {
        int runs = HOURS_OF_RUNS * RUNS_AN_HOUR;
        Layout layout = new Layout(
                Layout.of(Copy.pass("S").at(BulkFill.BEGIN)).measured().subList(0, 1));
        server.query(database, "INSERT INTO layout VALUES (1, $$" + RecordJson.write(layout) + "$$)");
        server.query(
                database,
                LAST_HOURS.formatted(
                        BEGIN_MILLIS
                                + Duration.ofHours(24L * DAYS - HOURS_OF_RUNS).toMillis(),
                        runs - 1));
        server.query(database, "ANALYZE");
        double millis = Table.millis(1, turn -> {
            boolean more = true;
            while (more) {
                more = server.query(database, "SELECT update_summaries()").equals(List.of("t"));
            }
        })[0];
        TABLE.row(
                "runs added to the summaries in a second",
                String.format(Locale.ROOT, "%,.0f", runs * 1000.0 / millis),
                "");
        server.query(database, EARLIER.formatted(24 * DAYS / HOURS_OF_RUNS - 1));
        server.query(database, "VACUUM ANALYZE");
        server.query(database, "CHECKPOINT");
        TABLE.row(
                "disk for a month's summaries",
                server.query(
                                        database,
                                        "SELECT (pg_total_relation_size('station_summary') + pg_total_relation_size('plant_summary')) / 1000000")
                                .get(0)
                        + " MB",
                "");
    }

    private static void measure(Catalog catalog) {
        RunFilter month = RunFilter.ALL.days(FIRST_DAY, FIRST_DAY.plusDays(DAYS - 1), ZONE);
        dashboard(catalog, "a month's dashboard of 18,000,000 runs", month, RUNS);
        dashboard(catalog, "the same for one model", month.with(Field.MODEL, "PX1"), RUNS / 20);
        dashboard(catalog, "the same for one station", month.with(Field.STATION, "line-7"), RUNS / 200);
        dashboard(
                catalog,
                "the same up to 3 minutes before a full hour",
                month.between(
                        month.from().orElseThrow(), month.until().orElseThrow().minusSeconds(180)),
                RUNS - RUNS_AN_HOUR / 20);
    }

    private static void dashboard(Catalog catalog, String what, RunFilter filter, long runs) {
        TABLE.time(what + ", median", 5, 0.5, "1000 ms", turn -> {
            Overview overview = new Overview(catalog.totals(filter), ZONE);
            Table.require(overview.summary().runs().total() == runs
                    && overview.summary().throughput(ChronoUnit.DAYS, ZONE).size() == DAYS
                    && !overview.figures().isEmpty()
                    && !overview.pareto().causes().isEmpty());
        });
    }
}
