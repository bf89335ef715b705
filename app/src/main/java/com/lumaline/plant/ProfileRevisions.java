package com.lumaline.plant;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredEntry;
import com.lumaline.run.Order;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;

/** Finds the stations that would test a unit under another revision of its model's profile. */
final class ProfileRevisions {
    /** A station that has neither tested the product nor taken up its profile for so long is left out. */
    private static final Duration IDLE = Duration.ofDays(7);

    private static final int STATIONS_NAMED = 3;

    private ProfileRevisions() {}

    /** A sentence that names them, if there are any. */
    static Optional<String> differing(Handle plant, Order order, String station, boolean simulated) {
        Profile profile = order.profile();
        String latestOfEachChain =
                "pos IN (SELECT MAX(pos) FROM entry WHERE subject = ? AND kind = ? AND simulated = ? GROUP BY chain) ORDER BY pos";
        Map<String, Act> byStation = new TreeMap<>();
        StoredEntry.select(plant, latestOfEachChain, profile.model(), Kind.PROFILE_TAKEN_UP.name(), simulated)
                .forEach(stored -> byStation.put(stored.act().detail("station"), stored.act()));
        byStation.remove(station);
        if (byStation.isEmpty()) {
            return Optional.empty();
        }
        String own = profile.source().revision();
        Instant since = PlantSchema.now(plant).minus(IDLE);
        List<String> others = byStation.values().stream()
                .filter(act -> !revisionsFor(order.serial(), act).isEmpty()
                        && !revisionsFor(order.serial(), act).contains(own))
                .filter(act -> act.at().toInstant().isAfter(since)
                        || hasTested(plant, profile, act.detail("station"), simulated, since))
                .limit(STATIONS_NAMED)
                .map(act -> "station " + act.detail("station") + " has "
                        + revisionsFor(order.serial(), act).get(0))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("This station has revision " + own + " of "
                        + profile.source().file() + ", but " + String.join(" and ", others)
                        + ". Give them all the same file.");
    }

    private static List<String> revisionsFor(String serial, Act takenUp) {
        return IntStream.iterate(
                        1, number -> !takenUp.detail("revision_" + number).isEmpty(), number -> number + 1)
                .filter(number -> serial.matches(takenUp.detail("serial_pattern_" + number)))
                .mapToObj(number -> takenUp.detail("revision_" + number))
                .toList();
    }

    private static boolean hasTested(Handle plant, Profile profile, String station, boolean simulated, Instant since) {
        return plant.select(
                        "SELECT 1 FROM facet WHERE simulated = ? AND station = ? AND model = ? AND epoch_day >= ? LIMIT 1",
                        simulated,
                        station,
                        profile.model(),
                        since.toEpochMilli() / RunRow.DAY_MILLIS)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }
}
