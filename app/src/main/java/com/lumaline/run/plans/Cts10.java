package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.patterns.displayhdr.PatchMotion;
import com.lumaline.patterns.displayhdr.Primary;
import com.lumaline.run.Evidence;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrDeclarations;
import com.lumaline.standards.displayhdr.HdrJudge;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.ReadingKind;
import com.lumaline.standards.displayhdr.TierLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** DisplayHDR CTS 1.0 with errata E3. */
final class Cts10 extends Revision {
    private static final double CORNER_NITS = 600;

    @Override
    public HdrRevision name() {
        return HdrRevision.CTS_1_0;
    }

    @Override
    public String specification() {
        return TierLimits.REVISION;
    }

    @Override
    public List<ReadingKind> readings() {
        return Arrays.stream(HdrTest.values()).map(ReadingKind::of).toList();
    }

    @Override
    public List<Check> judge(HdrTier tier, List<Reading> readings, OptionalDouble meterFloorNits) {
        return new HdrJudge(TierLimits.of(tier), true, meterFloorNits).all(readings, true);
    }

    @Override
    public Optional<HdrTier> highestTier(List<Reading> readings, OptionalDouble meterFloorNits) {
        return HdrJudge.highestTier(readings, meterFloorNits);
    }

    /** In variant b. */
    @Override
    public Map<String, Supplier<Frame>> patterns(Size size, double peakNits) {
        HdrPatterns hdr = new HdrPatterns(size);
        Map<String, Supplier<Frame>> patterns = new TreeMap<>();
        patterns.put(
                "center-patch",
                () -> hdr.centerPatch(Pq.PEAK_NITS, Primaries.BT2020).frame());
        patterns.put(
                "full-white",
                () -> hdr.fullWhite(Pq.PEAK_NITS, Primaries.BT2020).frame());
        patterns.put("corner-box", () -> hdr.cornerBox(CORNER_NITS).frame());
        patterns.put("tunnel", () -> hdr.tunnel().frame());
        patterns.put("ramp-bars", () -> hdr.rampBars().frame());
        patterns.put("warm-up", () -> hdr.warmUp().frame());
        for (Primary primary : Primary.values()) {
            patterns.put(
                    primary.id(),
                    () -> hdr.primary(primary, Primaries.BT2020, HdrPatterns.GAMUT_WHITE_NITS)
                            .frame());
        }
        return patterns;
    }

    @Override
    public Limit black(Profile profile) {
        return TierLimits.of(profile.displayHdr().orElseThrow()).cornerBox();
    }

    @Override
    List<Step> steps(Session session) {
        HdrBench hdr = new HdrBench(session);
        FullSteps full = FullSteps.of(variants(hdr, true));
        TimedReadings timed = full.timed();
        boolean eightBits = session.evidence().profile().displayHdr().orElseThrow() == HdrTier.HDR_400;
        List<Step> steps = new ArrayList<>(List.of(full.prepare(() -> {}), hdr.openingCheck()));
        steps.addAll(full.whites(() -> hdr.patterns().warmUp()));
        steps.addAll(List.of(
                full.step(HdrTest.CORNER_BOX, () -> timed.black(HdrTest.CORNER_BOX, cornerBox(hdr))),
                full.step(
                        HdrTest.TUNNEL,
                        () -> timed.black(HdrTest.TUNNEL, hdr.patterns().tunnel())),
                new Step("gamut", "Red, green and blue", timed.length(HdrTest.RED), timed::colours),
                full.riseTimes(),
                hdr.closingCheck(),
                full.rampBars(() -> hdr.patterns().rampBars(), eightBits)));
        return steps;
    }

    /** Each picture is clearly unlike the one before, so the meter can tell when it has arrived. */
    @Override
    List<Step> lineSteps(Session session) {
        HdrBench hdr = new HdrBench(session);
        Screening line = new Screening(variants(hdr, false));
        BiFunction<HdrTest, Supplier<HdrPattern>, Step> black = (test, pattern) -> line.step(
                test,
                test.id(),
                test.requirement().title(),
                () -> line.quick().black(test, pattern.get()),
                () -> line.timed().black(test, pattern.get()));
        return line.around(List.of(
                line.centerPatch(),
                black.apply(HdrTest.CORNER_BOX, () -> cornerBox(hdr)),
                black.apply(HdrTest.TUNNEL, () -> hdr.patterns().tunnel()),
                line.fullWhite(),
                line.step(HdrTest.RED, "gamut", "Red, green and blue", line.quick()::colours, line.timed()::colours)));
    }

    @Override
    List<Check> checks(Evidence evidence, boolean inFull, boolean withRiseTime) {
        return judgeFor(evidence, inFull).all(evidence.readings(), withRiseTime);
    }

    @Override
    List<Check> declarations(Profile profile) {
        return HdrDeclarations.checks(profile, profile.displayHdr().orElseThrow());
    }

    @Override
    Map<String, String> findings(Evidence evidence) {
        return HdrJudge.highestTier(
                        evidence.readings(),
                        evidence.meterFloorNits(),
                        evidence.meterFloorNits().isPresent())
                .map(tier -> Map.of(RunRecord.HIGHEST_TIER, tier.id()))
                .orElse(Map.of());
    }

    private static HdrPattern cornerBox(HdrBench hdr) {
        return hdr.patterns().cornerBox(hdr.declared().whiteNits());
    }

    private static Variants variants(HdrBench hdr, boolean inFull) {
        return new Variants(hdr, judgeFor(hdr.session().evidence(), inFull), new Whites(hdr));
    }

    private static HdrJudge judgeFor(Evidence evidence, boolean inFull) {
        TierLimits limits = TierLimits.of(evidence.profile().displayHdr().orElseThrow());
        return new HdrJudge(
                inFull ? limits : limits.tightened(evidence.profile().guardBand()), inFull, evidence.meterFloorNits());
    }

    private record Whites(HdrBench hdr) implements WhitePatterns {
        @Override
        public boolean hasVariantB() {
            return true;
        }

        @Override
        public HdrPattern patch(Variant variant) {
            return hdr.patterns().centerPatch(variant.whiteNits(), variant.primaries());
        }

        @Override
        public Sequence motion(Variant variant, double dotsPerInch) {
            return PatchMotion.of(patch(variant).frame(), dotsPerInch);
        }

        @Override
        public HdrPattern flash(Variant variant) {
            return fullWhite(variant);
        }

        @Override
        public HdrPattern fullWhite(Variant variant) {
            return hdr.patterns().fullWhite(variant.whiteNits(), variant.primaries());
        }

        @Override
        public HdrPattern rise() {
            return patch(Variant.APPENDIX);
        }
    }
}
