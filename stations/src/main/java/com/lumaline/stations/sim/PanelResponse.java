package com.lumaline.stations.sim;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Random;

/**
 * The light at the centre of a simulated panel from moment to moment. It lags behind each new level, is overdriven for
 * one refresh after a change, and sags between refreshes, so that slow rates are dimmer and flicker more.
 */
final class PanelResponse {
    private static final double GAMMA = 2.2;

    private final VirtualPanel panel;
    private final IdentityHashMap<Picture, Double> steadyNits = new IdentityHashMap<>();
    private double nits;

    /** @param nits the light before the panel was given what it now shows */
    PanelResponse(VirtualPanel panel, double nits) {
        this.panel = panel;
        this.nits = nits;
    }

    /** @param apertureSeconds the time over which the probe averages the pulses of PWM for one sample */
    void sample(float[] into, double beganSeconds, double rateHz, double apertureSeconds, Random noise) {
        PanelDesign design = panel.design();
        double catchUp = 1 - Math.exp(-1 / (rateHz * (panel.inHdr() ? design.riseSeconds : design.responseSeconds)));
        int sample = (int) Math.min(into.length, Math.max(0, (panel.shownSinceSeconds() - beganSeconds) * rateHz));
        Arrays.fill(into, 0, sample, (float) nits);
        double previous = nits;
        for (Refreshes.Refresh refresh : panel.refreshesUntil(beganSeconds + into.length / rateHz + 1, noise)) {
            double steady = steadyNits.computeIfAbsent(
                    refresh.picture(), picture -> panel.lightOf(picture).y());
            double drive = panel.inHdr() ? steady : overdriven(previous, steady, design.overdrive);
            for (; sample < into.length && beganSeconds + sample / rateHz < refresh.endSeconds(); sample++) {
                nits += catchUp * (drive - nits);
                double seconds = beganSeconds + sample / rateHz;
                into[sample] = (float) (nits
                        * (1 - design.sagPerSecond * (seconds - refresh.startSeconds()))
                        * panel.modulation(seconds, seconds + apertureSeconds));
            }
            previous = steady;
        }
    }

    /** Overdrive works on codes, so it goes past the target by a share of the step in gamma. */
    private static double overdriven(double from, double to, double share) {
        double target = Math.pow(to, 1 / GAMMA);
        return Math.pow(Math.max(0, target + share * (target - Math.pow(from, 1 / GAMMA))), GAMMA);
    }
}
