package com.lumaline.analysis.waveform;

import java.util.SplittableRandom;

/** The seeded choices of one case of a sweep. */
final class Draw {
    private final SplittableRandom random;

    Draw(long seed) {
        random = new SplittableRandom(seed).split();
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** Each decade is as likely as the next. */
    double ratio(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    EdgeShape shape() {
        return EdgeShape.values()[random.nextInt(EdgeShape.values().length)];
    }

    /** One in four is within 30 Hz of where it, or a low harmonic, folds to 0 Hz: far more than chance would give. */
    PulsedSensor pwm(double lowestHz, double rateHz) {
        double hz = ratio(lowestHz, 40_000);
        double harmonic = oneOf(1, 2, 3, 5);
        double folding = Math.rint(harmonic * hz / rateHz) * rateHz / harmonic;
        if (chance(0.25) && folding >= lowestHz && folding <= 40_000) {
            hz = folding + oneOf(-1, 1) * ratio(2, 30) / harmonic;
        }
        return new PulsedSensor(
                hz, between(0.2, 0.9), chance(0.6) ? 1 : between(0.2, 1), between(0, 1), ratio(20_000, 100_000));
    }

    Light noisy(Light light, double floor, double share) {
        return t -> {
            double level = light.at(t);
            return level + (floor + share * level) * random.nextGaussian();
        };
    }
}
