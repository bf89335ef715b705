package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.displayhdr.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * What the golden unit read when it was chosen, and how near a later reading must come.
 *
 * @param run the run that the values are from
 * @param values by the id of the check
 * @param tolerancePercent a share of the stored value or of the check's limit, whichever is greater, so that a black
 *     level near zero is not held to its own noise
 */
public record GoldenValues(UUID run, Map<String, Double> values, double tolerancePercent) {
    static GoldenValues of(RunRecord reference, double tolerancePercent) {
        Map<String, Double> values = new TreeMap<>();
        for (Check check : reference.checks()) {
            // A colour difference moves by several times the change of light that causes it.
            if (check.value() != null
                    && check.limit() != null
                    && check.outcome() != CheckOutcome.NOT_JUDGED
                    && !check.unit().equals(Measure.DELTA_ITP)) {
                values.put(check.id(), check.value());
            }
        }
        return new GoldenValues(reference.start().id(), values, tolerancePercent);
    }

    /** A sentence for each value that has moved too far or was not measured. */
    List<String> departures(List<Check> checks) {
        List<String> departures = new ArrayList<>();
        values.forEach((id, stored) -> {
            Check check = checks.stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElse(null);
            if (check == null || check.value() == null || check.limit() == null) {
                departures.add("The golden unit's " + id + " was not measured.");
            } else if (!(Math.abs(check.value() - stored)
                    <= tolerancePercent
                            / 100
                            * Math.max(Math.abs(stored), Math.abs(check.limit().value())))) {
                departures.add(check.requirement().title() + ": the golden unit reads " + check.shownValue()
                        + ", and its stored value is " + Figures.significant(stored, 4) + ".");
            }
        });
        return departures;
    }
}
