package com.lumaline.run.plans;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.ClaimChecks;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.probe.WaveformProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        return Revision.of(profile).objection(profile);
    }

    @Override
    public String claim(Profile profile) {
        return profile.displayHdr().map(Revision.of(profile)::claim).orElse("EDID only");
    }

    @Override
    public List<String> specifications(Profile profile) {
        return qualifiers(profile).stream()
                .flatMap(plan -> plan.specifications(profile).stream())
                .distinct()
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
    public boolean needsTenBits(Profile profile) {
        return profile.displayHdr().isPresent();
    }

    @Override
    public List<Step> steps(Session session) {
        Evidence before = session.evidence();
        return before.profile().displayHdr().isEmpty() || DisplayHdrPlan.cannotShowHdr(before)
                ? List.of()
                : Revision.of(before.profile()).lineSteps(session);
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        List<Check> checks = new ArrayList<>();
        if (evidence.profile().displayHdr().isPresent()) {
            boolean probed = evidence.instruments().stream()
                    .anyMatch(instrument -> instrument.role().equals(WaveformProbe.ROLE));
            checks.addAll(Revision.of(evidence.profile()).checks(evidence, false, probed));
        }
        checks.addAll(ClaimChecks.of(evidence));
        return checks;
    }
}
