package com.lumaline.standards.adaptivesync;

import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.standards.Check;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The two frame-drop tests (8.3), each judged from one photograph (8.5). */
public enum FrameDrop {
    MAXIMUM("maximum", "Frame drop at the maximum rate"),
    RANDOM("random", "Frame drop at random rates");

    private static final String RATE = "frame-drop-rate";
    private static final String GAP = "frame-drop-gap";
    private static final String OVERLAP = "frame-drop-overlap";
    private static final String NEXT_GAP = "frame-drop-next-gap";
    private static final String NEXT_MOVED = "frame-drop-next-moved";
    private static final Limit LIMIT = new Limit(Comparison.AT_MOST, 0, "frames");

    /** What a shutter's error may leave unexposed. */
    private static final double SHUTTER_GAP_SECONDS = 0.03;

    /** The ends of a box of the random pattern are found to a slice of a cell, so its gap is known no better. */
    private static final double RANDOM_GAP_ERROR_SECONDS = 0.003;

    /** How far one shutter's exposures may differ from each other. */
    private static final double SHUTTER_SCATTER_SECONDS = 0.01;

    private final String variant;
    private final String title;

    FrameDrop(String variant, String title) {
        this.variant = variant;
        this.title = title;
    }

    /** @param slowestHz the lowest rate in the pattern, which turns a gap into the fewest frames that could fill it */
    public List<Reading> readings(FrameDropPhoto photo, int slowestHz, double seconds) {
        List<Reading> readings = new ArrayList<>();
        readings.add(Reading.of(RATE, variant, seconds, slowestHz, "Hz"));
        photo.gapSeconds().forEach(gap -> readings.add(Reading.of(GAP, variant, seconds, gap, "s")));
        photo.overlapSeconds().forEach(overlap -> readings.add(Reading.of(OVERLAP, variant, seconds, overlap, "s")));

        return readings;
    }

    /** Whether the only fault of a photograph is one gap too long for a shutter's error, which further ones explain. */
    public boolean needsFurtherPhotographs(List<Reading> readings) {
        double[] gaps = values(readings, GAP);
        return gaps.length == 1 && values(readings, OVERLAP).length == 0 && gaps[0] > allowedGap();
    }

    /** What a further photograph adds to the readings of the first: its gap, and how far that is from the first's. */
    public List<Reading> further(FrameDropPhoto first, FrameDropPhoto next, double seconds) {
        double gap = next.gapSeconds().stream().max(Double::compare).orElse(0.0);
        double apart = Math.abs(next.longestGapAtSeconds() - first.longestGapAtSeconds());
        return List.of(
                Reading.of(NEXT_GAP, variant, seconds, gap, "s"),
                Reading.of(NEXT_MOVED, variant, seconds, Math.min(apart, 1 - apart), "s"));
    }

    /** The check's value is the number of dropped frames. Readings of other tests are ignored. */
    public Check judge(List<Reading> readings) {
        double[] rate = values(readings, RATE);
        if (rate.length != 1) {
            return requirement().incomplete(LIMIT, "Needs one photograph.");
        }
        double[] gaps = values(readings, GAP);
        if (gaps.length == 0) {
            boolean split = this == MAXIMUM && values(readings, OVERLAP).length > 1;
            return split
                    ? invalid("The part that is exposed twice has a break, where the second pass may have filled in a"
                            + " dropped frame. Take it again, with the shutter at 1 s.")
                    : requirement().judge(0, LIMIT, "");
        }
        double longest = Arrays.stream(gaps).max().orElseThrow();
        long missing =
                Arrays.stream(gaps).mapToLong(gap -> frames(gap, rate[0])).sum();
        if (values(readings, OVERLAP).length > 0) {
            return requirement()
                    .judge((double) missing, LIMIT, "Part of the screen is exposed twice, so no gap is the shutter's.");
        }
        if (needsFurtherPhotographs(readings)) {
            return byFurtherPhotographs(readings, longest, rate[0]);
        }
        return requirement()
                .judge(
                        (double) (missing - frames(longest, rate[0])),
                        LIMIT,
                        "One gap of " + Figures.significant(longest * 1000, 3) + " ms is put down to the shutter.");
    }

    /** A shutter that closes early leaves the same gap each time, and wherever the box happened to be. */
    private Check byFurtherPhotographs(List<Reading> readings, double gap, double slowestHz) {
        // Only whole frames are black, so one gap reads up to a frame differently, or two where frames are unequal.
        double alike = SHUTTER_SCATTER_SECONDS + (this == RANDOM ? 2 : 1) / slowestHz;
        double[] next = values(readings, NEXT_GAP);
        String found = "A gap of " + Figures.significant(gap * 1000, 3) + " ms ";
        if (Arrays.stream(next).anyMatch(other -> Math.abs(other - gap) > alike)) {
            return requirement()
                    .judge(
                            (double) frames(gap, slowestHz),
                            LIMIT,
                            found + "did not come again at that length, so it is not the shutter's.");
        }
        if (next.length > 1 && Arrays.stream(values(readings, NEXT_MOVED)).allMatch(moved -> moved <= alike)) {
            return requirement()
                    .judge(
                            (double) frames(gap, slowestHz),
                            LIMIT,
                            found + "is in the same place in every photograph, so it is not the shutter's.");
        }
        return invalid(found + "may be the shutter's or the unit's. Take it again, with the shutter at 1 s.");
    }

    private double allowedGap() {
        return SHUTTER_GAP_SECONDS - (this == RANDOM ? RANDOM_GAP_ERROR_SECONDS : 0);
    }

    /** The check for a photograph that could not be used. */
    public Check invalid(String why) {
        return requirement().invalid(LIMIT, why);
    }

    private Requirement requirement() {
        return Requirement.measured("frame-drop-" + variant, title, "8.5");
    }

    private static long frames(double gapSeconds, double hz) {
        return Math.max(1, Math.round(gapSeconds * hz));
    }

    private double[] values(List<Reading> readings, String test) {
        return Reading.select(readings, test).stream()
                .filter(reading -> reading.variant().equals(variant))
                .mapToDouble(Reading::value)
                .toArray();
    }
}
