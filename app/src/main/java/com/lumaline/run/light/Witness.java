package com.lumaline.run.light;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * A dim gray under the probe, which shows that the unit is following the picture. It is drawn over a pattern and is dim,
 * so that the backlight stays as that pattern has set it.
 *
 * @param prompt it appeared without delay, so the screen was not blank just before
 * @param unlit how long it had been since light was last seen
 */
public record Witness(Sample sample, boolean prompt, Duration unlit) {
    static final double NITS = 20;
    static final Rgb GRAY = Rgb.gray(Pq.code(NITS));

    /** No unit is trusted to tell two grays above this apart, since both may be at its peak. */
    private static final double TRUSTED_NITS = 250;

    private static final double DISTINCT_RATIO = 3;

    static Frame over(Frame pattern) {
        Size size = pattern.size();
        int width = (int) Math.round(size.width() * Math.sqrt(0.1));
        int height = (int) Math.round(size.height() * Math.sqrt(0.1));
        Box patch = new Box((size.width() - width) / 2, (size.height() - height) / 2, width, height, GRAY);
        return new Frame(
                size,
                pattern.background(),
                Stream.concat(pattern.boxes().stream(), Stream.of(patch)).toList());
    }

    /** Whether every working unit gives clearly different light for these two colours. */
    static boolean distinct(Rgb one, Rgb other) {
        if (!isGray(one) || !isGray(other)) {
            return strongestChannel(one) != strongestChannel(other);
        }
        double dimmer = Pq.nits(Math.min(one.green(), other.green()));
        double brighter = Math.min(TRUSTED_NITS, Pq.nits(Math.max(one.green(), other.green())));
        return brighter > DISTINCT_RATIO * dimmer;
    }

    private static boolean isGray(Rgb colour) {
        return colour.equals(Rgb.gray(colour.green()));
    }

    /** A gray has none. */
    private static int strongestChannel(Rgb colour) {
        int most = Math.max(colour.red(), Math.max(colour.green(), colour.blue()));
        return isGray(colour) ? 0 : most == colour.red() ? 1 : most == colour.green() ? 2 : 3;
    }
}
