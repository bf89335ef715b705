package com.lumaline.records.search;

import com.lumaline.records.RunRow;
import com.lumaline.standards.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;

/** The values of one check against one limit, from each unit's first verdict, in order of time. */
public final class CheckSeries {
    /** How many of the last values are known with their runs. */
    public static final int LATEST = 500;

    /** A value and where it is from. */
    public record Point(RunRow run, double value) {}

    private final String id;
    private final String title;
    private final Limit limit;
    private final RunRow[] latestRuns = new RunRow[LATEST];
    private double[] values = new double[64];
    private int count;

    CheckSeries(String id, String title, Limit limit) {
        this.id = id;
        this.title = title;
        this.limit = limit;
    }

    /** The series of some runs, which are in order of time. */
    public static List<CheckSeries> of(Handle handle, Iterable<RunRow> runs) {
        return Summing.series(handle, runs::forEach);
    }

    void add(RunRow run, double value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, count + count / 2);
        }
        latestRuns[count % LATEST] = run;
        values[count++] = value;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Limit limit() {
        return limit;
    }

    /** At least 1. */
    public int count() {
        return count;
    }

    /** Every value, oldest first, for sums, moving ranges and the like. All are finite. */
    public DoubleStream values() {
        return Arrays.stream(values, 0, count);
    }

    /** Counts in bins of equal width. Values beyond either end go into the bin at that end. */
    public long[] histogram(double low, double high, int bins) {
        long[] counts = new long[bins];
        values().forEach(value ->
                counts[Math.max(0, Math.min(bins - 1, (int) ((value - low) / (high - low) * bins)))]++);
        return counts;
    }

    /** The last values, at most {@link #LATEST}, oldest first. */
    public List<Point> latest(int most) {
        return IntStream.range(Math.max(0, count - Math.min(most, LATEST)), count)
                .mapToObj(index -> new Point(latestRuns[index % LATEST], values[index]))
                .toList();
    }
}
