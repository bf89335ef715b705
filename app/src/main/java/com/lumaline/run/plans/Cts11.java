package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Cts11Patterns;
import com.lumaline.patterns.displayhdr.LaterPatterns;
import com.lumaline.standards.displayhdr.LaterLimits;

/** DisplayHDR CTS 1.1 with errata E2. */
final class Cts11 extends LaterRevision {
    @Override
    public HdrRevision name() {
        return HdrRevision.CTS_1_1;
    }

    @Override
    public String specification() {
        return LaterLimits.CTS_1_1;
    }

    @Override
    LaterPatterns patterns(Size size, double peakNits, Primaries primaries) {
        return new Cts11Patterns(size, peakNits, primaries);
    }

    @Override
    boolean allowsEightBits(HdrTier tier) {
        return tier == HdrTier.HDR_400;
    }
}
