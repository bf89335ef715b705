package com.lumaline.run.plans;

import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Sight;
import com.lumaline.run.light.Window;
import com.lumaline.run.light.Witness;
import com.lumaline.standards.Limit;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.TierLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one black level between witnesses. A blanked screen is a perfect black, so light is seen just before and just
 * after, under the same metadata. Where a blank could have come and gone between the two, the black is read a second time
 * between witnesses of its own: one blank cannot hide both readings and spare the light between them.
 */
record Blacks(HdrBench hdr, String test, Limit limit, int count, HdrPattern pattern) {
    /** No unit locks on again in less time than this. */
    static final Duration SHORTEST_BLANK = Duration.ofSeconds(1);

    /** A second reading agrees with the first unless it is higher by this share of the limit. */
    private static final double AGREEMENT = 0.1;

    static final int MOST_TRIES = 3;

    /** Readings of the black, and the light after them. */
    private record Bracket(List<Sample> blacks, Witness after) {
        double nits() {
            return mean(blacks);
        }
    }

    static Blacks of(HdrBench hdr, TierLimits limits, HdrTest test, HdrPattern pattern) {
        return new Blacks(
                hdr,
                test.id(),
                test == HdrTest.CORNER_BOX ? limits.cornerBox() : limits.tunnel(),
                limits.blackReadings(),
                pattern);
    }

    /** On the line: as soon as it has settled under its limit, and after the specification's 5 s at the latest. */
    void readQuickly() {
        hdr.send(pattern);
        boolean newSignal = !hdr.light().locked();
        if (!hdr.light().justLit()) {
            witness();
        }
        Bracket kept = bracket(count, TimedReadings.WINDOW);
        if (passes(kept.nits()) && (newSignal || kept.after.unlit().compareTo(SHORTEST_BLANK) > 0)) {
            Bracket second = bracket(1, TimedReadings.WINDOW);
            if (!agree(kept.nits(), second) || !passes(second.nits())) {
                kept = whole(second, TimedReadings.WINDOW);
            }
        }
        record(kept.blacks);
    }

    /**
     * Records a reading that was taken in the specification's window. A unit may fall asleep in the 60 s of black before
     * it, so a pass stands only once the same black has been seen between witnesses.
     */
    void confirm(Sight inWindow) {
        List<Sample> blacks = readings(inWindow, count);
        if (!passes(mean(blacks))) {
            record(blacks);
            if (!witness().prompt()) {
                throw hdr.session().unrepeatable(LightWatch.blanked());
            }
            return;
        }
        if (!witness().prompt()) {
            throw LightWatch.blanked();
        }
        // The specification gives a backlight a minute to fall, so it gets as long to fall from the witness.
        Bracket second = bracket(1, TimedReadings.LEAD_IN);
        if (agree(mean(blacks), second)) {
            record(blacks);
        } else if (passes(second.nits())) {
            record(whole(second, TimedReadings.LEAD_IN).blacks);
        } else {
            throw LightWatch.blanked();
        }
    }

    /** Light has just been seen. A reading after which it is slow to come back is of a blank, and is thrown away. */
    private Bracket bracket(int wanted, Duration window) {
        for (int tried = 0; tried < MOST_TRIES; tried++) {
            hdr.session().show(pattern.frame());
            List<Sample> blacks = readings(hdr.light().look(Goal.passing(limit), Window.onArrival(window)), wanted);
            Witness after = witness();
            if (after.prompt()) {
                return new Bracket(blacks, after);
            }
        }
        throw LightWatch.blanked();
    }

    /** A second reading is of one sample, and True Black is judged by ten. */
    private Bracket whole(Bracket second, Duration window) {
        return count == 1 ? second : bracket(count, window);
    }

    /** True Black's ten readings follow each other as fast as the meter goes. */
    private List<Sample> readings(Sight sight, int wanted) {
        if (wanted == 1) {
            return List.of(sight.sample());
        }
        List<Sample> samples = new ArrayList<>(sight.samples());
        while (samples.size() < wanted) {
            samples.add(hdr.light().once());
        }
        return samples.subList(samples.size() - wanted, samples.size());
    }

    private Witness witness() {
        Witness witness = hdr.light().witness(pattern.frame());
        hdr.session().record("witness", test, witness.sample());
        return witness;
    }

    private void record(List<Sample> blacks) {
        blacks.forEach(black -> hdr.session().record(test, "a", black));
    }

    private boolean agree(double firstNits, Bracket second) {
        return second.nits() <= firstNits + AGREEMENT * limit.value();
    }

    private boolean passes(double nits) {
        return limit.admits(nits);
    }

    private static double mean(List<Sample> samples) {
        return samples.stream().mapToDouble(Sample::nits).average().orElseThrow();
    }
}
