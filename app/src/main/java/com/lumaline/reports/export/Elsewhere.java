package com.lumaline.reports.export;

import com.lumaline.records.Source;
import com.lumaline.records.events.PlantKnowledge;
import java.util.Optional;

/**
 * What an export of one station's store takes from the rest of the plant.
 *
 * @param told counts in each unit's standing
 * @param plant has the certificates that other stations earned
 */
public record Elsewhere(PlantKnowledge told, Optional<Source> plant) {
    public static final Elsewhere NOTHING = new Elsewhere(PlantKnowledge.NONE, Optional.empty());
}
