package com.lumaline.firmware.profile;

import com.lumaline.firmware.edid.Edid;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One model with one firmware, and what its maker claims for it.
 *
 * @param laptop a built-in panel, which need not take HDR10 on its link or have a menu
 * @param uniqueEdid the EDID carries a serial, so no two units have the same
 */
public record Profile(
        String model,
        String firmware,
        Pattern serialPattern,
        boolean laptop,
        Optional<HdrTier> displayHdr,
        Optional<SyncClaim> adaptiveSync,
        Optional<HdmiClaim> hdmi,
        GuardBand guardBand,
        Declarations declarations,
        Optional<Edid> expectedEdid,
        Optional<SerialRule> serialRule,
        boolean uniqueEdid,
        Optional<Correction> correction,
        Rules rules,
        ProfileSource source,
        HdrOptions hdrOptions) {
    /** One whose DisplayHDR claim, if it has one, is under CTS 1.0. */
    public Profile(
            String model,
            String firmware,
            Pattern serialPattern,
            boolean laptop,
            Optional<HdrTier> displayHdr,
            Optional<SyncClaim> adaptiveSync,
            Optional<HdmiClaim> hdmi,
            GuardBand guardBand,
            Declarations declarations,
            Optional<Edid> expectedEdid,
            Optional<SerialRule> serialRule,
            boolean uniqueEdid,
            Optional<Correction> correction,
            Rules rules,
            ProfileSource source) {
        this(
                model,
                firmware,
                serialPattern,
                laptop,
                displayHdr,
                adaptiveSync,
                hdmi,
                guardBand,
                declarations,
                expectedEdid,
                serialRule,
                uniqueEdid,
                correction,
                rules,
                source,
                HdrOptions.USUAL);
    }

    /** A unit reports two numbers, so its "1.4" is a profile's "1.04". */
    public boolean hasFirmware(String reported) {
        UnaryOperator<String> unpadded =
                level -> level.replaceFirst("^[vV]", "").replaceAll("(?<!\\d)0+(?=\\d)", "");
        return unpadded.apply(firmware).equals(unpadded.apply(reported));
    }

    public boolean covers(String serial) {
        return serialPattern.matcher(serial).matches();
    }
}
