package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The wandering of the centre patch that the errata add to B.1 against burn-in. */
public final class PatchMotion {
    private static final Duration DWELL = Duration.ofMillis(500);
    private static final long SEED = 2084;

    /** Half an hour of positions, so that the test never sees the sequence repeat. */
    private static final int POSITIONS = 3600;

    private PatchMotion() {}

    /** The same positions every time. The formula is lopsided and compares a square with a length, as published. */
    public static Sequence of(Frame patch, double dotsPerInch) {
        double reach = 10 * dotsPerInch / 96;
        Random random = new Random(SEED);
        List<Frame> frames = new ArrayList<>();
        List<Sequence.Beat> beats = new ArrayList<>();
        while (beats.size() < POSITIONS) {
            double x = reach * random.nextDouble() * 2 - 1;
            double y = reach * random.nextDouble() * 2 - 1;
            if (x * x + y * y <= reach) {
                Frame moved = moved(patch, (int) Math.round(x), (int) Math.round(y));
                if (!frames.contains(moved)) {
                    frames.add(moved);
                }
                beats.add(new Sequence.Beat(frames.indexOf(moved), DWELL.toNanos()));
            }
        }
        return new Sequence(frames, beats);
    }

    /** As VESA's 1.2 tool moves its square: in every frame at 60 Hz, to any pixel within √10 of the centre. */
    public static Sequence everyFrame(Frame square) {
        List<Frame> frames = new ArrayList<>();
        for (int down = -3; down <= 3; down++) {
            for (int right = -3; right <= 3; right++) {
                if (right * right + down * down <= 10) {
                    frames.add(moved(square, right, down));
                }
            }
        }
        return new Sequence(
                frames,
                new Random(SEED)
                        .ints(POSITIONS, 0, frames.size())
                        .mapToObj(frame -> new Sequence.Beat(frame, 1_000_000_000 / 60))
                        .toList());
    }

    private static Frame moved(Frame frame, int right, int down) {
        List<Box> boxes = frame.boxes().stream()
                .map(box -> new Box(box.x() + right, box.y() + down, box.width(), box.height(), box.colour()))
                .toList();
        return new Frame(frame.size(), frame.background(), boxes, frame.stars());
    }
}
