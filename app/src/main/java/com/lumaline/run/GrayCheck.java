package com.lumaline.run;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Wait;
import com.lumaline.standards.Figures;
import com.lumaline.stations.BenchClock;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.List;

/** Two grays that show whether the unit follows PQ: it puts them 8 to 1 apart, and an SDR gamma about 2.7 to 1. */
public final class GrayCheck {
    public static final double DIM_NITS = 20;
    public static final double BRIGHT_NITS = 160;

    private static final double PQ_RATIO = BRIGHT_NITS / DIM_NITS;
    private static final double RATIO_TOLERANCE = 1.5;
    private static final double LEAST_LIGHT_NITS = 5;

    /** The two grays as they were last read. */
    public record Grays(Sample dim, Sample bright) {}

    private GrayCheck() {}

    /**
     * Reads the two grays under the signal that is on the link. A unit may show SDR for a while before it enters HDR, so
     * they are read again until they follow PQ, for up to this long. The brighter comes first: whatever is left of one
     * picture in the reading of the next then makes the ratio too small, and never makes SDR look like PQ.
     */
    public static Grays read(LightWatch light, Size size, double brightNits, BenchClock clock, Duration patience) {
        Grays[] grays = {readOnce(light, size, brightNits)};
        Duration givesUp = clock.elapsed().plus(patience);
        while (!followPq(grays[0].dim.nits(), grays[0].bright.nits())
                && clock.elapsed().compareTo(givesUp) < 0) {
            light.during(Wait.HDR, () -> grays[0] = readOnce(light, size, brightNits));
        }
        return grays[0];
    }

    /** Reads the two grays once, whatever the signal. */
    public static Grays readOnce(LightWatch light, Size size, double brightNits) {
        Frame brighter = patch(light, size, brightNits);
        light.approach(brighter);
        Sample bright = light.see(brighter, Goal.about(brightNits)).sample();
        Frame dimmer = patch(light, size, brightNits / PQ_RATIO);
        return new Grays(light.see(dimmer, Goal.about(bright.nits() / PQ_RATIO)).sample(), bright);
    }

    private static Frame patch(LightWatch light, Size size, double nits) {
        return new Frame(size, Rgb.BLACK, List.of(light.place().patch(size, Rgb.gray(Pq.code(nits)))));
    }

    private static boolean followPq(double dimNits, double brightNits) {
        double ratio = brightNits / dimNits;
        return ratio > PQ_RATIO / RATIO_TOLERANCE && ratio < PQ_RATIO * RATIO_TOLERANCE;
    }

    /**
     * @param name the check as a message names it, such as "the opening signal check"
     * @throws StationFault if these cannot be the two grays in any signal
     */
    public static void requireSeen(double dimNits, double brightNits, String name) {
        if (brightNits < LEAST_LIGHT_NITS) {
            throw new StationFault(
                    FaultCode.TOO_LITTLE_LIGHT,
                    "The meter saw only " + Figures.significant(brightNits, 3) + " cd/m² on a gray of 160 in " + name
                            + ".",
                    "Check that the unit is on and on the right input, and that the probe is on the centre of the screen.");
        }
        if (dimNits == brightNits) {
            throw new StationFault(
                    FaultCode.FROZEN,
                    "The meter gave the same reading for two different grays: it is stuck, or the picture is frozen.",
                    "Switch the meter off and on, and check the unit's input.");
        }
    }

    /** @throws StationFault if these cannot be the two grays in HDR10 */
    public static void requirePq(double dimNits, double brightNits, String name) {
        requireSeen(dimNits, brightNits, name);
        if (!followPq(dimNits, brightNits)) {
            throw new StationFault(
                    FaultCode.NOT_HDR,
                    "The display is not following PQ in " + name + ": two grays measured "
                            + (dimNits > 0 ? Figures.significant(brightNits / dimNits, 2) + " to 1" : "light and none")
                            + ", where HDR10 gives 8 and an SDR gamma about 2.7.",
                    "Switch the unit to its HDR mode, and check that the link carries full-range HDR10.");
        }
    }
}
