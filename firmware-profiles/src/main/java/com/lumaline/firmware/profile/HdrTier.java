package com.lumaline.firmware.profile;

import com.lumaline.input.Spelling;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** A DisplayHDR tier that a product can claim. Within each family the order is from lowest to highest. */
public enum HdrTier {
    HDR_400("400"),
    HDR_500("500"),
    HDR_600("600"),
    HDR_1000("1000"),
    HDR_1400("1400"),
    TRUE_BLACK_400("true-black-400"),
    TRUE_BLACK_500("true-black-500"),
    TRUE_BLACK_600("true-black-600"),
    TRUE_BLACK_1000("true-black-1000"),
    TRUE_BLACK_1400("true-black-1400");

    private final String id;

    HdrTier(String id) {
        this.id = id;
    }

    /** Takes the id, or the title as people write it. */
    public static Optional<HdrTier> named(String name) {
        String folded = Spelling.fold(name).replaceFirst("^(display)?hdr-?", "");
        return Arrays.stream(values()).filter(tier -> tier.id.equals(folded)).findFirst();
    }

    public static String ids() {
        return Arrays.stream(values()).map(HdrTier::id).collect(Collectors.joining(", "));
    }

    /** The name in profiles, JSON and on the command line. */
    public String id() {
        return id;
    }

    /** The number in its name, in cd/m². */
    public int nits() {
        return Integer.parseInt(id.substring(id.lastIndexOf('-') + 1));
    }

    public boolean trueBlack() {
        return id.startsWith("true-black");
    }

    public String title() {
        return "DisplayHDR " + id.replace("true-black-", "True Black ");
    }
}
