package com.lumaline.firmware.edid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What an EDID says of the input that it was read on.
 *
 * @param timings its detailed timings; modes that it names only by a code are not among them
 * @param nativeTiming one of the panel's own size
 * @param hdmi it has the vendor block that every HDMI input must have
 * @param displayPort its base block names DisplayPort as the interface
 * @param maxTmdsMhz the fastest TMDS clock that its HDMI blocks state
 */
public record VideoInput(
        List<Timing> timings,
        Optional<Timing> nativeTiming,
        boolean hdmi,
        boolean displayPort,
        OptionalInt maxTmdsMhz) {
    public VideoInput(List<Timing> timings, Optional<Timing> nativeTiming, boolean hdmi, boolean displayPort) {
        this(timings, nativeTiming, hdmi, displayPort, OptionalInt.empty());
    }

    /** The rate of the fastest mode of the panel's own size up to a limit, both in whole Hz as makers name them. */
    public OptionalInt topRateHz(int limitHz) {
        return nativeTiming.stream()
                .flatMap(own ->
                        timings.stream().filter(mode -> mode.width() == own.width() && mode.height() == own.height()))
                .filter(mode -> !mode.interlaced())
                .mapToInt(mode -> (int) Math.round(mode.refreshHz()))
                .filter(hz -> hz <= limitHz)
                .max();
    }
}
