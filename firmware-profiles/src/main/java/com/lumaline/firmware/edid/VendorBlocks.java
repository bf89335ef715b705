package com.lumaline.firmware.edid;

import java.util.List;
import java.util.OptionalInt;

/** The vendor-specific CTA data blocks of HDMI, the HDMI Forum, AMD and Microsoft. */
final class VendorBlocks {
    private static final int HDMI = 0x000C03;
    private static final int HDMI_FORUM = 0xC45DD8;
    private static final int AMD = 0x00001A;
    private static final int MICROSOFT = 0xCA125C;
    private static final List<Integer> DEEP_COLOUR_BITS = List.of(10, 12, 16);

    private VendorBlocks() {}

    /** Reads a data block from its header byte on. */
    static void parse(Span block, Findings found) {
        if (!found.holds(block.from(1), 3, "vendor-specific")) {
            return;
        }
        Span payload = block.from(4);
        switch (block.u24(1)) {
            case HDMI -> hdmi(payload, found);
            case HDMI_FORUM -> hdmiForum(payload, found);
            case AMD -> amd(payload, found);
            case MICROSOFT -> found.variesByUnit(payload.slice(2, 16));
            default -> {
                // Other vendors' layouts are not public.
            }
        }
    }

    /** The sink capability data structure, which the HF-VSDB and the HF-SCDB both carry. */
    static void hdmiForum(Span payload, Findings found) {
        if (!found.holds(payload, 4, "HDMI Forum")) {
            return;
        }
        found.maxTmds(payload.u8(1));
        found.bitDepths(PixelEncoding.YCBCR_420, payload.flags(3, DEEP_COLOUR_BITS));
        int minHz = payload.u8(5) & 0x3F;
        int maxHz = ((payload.u8(5) >> 6) << 8) | payload.u8(6);
        if (minHz > 0 || maxHz > 0) {
            found.hdmiVrr(new HdmiVrr(unlessZero(minHz), unlessZero(maxHz)));
        }
        if (minHz > 0 && maxHz > 0) {
            found.range(new RefreshRange(RefreshRange.Source.HDMI_VRR, minHz, maxHz));
        } else if (maxHz > 0) {
            found.warn("the HDMI Forum block gives VRRmax without VRRmin.");
        }
    }

    private static void hdmi(Span payload, Findings found) {
        found.hdmi();
        found.maxTmds(payload.u8(3));
        for (int index = 0; index < DEEP_COLOUR_BITS.size(); index++) {
            if (payload.bit(2, 4 + index)) {
                List<Integer> depth = List.of(DEEP_COLOUR_BITS.get(index));
                found.bitDepths(PixelEncoding.RGB, depth);
                found.bitDepths(PixelEncoding.YCBCR_444, payload.bit(2, 3) ? depth : List.of());
            }
        }
    }

    /** Version 3 adds a 10-bit maximum, which replaces the 8-bit one. */
    private static void amd(Span payload, Findings found) {
        if (found.holds(payload, 5, "AMD")) {
            boolean tenBits = payload.u8(0) >= 3 && payload.length() >= 12;
            int maxHz = tenBits ? payload.u16(10) & 0x3FF : payload.u8(3);
            found.range(new RefreshRange(RefreshRange.Source.AMD, payload.u8(2), maxHz));
        }
    }

    private static OptionalInt unlessZero(int value) {
        return value == 0 ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
