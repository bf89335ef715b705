package com.lumaline.stations.probe;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.Optional;

/**
 * The light sensor in front of an oscilloscope or a data logger, which cannot know these things itself.
 *
 * @param filterHz where an anti-alias filter behind it closes; infinite without one
 * @param darkLevel what it gives with no light
 * @param fullScale the highest level that it gives truly, above its dark level; infinite where that is not stated
 */
record Sensor(double bandwidthHz, double filterHz, double darkLevel, double fullScale) {
    static Sensor of(Settings table) {
        double dark =
                table.find("dark_level").map(given -> given.number(-1e6, 1e6)).orElse(0.0);
        return new Sensor(
                table.get("bandwidth_hz").number(1, 1e9),
                table.find("filter_hz").map(given -> given.number(1, 1e9)).orElse(Double.POSITIVE_INFINITY),
                dark,
                table.find("full_scale")
                        .map(given -> given.number(dark, 1e9) - dark)
                        .orElse(Double.POSITIVE_INFINITY));
    }

    String detail() {
        String filter = Double.isFinite(filterHz) ? ", filter at " + Durations.plain(filterHz) + " Hz" : "";
        return "sensor of " + Durations.plain(bandwidthHz) + " Hz" + filter + ", dark level "
                + Durations.plain(darkLevel);
    }

    /** Takes the dark level off, in place. */
    Trace zeroed(Trace trace) {
        float[] levels = trace.levels();
        for (int i = 0; i < levels.length; i++) {
            levels[i] -= (float) darkLevel;
        }
        return trace;
    }

    /** Why a recording is not what was asked for, continuing a sentence that starts with the probe. */
    static Optional<String> shortfall(double seconds, double rateHz, Duration wantedLength, double wantedRateHz) {
        if (rateHz < 0.999 * wantedRateHz) {
            return Optional.of(
                    "sampled at " + Math.round(rateHz) + " Hz where " + Math.round(wantedRateHz) + " Hz is needed");
        }
        Duration length = Duration.ofMillis(Math.round(1000 * (seconds + 1 / rateHz)));
        return length.compareTo(wantedLength) < 0
                ? Optional.of(
                        "recorded " + Durations.text(length) + " where " + Durations.text(wantedLength) + " is needed")
                : Optional.empty();
    }
}
