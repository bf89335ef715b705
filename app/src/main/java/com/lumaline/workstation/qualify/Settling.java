package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.run.GrayCheck;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Check;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How long after a picture is drawn a reading may begin. It is found by trying waits, so a slow meter does not add to it. */
final class Settling {
    static final Requirement CHECK = Result.requirement("settling", "Settling time");

    private static final List<Integer> WAITS_MS = List.of(50, 100, 150, 200, 300, 400, 500, 750, 1000, 1500, 2000);
    private static final int DIM = Pq.code(GrayCheck.DIM_NITS);
    private static final int BRIGHT = Pq.code(GrayCheck.BRIGHT_NITS);
    private static final double NEAR_PERCENT = 2;
    private static final int REPEATS = 3;

    private Settling() {}

    /** @param noisePercent the meter's standard deviation */
    static Result measure(Grays grays, double noisePercent) {
        long allowedMs =
                Window.settlingAllowed(grays.bench().station().settle()).toMillis();
        Limit limit = new Limit(Comparison.AT_MOST, (double) allowedMs, "ms");
        double nearPercent = Math.max(NEAR_PERCENT, 4 * noisePercent);
        grays.settled(DIM);
        List<Result.Point> errors = Stream.concat(WAITS_MS.stream(), Stream.of((int) allowedMs))
                .distinct()
                .sorted()
                .map(ms -> new Result.Point(ms, errorPercent(grays, Duration.ofMillis(ms))))
                .toList();
        double tooShortMs = errors.stream()
                .filter(error -> error.y() > nearPercent)
                .mapToDouble(Result.Point::x)
                .max()
                .orElse(0);
        Check check = errors.stream()
                .filter(error -> error.x() > tooShortMs)
                .findFirst()
                .map(enough -> CHECK.judge(
                        enough.x(),
                        limit,
                        "The shortest wait that brings a reading within " + Figures.significant(nearPercent, 2)
                                + " % of a new gray."))
                .orElseGet(() ->
                        CHECK.judge(false, "A new gray is still changing after " + Figures.plain(tooShortMs) + " ms."));
        return new Result(
                check,
                "Set settle_ms in the station file to this time, or switch off the unit's dynamic contrast.",
                errors);
    }

    /** The worse of a rise and a fall, each the middle one of three. */
    private static double errorPercent(Grays grays, Duration wait) {
        double[] rises = new double[REPEATS];
        double[] falls = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            rises[i] = errorPercent(grays, wait, BRIGHT);
            falls[i] = errorPercent(grays, wait, DIM);
        }
        Arrays.sort(rises);
        Arrays.sort(falls);
        return Math.max(rises[REPEATS / 2], falls[REPEATS / 2]);
    }

    private static double errorPercent(Grays grays, Duration wait, int code) {
        OptionalDouble early = grays.after(wait, code);
        grays.pause(Grays.SETTLED);
        double late = grays.nits();
        return early.isPresent() && late > 0 ? 100 * Math.min(1, Math.abs(early.getAsDouble() / late - 1)) : 100;
    }
}
