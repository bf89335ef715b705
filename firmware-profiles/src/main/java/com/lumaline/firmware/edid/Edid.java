package com.lumaline.firmware.edid;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A decoded EDID or stand-alone DisplayID. Two are equal when their bytes are.
 *
 * @param structure what each block or section is, in order
 * @param checksumsOk every 128-byte block sums to 0, or every section of a stand-alone DisplayID does
 * @param complete every block or section that is declared is there
 * @param basePrimaries the base block's chromaticities as written, even where they are all 0
 * @param primaries usable chromaticities: DisplayID 2 parameters, else the base block, else DisplayID 1.3
 * @param hdrBlocks every HDR static metadata block, those of the first CTA extension first
 * @param bitDepths bits per component that the link accepts
 * @param unitOffsets where the bytes that change from unit to unit are
 */
public record Edid(
        byte[] bytes,
        List<String> structure,
        boolean checksumsOk,
        boolean complete,
        List<String> warnings,
        Optional<Identity> identity,
        Optional<ImageSize> imageSize,
        Optional<ColourPrimaries> basePrimaries,
        Optional<ColourPrimaries> primaries,
        Optional<NativeLuminance> nativeLuminance,
        List<HdrStaticMetadata> hdrBlocks,
        Set<Colorimetry> colorimetry,
        OptionalInt nativeBitDepth,
        Map<PixelEncoding, List<Integer>> bitDepths,
        Optional<Timing> preferredTiming,
        List<RefreshRange> refreshRanges,
        Optional<HdmiVrr> hdmiVrr,
        Set<Integer> unitOffsets) {
    public static final int BLOCK_BYTES = 128;

    public Edid {
        bytes = bytes.clone();
    }

    /** Decodes as much as can be decoded. It never throws: each fault becomes a warning. */
    public static Edid decode(byte[] bytes) {
        return parse(bytes).toEdid(bytes);
    }

    private static Findings parse(byte[] bytes) {
        Findings found = new Findings();
        Span all = Span.of(bytes);
        if (!recognisable(bytes)) {
            found.warn("The " + bytes.length + " bytes are neither an EDID base block nor a DisplayID.");
            found.badChecksum();
            found.incomplete();
        } else if (BaseBlock.opens(all)) {
            EdidBlocks.parse(all, found);
        } else {
            DisplayIdSection.parseStandAlone(all, found);
        }
        return found;
    }

    /** Whether the bytes start with a whole EDID base block or with a DisplayID section. */
    public static boolean recognisable(byte[] bytes) {
        Span all = Span.of(bytes);
        return BaseBlock.opens(all) ? bytes.length >= BLOCK_BYTES : DisplayIdSection.recognisable(all);
    }

    @Override
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The HDR static metadata block that counts: the first CTA extension's, else the first anywhere. */
    public Optional<HdrStaticMetadata> hdrBlock() {
        return hdrBlocks.stream().findFirst();
    }

    /** The declared MaxLuminance: CTA's desired maximum unless its code is 0, else DisplayID's 10 % peak. */
    public OptionalDouble peakNits() {
        DoubleStream desired = hdrBlocks.stream()
                .filter(HdrStaticMetadata::declaresMaxLuminance)
                .flatMapToDouble(block -> block.maxNits().stream());
        DoubleStream peak = nativeLuminance.stream().flatMapToDouble(levels -> levels.tenPercentNits().stream());
        return DoubleStream.concat(desired, peak).filter(nits -> nits > 0).findFirst();
    }

    /** Whether ST 2084 is declared, in any HDR static metadata block or with BT.2020 in DisplayID. */
    public boolean supportsHdr10() {
        return colorimetry.contains(Colorimetry.BT2020_ST2084)
                || hdrBlocks.stream().anyMatch(block -> block.supports(HdrStaticMetadata.Eotf.ST2084));
    }

    public OptionalDouble widthMillimetres() {
        return imageSize.stream().mapToDouble(ImageSize::widthMillimetres).findFirst();
    }

    public VideoInput input() {
        return parse(bytes).toVideoInput();
    }

    /** The first range that one kind of block gives. */
    public Optional<RefreshRange> refreshRange(RefreshRange.Source source) {
        return refreshRanges.stream().filter(range -> range.source() == source).findFirst();
    }

    /**
     * The offsets at which this differs from a model's EDID, leaving out serials, dates and checksums. Every byte that
     * only one of the two has is a difference.
     */
    public List<Integer> differencesFrom(Edid expected) {
        int shared = Math.min(bytes.length, expected.bytes.length);
        return IntStream.range(0, Math.max(bytes.length, expected.bytes.length))
                .filter(at -> at >= shared || bytes[at] != expected.bytes[at])
                .filter(at -> !unitOffsets.contains(at) || !expected.unitOffsets.contains(at))
                .boxed()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edid edid && Arrays.equals(bytes, edid.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "Edid[" + HexFormat.of().formatHex(bytes) + "]";
    }
}
