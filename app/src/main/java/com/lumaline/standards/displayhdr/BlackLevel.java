package com.lumaline.standards.displayhdr;

import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Judges black readings (5.2 and 10.3) with a meter that cannot see below its floor. A reading under the floor only
 * bounds the light, so there is a verdict when both ends of that bound agree.
 *
 * @param floorNits absent when the meter's floor is not known
 */
record BlackLevel(TierLimits limits, OptionalDouble floorNits) {
    Check judge(Requirement requirement, Limit limit, List<Reading> readings) {
        if (readings.isEmpty()) {
            return requirement.incomplete(limit, "Not measured.");
        }
        double floor = floorNits.orElse(Float.MAX_VALUE);
        boolean coarse = floorNits.isPresent() && !limit.admits(floor);
        Predicate<Reading> unseen = reading -> reading.belowFloor() || (coarse && reading.value() < floor);
        double least = figure(readings.stream()
                .mapToDouble(reading -> unseen.test(reading) ? 0 : reading.value())
                .toArray());
        double most = figure(readings.stream()
                .mapToDouble(reading -> unseen.test(reading) ? floor : reading.value())
                .toArray());
        String how = limits.trueBlack() ? "Mean of " + readings.size() + " readings. " : "";
        int needed = limits.blackReadings();
        if (most < -limit.value()) {
            return requirement.invalid(
                    limit,
                    "The meter read " + Figures.significant(most, 3)
                            + " cd/m², too far below zero. Calibrate its zero.");
        }
        if (readings.size() < needed && limit.admits(least * readings.size() / needed)) {
            return requirement.incomplete(limit, "Only " + readings.size() + " of " + needed + " readings.");
        }
        if (!limit.admits(least)) {
            return requirement.judge(least, limit, how.strip());
        }
        if (limit.admits(most)) {
            return requirement.judge(
                    most, limit, (how + (most > least ? "At most: below the meter's floor." : "")).strip());
        }
        return requirement.invalid(limit, tooDark());
    }

    String tooDark() {
        return floorNits.isEmpty()
                ? "Too dark for the meter, whose floor is not known. Set floor under [colorimeter] in the station file."
                : "Too dark for the meter, whose floor of " + Figures.plain(floorNits.getAsDouble())
                        + " cd/m² cannot show this limit. Use a more sensitive meter.";
    }

    private double figure(double[] nits) {
        return limits.trueBlack()
                ? Series.quotient(Series.sum(Arrays.stream(nits)), nits.length)
                : Arrays.stream(nits).max().orElseThrow();
    }
}
