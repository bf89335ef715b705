package com.lumaline.analysis.waveform;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A probe that runs out of range before the recorder adds its noise never stands still, as {@link Clipping} and
 * {@link Ceiling} need. It shows only in the shape of a rise, which slows down as an exponential does and then stops
 * short of the level that it was making for.
 *
 * @param at10 when the rise passes 10 % of the swing that was recorded, in samples; and so on
 */
record Saturation(double at10, double at50, double at70, double at90, double at98) {
    static final String DOUBT = "The rise stops short of the level that it was making for, as that of a saturated "
            + "probe does. Lower the probe's gain, or state its full scale.";

    /** A ramp has a corner of its own. An exponential that is cut off lower than at this share of its height passes for one. */
    private static final double MOST_HEIGHT = 4;

    private static final double LEAST_HEIGHT = 1.01;
    private static final double LEAST_SAMPLES = 4;
    private static final double SMOOTH = 0.08;
    private static final int HALVINGS = 20;

    /** How long the whole of such an exponential takes from 10 % to 90 %, in samples. Nothing for any other shape. */
    OptionalDouble wholeRise() {
        double upper = at90 - at50;
        if (!(upper > LEAST_SAMPLES && at50 > at10 && at98 > at90)) {
            return OptionalDouble.empty();
        }
        double byCorner = height((at98 - at90) / upper, high -> time(high, 0.9, 0.98) / time(high, 0.5, 0.9));
        double byBend = height(upper / (at50 - at10), high -> time(high, 0.5, 0.9) / time(high, 0.1, 0.5));
        double constant = upper / time(byCorner, 0.5, 0.9);
        boolean smooth = Math.abs(at70 - at50 - constant * time(byCorner, 0.5, 0.7)) < SMOOTH * upper;
        return smooth && byCorner > LEAST_HEIGHT && Math.max(byCorner, byBend) < 0.99 * MOST_HEIGHT
                ? OptionalDouble.of(constant * Math.log(9))
                : OptionalDouble.empty();
    }

    /** From one level to another, in time constants, of an exponential that makes for some height. */
    private static double time(double height, double from, double to) {
        return Math.log((height - from) / (height - to));
    }

    /** The height at which a ratio of times, which falls as the height grows, has some value. */
    private static double height(double value, DoubleUnaryOperator ratio) {
        double low = 1;
        double high = MOST_HEIGHT;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (ratio.applyAsDouble(middle) > value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
