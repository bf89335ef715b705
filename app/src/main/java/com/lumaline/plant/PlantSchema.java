package com.lumaline.plant;

import com.lumaline.records.Dialect;
import com.lumaline.records.attachments.Packed;
import com.lumaline.records.events.Known;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The version of the plant's tables, and how each is read. A migration only adds, so a later version serves as well. */
final class PlantSchema {
    /** The number of the last migration. */
    static final int VERSION = 3;

    /** The earliest tables that can take all of this release's records. */
    static final int ENOUGH_TO_SEND = 2;

    /**
     * An entry's time by the plant's clock. Nothing happened after it arrived. One that is dated well after that has no known
     * time, so if it speaks for a unit it counts as early as it can be, and otherwise as late.
     */
    private static final String PLANT_TIME = """
            CASE WHEN at_ms + plant_ahead_ms > arrived_ms + %d AND (kind = 'RELEASED'
                OR EXISTS (SELECT 1 FROM run passed WHERE passed.pos = entry.pos AND passed.outcome = 'PASS'))
            THEN 0 ELSE LEAST(at_ms + plant_ahead_ms, arrived_ms) END""".formatted(Known.DATE_SLACK_MILLIS);

    private PlantSchema() {}

    /** 0 for an empty database. */
    static int versionOf(Handle handle) {
        String last = "SELECT COALESCE(MAX(CAST(version AS INTEGER)), 0) FROM flyway_schema_history WHERE success";
        // A role that was given only the tables of runs cannot read the history, and those tell enough.
        String seen = """
                SELECT CASE WHEN to_regclass('facet') IS NULL THEN 0
                    WHEN has_table_privilege(to_regclass('flyway_schema_history'), 'SELECT') THEN -1
                    WHEN to_regclass('content') IS NULL THEN 1
                    WHEN to_regclass('station_status') IS NULL THEN 2 ELSE 3 END""";
        int version = handle.select(seen).mapTo(Integer.class).one();
        return version < 0 ? handle.select(last).mapTo(Integer.class).one() : version;
    }

    static Dialect dialect(Handle handle, int version) {
        return version < 2
                ? new Dialect(sha256 -> Optional.empty(), Optional.of("at_ms"))
                : new Dialect(
                        sha256 -> handle.select("SELECT packed FROM content WHERE sha256 = ?", sha256)
                                .map((row, context) -> new Packed(sha256, row.getBytes(1)))
                                .findOne(),
                        Optional.of(PLANT_TIME));
    }

    static Instant now(Handle handle) {
        return Instant.ofEpochMilli(handle.select("SELECT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT)")
                .mapTo(Long.class)
                .one());
    }
}
