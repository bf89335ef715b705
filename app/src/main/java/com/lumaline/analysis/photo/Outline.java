package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle of the screen as it appears in a photograph. */
public record Outline(Corner topLeft, Corner topRight, Corner bottomRight, Corner bottomLeft) {
    /** A place in pixels from the top left of the gray picture that was analysed. */
    public record Corner(double x, double y) {
        double distance(Corner other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        Corner toward(Corner other, double share) {
            return new Corner(x + share * (other.x - x), y + share * (other.y - y));
        }
    }

    /** Clockwise from the top left. */
    public List<Corner> corners() {
        return List.of(topLeft, topRight, bottomRight, bottomLeft);
    }

    /** Whether it reaches both sides of a picture, so that nothing shows where the screen ends. */
    public boolean spans(GrayImage photo) {
        return width() > 0.97 * photo.width();
    }

    public double width() {
        return (topLeft.distance(topRight) + bottomLeft.distance(bottomRight)) / 2;
    }

    public double height() {
        return (topLeft.distance(bottomLeft) + topRight.distance(bottomRight)) / 2;
    }

    Corner centre() {
        return topLeft.toward(bottomRight, 0.5);
    }

    /** This outline, moved a share of the way to another. */
    Outline toward(Outline other, double share) {
        return new Outline(
                topLeft.toward(other.topLeft, share),
                topRight.toward(other.topRight, share),
                bottomRight.toward(other.bottomRight, share),
                bottomLeft.toward(other.bottomLeft, share));
    }

    /** The farthest that a corner is from its match, as a share of the width. */
    double offset(Outline other) {
        return IntStream.range(0, 4)
                        .mapToDouble(
                                i -> corners().get(i).distance(other.corners().get(i)))
                        .max()
                        .orElseThrow()
                / width();
    }
}
