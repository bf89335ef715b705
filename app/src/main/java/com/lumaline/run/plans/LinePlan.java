package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.ClaimChecks;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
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
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The screening of every unit: hands-free, each DisplayHDR pattern once, against limits tightened by the guard
 * band. A test that misses is repeated on the specification's terms, and that decides.
 */
final class LinePlan implements Plan {
    @Override
    public String name() {
        return "line";
    }

    @Override
    public boolean certifies() {
        return false;
    }

    @Override
    public Optional<String> objection(Profile profile) {
        return Optional.empty();
    }

    @Override
    public String claim(Profile profile) {
        return profile.displayHdr().map(HdrTier::title).orElse("EDID only");
    }

    @Override
    public List<String> specifications(Profile profile) {
        return qualifiers(profile).stream()
                .flatMap(plan -> plan.specifications(profile).stream())
                .toList();
    }

    @Override
    public List<Plan> qualifiers(Profile profile) {
        return Plans.ALL.stream()
                .filter(plan -> plan.certifies() && plan.objection(profile).isEmpty())
                .toList();
    }

    @Override
    public Optional<RoomWindow> room(Station station) {
        return Optional.of(RoomWindow.around21(station.roomToleranceCelsius()));
    }

    @Override
    public List<StationFault> lacks(Profile profile, Bench bench) {
        return Prerequisites.unmet(() -> profile.displayHdr()
                .ifPresent(tier -> Prerequisites.floorStated(tier, bench.meter().floorNits())));
    }

    @Override
    public List<Step> steps(Session session) {
        Evidence before = session.evidence();
        Optional<HdrTier> tier = before.profile().displayHdr();
        if (tier.isEmpty() || DisplayHdrPlan.cannotShowHdr(before)) {
            return List.of();
        }
        Prerequisites.floorStated(tier.get(), before.meterFloorNits());
        HdrBench hdr = new HdrBench(session);
        Variants variants = new Variants(hdr, judgeFor(tier.get(), before));
        QuickReadings quick = new QuickReadings(variants);
        TimedReadings timed = new TimedReadings(variants);
        Screening screening = new Screening(session, quick, timed);
        // Each picture is clearly unlike the one before, so the meter can tell when it has arrived.
        List<Step> steps = new ArrayList<>(List.of(
                hdr.openingCheck(),
                screening.step(
                        HdrTest.CENTER_PATCH, "center-patch", "Centre patch", quick::centerPatch, timed::centerPatch),
                screening.black(
                        HdrTest.CORNER_BOX,
                        () -> hdr.patterns().cornerBox(hdr.declared().whiteNits())),
                screening.black(HdrTest.TUNNEL, () -> hdr.patterns().tunnel()),
                screening.step(HdrTest.FLASH, "full-white", "Full white", quick::fullWhite, timed::flashes),
                screening.step(HdrTest.RED, "gamut", "Red, green and blue", quick::colours, timed::colours)));
        Prerequisites.probe(session.bench(), RiseTimes::fastEnough)
                .map(probe ->
                        new RiseTimes(hdr, probe, variants.judge().limits().riseTime()))
                .ifPresent(rises -> {
                    steps.add(0, new Step("prepare", "Getting ready", Duration.ZERO, rises::prepare));
                    steps.add(screening.step(
                            HdrTest.RISE_TIME, "rise-time", "Rise time", rises::glance, () -> timed.riseTimes(rises)));
                });
        steps.add(hdr.closingCheck());
        return steps;
    }

    /** Makes the steps that look quickly, and look again before they fail a unit. */
    private record Screening(Session session, QuickReadings quick, TimedReadings timed) {
        Step step(HdrTest test, String id, String title, Runnable quickly, Runnable inFull) {
            return new Step(
                    id,
                    title,
                    quick.length(test),
                    () -> session.screen(quickly, () -> {
                        session.allowMore(timed.length(test));
                        inFull.run();
                    }));
        }

        Step black(HdrTest test, Supplier<HdrPattern> pattern) {
            return step(
                    test,
                    test.id(),
                    test.requirement().title(),
                    () -> quick.black(test, pattern.get()),
                    () -> timed.black(test, pattern.get()));
        }
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        Profile profile = evidence.profile();
        List<Check> checks = new ArrayList<>();
        profile.displayHdr().ifPresent(tier -> {
            boolean probed = evidence.instruments().stream()
                    .anyMatch(instrument -> instrument.role().equals(WaveformProbe.ROLE));
            checks.addAll(judgeFor(tier, evidence).all(evidence.readings(), probed));
        });
        checks.addAll(ClaimChecks.of(evidence));
        return checks;
    }

    private static HdrJudge judgeFor(HdrTier tier, Evidence evidence) {
        return new HdrJudge(
                TierLimits.of(tier).tightened(evidence.profile().guardBand()), false, evidence.meterFloorNits());
    }
}
