package com.lumaline.plant;

import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Each station's latest status, in the plant. Tables before version 3 have none. */
record StatusTable(PlantDatabase plant, boolean simulated) {
    void put(String station, StationStatus status) {
        plant.writeIfUpToDate(handle -> handle.execute(
                "INSERT INTO station_status (simulated, station, status) VALUES (?, ?, ?)",
                simulated,
                station,
                RecordJson.write(status)));
    }

    Map<String, StationStatus.Heard> all() {
        return plant.browse(handle -> {
            Map<String, StationStatus.Heard> all = new TreeMap<>();
            if (handle.select("SELECT has_table_privilege(to_regclass('station_status'), 'SELECT') IS TRUE")
                    .mapTo(Boolean.class)
                    .one()) {
                handle.select(
                                "SELECT station, status, CAST(EXTRACT(EPOCH FROM clock_timestamp() - heard_at) AS BIGINT) FROM station_status WHERE simulated = ?",
                                simulated)
                        .map((row, context) -> Map.entry(
                                row.getString(1), heard(row.getString(2), Duration.ofSeconds(row.getLong(3)))))
                        .forEach(station -> station.getValue().ifPresent(heard -> all.put(station.getKey(), heard)));
            }
            return all;
        });
    }

    /** A status that this release cannot read counts as none. */
    private static Optional<StationStatus.Heard> heard(String json, Duration age) {
        try {
            return Optional.of(new StationStatus.Heard(RecordJson.readWhole(json, StationStatus.class), age));
        } catch (StoreException e) {
            return Optional.empty();
        }
    }
}
