package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pixel;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.util.List;
import java.util.Locale;

/** Where on the screen CTS 1.1 and 1.2 read the light. */
public enum Place {
    CENTRE("the centre"),
    TOP_RIGHT("the top right corner"),
    BOTTOM_LEFT("the bottom left corner"),
    UPPER_WHITE("the upper white cell"),
    LOWER_WHITE("the lower white cell"),
    UPPER_BLACK("the upper black cell"),
    LOWER_BLACK("the lower black cell"),
    LEFT_CELL("the left middle cell"),
    RIGHT_CELL("the right middle cell"),
    FRAME_WHITE("the square at the left edge"),
    FRAME_BLACK("the black inside the frame"),
    LEFT_HALF("the left half"),
    RIGHT_HALF("the right half");

    /** The side of a target, as a share of the shorter side of the screen. It fits inside every area that is read. */
    private static final double TARGET_SHARE = 0.18;

    private static final Rgb TARGET = Rgb.gray(Pq.code(50));

    private final String title;

    Place(String title) {
        this.title = title;
    }

    /** The name in station files and records. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As it stands in a sentence. */
    public String title() {
        return title;
    }

    public Pixel on(Size size) {
        double width = size.width();
        double height = size.height();
        double corner = LaterPatterns.cornerSide(size) / 2.0;
        double cell = Checkerboard.middleColumn(size) / 2.0;
        return switch (this) {
            case CENTRE -> pixel(width / 2, height / 2);
            case TOP_RIGHT -> pixel(width - corner, corner);
            case BOTTOM_LEFT -> pixel(corner, height - corner);
            case UPPER_WHITE -> pixel(width * 5 / 12, height * 3 / 8);
            case LOWER_WHITE -> pixel(width * 7 / 12, height * 5 / 8);
            case UPPER_BLACK -> pixel(width * 7 / 12, height * 3 / 8);
            case LOWER_BLACK -> pixel(width * 5 / 12, height * 5 / 8);
            case LEFT_CELL -> pixel(width / 2 - cell, height / 2);
            case RIGHT_CELL -> pixel(width / 2 + cell, height / 2);
            case FRAME_WHITE -> pixel(0.03 * height + Cts12Patterns.squareSide(size) / 2.0, height / 2);
            case FRAME_BLACK -> pixel(0.97 * width - 0.47 * height, height / 2);
            case LEFT_HALF -> pixel(width / 4, height / 2);
            case RIGHT_HALF -> pixel(width * 3 / 4, height / 2);
        };
    }

    /** What a probe in this place is shown. */
    public Rgb colourIn(Frame frame) {
        Pixel at = on(frame.size());
        return frame.colourAt(at.column(), at.row());
    }

    /** A tenth of the screen, in its shape, as nearly around this place as the edges allow. */
    public Box patch(Size size, Rgb colour) {
        int width = (int) Math.round(size.width() * Math.sqrt(0.1));
        int height = (int) Math.round(size.height() * Math.sqrt(0.1));
        Pixel at = on(size);
        return this == CENTRE
                ? new Box((size.width() - width) / 2, (size.height() - height) / 2, width, height, colour)
                : new Box(
                        Math.max(0, Math.min(size.width() - width, at.column() - width / 2)),
                        Math.max(0, Math.min(size.height() - height, at.row() - height / 2)),
                        width,
                        height,
                        colour);
    }

    /** A lit square for the probe, on lines across the screen by which it is centred. */
    public Frame target(Size size) {
        Pixel at = on(size);
        int line = Math.max(1, size.height() / 180);
        Box square = square(size, 1, TARGET);
        return new Frame(
                size,
                Rgb.BLACK,
                List.of(
                        new Box(0, at.row() - line / 2, size.width(), line, TARGET),
                        new Box(at.column() - line / 2, 0, line, size.height(), TARGET),
                        square(size, 1.3, Rgb.BLACK),
                        square));
    }

    /** The target's square in black, on a lit screen. A probe that is wholly on the target sees no light in it. */
    public Frame aroundTarget(Size size) {
        return new Frame(size, TARGET, List.of(square(size, 1, Rgb.BLACK)));
    }

    private Box square(Size size, double scale, Rgb colour) {
        Pixel at = on(size);
        int half = (int) Math.round(scale * TARGET_SHARE * Math.min(size.width(), size.height()) / 2);
        return new Box(at.column() - half, at.row() - half, 2 * half, 2 * half, colour);
    }

    private static Pixel pixel(double column, double row) {
        return new Pixel((int) column, (int) row);
    }
}
