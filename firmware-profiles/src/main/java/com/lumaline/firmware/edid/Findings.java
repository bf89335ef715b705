package com.lumaline.firmware.edid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** What the parsers have found so far, and which finding counts where several blocks speak of one thing. */
final class Findings {
    /** Where a description of the panel comes from. Earlier constants outweigh later ones. */
    enum Origin {
        DISPLAYID_2,
        BASE_BLOCK,
        DISPLAYID_1
    }

    /** Why a timing might be the preferred one. Earlier constants outweigh later ones. */
    enum Preference {
        FIRST_IN_BASE_BLOCK,
        FLAGGED,
        LISTED
    }

    private static final int WIDEST_IN_BASE_BLOCK = 4095;

    private final List<String> structure = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Identity> identities = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> serialTexts = new ArrayList<>();
    private final Map<Origin, ImageSize> sizes = new EnumMap<>(Origin.class);
    private final Map<Origin, ColourPrimaries> primaries = new EnumMap<>(Origin.class);
    private final Map<Origin, Integer> nativeDepths = new EnumMap<>(Origin.class);
    private final Map<Preference, Timing> timings = new EnumMap<>(Preference.class);
    private final List<NativeLuminance> luminances = new ArrayList<>();
    private final List<HdrStaticMetadata> hdrBlocks = new ArrayList<>();
    private final Set<Colorimetry> colorimetry = new TreeSet<>();
    private final Map<PixelEncoding, Set<Integer>> bitDepths = new EnumMap<>(PixelEncoding.class);
    private final List<RefreshRange> ranges = new ArrayList<>();
    private final List<HdmiVrr> hdmiVrr = new ArrayList<>();
    private final Set<Integer> unitOffsets = new HashSet<>();
    private final List<Timing> allTimings = new ArrayList<>();
    private final List<Timing> displayIdTimings = new ArrayList<>();
    private boolean hdmi;
    private boolean displayPort;
    private int maxTmdsMhz;
    private String place = "";
    private boolean checksumsOk = true;
    private boolean complete = true;

    /** Names the block or section that the warnings from here on are about. */
    void enter(String name, String kind) {
        structure.add(kind);
        place = name + " (" + kind + "): ";
    }

    void leave() {
        place = "";
    }

    void warn(String fault) {
        warnings.add(place + fault);
    }

    /** Whether a payload is long enough to decode. One that is not is reported. */
    boolean holds(Span payload, int needed, String what) {
        if (payload.length() < needed) {
            warn("the " + what + " block has " + payload.length() + " bytes of data and needs " + needed + ".");
        }
        return payload.length() >= needed;
    }

    /** Whether a stretch that ends in a checksum sums to 0. One that does not is reported. */
    boolean sumsToZero(Span summed, String what) {
        Span checksum = summed.from(summed.length() - 1);
        variesByUnit(checksum);
        if (summed.sum() != 0) {
            int right = (checksum.u8(0) - summed.sum()) & 0xFF;
            warn(String.format(Locale.ROOT, "the %s is 0x%02X and should be 0x%02X.", what, checksum.u8(0), right));
        }
        return summed.sum() == 0;
    }

    void badChecksum() {
        checksumsOk = false;
    }

    void incomplete() {
        complete = false;
    }

    void variesByUnit(Span field) {
        for (int at = 0; at < field.length(); at++) {
            unitOffsets.add(field.start() + at);
        }
    }

    void identity(Identity identity) {
        identities.add(identity);
    }

    void name(Span text) {
        names.add(text.text());
    }

    /** A DisplayID names the product only where no base block identifies it. */
    void displayIdName(Span text) {
        if (!BaseBlock.opens(Span.of(text.all()))) {
            name(text);
        }
    }

    void serialText(Span text) {
        serialTexts.add(text.text());
        variesByUnit(text);
    }

    void size(Origin origin, double widthMillimetres, double heightMillimetres) {
        if (widthMillimetres > 0 && heightMillimetres > 0) {
            sizes.putIfAbsent(origin, new ImageSize(widthMillimetres, heightMillimetres));
        }
    }

    void primaries(Origin origin, ColourPrimaries declared) {
        if (!declared.usable()) {
            warn("the primaries do not span a gamut.");
        }
        primaries.putIfAbsent(origin, declared);
    }

    void nativeBitDepth(Origin origin, int bits) {
        nativeDepths.putIfAbsent(origin, bits);
    }

    void timing(Preference preference, Timing timing) {
        timings.putIfAbsent(preference, timing);
        allTimings.add(timing);
    }

    void displayIdTiming(Preference preference, Timing timing) {
        timing(preference, timing);
        displayIdTimings.add(timing);
    }

    void hdmi() {
        hdmi = true;
    }

    /** @param code in steps of 5 MHz; 0 states nothing */
    void maxTmds(int code) {
        maxTmdsMhz = Math.max(maxTmdsMhz, 5 * code);
    }

    void displayPort() {
        displayPort = true;
    }

    /** A base block cannot hold a mode over 4095 pixels wide, so such a panel prefers a smaller one there. */
    VideoInput toVideoInput() {
        Optional<Timing> own = displayIdTimings.stream()
                .filter(timing -> timing.width() > WIDEST_IN_BASE_BLOCK)
                .max(Comparator.comparingLong(timing -> (long) timing.width() * timing.height()))
                .or(() -> timings.values().stream().findFirst());
        return new VideoInput(
                List.copyOf(allTimings),
                own,
                hdmi,
                displayPort,
                maxTmdsMhz > 0 ? OptionalInt.of(maxTmdsMhz) : OptionalInt.empty());
    }

    void luminance(NativeLuminance luminance) {
        luminances.add(luminance);
    }

    void hdrBlock(HdrStaticMetadata block) {
        if (!hdrBlocks.isEmpty() && !hdrBlocks.get(0).saysTheSameAs(block)) {
            warn("this HDR static metadata block differs from an earlier one.");
        }
        hdrBlocks.add(block);
    }

    void colorimetry(List<Colorimetry> accepted) {
        colorimetry.addAll(accepted);
    }

    void bitDepths(PixelEncoding encoding, List<Integer> depths) {
        if (!depths.isEmpty()) {
            bitDepths.computeIfAbsent(encoding, absent -> new TreeSet<>()).addAll(depths);
        }
    }

    void range(RefreshRange range) {
        if (range.minHz() == 0 || range.minHz() > range.maxHz()) {
            warn(range.minHz() + " to " + range.maxHz() + " Hz ("
                    + range.source().title() + ") is not a possible range.");
        }
        if (!ranges.contains(range)) {
            ranges.add(range);
        }
    }

    void hdmiVrr(HdmiVrr limits) {
        hdmiVrr.add(limits);
    }

    Edid toEdid(byte[] bytes) {
        Map<PixelEncoding, List<Integer>> depths = new EnumMap<>(PixelEncoding.class);
        bitDepths.forEach((encoding, bits) -> depths.put(encoding, List.copyOf(bits)));
        return new Edid(
                bytes,
                List.copyOf(structure),
                checksumsOk,
                complete,
                List.copyOf(warnings),
                identities.stream()
                        .reduce(Identity::completedBy)
                        .map(identity -> identity.withTexts(firstText(names), firstText(serialTexts))),
                sizes.values().stream().findFirst(),
                Optional.ofNullable(primaries.get(Origin.BASE_BLOCK)),
                primaries.values().stream().filter(ColourPrimaries::usable).findFirst(),
                luminances.stream().findFirst(),
                hdrBlocks.stream()
                        .sorted(Comparator.comparing(block -> !block.inFirstCtaExtension()))
                        .toList(),
                Collections.unmodifiableSet(colorimetry),
                nativeDepths.values().stream().mapToInt(Integer::intValue).findFirst(),
                Collections.unmodifiableMap(depths),
                timings.values().stream().findFirst(),
                List.copyOf(ranges),
                hdmiVrr.stream().findFirst(),
                Collections.unmodifiableSet(unitOffsets));
    }

    private static Optional<String> firstText(List<String> texts) {
        return texts.stream().findFirst().filter(text -> !text.isEmpty());
    }
}
