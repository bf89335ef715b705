package com.lumaline.firmware.profile;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.input.Spelling;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a profile says about its DisplayHDR claim besides the tier.
 *
 * @param smallCheckerboard the board of four by three is used, which a screen under 20 inches may have
 * @param colourFile holds the colours of the colour accuracy test
 * @param ownLimits the maker's limits where VESA's are not known, by the id of the check
 */
public record HdrOptions(
        HdrRevision revision,
        boolean smallCheckerboard,
        Optional<Path> colourFile,
        Map<String, Double> ownLimits,
        Optional<Family> family) {
    /** Those of a profile that names none. */
    public static final HdrOptions USUAL = new HdrOptions(HdrRevision.CTS_1_0, false, Optional.empty(), Map.of());

    private static final String REVISION = "displayhdr_revision";

    private static final List<String> OWN_LIMITS = List.of(
            "center_patch",
            "center_patch_stability",
            "flash",
            "long_duration",
            "dual_corner_white",
            "checkerboard_black",
            "gamut_bt709",
            "gamut_p3",
            "gamut_bt709_patch",
            "gamut_p3_patch",
            "rgb_sum",
            "rgb_sum_patch",
            "gray_dark",
            "gray_middle",
            "gray_bright",
            "static_contrast",
            "hdr_sdr_black",
            "black_crush",
            "subtitle_flicker",
            "colour_accuracy");

    /** Those of a product that is of no family. */
    public HdrOptions(
            HdrRevision revision, boolean smallCheckerboard, Optional<Path> colourFile, Map<String, Double> ownLimits) {
        this(revision, smallCheckerboard, colourFile, ownLimits, Optional.empty());
    }

    static HdrOptions of(Settings top, Optional<HdrTier> tier) {
        HdrRevision revision =
                top.find(REVISION).map(given -> revision(given, tier)).orElse(HdrRevision.CTS_1_0);
        tier.flatMap(revision::lacks).ifPresent(why -> {
            throw top.get("displayhdr")
                    .problem("cannot be that: " + why + " Set " + REVISION + " to \"1.1\" or \"1.2\".");
        });
        top.find("own_limits")
                .flatMap(limits -> limits.table().find("colour_accuracy"))
                .filter(limit -> top.find("colour_file").isEmpty())
                .ifPresent(limit -> {
                    throw limit.problem("needs colours to measure. Add \"colour_file\".");
                });
        return new HdrOptions(
                revision,
                from(HdrRevision.CTS_1_1, revision, top.find("checkerboard"))
                        .map(given -> given.oneOf(List.of("6x4", "4x3")).equals("4x3"))
                        .orElse(false),
                from(HdrRevision.CTS_1_2, revision, top.find("colour_file")).map(Setting::path),
                from(HdrRevision.CTS_1_2, revision, top.find("own_limits"))
                        .map(given -> ownLimits(given.table()))
                        .orElse(Map.of()),
                top.find("family").map(given -> family(given, revision, top)));
    }

    private static Family family(Setting given, HdrRevision revision, Settings top) {
        if (revision != HdrRevision.CTS_1_1) {
            throw given.problem("shares a certificate only under DisplayHDR CTS 1.1. Remove it, or set " + REVISION
                    + " to \"1.1\".");
        }
        return Family.of(
                given.table(),
                new Family.Member(top.get("model").text(), top.get("firmware").text()));
    }

    private static HdrRevision revision(Setting given, Optional<HdrTier> tier) {
        if (tier.isEmpty()) {
            throw given.problem("needs a tier. Add \"displayhdr\".");
        }
        return HdrRevision.named(given.text())
                .orElseThrow(() ->
                        given.problem("cannot be \"" + given.text() + "\". Use one of: " + HdrRevision.ids() + "."));
    }

    /** Refuses a key that the profile's revision would ignore. */
    private static Optional<Setting> from(HdrRevision first, HdrRevision revision, Optional<Setting> given) {
        if (given.isPresent() && revision.compareTo(first) < 0) {
            throw given.get()
                    .problem("has no use under DisplayHDR CTS " + revision.id() + ". Remove it, or set " + REVISION
                            + " to \"" + first.id() + "\".");
        }
        return given;
    }

    private static Map<String, Double> ownLimits(Settings table) {
        table.allow(OWN_LIMITS.toArray(String[]::new));
        Map<String, Double> limits = new HashMap<>();
        for (String key : OWN_LIMITS) {
            table.find(key)
                    .ifPresent(given -> limits.put(
                            Spelling.fold(key), given.number(0.00001, key.startsWith("gamut") ? 100 : 10_000_000)));
        }
        return Map.copyOf(limits);
    }
}
