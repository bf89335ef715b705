package com.lumaline.run;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Where a run is among its steps, and how long the rest should take. */
final class Timetable {
    private static final Step BEFORE_THE_FIRST = new Step("prepare", "Getting ready", Duration.ZERO, () -> {});

    private final Supplier<Duration> elapsed;
    private List<Step> steps = List.of();
    private int current = -1;
    private Duration stepEnds = Duration.ZERO;

    Timetable(Supplier<Duration> elapsed) {
        this.elapsed = elapsed;
    }

    void plan(List<Step> planned) {
        steps = planned;
    }

    /** Moves to the next step, if there is one. */
    boolean advance() {
        if (current + 1 == steps.size()) {
            return false;
        }
        current++;
        stepEnds = elapsed.get().plus(step().expected());
        return true;
    }

    Step step() {
        return current < 0 ? BEFORE_THE_FIRST : steps.get(current);
    }

    void extend(Duration extra) {
        stepEnds = elapsed.get().plus(leftOfStep()).plus(extra);
    }

    Duration left() {
        return steps.stream().skip(current + 1L).map(Step::expected).reduce(leftOfStep(), Duration::plus);
    }

    double done() {
        double behind = elapsed.get().toMillis();
        return behind / Math.max(1, behind + left().toMillis());
    }

    private Duration leftOfStep() {
        Duration left = stepEnds.minus(elapsed.get());
        return left.isNegative() ? Duration.ZERO : left;
    }
}
