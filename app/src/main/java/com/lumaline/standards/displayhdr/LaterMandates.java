package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.Declarations;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.Primaries;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Declared;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What CTS 1.1 and 1.2 ask of the EDID and of the maker's declarations. A rule that only 1.1's text gives is not judged under 1.2. */
public final class LaterMandates {
    private static final Requirement PEAK = Requirement.measured("edid-peak", "Peak luminance in the EDID", "4.1");
    private static final Requirement METADATA =
            Requirement.measured("edid-static-metadata", "EDID declares static metadata type 1", "4.1");
    private static final Requirement PRIMARIES =
            Requirement.measured("edid-primaries", "EDID declares primaries", "4.1");

    /** The declarations that 1.1 has under other clauses than 1.0, and that VESA's summary of 1.2 leaves out. */
    private static final Map<String, String> MOVED =
            Map.of("declared-hdr-mode-indicator", "3.9", "declared-displayport", "3.10");

    private LaterMandates() {}

    /** None for a claim under CTS 1.0. */
    public static List<Check> edid(Edid edid, Profile profile) {
        HdrRevision revision = profile.hdrOptions().revision();
        if (revision == HdrRevision.CTS_1_0) {
            return List.of();
        }
        Limit least = new Limit(
                Comparison.AT_LEAST, profile.displayHdr().orElseThrow().nits(), Figures.NITS);
        List<Check> checks = new ArrayList<>();
        checks.add(
                edid.peakNits().isPresent()
                        ? PEAK.judge(edid.peakNits().getAsDouble(), least, "")
                        : PEAK.judge(false, "The EDID declares no peak luminance."));
        edid.hdrBlock()
                .map(block -> (block.descriptorBits().orElse(0) & 1) == 1)
                .ifPresent(typeOne -> checks.add(METADATA.judge(typeOne, typeOne ? "" : "Its HDR block does not.")));
        boolean plausible = edid.primaries()
                .filter(own -> Primaries.of(
                                own.redX(), own.redY(), own.greenX(), own.greenY(), own.blueX(), own.blueY())
                        .plausible())
                .isPresent();
        checks.add(PRIMARIES.judge(plausible, plausible ? "" : "It has none that a display could have."));
        return revision == HdrRevision.CTS_1_2
                ? checks.stream().map(LaterMandates::presumed).toList()
                : checks;
    }

    public static List<Check> declarations(Profile profile) {
        HdrTier tier = profile.displayHdr().orElseThrow();
        boolean latest = profile.hdrOptions().revision() == HdrRevision.CTS_1_2;
        List<Check> checks = new ArrayList<>();
        // Under 1.2 tier 400 owes the ten bits of the others.
        for (Check check : HdrDeclarations.checks(profile, latest ? HdrTier.HDR_500 : tier)) {
            Check own = under(MOVED.getOrDefault(check.id(), latest ? LaterLimits.SUMMARY : "7.1"), check);
            checks.add(latest && MOVED.containsKey(check.id()) ? presumed(own) : own);
        }
        if (latest && !tier.trueBlack()) {
            checks.add(localDimming(profile, tier));
        }
        return checks;
    }

    public static boolean declares2d(Profile profile) {
        return profile.declarations().answer(Declarations.Item.LOCAL_DIMMING).equals(Optional.of("2D"));
    }

    private static Check localDimming(Profile profile, HdrTier tier) {
        List<String> kinds = List.of("none", "1D", "2D");
        int needed = tier.nits() >= 1000 ? 2 : tier.nits() >= 500 ? 1 : 0;
        Declarations.Item item = Declarations.Item.LOCAL_DIMMING;
        Requirement requirement = Declared.requirement(item, "Local dimming", LaterLimits.SUMMARY);
        return profile.declarations()
                .answer(item)
                .map(answer -> requirement.judge(
                        kinds.indexOf(answer) >= needed,
                        "Declared: " + answer + ". The tier needs " + kinds.get(needed) + "."))
                .orElseGet(() -> requirement.incomplete(null, Declared.missing(item)));
    }

    private static Check under(String clause, Check check) {
        Requirement was = check.requirement();
        return new Check(
                new Requirement(was.id(), was.title(), clause, was.basis()),
                check.outcome(),
                check.value(),
                check.limit(),
                check.note());
    }

    private static Check presumed(Check check) {
        String found = switch (check.outcome()) {
            case PASS -> "Meets the rule of CTS 1.1";
            case FAIL -> "Misses the rule of CTS 1.1";
            default -> "This is a rule of CTS 1.1";
        };
        return new Check(
                under("CTS 1.1, " + check.requirement().clause(), check).requirement(),
                CheckOutcome.NOT_JUDGED,
                check.value(),
                check.limit(),
                (check.note() + " " + found + ", which is not confirmed for 1.2.").strip());
    }
}
