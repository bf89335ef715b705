package com.lumaline.run.light;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.stations.meter.Light;
import java.time.Duration;
import java.util.stream.DoubleStream;

/** One reading of the meter, with its times on the bench's clock. */
public record Sample(Light light, Duration began, Duration ended) {
    /** Above the glow of a blanked LCD with its backlight full on, and far below any lit picture that is read. */
    private static final double LIT_NITS = 3;

    private static final double DARK_NOISE_NITS = 0.001;

    public double nits() {
        return light.nits();
    }

    double middleSeconds() {
        return began.plus(ended).toNanos() / 2e9;
    }

    boolean lit() {
        return strongest() > LIT_NITS;
    }

    /** The largest change in X, Y or Z, as a share of the largest of them. Noise near black does not count. */
    double differenceFrom(Sample other) {
        double change = DoubleStream.of(
                        light.bigX() - other.light.bigX(), nits() - other.nits(), light.bigZ() - other.light.bigZ())
                .map(Math::abs)
                .max()
                .orElseThrow();
        return change <= DARK_NOISE_NITS
                ? 0
                : change / Math.max(DARK_NOISE_NITS, Math.max(strongest(), other.strongest()));
    }

    /** Whether this is a neutral gray of about that luminance. */
    boolean isGrayOf(double nits, double tolerance) {
        Chromaticity white = Chromaticity.D65;
        Light gray =
                new Light(nits * white.x() / white.y(), nits, nits * (1 - white.x() - white.y()) / white.y(), false);
        return differenceFrom(new Sample(gray, began, ended)) < tolerance;
    }

    private double strongest() {
        return Math.max(light.bigX(), Math.max(nits(), light.bigZ()));
    }
}
