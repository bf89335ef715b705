package com.lumaline.stations.display;

import com.lumaline.patterns.Size;
import java.util.Optional;

/**
 * The mode that a plan wants.
 *
 * @param variable with variable refresh, in the fastest mode up to {@code hertz}; without, in the one nearest to it
 * @param size absent for the unit's native size
 */
public record ModeRequest(int hertz, boolean variable, Optional<Size> size) {
    /** Rise time is measured at 60 Hz (DisplayHDR 8.2), and no other test in HDR names a rate. */
    public static final ModeRequest USUAL = new ModeRequest(60, false);

    /** At the native size. */
    public ModeRequest(int hertz, boolean variable) {
        this(hertz, variable, Optional.empty());
    }
}
