package com.lumaline.firmware.profile;

import com.lumaline.input.Settings;
import java.util.List;
import java.util.Optional;

/**
 * A claim to the AdaptiveSync or the MediaSync logo.
 *
 * @param range the refresh range that the EDID must declare, where the profile gives one
 */
public record SyncClaim(Logo logo, Optional<Range> range, Optional<SecondMode> secondMode) {
    /** The two logos of the Adaptive-Sync Display CTS. */
    public enum Logo {
        ADAPTIVE_SYNC,
        MEDIA_SYNC
    }

    /** Refresh rates, both included. */
    public record Range(int minHz, int maxHz) {}

    /** One with a single mode. */
    public SyncClaim(Logo logo, Optional<Range> range) {
        this(logo, range, Optional.empty());
    }

    static SyncClaim of(Settings table) {
        table.allow("tier", "min_hz", "max_hz", "second_mode", "overclock");
        Logo logo =
                table.get("tier").oneOf(List.of("AdaptiveSync", "MediaSync")).equals("MediaSync")
                        ? Logo.MEDIA_SYNC
                        : Logo.ADAPTIVE_SYNC;
        Optional<Range> range = table.find("min_hz")
                .or(() -> table.find("max_hz"))
                .map(either -> table.get("min_hz").integer(1, 999))
                .map(minHz -> new Range(minHz, table.get("max_hz").integer(minHz + 1, 1024)));
        return new SyncClaim(logo, range, SecondMode.of(table, logo, range));
    }

    public String title() {
        return logo == Logo.MEDIA_SYNC
                ? "MediaSync"
                : "AdaptiveSync" + range.map(claimed -> " " + claimed.maxHz()).orElse("")
                        + secondMode
                                .map(mode -> mode.isOverclock() ? " " + mode.title() : " and " + mode.title())
                                .orElse("");
    }
}
