package com.lumaline.run.light;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One spell of watching one picture. A reading counts only once the picture has arrived, and a blank throws away those
 * before it. Times are on the bench's clock.
 */
final class Look {
    private static final double CHANGED = 0.2;

    /** A quick panel has shown its picture by the first of these times, and settled by the second. */
    private static final Duration ARRIVAL_UNREMARKED = Duration.ofMillis(500);

    private static final Duration SETTLING_UNREMARKED = Duration.ofSeconds(2);

    /**
     * What is looked for.
     *
     * @param lit whether the picture has light under the probe
     * @param before the last reading of another picture, if this one must read differently
     */
    record Expected(Duration drawn, boolean lit, Optional<Sample> before) {}

    private final Sampler sampler;
    private final Expected picture;
    private final Goal goal;
    private final Window window;
    private final Duration began;
    private final Duration patience;
    private final List<Sample> seen = new ArrayList<>();
    private Duration closes;
    private Duration givesUp;
    private Duration absentAt;

    /** @param patience how long the picture may take to arrive, where the window is not timed */
    Look(Sampler sampler, Expected picture, Goal goal, Window window, Duration began, Duration patience) {
        this.sampler = sampler;
        this.picture = picture;
        this.goal = goal;
        this.window = window;
        this.began = began;
        this.patience = patience;
        this.givesUp = window.timed() ? picture.drawn.plus(window.closes()) : began.plus(patience);
        this.closes = givesUp;
        this.absentAt = picture.drawn;
    }

    Sight watch(Consumer<Optional<Wait>> announce) {
        while (true) {
            Sample sample = sampler.next(closes);
            if (window.timed() && !seen.isEmpty() && after(sample.ended(), closes)) {
                return outOfTime();
            }
            Optional<Sight> sight =
                    absence(sample).map(why -> missing(sample, why)).orElseGet(() -> present(sample));
            if (sight.isPresent()) {
                return sight.get();
            }
            Duration remarked = seen.isEmpty()
                    ? began.plus(ARRIVAL_UNREMARKED)
                    : seen.get(0).began().plus(SETTLING_UNREMARKED);
            announce.accept(Optional.of(seen.isEmpty() ? Wait.PICTURE : Wait.SETTLING)
                    .filter(wait -> after(sample.ended(), remarked)));
        }
    }

    /** Why a reading is not of this picture, if it is not. */
    private Optional<Sight.End> absence(Sample sample) {
        if (picture.lit && !sample.lit()) {
            return Optional.of(Sight.End.DARK);
        }
        return picture.before
                .filter(other -> sample.differenceFrom(other) < CHANGED)
                .map(other -> Sight.End.UNCHANGED);
    }

    private Optional<Sight> missing(Sample sample, Sight.End why) {
        seen.clear();
        absentAt = sample.began();
        boolean late = window.timed() ? !sampler.anotherFits(sample, givesUp) : after(sample.began(), givesUp);
        return late
                ? Optional.of(new Sight(why, List.of(sample), picture.drawn, absentAt, sample.ended()))
                : Optional.empty();
    }

    private Optional<Sight> present(Sample sample) {
        if (seen.isEmpty() && !window.timed()) {
            closes = sample.began().plus(window.length());
            givesUp = began.plus(patience).plus(window.length());
        }
        seen.add(sample);
        List<Sample> steady = goal.settle(seen);
        if (!steady.isEmpty()) {
            return Optional.of(sight(Sight.End.SETTLED, steady));
        }
        boolean over = !sampler.anotherFits(sample, closes) && (window.timed() || seen.size() >= 2);
        return over ? Optional.of(outOfTime()) : Optional.empty();
    }

    private Sight outOfTime() {
        return sight(Sight.End.WINDOW_CLOSED, Goal.atTheEnd(seen));
    }

    private Sight sight(Sight.End end, List<Sample> steady) {
        return new Sight(end, steady, picture.drawn, absentAt, seen.get(0).ended());
    }

    private static boolean after(Duration time, Duration other) {
        return time.compareTo(other) > 0;
    }
}
