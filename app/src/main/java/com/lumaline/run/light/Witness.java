package com.lumaline.run.light;

import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.Place;
import java.time.Duration;
import java.util.List;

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
    private static final double SATURATED_RATIO = 4;

    static Frame over(Frame pattern, Place place) {
        return pattern.under(List.of(place.patch(pattern.size(), GRAY)));
    }

    /** Whether every working unit gives clearly different light for these two colours. */
    static boolean distinct(Rgb one, Rgb other) {
        if (isSaturated(one) && isSaturated(other)) {
            return weakIn(one, other) && weakIn(other, one);
        }
        if ((isSaturated(one) && isGray(other)) || (isGray(one) && isSaturated(other))) {
            return true;
        }
        double oneNits = Tristimulus.of(one).nits();
        double otherNits = Tristimulus.of(other).nits();
        return Math.min(TRUSTED_NITS, Math.max(oneNits, otherNits)) > DISTINCT_RATIO * Math.min(oneNits, otherNits);
    }

    private static boolean isGray(Rgb colour) {
        return colour.equals(Rgb.gray(colour.green()));
    }

    private static boolean isSaturated(Rgb colour) {
        int weakest = Math.min(colour.red(), Math.min(colour.green(), colour.blue()));
        return Pq.nits(strongest(colour)) > SATURATED_RATIO * Pq.nits(weakest);
    }

    /** Whether one colour's strongest channel has under half the light of the other's strongest, in that other. */
    private static boolean weakIn(Rgb one, Rgb other) {
        int most = strongest(one);
        int same = most == one.red() ? other.red() : most == one.green() ? other.green() : other.blue();
        return 2 * Pq.nits(same) < Pq.nits(strongest(other));
    }

    private static int strongest(Rgb colour) {
        return Math.max(colour.red(), Math.max(colour.green(), colour.blue()));
    }
}
