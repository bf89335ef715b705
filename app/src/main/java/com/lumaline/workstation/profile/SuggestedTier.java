package com.lumaline.workstation.profile;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.standards.displayhdr.TierLimits;
import java.util.Comparator;
import java.util.Optional;

/** The DisplayHDR tier that an EDID's luminances point to. They are the firmware's word, and nothing was measured. */
public final class SuggestedTier {
    private SuggestedTier() {}

    /** The highest tier of CTS 1.0 that the peak reaches; of True Black, if the black and the full screen fit that too. */
    public static Optional<HdrTier> of(Edid edid) {
        double peakNits = edid.supportsHdr10() ? edid.peakNits().orElse(0) : 0;
        return HdrRevision.CTS_1_0.tiers().stream()
                .filter(tier -> peakNits >= TierLimits.of(tier).centerPatch().value())
                .filter(tier -> !tier.trueBlack() || fitsTrueBlack(edid, TierLimits.of(tier)))
                .max(Comparator.comparing(HdrTier::trueBlack)
                        .thenComparing(tier -> TierLimits.of(tier).centerPatch().value()));
    }

    /** An LCD's EDID often understates its full screen, so only these tiers go by that. A black code of 0 says nothing. */
    private static boolean fitsTrueBlack(Edid edid, TierLimits limits) {
        return edid.hdrBlock()
                .filter(block -> block.minCode().orElse(0) > 0)
                .filter(block -> limits.cornerBox().admits(block.minNits().orElseThrow()))
                .filter(block -> block.maxFrameAverageNits().orElseThrow()
                        >= limits.longDuration().value())
                .isPresent();
    }
}
