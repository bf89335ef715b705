package com.lumaline.workstation.desk;

import com.lumaline.plant.StationStatus;
import com.lumaline.quality.Capability;
import com.lumaline.records.events.Product;
import com.lumaline.records.search.Catalog;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.UnitStanding;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The whole line at one moment.
 *
 * @param failed the last week's failures that await a decision, newest first
 * @param held the units that are on hold, conflicts among them
 * @param revisions for each model whose profile is not the same everywhere, the stations that have each revision
 * @param outbox the desk's own
 */
public record LineState(
        ZonedDateTime at,
        List<StationState> stations,
        Catalog.Page failed,
        Map<String, UnitStanding> held,
        List<Withdrawn> withdrawn,
        Map<String, Map<String, List<String>>> revisions,
        StationStatus.Sending outbox) {
    /** The check to chart for a station: its own worst, else one that drifts elsewhere, else the first that varies. */
    public Optional<Capability> charted(StationState station) {
        List<Capability> checks = station.drift().checks();
        return station.drift()
                .worst()
                .or(() -> stations.stream()
                        .flatMap(other -> other.drift().worst().stream())
                        .flatMap(elsewhere ->
                                checks.stream().filter(check -> check.title().equals(elsewhere.title())))
                        .findFirst())
                .or(() ->
                        checks.stream().filter(check -> check.cpk().isPresent()).findFirst());
    }

    /** A certificate that no pass can earn until a supervisor allows it. */
    public record Withdrawn(Product product, ProductEvent miss) {}
}
