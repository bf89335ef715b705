package com.lumaline.stations.kms;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.PixelEncoding;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Mode;
import com.lumaline.patterns.kms.Offer;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.display.ModeRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The link to one unit, and what it can carry. A driver that finds it too slow says nothing: it sends fewer bits, or
 * YCbCr. So the sums are done here, and the driver's own report is asked for afterwards.
 */
record VideoLink(String name, boolean hdmi, Offer offer, Edid edid) {
    static final int HDR_BITS = 10;
    static final int SDR_BITS = 8;

    /** HDMI 2.0, beyond which the open drivers do not go. */
    private static final double HDMI_MOST_MHZ = 600;

    /** Four lanes of HBR3, without compression. */
    private static final double DISPLAYPORT_MOST_MEGABITS = 25_920;

    private static final String FASTER_LINK =
            "Connect the unit by DisplayPort with a four-lane cable, and switch its input to its fastest setting.";

    /** A mode of the size that is asked for, else of the panel's own size, else of the preferred size, as the kernel offers them. */
    Mode choose(ModeRequest request) {
        Size size = Stream.concat(
                        request.size().stream(),
                        edid.input().nativeTiming().stream()
                                .flatMap(own -> offer.modes().stream()
                                        .map(Mode::size)
                                        .filter(each -> each.width() == own.width() && each.height() == own.height())))
                .filter(wanted ->
                        offer.modes().stream().anyMatch(mode -> mode.size().equals(wanted)))
                .findFirst()
                .or(() -> offer.modes().stream()
                        .max(Comparator.comparing(Mode::preferred))
                        .map(Mode::size))
                .orElseThrow(() -> new StationFault(
                        FaultCode.EDID_UNUSABLE,
                        "The kernel has no mode for the unit on " + name + ".",
                        "Check the video cable."));
        Comparator<Mode> best = request.variable()
                ? Comparator.comparing((Mode mode) -> Math.round(mode.refreshHz()) > request.hertz())
                : Comparator.comparing((Mode mode) -> !carries(mode, HDR_BITS));
        return offer.modes().stream()
                .filter(mode -> mode.size().equals(size))
                .min(best.thenComparing(mode -> Math.abs(Math.round(mode.refreshHz()) - request.hertz()))
                        .thenComparing(mode -> !carries(mode, HDR_BITS))
                        .thenComparing(mode -> !mode.preferred())
                        .thenComparing(Mode::clockMhz))
                .orElseThrow();
    }

    private boolean carries(Mode mode, int bits) {
        return mode.clockMhz() <= mostMhz(bits);
    }

    private double mostMhz(int bits) {
        if (!hdmi) {
            return DISPLAYPORT_MOST_MEGABITS / (3 * bits);
        }
        return Math.min(HDMI_MOST_MHZ, edid.input().maxTmdsMhz().orElse(Integer.MAX_VALUE)) * 8 / bits;
    }

    /** Refuses what is known to be wrong before anything is sent. */
    void requireAble(LinkSetting setting) {
        if (hdmi
                && offer.driver().equals("amdgpu")
                && !offer.properties().contains("color format")
                && edid.bitDepths().containsKey(PixelEncoding.YCBCR_444)) {
            throw new StationFault(
                    FaultCode.GRAPHICS_UNFIT,
                    "On " + name + " the amdgpu driver would send this unit limited-range YCbCr, not RGB.",
                    "Connect the unit by DisplayPort, or use Intel graphics for HDMI.");
        }
        if (setting.variableRefresh() && !offer.variableRefresh()) {
            throw new StationFault(
                    FaultCode.GRAPHICS_UNFIT,
                    "The " + offer.driver() + " driver cannot vary the refresh rate of the unit on " + name + ".",
                    "Connect the unit by DisplayPort, and switch Adaptive-Sync on in its menu.");
        }
        List<String> missing = Stream.of("HDR_OUTPUT_METADATA", "Colorspace")
                .filter(property -> !offer.properties().contains(property))
                .toList();
        if (setting.metadata().length > 0 && !missing.isEmpty()) {
            throw new StationFault(
                    FaultCode.GRAPHICS_UNFIT,
                    "The " + offer.driver() + " driver cannot announce HDR on " + name + ": it has no "
                            + String.join(" or ", missing) + ".",
                    KmsFaults.OTHER_GRAPHICS);
        }
    }

    /** The drivers send no more bits than the EDID takes. */
    static Optional<StationFault> tooShallow(String name, Edid edid, int bits) {
        int accepted = edid.bitDepths().getOrDefault(PixelEncoding.RGB, List.of()).stream()
                .reduce(SDR_BITS, Math::max);
        return accepted >= bits
                ? Optional.empty()
                : Optional.of(new StationFault(
                        FaultCode.DEEP_COLOUR_OFF,
                        "The unit's EDID takes no more than " + accepted + " bits a colour on " + name
                                + ", so the driver will not send the " + bits + " of HDR10.",
                        "Switch the unit's input to its HDR or deep-colour setting."));
    }

    /** Requires RGB of so many bits: on the driver's word where it gives one, and else as far as the sums can tell. */
    void requireCarried(Mode mode, int bits, Optional<LinkReport> report) {
        if (report.flatMap(LinkReport::rgb).equals(Optional.of(false))) {
            throw new StationFault(
                    FaultCode.LINK_TOO_SLOW,
                    "The " + offer.driver() + " driver sends " + mode + " on " + name + " as YCbCr, not RGB.",
                    FASTER_LINK);
        }
        if (report.filter(LinkReport::confirmed)
                .filter(told -> told.bits() >= bits)
                .isPresent()) {
            return;
        }
        tooShallow(name, edid, bits).ifPresent(fault -> {
            throw fault;
        });
        if (!carries(mode, bits)) {
            throw new StationFault(
                    FaultCode.LINK_TOO_SLOW,
                    "The link on " + name + " is too slow for " + mode + " in " + bits + "-bit RGB: its pixel clock is "
                            + Math.round(mode.clockMhz()) + " MHz, and the link carries " + Math.round(mostMhz(bits))
                            + ".",
                    FASTER_LINK);
        }
        report.filter(told -> told.bits() < bits).ifPresent(told -> {
            throw new StationFault(
                    FaultCode.LINK_TOO_SLOW,
                    "The link on " + name + " is too slow for " + mode + " in " + bits + "-bit RGB: the "
                            + offer.driver() + " driver sends " + told.bits() + " bits.",
                    FASTER_LINK);
        });
    }
}
