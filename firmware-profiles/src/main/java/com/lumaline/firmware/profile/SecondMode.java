package com.lumaline.firmware.profile;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.util.Optional;

/**
 * The faster mode of a claim under Adaptive-Sync CTS 1.1a, in which every test is repeated.
 *
 * @param size that of a dual mode; an overclock has the native size
 */
public record SecondMode(Optional<Pixels> size, int maxHz) {
    private static final int LEAST_LINES = 1080;

    /** A mode's size. */
    public record Pixels(int width, int height) {}

    /** From {@code [adaptive_sync]}. */
    static Optional<SecondMode> of(Settings claim, SyncClaim.Logo logo, Optional<SyncClaim.Range> first) {
        Optional<Setting> dual = claim.find("second_mode");
        Optional<Setting> overclock = claim.find("overclock");
        if (dual.isPresent() && overclock.isPresent()) {
            throw overclock
                    .get()
                    .problem("cannot stand beside second_mode: whether VESA lets the two combine is not known.");
        }
        return dual.or(() -> overclock).map(given -> {
            if (logo != SyncClaim.Logo.ADAPTIVE_SYNC || first.isEmpty()) {
                throw given.problem(
                        "needs tier = \"AdaptiveSync\", with the min_hz and max_hz of the mode in which the unit leaves the factory.");
            }
            Settings table = dual.isPresent()
                    ? given.table().allow("width", "height", "max_hz")
                    : given.table().allow("max_hz");
            return new SecondMode(
                    dual.map(sized -> new Pixels(
                            table.get("width").integer(640, 16_384),
                            table.get("height").integer(LEAST_LINES, 16_384))),
                    table.get("max_hz").integer(first.get().maxHz() + 1, 1024));
        });
    }

    public boolean isOverclock() {
        return size.isEmpty();
    }

    /** As in "1920x1080 at 280 Hz". */
    public String title() {
        return size.map(pixels -> pixels.width + "x" + pixels.height + " at " + maxHz + " Hz")
                .orElse("overclocked to " + maxHz + " Hz");
    }
}
