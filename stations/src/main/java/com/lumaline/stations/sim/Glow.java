package com.lumaline.stations.sim;

import com.lumaline.patterns.Chromaticity;

/**
 * The light at the centre of a simulated panel as a meter meets it, from one picture to the next. The pixels follow within
 * a few frames, a boost sags, and the backlight rises at once but falls slowly.
 */
final class Glow {
    private static final double FALL_SECONDS = 0.004;
    private static final double BANNER_NITS = 120;

    /** What a blanked LCD still lets through. */
    private static final double BLANK_NITS = 0.002;

    /** The light that a picture comes to, in its two parts. */
    record Steady(Xyz emitted, double backlightNits, boolean atPeak) {}

    private final PanelDesign design;
    private final Scaler scaler;
    private Xyz emittedBefore = new Xyz(0, 0, 0);
    private double backlightBeforeNits;
    private double changedSeconds;

    Glow(PanelDesign design, Scaler scaler) {
        this.design = design;
        this.scaler = scaler;
    }

    /** @param leaving the picture that is being replaced */
    void change(Steady leaving, double seconds, boolean hdr) {
        emittedBefore = emitted(leaving, seconds, hdr);
        backlightBeforeNits = backlightNits(leaving, seconds);
        changedSeconds = seconds;
    }

    /** Without the pulses of PWM. */
    Xyz at(Steady steady, double seconds, boolean hdr) {
        if (scaler.dark(seconds)) {
            return Xyz.of(Chromaticity.D65, Double.isFinite(design.contrast) ? BLANK_NITS : 0);
        }
        if (scaler.banner(seconds) && design.bannerCoversCentre) {
            return Xyz.of(Chromaticity.D65, BANNER_NITS);
        }
        // White letters anywhere on the screen drive the backlight up.
        double backlight = scaler.banner(seconds) ? design.peakNits : backlightNits(steady, seconds);
        return emitted(steady, seconds, hdr)
                .plus(Xyz.of(Chromaticity.D65, design.blackNits + backlight / design.contrast));
    }

    private double boost(double seconds) {
        return 1 + design.boost * Math.exp(-(seconds - changedSeconds) / design.boostSeconds);
    }

    /** The share of the picture's mean light that PWM gives between two times. Half of each period is lit. */
    double pulsing(double fromSeconds, double toSeconds) {
        double periods = (toSeconds - fromSeconds) * design.pwmHz;
        return 1
                + design.pwmDepth * (surplus(toSeconds * design.pwmHz) - surplus(fromSeconds * design.pwmHz)) / periods;
    }

    /** The integral of a square wave of plus and minus one. */
    private static double surplus(double periods) {
        return 0.5 - Math.abs(periods - Math.floor(periods) - 0.5);
    }

    private Xyz emitted(Steady steady, double seconds, boolean hdr) {
        Xyz target = steady.emitted.times(hdr && steady.atPeak ? boost(seconds) : 1);
        double rise = hdr ? design.riseSeconds : design.responseSeconds;
        double left = Math.exp(-(seconds - changedSeconds) / (target.y() > emittedBefore.y() ? rise : FALL_SECONDS));
        return target.times(1 - left).plus(emittedBefore.times(Math.exp(-(seconds - changedSeconds) / FALL_SECONDS)));
    }

    private double backlightNits(Steady steady, double seconds) {
        return steady.backlightNits
                + Math.max(0, backlightBeforeNits - steady.backlightNits)
                        * Math.exp(-(seconds - changedSeconds) / design.dimmingSeconds);
    }
}
