package com.lumaline.firmware.edid;

import com.lumaline.firmware.edid.Findings.Origin;
import com.lumaline.firmware.edid.Findings.Preference;
import java.util.List;

/** Block 0 of an EDID 1.3 or 1.4. */
final class BaseBlock {
    private static final int FIRST_DESCRIPTOR = 54;
    private static final int DESCRIPTORS = 4;
    private static final int FIRST_YEAR = 1990;
    private static final int DISPLAYPORT = 5;

    private BaseBlock() {}

    /** Whether the bytes start with the header 00 FF FF FF FF FF FF 00. */
    static boolean opens(Span bytes) {
        return bytes.length() >= 8
                && bytes.u8(0) == 0
                && bytes.u24(1) == 0xFFFFFF
                && bytes.u24(4) == 0xFFFFFF
                && bytes.u8(7) == 0;
    }

    static void parse(Span block, Findings found) {
        if (block.u8(18) != 1 || block.u8(19) > 4) {
            found.warn("this version is unknown, and is decoded as 1.4.");
        }
        found.identity(Identity.parse(manufacturer(block), block.from(10), FIRST_YEAR));
        noteUnitBytes(block, found);
        found.primaries(Origin.BASE_BLOCK, primaries(block));
        if (block.bit(24, 2)) {
            found.colorimetry(List.of(Colorimetry.SRGB));
        }
        if (isVersion14(block) && block.bit(20, 7)) {
            digitalInput(block, found);
        }
        size(block, found);
        for (int index = 0; index < DESCRIPTORS; index++) {
            Descriptor.parse(descriptor(block, index), Preference.FIRST_IN_BASE_BLOCK, found);
        }
    }

    /** Notes the serial number, the date and the serial text. */
    static void noteUnitBytes(Span block, Findings found) {
        found.variesByUnit(block.slice(12, 6));
        for (int index = 0; index < DESCRIPTORS; index++) {
            Descriptor.serialText(descriptor(block, index)).ifPresent(found::variesByUnit);
        }
    }

    static boolean isVersion14(Span block) {
        return block.u8(19) >= 4;
    }

    private static Span descriptor(Span block, int index) {
        return block.slice(FIRST_DESCRIPTOR + index * Descriptor.BYTES, Descriptor.BYTES);
    }

    private static String manufacturer(Span block) {
        int packed = (block.u8(8) << 8) | block.u8(9);
        StringBuilder letters = new StringBuilder();
        for (int shift = 10; shift >= 0; shift -= 5) {
            letters.append((char) ('@' + ((packed >> shift) & 0x1F)));
        }
        return letters.toString();
    }

    private static ColourPrimaries primaries(Span block) {
        double[] xy = new double[8];
        for (int index = 0; index < xy.length; index++) {
            int lowBits = (block.u8(25 + index / 4) >> (6 - 2 * (index % 4))) & 3;
            xy[index] = ((block.u8(27 + index) << 2) | lowBits) / 1024.0;
        }
        return ColourPrimaries.of(xy);
    }

    private static void digitalInput(Span block, Findings found) {
        if ((block.u8(20) & 0xF) == DISPLAYPORT) {
            found.displayPort();
        }
        int code = (block.u8(20) >> 4) & 7;
        if (code == 0 || code == 7) {
            return;
        }
        List<Integer> depth = List.of(4 + 2 * code);
        found.bitDepths(PixelEncoding.RGB, depth);
        if (block.bit(24, 3)) {
            found.bitDepths(PixelEncoding.YCBCR_444, depth);
        }
        if (block.bit(24, 4)) {
            found.bitDepths(PixelEncoding.YCBCR_422, depth);
        }
    }

    /** The first timing gives millimetres, but often holds a mere aspect ratio, so the centimetres must bear it out. */
    private static void size(Span block, Findings found) {
        int coarseWidth = 10 * block.u8(21);
        int coarseHeight = 10 * block.u8(22);
        Span first = descriptor(block, 0);
        int width = first.u8(12) | ((first.u8(14) >> 4) << 8);
        int height = first.u8(13) | ((first.u8(14) & 0xF) << 8);
        if (Descriptor.isTiming(first)
                && Math.abs(width - coarseWidth) <= 10
                && Math.abs(height - coarseHeight) <= 10) {
            found.size(Origin.BASE_BLOCK, width, height);
        }
        found.size(Origin.BASE_BLOCK, coarseWidth, coarseHeight);
    }
}
