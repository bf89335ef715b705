package com.lumaline.run.light;

import java.util.List;

/**
 * The straight line through some readings, by least squares, with two standard errors as its doubt.
 *
 * @param slope cd/m² a second, without its sign
 * @param slopeDoubt the same unit
 * @param levelDoubt cd/m²
 */
record Trend(double slope, double slopeDoubt, double levelDoubt, boolean rising) {
    /** Two readings cannot tell noise from drift, so their whole difference may be either. */
    static Trend of(List<Sample> samples) {
        int count = samples.size();
        double time = samples.stream().mapToDouble(Sample::middleSeconds).sum() / count;
        double level = samples.stream().mapToDouble(Sample::nits).sum() / count;
        double timeSquares = 0;
        double levelSquares = 0;
        double products = 0;
        for (Sample sample : samples) {
            double later = sample.middleSeconds() - time;
            double brighter = sample.nits() - level;
            timeSquares += later * later;
            levelSquares += brighter * brighter;
            products += later * brighter;
        }
        double slope = Math.abs(products / timeSquares);
        if (count == 2) {
            return new Trend(slope, slope, Math.sqrt(2 * levelSquares), products > 0);
        }
        double scatter = Math.sqrt(Math.max(0, levelSquares - slope * Math.abs(products)) / (count - 2));
        return new Trend(slope, 2 * scatter / Math.sqrt(timeSquares), 2 * scatter / Math.sqrt(count), products > 0);
    }

    boolean flat() {
        return slope <= slopeDoubt;
    }

    /**
     * How far the light could move up, or down, in this time, noise included. A slope the other way adds nothing if it is
     * less than its doubt. A clear one counts in full, since light that is still changing may turn.
     */
    double mayMove(double seconds, boolean up) {
        return ((rising != up && slope < slopeDoubt ? 0 : slope) + slopeDoubt) * seconds + levelDoubt;
    }

    /** How far the light would move in this time by the part of its slope that is surely not noise. */
    double willMove(double seconds) {
        return Math.max(0, slope - slopeDoubt) * seconds;
    }
}
