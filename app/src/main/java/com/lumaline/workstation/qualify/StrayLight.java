package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.run.GrayCheck;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import com.lumaline.stations.meter.Light;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The room's light at the probe. It can only raise a black, so it fails good units and passes no bad one. */
final class StrayLight {
    static final Requirement CHECK = Result.requirement("stray-light", "Stray light");

    private static final int PARTS_OF_BLACK = 5;
    private static final int READINGS = 10;
    private static final Duration DIMMING = Duration.ofSeconds(30);

    private StrayLight() {}

    /**
     * A black screen gives the room's light and the unit's own. Only if that is too much must the unit be switched off.
     *
     * @param black the strictest limit on a black that this station judges
     * @param switchOff has the unit switched off, and says whether it was
     */
    static Result measure(Grays grays, Limit black, BooleanSupplier switchOff) {
        double floorNits = grays.bench().meter().floorNits().orElse(0);
        // Nothing under the floor can be measured, and a floor over the black's limit is no excuse.
        double mostNits =
                Math.max(black.tightened(100 - 100.0 / PARTS_OF_BLACK).value(), Math.min(floorNits, black.value()));
        Limit limit = new Limit(Comparison.AT_MOST, mostNits, Figures.NITS);
        String strictest = " The strictest black limit here is " + Figures.plain(black.value()) + " cd/m².";
        grays.show(0);
        grays.pause(DIMMING);
        double nits = mean(grays, floorNits);
        witness(grays);
        if (limit.admits(nits)) {
            return judged(nits, limit, "Read on a black screen, whose own light it includes." + strictest);
        }
        if (!switchOff.getAsBoolean()) {
            return new Result(
                    CHECK.invalid(
                            limit,
                            "A black screen reads " + Figures.significant(nits, 3)
                                    + " cd/m², which may be the unit's own light."),
                    "Qualify again at a terminal, and switch the unit off when asked.",
                    List.of());
        }
        grays.pause(Grays.SETTLED);
        nits = mean(grays, floorNits);
        return floorNits > 0 && nits <= floorNits && !limit.admits(nits)
                ? new Result(
                        CHECK.invalid(
                                limit,
                                "The meter's floor of " + Figures.plain(floorNits) + " cd/m² hides it." + strictest),
                        "Use a more sensitive meter.",
                        List.of())
                : judged(nits, limit, "Read with the unit switched off." + strictest);
    }

    /** A capped or stuck meter would pass. */
    private static void witness(Grays grays) {
        double bright = grays.settled(Pq.code(GrayCheck.BRIGHT_NITS));
        GrayCheck.requireSeen(grays.settled(Pq.code(GrayCheck.DIM_NITS)), bright, "the check of stray light");
    }

    private static double mean(Grays grays, double floorNits) {
        double nits = Stream.generate(grays::light)
                .limit(READINGS)
                .mapToDouble(Light::nits)
                .average()
                .orElseThrow();
        return Math.max(nits, floorNits);
    }

    private static Result judged(double nits, Limit limit, String note) {
        return new Result(
                CHECK.judge(nits, limit, note),
                "Seat the probe's hood on the screen, shade the fixture or darken the room. Then zero the meter again.",
                List.of());
    }
}
