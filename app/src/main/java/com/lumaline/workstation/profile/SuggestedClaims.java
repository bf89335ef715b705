package com.lumaline.workstation.profile;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.HdrStaticMetadata.Eotf;
import com.lumaline.firmware.edid.RefreshRange;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.input.InputException;
import com.lumaline.input.TomlText;
import com.lumaline.run.ClaimChecks;
import com.lumaline.standards.Check;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.adaptivesync.SyncMandates;
import com.lumaline.standards.adaptivesync.SyncTier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of claims that an EDID suggests. One that the EDID's own unit would fail is written as a comment. */
record SuggestedClaims(Edid edid) {
    /** Blocks that only a unit with variable refresh has. Every monitor has a range descriptor. */
    private static final Set<RefreshRange.Source> VARIABLE =
            Set.of(RefreshRange.Source.DISPLAYID_ADAPTIVE_SYNC, RefreshRange.Source.AMD, RefreshRange.Source.HDMI_VRR);

    /** A table of a profile, with the reason for it or against it. */
    record Table(String reason, List<String> lines, boolean claimed) {
        String text() {
            return TomlText.comment(reason) + "\n"
                    + lines.stream()
                            .map(line -> (claimed ? "" : "# ") + line + "\n")
                            .collect(Collectors.joining());
        }
    }

    Table adaptiveSync() {
        boolean variable = edid.refreshRanges().stream().anyMatch(range -> VARIABLE.contains(range.source()));
        return Stream.of(SyncTier.ADAPTIVE_SYNC, SyncTier.MEDIA_SYNC)
                .flatMap(this::syncClaims)
                .filter(lines -> misses(lines).isEmpty())
                .findFirst()
                .map(lines -> new Table(
                        variable
                                ? "The EDID declares variable refresh in this range. Remove the table if no logo is claimed."
                                : "The EDID has this range, but no block that shows variable refresh. Claim it if the unit has it.",
                        lines,
                        variable))
                .orElseGet(() -> new Table(
                        "The EDID has no refresh range that meets AdaptiveSync or MediaSync.",
                        List.of("[adaptive_sync]", "tier = \"AdaptiveSync\""),
                        false));
    }

    /** The AdaptiveSync logo names the fastest mode, which may lie under the top of the range. */
    private Stream<List<String>> syncClaims(SyncTier tier) {
        return SyncMandates.range(edid, tier).stream()
                .flatMap(range -> IntStream.concat(
                                edid.input().topRateHz(range.maxHz()).stream()
                                        .filter(hz -> tier == SyncTier.ADAPTIVE_SYNC && hz > range.minHz()),
                                IntStream.of(range.maxHz()))
                        .mapToObj(maxHz -> List.of(
                                "[adaptive_sync]",
                                "tier = " + TomlText.quoted(tier.title()),
                                "min_hz = " + range.minHz(),
                                "max_hz = " + maxHz)));
    }

    Table hdmi() {
        Predicate<Eotf> has =
                eotf -> edid.hdrBlock().filter(block -> block.supports(eotf)).isPresent();
        List<String> lines = List.of(
                "[hdmi]",
                "traditional_sdr = " + has.test(Eotf.TRADITIONAL_SDR),
                "traditional_hdr = " + has.test(Eotf.TRADITIONAL_HDR),
                "st2084 = " + has.test(Eotf.ST2084),
                "hlg = " + has.test(Eotf.HLG));
        if (Stream.of(Eotf.values()).noneMatch(has)) {
            return new Table("The EDID declares no transfer function for HF2-54 to test.", lines, false);
        }
        if (!edid.input().hdmi()) {
            return new Table("This EDID is not an HDMI input's. Claim HF2-54 if the unit has one.", lines, false);
        }
        return misses(lines)
                .map(miss -> new Table("The EDID would fail HF2-54. " + miss, lines, false))
                .orElse(new Table("The transfer functions that the EDID declares, for HF2-54.", lines, true));
    }

    /** The first thing that a claim would fail, beyond what the EDID fails under any claim. */
    private Optional<String> misses(List<String> table) {
        String text = "model = 'm'\nfirmware = 'f'\nserial_pattern = 's'\n" + String.join("\n", table);
        Profile profile;
        try {
            profile = new ProfileSource("the draft", text, "").parse();
        } catch (InputException outOfRange) {
            return Optional.of(String.valueOf(outOfRange.getMessage()));
        }
        List<Check> anyway = EdidChecks.of(edid, profile, "s");
        return ClaimChecks.of(ClaimChecks.beforeMeasuring("s", profile, edid)).stream()
                .filter(check -> !check.passed() && !anyway.contains(check))
                .map(Check::summary)
                .findFirst();
    }
}
