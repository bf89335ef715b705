package com.lumaline.run.light;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** What watching a picture came to. */
public final class Sight {
    /** How the watching ended. */
    enum End {
        SETTLED,
        WINDOW_CLOSED,
        /** A lit picture gave no light. */
        DARK,
        /** The meter went on reading the picture before. */
        UNCHANGED
    }

    private final End end;
    private final List<Sample> steady;
    private final Duration drawn;
    private final Duration absentAt;
    private final Duration arrived;

    /**
     * @param absentAt when the last reading began that was not yet of this picture
     * @param arrived when the first that was of it ended
     */
    Sight(End end, List<Sample> steady, Duration drawn, Duration absentAt, Duration arrived) {
        this.end = end;
        this.steady = steady;
        this.drawn = drawn;
        this.absentAt = absentAt;
        this.arrived = arrived;
    }

    /** The reading that stands for the picture: the median of those that settled it. */
    public Sample sample() {
        return median(steady);
    }

    public double nits() {
        return sample().nits();
    }

    /** The readings that settled it, in order. */
    public List<Sample> samples() {
        return steady;
    }

    /** Whether the goal was met before the window closed. */
    public boolean settled() {
        return end == End.SETTLED;
    }

    /** Whether the unit gave no light for this picture, though it lit a gray before and after. */
    public boolean dark() {
        return end == End.DARK;
    }

    /** When the last reading ended, counted from when the picture was drawn. */
    public Duration took() {
        return last().ended().minus(drawn);
    }

    End end() {
        return end;
    }

    /** The picture had surely come by this time. */
    Duration arrived() {
        return arrived;
    }

    /** It had surely not come before this long after it was drawn. */
    Duration arrivedAfter() {
        return absentAt.minus(drawn);
    }

    Sample last() {
        return steady.get(steady.size() - 1);
    }

    /** Of two in the middle, the later, which has had longer to settle. */
    static Sample median(List<Sample> samples) {
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::nits))
                .toList();
        Sample low = sorted.get((sorted.size() - 1) / 2);
        Sample high = sorted.get(sorted.size() / 2);
        return low.began().compareTo(high.began()) > 0 ? low : high;
    }
}
