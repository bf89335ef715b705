package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.Step;
import com.lumaline.run.stimuli.Caption;
import com.lumaline.standards.displayhdr.LaterLimits;
import com.lumaline.standards.displayhdr.LaterReadings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** DisplayHDR CTS 1.2. Every picture is known and some pass rules are not, so it gives a readiness report and no certificate. */
final class Cts12 extends LaterRevision {
    @Override
    public HdrRevision name() {
        return HdrRevision.CTS_1_2;
    }

    @Override
    public String specification() {
        return LaterLimits.CTS_1_2;
    }

    @Override
    public boolean certifies() {
        return false;
    }

    @Override
    Cts12Patterns patterns(Size size, double peakNits, Primaries primaries) {
        return new Cts12Patterns(size, peakNits, primaries);
    }

    @Override
    public Map<String, Supplier<Frame>> patterns(Size size, double peakNits) {
        Cts12Patterns own = patterns(size, peakNits, Primaries.BT2020);
        Map<String, Supplier<Frame>> patterns = new TreeMap<>(super.patterns(size, peakNits));
        patterns.put("contrast-1d", () -> own.contrast1d().frame());
        patterns.put("contrast-2d", () -> own.contrast2d().frame());
        patterns.put("hdr-sdr-black", () -> own.halves(false).frame());
        patterns.put(
                LaterReadings.SUBTITLE_ON, () -> own.subtitle(Caption.letters()).frame());
        patterns.put(LaterReadings.SUBTITLE_OFF, () -> own.subtitle(List.of()).frame());
        LaterReadings.CRUSH_CODES.forEach(code -> patterns.put(
                LaterReadings.crush(code), () -> own.blackCrush(code).frame()));
        return patterns;
    }

    @Override
    boolean allowsEightBits(HdrTier tier) {
        return false;
    }

    @Override
    void requireFiles(Profile profile) {
        profile.hdrOptions().colourFile().ifPresent(Cts12Levels::read);
    }

    @Override
    String rampClause() {
        return LaterLimits.SUMMARY;
    }

    @Override
    List<Step> moreAtCentre(LaterBench bench) {
        Cts12Levels levels = new Cts12Levels(bench, drawn(bench));
        List<Step> steps = new ArrayList<>(List.of(levels.blackCrush(), levels.subtitle()));
        if (bench.judge().inFull()) {
            bench.limits().options().colourFile().map(levels::colours).ifPresent(steps::add);
            steps.addAll(contrasts(bench).strips(Place.CENTRE));
        }
        return steps;
    }

    @Override
    List<Step> moreInCorner(LaterBench bench, Place corner) {
        return contrasts(bench).strips(corner);
    }

    @Override
    List<Step> moreElsewhere(LaterBench bench) {
        return Stream.concat(
                        contrasts(bench).grid().stream(),
                        Stream.of(contrasts(bench).hdrAgainstSdr()))
                .toList();
    }

    private Cts12Contrasts contrasts(LaterBench bench) {
        return new Cts12Contrasts(bench, drawn(bench));
    }

    private Supplier<Cts12Patterns> drawn(LaterBench bench) {
        return () -> patterns(
                bench.patterns().size(),
                bench.patterns().peakNits(),
                bench.patterns().primaries());
    }
}
