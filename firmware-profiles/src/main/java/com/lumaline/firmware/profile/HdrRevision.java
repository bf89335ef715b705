package com.lumaline.firmware.profile;

import com.lumaline.input.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The name of a revision of the DisplayHDR CTS, and the tiers that can be claimed under it. */
public enum HdrRevision {
    CTS_1_0("1.0"),
    CTS_1_1("1.1"),
    CTS_1_2("1.2");

    private static final String IN_A_CLAIM = ", CTS ";

    private final String id;

    HdrRevision(String id) {
        this.id = id;
    }

    /** Takes "1.1" as people write it: "CTS 1.1", "v1.1" or "1,1" too. */
    public static Optional<HdrRevision> named(String name) {
        String folded = Spelling.fold(name).replaceFirst("^(cts-?)?[rv]?", "").replace(',', '.');
        return Arrays.stream(values())
                .filter(revision -> revision.id.equals(folded))
                .findFirst();
    }

    /** The revision of a run's claim, if that is to a DisplayHDR tier. */
    public static Optional<HdrRevision> ofClaim(String claim) {
        return Stream.of(CTS_1_2, CTS_1_1, CTS_1_0)
                .filter(revision -> claim.startsWith("DisplayHDR ")
                        && (revision == CTS_1_0 || claim.contains(IN_A_CLAIM + revision.id)))
                .findFirst();
    }

    public static String ids() {
        return Arrays.stream(values()).map(HdrRevision::id).collect(Collectors.joining(", "));
    }

    public String id() {
        return id;
    }

    public List<HdrTier> tiers() {
        return Arrays.stream(HdrTier.values())
                .filter(tier -> this != CTS_1_0 || tier.nits() <= 1000)
                .toList();
    }

    /** Why a tier cannot be claimed under this revision, as a sentence that starts in lower case. */
    public Optional<String> lacks(HdrTier tier) {
        return tiers().contains(tier)
                ? Optional.empty()
                : Optional.of("DisplayHDR CTS " + id + " has no tier " + tier.id() + ".");
    }

    /** Stored runs under 1.0 hold the tier's title alone, and certificates are found by it, so that stays. */
    public String claim(HdrTier tier) {
        return this == CTS_1_0 ? tier.title() : tier.title() + IN_A_CLAIM + id;
    }
}
