package com.lumaline.records;

import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/**
 * A finished run as one row of the search table: enough for a list, a sum or a spreadsheet.
 *
 * @param position that of its result in the ledger
 * @param failed the ids of the failed checks, with spaces between
 * @param retest the unit had a production verdict from this plan before
 * @param layout the id of the {@link Layout} that says what the figures are
 * @param figures a double for each measured check; NaN where there was no value. If the layout has a setting, the room's lowest
 *     and highest temperature follow
 */
public record RunRow(
        long position,
        UUID id,
        String serial,
        String model,
        String firmware,
        String claim,
        String plan,
        Purpose purpose,
        String station,
        String operator,
        boolean simulated,
        OffsetDateTime startedAt,
        Duration duration,
        Outcome outcome,
        String reason,
        String failed,
        boolean retest,
        long layout,
        ByteBuffer figures) {
    /** The table's columns, in the order of {@link #values()}. */
    public static final List<String> COLUMNS = List.of(
            "pos",
            "id",
            "serial",
            "model",
            "firmware",
            "claim",
            "plan",
            "purpose",
            "station",
            "operator",
            "simulated",
            "started_ms",
            "offset_seconds",
            "duration_ms",
            "outcome",
            "reason",
            "failed",
            "retest",
            "layout",
            "figures");

    /** The runs of units that go down the line, as SQL. Golden-unit checks and studies test the station instead. */
    public static final String PRODUCTION = "purpose IN ('PRODUCTION', 'SAMPLE')";

    /** The rows that count in yield and for the rules. {@code IS TRUE} keeps H2 from choosing the index of outcomes for it. */
    public static final String PRODUCTION_VERDICT = "(outcome IN ('PASS', 'FAIL') AND " + PRODUCTION + ") IS TRUE";

    /** The rows that count in first-pass yield. */
    public static final String FIRST_VERDICT = "(NOT retest) IS TRUE AND " + PRODUCTION_VERDICT;

    /** The length of a day of the facet table. */
    public static final long DAY_MILLIS = 86_400_000;

    private static final String SELECT = "SELECT " + String.join(", ", COLUMNS) + " FROM run WHERE ";

    /** The row that a record calls for, given the runs before it. */
    public static RunRow of(Handle handle, long position, RunRecord record) {
        RunStart run = record.start();
        boolean retest = run.purpose().isProduction()
                && handle.select(
                                "SELECT 1 FROM run WHERE serial = ? AND (plan = ? AND simulated = ? AND pos < ?) IS TRUE AND "
                                        + PRODUCTION_VERDICT + " LIMIT 1",
                                run.serial(),
                                run.plan(),
                                run.simulated(),
                                position)
                        .mapTo(Integer.class)
                        .findFirst()
                        .isPresent();
        return of(position, record, retest);
    }

    public static RunRow of(long position, RunRecord record, boolean retest) {
        RunStart run = record.start();
        List<Check> measured =
                record.checks().stream().filter(check -> check.limit() != null).toList();
        ByteBuffer figures = ByteBuffer.allocate(Double.BYTES * (measured.size() + 2));
        measured.forEach(check -> figures.putDouble(Objects.requireNonNullElse(check.value(), Double.NaN)));
        if (Layout.hasSetting(record)) {
            Arrays.stream(record.conditions().roomRange()).forEach(figures::putDouble);
        }
        return new RunRow(
                position,
                run.id(),
                run.serial(),
                run.model(),
                run.firmware(),
                run.claim(),
                run.plan(),
                run.purpose(),
                run.station(),
                run.operator(),
                run.simulated(),
                run.startedAt(),
                Duration.between(run.startedAt(), record.finishedAt()),
                record.outcome(),
                record.reason(),
                record.checks().stream()
                        .filter(check -> check.outcome() == CheckOutcome.FAIL)
                        .map(Check::id)
                        .collect(Collectors.joining(" ")),
                retest,
                Layout.of(record).id(),
                figures.flip());
    }

    /** @param condition SQL that follows {@code WHERE}; never a user's text */
    public static org.jdbi.v3.core.result.ResultIterable<RunRow> select(
            Handle handle, String condition, Object... arguments) {
        return handle.select(SELECT + condition, arguments).setFetchSize(1000).map((row, context) -> read(row));
    }

    private static RunRow read(ResultSet row) throws SQLException {
        try {
            return new RunRow(
                    row.getLong(1),
                    row.getObject(2, UUID.class),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    row.getString(7),
                    Purpose.valueOf(row.getString(8)),
                    row.getString(9),
                    row.getString(10),
                    row.getBoolean(11),
                    Instant.ofEpochMilli(row.getLong(12)).atOffset(ZoneOffset.ofTotalSeconds(row.getInt(13))),
                    Duration.ofMillis(row.getLong(14)),
                    Outcome.valueOf(row.getString(15)),
                    row.getString(16),
                    row.getString(17),
                    row.getBoolean(18),
                    row.getLong(19),
                    ByteBuffer.wrap(row.getBytes(20)));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw StoreException.damaged(
                    "The search row of " + row.getString(3) + " is damaged: " + e.getMessage() + ".", e);
        }
    }

    public double figure(int index) {
        return figures.getDouble(index * Double.BYTES);
    }

    public long startedMillis() {
        return startedAt.toInstant().toEpochMilli();
    }

    public boolean isProductionVerdict() {
        return outcome.isVerdict() && purpose.isProduction();
    }

    public List<Object> values() {
        byte[] bytes = new byte[figures.limit()];
        figures.get(0, bytes);
        return List.of(
                position,
                id,
                serial,
                model,
                firmware,
                claim,
                plan,
                purpose.name(),
                station,
                operator,
                simulated,
                startedMillis(),
                startedAt.getOffset().getTotalSeconds(),
                duration.toMillis(),
                outcome.name(),
                reason,
                failed,
                retest,
                layout,
                bytes);
    }

    /** Its row of the facet table. */
    public List<Object> facet() {
        return List.of(
                simulated,
                station,
                operator,
                model,
                firmware,
                plan,
                purpose.name(),
                outcome.name(),
                Math.floorDiv(startedMillis(), DAY_MILLIS));
    }

    /** Adds a result to the search tables. */
    static void index(Handle handle, long position, RunRecord record) {
        RunRow row = of(handle, position, record);
        handle.execute(
                "INSERT INTO run VALUES (?" + ", ?".repeat(COLUMNS.size() - 1) + ")",
                row.values().toArray());
        if (handle.select("SELECT 1 FROM layout WHERE id = ?", row.layout)
                .mapTo(Integer.class)
                .findFirst()
                .isEmpty()) {
            handle.execute("INSERT INTO layout VALUES (?, ?)", row.layout, RecordJson.write(Layout.of(record)));
        }
        String known = """
                SELECT 1 FROM facet WHERE simulated = ? AND station = ? AND operator = ? AND model = ?
                AND firmware = ? AND plan = ? AND purpose = ? AND outcome = ? AND epoch_day = ?""";
        if (handle.select(known, row.facet().toArray())
                .mapTo(Integer.class)
                .findFirst()
                .isEmpty()) {
            handle.execute(
                    "INSERT INTO facet VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    row.facet().toArray());
        }
    }

    /** The reason, up to the end of the first limit that it says was missed. */
    public String firstMiss() {
        return reason.replaceFirst("(?<=\\)\\.) .*", "");
    }
}
