package com.lumaline.standards.displayhdr;

import com.lumaline.analysis.colour.Itp;
import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.standards.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/** Readings that give one figure of CTS 1.1 or 1.2 a chosen value. */
final class MadeUpReadings {
    private MadeUpReadings() {}

    static List<Reading> giving(String check, double value, LaterLimits limits) {
        boolean twoD = limits.tier().nits() >= 1000;
        String size = check.endsWith("-patch") ? "-patch" : "";
        return switch (check) {
            case "center-patch", "long-duration" -> times(30, check, value);
            case "center-patch-stability" -> join(times(29, "center-patch", 1), times(1, "center-patch", value));
            case "flash", "rise-time" -> times(5, check, value);
            case "dual-corner-black" -> times(10, check, value);
            case "dual-corner-white" -> join(times(1, check, value), times(1, check, 5000));
            case "dimming-50", "dimming-5" ->
                join(
                        times(30, "center-patch", Math.pow(2, value) / 16), times(2, check + "-white", 51),
                        times(1, check + "-black-1", 1 / 32.0), times(1, check + "-black-2", 3 / 32.0));
            case "checkerboard-black" -> join(times(10, check + "-1", value), times(10, check + "-2", value));
            case "gamut-bt709", "gamut-bt709-patch" -> shrunk(Primaries.BT709, value, size);
            case "gamut-p3", "gamut-p3-patch" -> shrunk(Primaries.DCI_P3, value, size);
            case "rgb-sum", "rgb-sum-patch" ->
                join(times(1, "red" + size, 30), times(1, "green" + size, value - 50), times(1, "blue" + size, 20));
            case "static-contrast" ->
                join(
                        times(1, twoD ? "contrast-2d-white" : "contrast-1d-white", value / 16),
                        times(2, twoD ? "contrast-2d-black" : "contrast-1d-black", 1 / 16.0));
            case "subtitle-flicker" -> join(times(1, "subtitle-off", 100), times(1, "subtitle-on", 100 + value));
            case "colour-accuracy" -> colours(limits.whiteLevels(), level -> value);
            default -> grays(limits, value);
        };
    }

    /** A neutral gray is 720 / 1023 ΔITP away for each code. */
    private static List<Reading> grays(LaterLimits limits, double deltaItp) {
        return limits.grays(10_000).keySet().stream()
                .map(code -> new Reading(
                        "gray-" + code,
                        "a",
                        0,
                        Pq.nits(code + deltaItp * 1023 / 720),
                        "cd/m2",
                        Chromaticity.D65,
                        false))
                .toList();
    }

    /** One corner is moved along an edge in u'v', which scales the area by as much. */
    private static List<Reading> shrunk(Primaries whole, double percent, String size) {
        double u = whole.red().u()
                + percent / 100 * (whole.green().u() - whole.red().u());
        double v = whole.red().v()
                + percent / 100 * (whole.green().v() - whole.red().v());
        Chromaticity green = new Chromaticity(9 * u / (6 * u - 16 * v + 12), 4 * v / (6 * u - 16 * v + 12));
        return List.of(
                coloured("red" + size, 100, whole.red()),
                coloured("green" + size, 100, green),
                coloured("blue" + size, 100, whole.blue()));
    }

    /** Each colour is made redder until it has the error. */
    static List<Reading> colours(List<Integer> levels, IntToDoubleFunction meanDeltaTp) {
        List<Reading> readings = new ArrayList<>();
        MadeUpColours.all().forEach(colour -> readings.add(coloured("colour-target", colour.nits(), colour.colour())));
        for (int level : levels) {
            for (Tristimulus colour : MadeUpColours.all()) {
                Tristimulus read = redder(colour.times(level / 100.0), meanDeltaTp.applyAsDouble(level));
                readings.add(coloured("colours-" + level, read.nits(), read.colour()));
            }
        }
        return readings;
    }

    private static Tristimulus redder(Tristimulus target, double deltaTp) {
        Itp asked = Itp.of(target);
        DoubleFunction<Tristimulus> by =
                share -> new Tristimulus(target.bigX() * (1 + share), target.nits(), target.bigZ());
        double share = 0.02;
        for (int turn = 0; turn < 5; turn++) {
            share *= deltaTp / Itp.of(by.apply(share)).deltaTp(asked);
        }
        return by.apply(share);
    }

    static List<Reading> times(int count, String test, double value) {
        return Collections.nCopies(count, Reading.of(test, "a", 0, value, "cd/m2"));
    }

    @SafeVarargs
    static List<Reading> join(List<Reading>... parts) {
        List<Reading> all = new ArrayList<>();
        for (List<Reading> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    private static Reading coloured(String test, double nits, Chromaticity colour) {
        return new Reading(test, "a", 0, nits, "cd/m2", colour, false);
    }
}
