package com.lumaline.workstation.desk;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileFolder;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** A desk's profiles: for each product of the last quarter of a year, the one that its latest run was made under. */
public final class PlantProfiles {
    private static final Duration PRODUCTS_OF = Duration.ofDays(92);
    private static final Duration KEPT_FOR = Duration.ofMinutes(1);

    private final Source plant;
    private final boolean simulated;
    private final Clock clock;
    private Profiles known = new Profiles(List.of());
    private Optional<Instant> due = Optional.empty();

    public PlantProfiles(Source plant, boolean simulated, Clock clock) {
        this.plant = plant;
        this.simulated = simulated;
        this.clock = clock;
    }

    /** The first look finds none, so that the desk's window does not wait for the plant. While that is away the last ones stay. */
    public synchronized ProfileFolder.InForce look() {
        Instant now = clock.instant();
        if (due.isEmpty()) {
            due = Optional.of(now);
        } else if (!now.isBefore(due.get())) {
            try {
                known = read(now.minus(PRODUCTS_OF));
                due = Optional.of(known.all().isEmpty() ? now : now.plus(KEPT_FOR));
            } catch (StoreException e) {
                return new ProfileFolder.InForce(known, Optional.ofNullable(e.getMessage()));
            }
        }
        return new ProfileFolder.InForce(known, Optional.empty());
    }

    private Profiles read(Instant since) {
        Catalog catalog = new Catalog(plant, simulated);
        List<RunFilter> products = plant.browse(handle -> handle.select(
                        "SELECT DISTINCT model, firmware FROM facet WHERE simulated = ? AND epoch_day >= ? ORDER BY 1, 2",
                        simulated,
                        since.toEpochMilli() / RunRow.DAY_MILLIS)
                .map((row, context) ->
                        RunFilter.ALL.with(Field.MODEL, row.getString(1)).with(Field.FIRMWARE, row.getString(2)))
                .list());
        return new Profiles(products.stream()
                .flatMap(product -> catalog.search(product, Optional.empty(), 1).runs().stream())
                .flatMap(run -> profileOf(catalog, run).stream())
                .distinct()
                .toList());
    }

    private static Optional<Profile> profileOf(Catalog catalog, RunRow run) {
        try {
            return catalog.find(run.id()).map(record -> record.start().profile().parse());
        } catch (InputException | StoreException e) {
            LoggerFactory.getLogger(PlantProfiles.class)
                    .warn("The profile of run {} cannot be read: {}", run.id(), e.getMessage());
            return Optional.empty();
        }
    }
}
