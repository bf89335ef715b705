package com.lumaline.plant;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.events.Product;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;

/** Finds the stations that hold another revision of a product's profile. */
final class ProfileRevisions {
    /** A station that has neither tested the product nor taken up its profile for so long is left out. */
    private static final Duration IDLE = Duration.ofDays(7);

    private static final int STATIONS_NAMED = 3;

    private ProfileRevisions() {}

    /** A sentence that names them, if there are any. */
    static Optional<String> differing(Handle plant, Profile profile, String station, boolean simulated) {
        String latestOfEachChain =
                "pos IN (SELECT MAX(pos) FROM entry WHERE subject = ? AND kind = ? AND simulated = ? GROUP BY chain) ORDER BY pos";
        Map<String, Act> byStation = new TreeMap<>();
        StoredEntry.select(
                        plant,
                        latestOfEachChain,
                        Product.subject(profile.model(), profile.firmware()),
                        Kind.PROFILE_TAKEN_UP.name(),
                        simulated)
                .forEach(stored -> byStation.put(stored.act().detail("station"), stored.act()));
        byStation.remove(station);
        if (byStation.isEmpty()) {
            return Optional.empty();
        }
        String own = profile.source().revision();
        Instant since = PlantSchema.now(plant).minus(IDLE);
        List<String> others = byStation.values().stream()
                .filter(act -> !act.detail("revision").isEmpty()
                        && !act.detail("revision").contains(own))
                .filter(act -> act.at().toInstant().isAfter(since)
                        || hasTested(plant, profile, act.detail("station"), simulated, since))
                .limit(STATIONS_NAMED)
                .map(act -> "station " + act.detail("station") + " has " + act.detail("revision"))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("This station has revision " + own + " of "
                        + profile.source().file() + ", but " + String.join(" and ", others)
                        + ". Give them all the same file.");
    }

    private static boolean hasTested(Handle plant, Profile profile, String station, boolean simulated, Instant since) {
        return plant.select(
                        "SELECT 1 FROM facet WHERE simulated = ? AND station = ? AND model = ? AND firmware = ? AND epoch_day >= ? LIMIT 1",
                        simulated,
                        station,
                        profile.model(),
                        profile.firmware(),
                        since.toEpochMilli() / RunRow.DAY_MILLIS)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }
}
