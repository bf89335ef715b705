package com.lumaline.analysis.waveform;

import java.util.Collection;

/** The error bound of a figure: the true value lies from {@code least} to {@code most}, which may be infinite. */
public record Bounds(double least, double most) {
    /** For a figure whose error is not known, such as one that was typed into a sheet. */
    public static Bounds none(double figure) {
        return new Bounds(figure, figure);
    }

    /** The bounds of the mean of one or more figures. */
    public static Bounds mean(Collection<Bounds> each) {
        return new Bounds(
                each.stream().mapToDouble(Bounds::least).average().orElseThrow(),
                each.stream().mapToDouble(Bounds::most).average().orElseThrow());
    }

    public boolean known() {
        return most > least;
    }
}
