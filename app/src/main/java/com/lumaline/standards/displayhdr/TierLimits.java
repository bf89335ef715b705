package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.GuardBand;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import java.util.Optional;

/**
 * The limits of one tier: Table 2-1, with the errata's tier 500 and its Tables 10-1 and 10-2.
 *
 * @param trueBlack black is then the mean of ten readings, and the three colours must add up to enough light
 */
public record TierLimits(
        Limit centerPatch,
        Limit flash,
        Limit longDuration,
        Limit cornerBox,
        Limit tunnel,
        Limit bt709,
        Optional<Limit> p3,
        Limit riseTime,
        boolean trueBlack) {
    public static final String REVISION = "VESA DisplayHDR CTS 1.0 with errata E3";
    static final Limit STABILITY = new Limit(Comparison.BELOW, 1.1, "");

    private static final int NONE = 0;

    public static TierLimits of(HdrTier tier) {
        return switch (tier) {
            case HDR_400 -> row(tier, 400, 400, 320, 0.40, 0.10, 95, NONE, 133);
            case HDR_500 -> row(tier, 500, 500, 320, 0.10, 0.10, 99, 90, 133);
            case HDR_600 -> row(tier, 600, 600, 350, 0.10, 0.10, 99, 90, 133);
            case HDR_1000 -> row(tier, 1000, 1000, 600, 0.05, 0.10, 99, 90, 133);
            case TRUE_BLACK_400 -> row(tier, 400, 250, 250, 0.0005, 0.0005, 99, 90, 33);
            case TRUE_BLACK_500 -> row(tier, 500, 300, 300, 0.0005, 0.0005, 99, 90, 33);
            case TRUE_BLACK_600 -> row(tier, 600, 350, 350, 0.0005, 0.0005, 99, 90, 33);
            case TRUE_BLACK_1000 -> row(tier, 1000, 1000, 600, 0.0005, 0.0005, 99, 90, 33);
            case HDR_1400, TRUE_BLACK_1400 -> throw new IllegalArgumentException("CTS 1.0 has no tier " + tier.id());
        };
    }

    private static TierLimits row(
            HdrTier tier,
            int patch,
            int flash,
            int sustained,
            double corner,
            double tunnel,
            int bt709,
            int p3,
            int riseMs) {
        return new TierLimits(
                new Limit(Comparison.ABOVE, patch, Figures.NITS),
                new Limit(Comparison.ABOVE, flash, Figures.NITS),
                new Limit(Comparison.ABOVE, sustained, Figures.NITS),
                new Limit(Comparison.AT_MOST, corner, Figures.NITS),
                new Limit(Comparison.AT_MOST, tunnel, Figures.NITS),
                new Limit(Comparison.AT_LEAST, bt709, "%"),
                p3 == NONE ? Optional.empty() : Optional.of(new Limit(Comparison.AT_LEAST, p3, "%")),
                new Limit(Comparison.AT_MOST, riseMs, "ms"),
                tier.trueBlack());
    }

    public TierLimits tightened(GuardBand band) {
        return new TierLimits(
                centerPatch.tightened(band.luminancePercent()),
                flash.tightened(band.luminancePercent()),
                longDuration.tightened(band.luminancePercent()),
                cornerBox.tightened(band.blackPercent()),
                tunnel.tightened(band.blackPercent()),
                bt709.tightened(band.gamutPercent()),
                p3.map(limit -> limit.tightened(band.gamutPercent())),
                riseTime.tightened(band.riseTimePercent()),
                trueBlack);
    }

    public int blackReadings() {
        return trueBlack ? 10 : 1;
    }

    Limit rgbSum() {
        return new Limit(Comparison.AT_LEAST, longDuration.value(), Figures.NITS);
    }
}
