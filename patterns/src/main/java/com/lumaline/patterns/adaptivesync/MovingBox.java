package com.lumaline.patterns.adaptivesync;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The box that paints the screen once in a second, for a camera to record (8.4 and 9.4). */
public final class MovingBox {
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final double GAMMA = 2.2;
    private static final Rgb WHITE = Rgb.gray8(255);

    private MovingBox() {}

    /** Frame drop at the maximum rate. */
    public static Sequence frameDropAtMaximum(Size size, RefreshRange range) {
        return steady(size, Grid.of(range.maxHz()), range.maxHz(), 1, WHITE);
    }

    /** Jitter at a video rate. The range must have a {@link RefreshRange#multiplier} for it. */
    public static Sequence jitter(Size size, RefreshRange range, VideoRate rate) {
        return jitter(size, range, rate, WHITE);
    }

    /** The same with a box of another colour, for a signal in which white is too bright for a camera. */
    public static Sequence jitter(Size size, RefreshRange range, VideoRate rate, Rgb colour) {
        return steady(size, Grid.of(rate), rate.fps(), range.requireMultiplier(rate), colour);
    }

    /**
     * Frame drop at random rates, which no tolerance limits (8.3), on the rows of the maximum rate's grid. A longer
     * frame has a wider and dimmer box, so that all expose alike. A box that reaches the end of a row goes on in the next.
     */
    public static Sequence frameDropAtRandom(Size size, RefreshRange range, long seed) {
        int rows = Grid.of(range.maxHz()).rows();
        List<Frame> frames = new ArrayList<>();
        List<Sequence.Beat> beats = new ArrayList<>();
        long start = 0;
        for (long nanos : randomSecond(range, new Random(seed))) {
            double light = Math.min(1, (double) Schedule.nanosAt(range.maxHz()) / nanos);
            Rgb colour = Rgb.gray8((int) Math.round(255 * Math.pow(light, 1 / GAMMA)));
            double from = (double) start * rows / SECOND_NANOS;
            start += nanos;
            double to = (double) start * rows / SECOND_NANOS;
            List<Box> boxes = new ArrayList<>();
            for (int row = (int) from; row < Math.min(to, rows); row++) {
                boxes.add(box(size, rows, row, Math.max(0, from - row), Math.min(1, to - row), colour));
            }
            beats.add(new Sequence.Beat(frames.size(), nanos));
            frames.add(new Frame(size, Rgb.BLACK, boxes));
        }
        return new Sequence(frames, beats);
    }

    private static Sequence steady(Size size, Grid grid, double fps, int refreshesPerFrame, Rgb colour) {
        List<Frame> frames = new ArrayList<>();
        List<Sequence.Beat> beats = new ArrayList<>();
        long nanos = Schedule.nanosAt(fps * refreshesPerFrame);
        for (int cell = 0; cell < grid.cells(); cell++) {
            double column = cell % grid.columns();
            Box box = box(
                    size,
                    grid.rows(),
                    cell / grid.columns(),
                    column / grid.columns(),
                    (column + 1) / grid.columns(),
                    colour);
            frames.add(new Frame(size, Rgb.BLACK, List.of(box)));
            beats.addAll(Collections.nCopies(refreshesPerFrame, new Sequence.Beat(cell, nanos)));
        }
        return new Sequence(frames, beats);
    }

    /** Frame lengths within the range that add up to one second. */
    private static long[] randomSecond(RefreshRange range, Random random) {
        long shortest = Schedule.nanosAt(range.maxHz());
        List<Long> drawn = new ArrayList<>();
        long total = 0;
        while (total < SECOND_NANOS && drawn.size() < range.maxHz()) {
            long nanos = Schedule.nanosAt(Schedule.drawHz(range, random));
            drawn.add(nanos);
            total += nanos;
        }
        // The last frame overshoots the second, so each gives up a like share of what it has above the shortest.
        long spare = total - drawn.size() * shortest;
        double kept = spare == 0 ? 0 : Math.max(0, Math.min(1, 1 - (double) (total - SECOND_NANOS) / spare));
        return drawn.stream()
                .mapToLong(nanos -> shortest + Math.round((nanos - shortest) * kept))
                .toArray();
    }

    /** The part of a row between two shares of the screen's width, less the gutters. */
    private static Box box(Size size, int rows, int row, double from, double to, Rgb colour) {
        int left = (int) Math.round(from * size.width());
        int right = (int) Math.round(to * size.width());
        int top = (int) Math.round((row + Grid.GUTTER) * size.height() / rows);
        int bottom = (int) Math.round((row + 1 - Grid.GUTTER) * size.height() / rows);
        return new Box(left, top, right - left, bottom - top, colour);
    }
}
