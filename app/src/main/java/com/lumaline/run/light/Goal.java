package com.lumaline.run.light;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.standards.Limit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** When a picture has been watched for long enough. Each goal picks, from the readings so far, those that settle it. */
public final class Goal {
    /** Never met, so the light is taken as it stands when the window closes. */
    public static final Goal WHOLE_WINDOW = new Goal(seen -> List.of());

    /** The last two readings agree within 1 %. */
    public static final Goal STEADY = agreeing((one, other) -> one.differenceFrom(other) < 0.01);

    /** The last two readings agree within 3 %, and within 0.002 in u'v'. */
    public static final Goal STEADY_COLOUR = agreeing((one, other) -> one.differenceFrom(other) < 0.03
            && one.light()
                    .colour()
                    .flatMap(colour -> other.light().colour().map(next -> distance(colour, next) < 0.002))
                    .orElse(true));

    /** The last two readings agree within 3 %. A dark one has too much noise in its colour to wait for that. */
    public static final Goal STEADY_DARK = agreeing((one, other) -> one.differenceFrom(other) < 0.03);

    static final Goal ANY_LIGHT = new Goal(seen -> last(seen, 1));

    private static final double AS_EXPECTED = 0.15;
    private static final double FAR_OFF = 4;

    /** Fewer readings can hide a sag in their noise by chance, unless they are spread over this long. */
    private static final int TELLING_COUNT = 5;

    private static final double TELLING_SECONDS = 2.5;

    private static final Duration LONGEST_LATENCY = Duration.ofMillis(600);

    private final Function<List<Sample>, List<Sample>> settling;

    private Goal(Function<List<Sample>, List<Sample>> settling) {
        this.settling = settling;
    }

    /**
     * For a gray: one reading as expected. Any other may still be of the picture before, and must stand for a while. One
     * that is several times off is of a banner or a logo, and is waited out.
     */
    public static Goal about(double nits) {
        Goal steady = agreeing((one, other) -> one.differenceFrom(other) < 0.03
                        && other.nits() < FAR_OFF * nits
                        && other.nits() > nits / FAR_OFF)
                .watchedFor(LONGEST_LATENCY);
        return new Goal(seen -> last(seen, 1).get(0).isGrayOf(nits, AS_EXPECTED) ? last(seen, 1) : steady.settle(seen));
    }

    /** The light is inside its limit, and neither its noise nor its drift can carry it out in the next seconds. */
    public static Goal passing(Limit limit) {
        return clear(limit, 2, 10)
                .onlyIf(steady -> limit.admits(Sight.median(steady).nits()));
    }

    /** The same on either side of the limit, for a test that has another variant to try. */
    public static Goal decided(Limit limit) {
        return clear(limit, 2, 10);
    }

    /** The same for a picture that must hold: it is looked ahead for its 5 s window, and to its next reading a minute on. */
    public static Goal sustained(Limit limit) {
        return clear(limit, 5, 60)
                .onlyIf(steady -> steady.size() >= TELLING_COUNT
                        || steady.get(steady.size() - 1).middleSeconds()
                                        - steady.get(0).middleSeconds()
                                >= TELLING_SECONDS);
    }

    /**
     * This goal, for a picture that may read much like the one before it. Light that has not clearly changed may still be
     * of that one, and must stand for longer than any panel's latency.
     */
    public Goal after(Sample before) {
        Goal patient = watchedFor(LONGEST_LATENCY.plus(LONGEST_LATENCY));
        return new Goal(seen -> last(seen, Math.min(2, seen.size())).stream()
                        .allMatch(sample -> sample.differenceFrom(before) > AS_EXPECTED)
                ? settle(seen)
                : patient.settle(seen));
    }

    /** This goal, but not before the picture has been watched for this long. */
    public Goal watchedFor(Duration least) {
        return new Goal(seen -> {
            Duration watched = last(seen, 1).get(0).ended().minus(seen.get(0).began());
            return watched.compareTo(least) < 0 ? List.of() : settle(seen);
        });
    }

    /** Empty while the goal is not met. */
    List<Sample> settle(List<Sample> seen) {
        return settling.apply(seen);
    }

    /** The readings that stand for the light when time has run out: the latest that show no drift, or the last alone. */
    static List<Sample> atTheEnd(List<Sample> seen) {
        return longestTail(seen, seen.size() / 2, 3, tail -> Trend.of(tail).flat())
                .orElseGet(() -> last(seen, 1));
    }

    /** The earlier half of the readings may still hold the change of picture, so any part of it may be left out. */
    private static Goal clear(Limit limit, double doubtSeconds, double driftSeconds) {
        return new Goal(seen -> longestTail(seen, seen.size(), Math.max(2, (seen.size() + 1) / 2), tail -> {
                    Trend trend = Trend.of(tail);
                    double toLimit = limit.value() - Sight.median(tail).nits();
                    double distance = Math.abs(toLimit);
                    return trend.mayMove(doubtSeconds, toLimit > 0) <= distance
                            && trend.willMove(driftSeconds) <= distance;
                })
                .orElse(List.of()));
    }

    private Goal onlyIf(Predicate<List<Sample>> wanted) {
        return new Goal(seen -> Optional.of(settle(seen))
                .filter(steady -> !steady.isEmpty() && wanted.test(steady))
                .orElse(List.of()));
    }

    private static Goal agreeing(BiPredicate<Sample, Sample> agree) {
        return new Goal(seen -> seen.size() >= 2 && agree.test(seen.get(seen.size() - 2), seen.get(seen.size() - 1))
                ? last(seen, 1)
                : List.of());
    }

    private static Optional<List<Sample>> longestTail(
            List<Sample> seen, int most, int least, Predicate<List<Sample>> fit) {
        for (int count = most; count >= least; count--) {
            if (fit.test(last(seen, count))) {
                return Optional.of(last(seen, count));
            }
        }
        return Optional.empty();
    }

    private static List<Sample> last(List<Sample> seen, int count) {
        return List.copyOf(seen.subList(seen.size() - count, seen.size()));
    }

    private static double distance(Chromaticity one, Chromaticity other) {
        return Math.hypot(one.u() - other.u(), one.v() - other.v());
    }
}
