package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrOptions;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Checkerboard;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.LaterPatterns;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.patterns.displayhdr.Primary;
import com.lumaline.run.Evidence;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.position.ProbeMoves;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.LaterJudge;
import com.lumaline.standards.displayhdr.LaterLimits;
import com.lumaline.standards.displayhdr.LaterMandates;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What CTS 1.1 and 1.2 have in common. */
abstract sealed class LaterRevision extends Revision permits Cts11, Cts12 {
    abstract LaterPatterns patterns(Size size, double peakNits, Primaries primaries);

    abstract boolean allowsEightBits(HdrTier tier);

    /** Its own tests that are read at the centre, for the line or in full. */
    List<Step> moreAtCentre(LaterBench bench) {
        return List.of();
    }

    /** Its own readings in one of the two corners, while the probe is there. */
    List<Step> moreInCorner(LaterBench bench, Place corner) {
        return List.of();
    }

    /** Its own tests in other places. They leave the unit in HDR. */
    List<Step> moreElsewhere(LaterBench bench) {
        return List.of();
    }

    @Override
    public List<ReadingKind> readings() {
        return LaterReadings.kinds(options());
    }

    @Override
    public List<Check> judge(HdrTier tier, List<Reading> readings, OptionalDouble meterFloorNits) {
        return new LaterJudge(LaterLimits.of(options(), tier), true, meterFloorNits, Pq.PEAK_NITS, false)
                .all(readings, true);
    }

    @Override
    public Optional<HdrTier> highestTier(List<Reading> readings, OptionalDouble meterFloorNits) {
        return certifies() ? LaterJudge.highestTier(options(), readings, meterFloorNits) : Optional.empty();
    }

    @Override
    public Map<String, Supplier<Frame>> patterns(Size size, double peakNits) {
        LaterPatterns own = patterns(size, peakNits, Primaries.BT2020);
        Map<String, Supplier<Frame>> patterns = new TreeMap<>();
        patterns.put("center-patch", () -> own.centerPatch().frame());
        patterns.put("full-white", () -> own.fullWhite().frame());
        patterns.put("dual-corner", () -> own.dualCorner().frame());
        patterns.put("rise", () -> own.patchOnBlack(own.white()).frame());
        patterns.put("ramp-bars", () -> own.rampBars().frame());
        patterns.put("warm-up", () -> own.warmUp().frame());
        patterns.put(
                "checkerboard",
                () -> own.checkerboard(Checkerboard.USUAL, Pq.code(peakNits)).frame());
        patterns.put(
                "checkerboard-4x3",
                () -> own.checkerboard(Checkerboard.SMALL, Pq.code(peakNits)).frame());
        patterns.put(
                "dimming-50",
                () -> own.checkerboard(Checkerboard.USUAL, Checkerboards.CODE_FOR_50)
                        .frame());
        patterns.put(
                "dimming-5",
                () -> own.checkerboard(Checkerboard.USUAL, Checkerboards.CODE_FOR_5)
                        .frame());
        for (Primary primary : Primary.values()) {
            for (boolean fullScreen : List.of(true, false)) {
                patterns.put(
                        LaterReadings.primary(primary, fullScreen),
                        () -> own.primary(primary, fullScreen).frame());
            }
        }
        name().tiers().stream()
                .flatMap(tier -> LaterLimits.of(options(), tier).grays(Pq.PEAK_NITS).keySet().stream())
                .forEach(code -> patterns.put(
                        LaterReadings.gray(code),
                        () -> own.gray(Math.min(code, Pq.code(peakNits))).frame()));
        return patterns;
    }

    @Override
    Optional<String> objection(Profile profile) {
        HdrTier tier = profile.displayHdr().orElseThrow();
        List<String> needless = LaterLimits.of(profile.hdrOptions(), tier).needlessOwnLimits();
        return needless.isEmpty()
                ? Optional.empty()
                : Optional.of("has " + String.join(", ", needless) + " under [own_limits], though VESA's limit for "
                        + tier.title() + " is known or the test does not apply. Remove that.");
    }

    @Override
    public Limit black(Profile profile) {
        return LaterLimits.of(profile.hdrOptions(), profile.displayHdr().orElseThrow())
                .limit(Measure.DUAL_CORNER_BLACK);
    }

    /** All that is read at the centre comes first, and every other place is visited once. The probe ends at the centre. */
    @Override
    List<Step> steps(Session session) {
        LaterBench bench = bench(session, true);
        HdrBench hdr = bench.hdr();
        FullSteps full = FullSteps.of(bench.variants());
        CentreTests centre = new CentreTests(bench);
        List<Step> steps =
                new ArrayList<>(List.of(full.prepare(bench.moves()::prepare), hdr.openingCheck(), bench.toCentre()));
        steps.addAll(full.whites(() -> bench.patterns().warmUp()));
        steps.addAll(List.of(centre.dualCornerBlack(), centre.gamut(), full.riseTimes(), centre.grays()));
        steps.addAll(moreAtCentre(bench));
        steps.add(full.rampBars(
                () -> bench.patterns().rampBars(),
                allowsEightBits(bench.limits().tier())));
        for (Place corner : List.of(Place.TOP_RIGHT, Place.BOTTOM_LEFT)) {
            steps.add(dualCornerWhite(bench, corner));
            steps.addAll(moreInCorner(bench, corner));
        }
        steps.addAll(new Checkerboards(bench).steps());
        steps.addAll(moreElsewhere(bench));
        steps.addAll(List.of(bench.toCentre(), hdr.closingCheck()));
        return steps;
    }

    @Override
    List<Step> lineSteps(Session session) {
        LaterBench bench = bench(session, false);
        Screening line = new Screening(bench.variants());
        CentreTests centre = new CentreTests(bench);
        List<Step> tests = new ArrayList<>(List.of(line.centerPatch(), centre.grays(), centre.dualCornerBlack()));
        tests.addAll(moreAtCentre(bench));
        tests.addAll(List.of(line.fullWhite(), centre.gamut()));
        return line.around(tests);
    }

    @Override
    List<Check> checks(Evidence evidence, boolean inFull, boolean withRiseTime) {
        return judgeFor(evidence, inFull).all(evidence.readings(), withRiseTime);
    }

    @Override
    List<Check> declarations(Profile profile) {
        return LaterMandates.declarations(profile);
    }

    @Override
    Map<String, String> findings(Evidence evidence) {
        return evidence.profile()
                .hdrOptions()
                .family()
                .map(family -> Map.of(
                        RunRecord.FAMILY,
                        family.members().stream()
                                .map(member -> member.model() + " with firmware " + member.firmware())
                                .collect(Collectors.joining("; ", family.name() + ": ", ""))))
                .orElse(Map.of());
    }

    private static Step dualCornerWhite(LaterBench bench, Place corner) {
        Measure test = Measure.DUAL_CORNER_WHITE;
        return new Step(test.id(), test.title(), LaterBench.RESTED_READING, () -> {
            HdrPattern pattern = bench.patterns().dualCorner();
            bench.hdr().test(test.title(), pattern, () -> {
                bench.moves().to(corner);
                bench.readWhite(test.id(), pattern);
            });
        });
    }

    private LaterBench bench(Session session, boolean inFull) {
        Variant own = Variant.declaredBy(session.evidence().edid());
        return new LaterBench(
                new HdrBench(session),
                judgeFor(session.evidence(), inFull),
                size -> patterns(size, own.whiteNits(), own.primaries()),
                new ProbeMoves(session));
    }

    private static LaterJudge judgeFor(Evidence evidence, boolean inFull) {
        Profile profile = evidence.profile();
        LaterLimits limits =
                LaterLimits.of(profile.hdrOptions(), profile.displayHdr().orElseThrow());
        return new LaterJudge(
                inFull ? limits : limits.tightened(profile.guardBand()),
                inFull,
                evidence.meterFloorNits(),
                Variant.declaredBy(evidence.edid()).whiteNits(),
                LaterMandates.declares2d(profile));
    }

    private HdrOptions options() {
        return new HdrOptions(name(), false, Optional.empty(), Map.of());
    }
}
