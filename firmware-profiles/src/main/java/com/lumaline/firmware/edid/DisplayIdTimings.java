package com.lumaline.firmware.edid;

import com.lumaline.firmware.edid.Findings.Preference;
import com.lumaline.firmware.edid.RefreshRange.Source;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The DisplayID data blocks that give detailed timings and refresh ranges. */
final class DisplayIdTimings {
    private static final int TIMING_BYTES = 20;
    private static final int ADAPTIVE_SYNC_BYTES = 6;

    private DisplayIdTimings() {}

    static void type1(Span payload, Findings found) {
        for (Span descriptor : descriptors(payload, TIMING_BYTES, "type I timing", found)) {
            found.displayIdTiming(
                    descriptor.bit(3, 7) ? Preference.FLAGGED : Preference.LISTED, timing(descriptor, 10));
        }
    }

    /** From revision 2 on, the bit that flagged a preferred timing means YCbCr 4:2:0. */
    static void type7(int revision, Span payload, Findings found) {
        for (Span descriptor : descriptors(payload, TIMING_BYTES + extraBytes(revision), "type VII timing", found)) {
            boolean preferred = (revision & 7) < 2 && descriptor.bit(3, 7);
            found.displayIdTiming(preferred ? Preference.FLAGGED : Preference.LISTED, timing(descriptor, 1));
        }
    }

    static void rangeLimits(Span payload, Findings found) {
        if (found.holds(payload, 15, "timing range limits")) {
            found.range(new RefreshRange(Source.DISPLAYID_RANGE_LIMITS, payload.u8(10), payload.u8(11)));
        }
    }

    static void dynamicRangeLimits(int revision, Span payload, Findings found) {
        if (found.holds(payload, 9, "dynamic range limits")) {
            int maxHz = (revision & 7) == 0 ? payload.u8(7) : payload.u16(7) & 0x3FF;
            found.range(new RefreshRange(Source.DISPLAYID_RANGE_LIMITS, payload.u8(6), maxHz));
        }
    }

    static void adaptiveSync(int revision, Span payload, Findings found) {
        for (Span range : descriptors(payload, ADAPTIVE_SYNC_BYTES + extraBytes(revision), "Adaptive-Sync", found)) {
            found.range(new RefreshRange(
                    Source.DISPLAYID_ADAPTIVE_SYNC,
                    range.u8(2),
                    (range.u16(3) & 0x3FF) + 1,
                    toleranceMs(range.u8(1)),
                    toleranceMs(range.u8(5))));
        }
    }

    private static int extraBytes(int revision) {
        return (revision >> 4) & 7;
    }

    private static OptionalDouble toleranceMs(int quarters) {
        return quarters == 0 ? OptionalDouble.empty() : OptionalDouble.of(quarters / 4.0);
    }

    private static List<Span> descriptors(Span payload, int size, String what, Findings found) {
        if (payload.length() % size != 0) {
            found.warn("the " + what + " block ends in the middle of a descriptor.");
        }
        return IntStream.range(0, payload.length() / size)
                .mapToObj(index -> payload.slice(index * size, size))
                .toList();
    }

    /** Every field holds its value less one, and the vertical ones count a whole frame. */
    private static Timing timing(Span descriptor, int clockStepKhz) {
        double clockKhz = (descriptor.u24(0) + 1.0) * clockStepKhz;
        int width = descriptor.u16(4) + 1;
        int height = descriptor.u16(12) + 1;
        double totalPixels = (width + descriptor.u16(6) + 1.0) * (height + descriptor.u16(14) + 1.0);
        boolean interlaced = descriptor.bit(3, 4);
        double refreshHz = (interlaced ? 2 : 1) * clockKhz * 1000 / totalPixels;
        return new Timing(width, height, refreshHz, clockKhz / 1000, interlaced);
    }
}
