package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.Prompt;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.Requirement;
import com.lumaline.standards.displayhdr.HdrDeclarations;
import com.lumaline.standards.displayhdr.HdrJudge;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.TierLimits;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** DisplayHDR CTS 1.0 with errata E3, to the letter. */
final class DisplayHdrPlan implements Plan {
    private static final Duration WARM_UP = Duration.ofMinutes(30);
    private static final Requirement RAMP_BARS =
            new Requirement("ramp-bars", "Ramp bars", "7.2.1", Requirement.Basis.PROMPTED);

    @Override
    public String name() {
        return "displayhdr";
    }

    @Override
    public boolean certifies() {
        return true;
    }

    @Override
    public Optional<String> objection(Profile profile) {
        return profile.displayHdr().isPresent() ? Optional.empty() : Optional.of("claims no DisplayHDR tier.");
    }

    @Override
    public String claim(Profile profile) {
        return profile.displayHdr().orElseThrow().title();
    }

    @Override
    public List<String> specifications(Profile profile) {
        return List.of(TierLimits.REVISION);
    }

    @Override
    public Optional<RoomWindow> room(Station station) {
        return Optional.of(RoomWindow.around21(station.roomToleranceCelsius()));
    }

    /** Such a unit has failed already, and measuring it would only blame the station for the signal. */
    static boolean cannotShowHdr(Evidence evidence) {
        return EdidChecks.hdr10(evidence.edid(), evidence.profile())
                .filter(check -> !check.passed())
                .isPresent();
    }

    @Override
    public List<StationFault> lacks(Profile profile, Bench bench) {
        HdrTier tier = profile.displayHdr().orElseThrow();
        OptionalDouble floorNits = bench.meter().floorNits();
        return Prerequisites.unmet(
                () -> Prerequisites.floorStated(tier, floorNits),
                () -> Prerequisites.meterSees(TierLimits.of(tier).cornerBox(), floorNits),
                () -> Sampling.of(riseProbe(bench)).require());
    }

    private static WaveformProbe riseProbe(Bench bench) {
        return Prerequisites.probe(
                bench,
                RiseTimes::fitToCertify,
                "Rise time needs a waveform probe that records 5.1 s at 1 kHz or faster");
    }

    @Override
    public List<Step> steps(Session session) {
        Evidence before = session.evidence();
        if (cannotShowHdr(before)) {
            return List.of();
        }
        Prerequisites.declared(judge(before));
        HdrTier tier = before.profile().displayHdr().orElseThrow();
        HdrBench hdr = new HdrBench(session);
        Variants variants = new Variants(hdr, judgeFor(before));
        Prerequisites.floorStated(tier, before.meterFloorNits());
        Prerequisites.meterSees(variants.judge().limits().cornerBox(), before.meterFloorNits());
        WaveformProbe probe = riseProbe(session.bench());
        RiseTimes rises = new RiseTimes(hdr, probe, variants.judge().limits().riseTime());
        TimedReadings timed = new TimedReadings(variants);
        BiFunction<HdrTest, Runnable, Step> step =
                (test, measure) -> new Step(test.id(), test.requirement().title(), timed.length(test), measure);
        return List.of(
                new Step("prepare", "Getting ready", Duration.ZERO, () -> {
                    rises.prepare();
                    Prerequisites.meterLasts(session, Duration.ofMinutes(90));
                }),
                hdr.openingCheck(),
                new Step(
                        "warm-up",
                        "Warm-up",
                        WARM_UP,
                        () -> session.attempt("Warm-up", () -> {
                            hdr.show(hdr.patterns().warmUp());
                            session.hold(WARM_UP);
                        })),
                step.apply(HdrTest.CENTER_PATCH, timed::centerPatch),
                step.apply(HdrTest.FLASH, timed::flashes),
                step.apply(HdrTest.LONG_DURATION, timed::longDuration),
                step.apply(
                        HdrTest.CORNER_BOX,
                        () -> timed.black(
                                HdrTest.CORNER_BOX,
                                hdr.patterns().cornerBox(hdr.declared().whiteNits()))),
                step.apply(
                        HdrTest.TUNNEL,
                        () -> timed.black(HdrTest.TUNNEL, hdr.patterns().tunnel())),
                new Step("gamut", "Red, green and blue", timed.length(HdrTest.RED), timed::colours),
                step.apply(HdrTest.RISE_TIME, () -> timed.riseTimes(rises)),
                hdr.closingCheck(),
                new Step(
                        RAMP_BARS.id(),
                        RAMP_BARS.title(),
                        Duration.ofSeconds(10),
                        () -> session.attempt(RAMP_BARS.title(), () -> {
                            hdr.show(hdr.patterns().rampBars());
                            session.ask(rampPrompt(tier));
                        })));
    }

    /** Tier 400 may work in 8 bits, which the third bar shows; the others owe the 10 bits of the fifth. */
    private static Prompt rampPrompt(HdrTier tier) {
        String bar = tier == HdrTier.HDR_400 ? "3" : "5";
        return new Prompt(
                Prompt.Kind.JUDGE,
                RAMP_BARS.id(),
                "Look at the five gray bars on the unit. Counting from the top, are bars 2, 4 and " + bar
                        + " clearly smoother than bar " + (bar.equals("3") ? "1" : "3") + "?",
                List.of(bar, bar.equals("3") ? "1" : "3"));
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        Profile profile = evidence.profile();
        List<Check> checks = new ArrayList<>(judgeFor(evidence).all(evidence.readings(), true));
        EdidChecks.hdr10(evidence.edid(), profile).ifPresent(checks::add);
        checks.addAll(EdidChecks.of(evidence.edid(), profile, evidence.serial()));
        checks.add(RAMP_BARS.answered(evidence.readings()));
        checks.addAll(HdrDeclarations.checks(profile, profile.displayHdr().orElseThrow()));
        return checks;
    }

    @Override
    public Map<String, String> findings(Evidence evidence) {
        return HdrJudge.highestTier(
                        evidence.readings(),
                        evidence.meterFloorNits(),
                        evidence.meterFloorNits().isPresent())
                .map(tier -> Map.of(RunRecord.HIGHEST_TIER, tier.id()))
                .orElse(Map.of());
    }

    private static HdrJudge judgeFor(Evidence evidence) {
        return new HdrJudge(
                TierLimits.of(evidence.profile().displayHdr().orElseThrow()), true, evidence.meterFloorNits());
    }
}
