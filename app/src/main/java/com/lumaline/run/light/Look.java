package com.lumaline.run.light;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One spell of watching one picture. A reading counts only once the picture has arrived, and a blank throws away those
 * before it.
 *
 * @param drawn when the picture was drawn, on the bench's clock
 * @param lit whether the picture has light under the probe
 * @param before the last reading of another picture, if this one must read differently
 * @param patience how long the picture may take to arrive, where the window is not timed
 */
record Look(Sampler sampler, Duration drawn, boolean lit, Optional<Sample> before, Duration patience) {
    private static final double CHANGED = 0.2;

    /** A quick panel has shown its picture by the first of these times, and settled by the second. */
    private static final Duration ARRIVAL_UNREMARKED = Duration.ofMillis(500);

    private static final Duration SETTLING_UNREMARKED = Duration.ofSeconds(2);

    Sight watch(Goal goal, Window window, Duration began, Consumer<Optional<Wait>> announce) {
        List<Sample> seen = new ArrayList<>();
        Duration givesUp = window.timed() ? drawn.plus(window.closes()) : began.plus(patience);
        Duration closes = givesUp;
        Duration latest = window.timed() ? givesUp : givesUp.plus(window.length());
        while (true) {
            Sample sample = sampler.next(closes);
            if (window.timed() && !seen.isEmpty() && after(sample.ended(), closes)) {
                return sight(Sight.End.WINDOW_CLOSED, Goal.atTheEnd(seen), seen);
            }
            Optional<Sight.End> absent = absence(sample);
            if (absent.isPresent()) {
                seen.clear();
                if (window.timed() ? !sampler.anotherFits(sample, givesUp) : after(sample.began(), givesUp)) {
                    return sight(absent.get(), List.of(sample), List.of(sample));
                }
                announce.accept(Optional.of(Wait.PICTURE)
                        .filter(wait -> after(sample.ended(), began.plus(ARRIVAL_UNREMARKED))));
                continue;
            }
            if (seen.isEmpty() && !window.timed()) {
                closes = sample.began().plus(window.length());
                givesUp = latest;
            }
            seen.add(sample);
            List<Sample> steady = goal.settle(seen);
            if (!steady.isEmpty()) {
                return sight(Sight.End.SETTLED, steady, seen);
            }
            if (!sampler.anotherFits(sample, closes) && (window.timed() || seen.size() >= 2)) {
                return sight(Sight.End.WINDOW_CLOSED, Goal.atTheEnd(seen), seen);
            }
            announce.accept(Optional.of(Wait.SETTLING)
                    .filter(wait -> after(sample.ended(), seen.get(0).began().plus(SETTLING_UNREMARKED))));
        }
    }

    /** Why a reading is not of this picture, if it is not. */
    private Optional<Sight.End> absence(Sample sample) {
        if (lit && !sample.lit()) {
            return Optional.of(Sight.End.DARK);
        }
        return before.filter(other -> sample.differenceFrom(other) < CHANGED).map(other -> Sight.End.UNCHANGED);
    }

    private Sight sight(Sight.End end, List<Sample> steady, List<Sample> seen) {
        return new Sight(end, steady, drawn, seen.get(0));
    }

    private static boolean after(Duration time, Duration other) {
        return time.compareTo(other) > 0;
    }
}
