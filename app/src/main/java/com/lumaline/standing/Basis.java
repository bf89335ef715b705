package com.lumaline.standing;

import com.lumaline.firmware.profile.Family;
import com.lumaline.firmware.profile.Profile;
import java.util.List;
import java.util.TreeMap;

/** What a certificate rests on besides its model, firmware and claim. It holds for any profile with the same. */
public final class Basis {
    private Basis() {}

    /** A text that is equal for two profiles exactly when they agree. */
    public static String of(Profile profile, String plan, List<String> specifications) {
        return String.join(
                "; ",
                profile.laptop() ? "laptop" : "monitor",
                specifications.toString(),
                // The claim's title names only the top of the range.
                plan.startsWith("adaptive-sync") ? profile.adaptiveSync().toString() : "",
                plan.equals("displayhdr")
                        ? profile.hdrOptions().family().map(Basis::members).orElse("")
                        : "",
                new TreeMap<>(profile.declarations().answers()).toString(),
                profile.correction().map(matrix -> matrix.entries().toString()).orElse(""));
    }

    private static String members(Family family) {
        return family.members().stream()
                .map(Family.Member::toString)
                .sorted()
                .toList()
                .toString();
    }
}
