package com.lumaline.patterns;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One picture: boxes painted in order over a background, or over stars, which hide the background. */
public record Frame(Size size, Rgb background, List<Box> boxes, Optional<StarField> stars) {
    public Frame {
        boxes = List.copyOf(boxes);
    }

    /** One without stars. */
    public Frame(Size size, Rgb background, List<Box> boxes) {
        this(size, background, boxes, Optional.empty());
    }

    public static Frame filled(Size size, Rgb colour) {
        return new Frame(size, colour, List.of());
    }

    /** This picture with more boxes on top. */
    public Frame under(List<Box> more) {
        return new Frame(
                size, background, Stream.concat(boxes.stream(), more.stream()).toList(), stars);
    }

    public Rgb colourAt(int column, int row) {
        for (int i = boxes.size() - 1; i >= 0; i--) {
            if (boxes.get(i).contains(column, row)) {
                return boxes.get(i).colour();
            }
        }
        return stars.map(field -> field.colourAt(size, column, row)).orElse(background);
    }

    /** The colour under a probe in its usual place. */
    public Rgb centre() {
        return colourAt(size.width() / 2, size.height() / 2);
    }
}
