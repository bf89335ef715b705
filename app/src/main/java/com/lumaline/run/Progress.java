package com.lumaline.run;

import com.lumaline.patterns.Frame;
import com.lumaline.run.light.Wait;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * A run as it stands.
 *
 * @param done the share of the expected time that is behind
 * @param checks judges the readings so far; not called unless somebody wants to see them
 * @param waitingFor present while the run is held up, or the unit rests
 */
public record Progress(
        Step step,
        double done,
        Duration left,
        Optional<Frame> frame,
        OptionalDouble roomCelsius,
        List<Reading> readings,
        Supplier<List<Check>> checks,
        Optional<Wait> waitingFor) {
    /** The variant of readings that a plan takes for the operator to adjust by. */
    public static final String LIVE = "live";

    /** A run that waits for nothing. */
    public Progress(
            Step step,
            double done,
            Duration left,
            Optional<Frame> frame,
            OptionalDouble roomCelsius,
            List<Reading> readings,
            Supplier<List<Check>> checks) {
        this(step, done, left, frame, roomCelsius, readings, checks, Optional.empty());
    }

    /** The luminance that the operator is adjusting, while that goes on. */
    public OptionalDouble liveNits() {
        return readings.stream()
                .skip(Math.max(0, readings.size() - 1))
                .filter(last -> last.variant().equals(LIVE))
                .mapToDouble(Reading::value)
                .findFirst();
    }
}
