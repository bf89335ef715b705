package com.lumaline.stations.display;

/**
 * The mode that a plan wants, always at the unit's native size.
 *
 * @param variable with variable refresh, in the fastest mode up to {@code hertz}; without, in the one nearest to it
 */
public record ModeRequest(int hertz, boolean variable) {
    /** Rise time is measured at 60 Hz (DisplayHDR 8.2), and no other test in HDR names a rate. */
    public static final ModeRequest USUAL = new ModeRequest(60, false);
}
