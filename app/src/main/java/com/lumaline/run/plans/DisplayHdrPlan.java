package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.Requirement;
import com.lumaline.standards.displayhdr.LaterMandates;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The full test of the DisplayHDR revision that the profile names. */
final class DisplayHdrPlan implements Plan {
    @Override
    public String name() {
        return "displayhdr";
    }

    @Override
    public boolean certifies() {
        return true;
    }

    @Override
    public boolean certifies(Profile profile) {
        return Revision.of(profile).certifies();
    }

    @Override
    public Optional<String> objection(Profile profile) {
        return profile.displayHdr().isPresent()
                ? Revision.of(profile).objection(profile)
                : Optional.of("claims no DisplayHDR tier.");
    }

    @Override
    public String claim(Profile profile) {
        return Revision.of(profile).claim(profile.displayHdr().orElseThrow());
    }

    @Override
    public List<String> specifications(Profile profile) {
        return List.of(Revision.of(profile).specification());
    }

    @Override
    public Optional<RoomWindow> room(Station station) {
        return Optional.of(RoomWindow.around21(station.roomToleranceCelsius()));
    }

    /** Such a unit has failed already, and measuring it would only blame the station for the signal. */
    static boolean cannotShowHdr(Evidence evidence) {
        return edidChecks(evidence).stream().anyMatch(check -> check.outcome() == CheckOutcome.FAIL);
    }

    private static List<Check> edidChecks(Evidence evidence) {
        return Stream.concat(
                        EdidChecks.hdr10(evidence.edid(), evidence.profile()).stream(),
                        LaterMandates.edid(evidence.edid(), evidence.profile()).stream())
                .toList();
    }

    @Override
    public List<StationFault> lacks(Profile profile, Bench bench) {
        HdrTier tier = profile.displayHdr().orElseThrow();
        OptionalDouble floorNits = bench.meter().floorNits();
        return Prerequisites.unmet(
                () -> Prerequisites.floorStated(tier, floorNits),
                () -> Prerequisites.meterSees(Revision.of(profile).black(profile), floorNits),
                () -> Sampling.of(FullSteps.riseProbe(bench)).require(),
                () -> Revision.of(profile).requireFiles(profile));
    }

    @Override
    public boolean needsTenBits(Profile profile) {
        return true;
    }

    @Override
    public List<Step> steps(Session session) {
        Evidence before = session.evidence();
        if (cannotShowHdr(before)) {
            return List.of();
        }
        Prerequisites.declared(judge(before));
        return Revision.of(before.profile()).steps(session);
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        Profile profile = evidence.profile();
        Revision revision = Revision.of(profile);
        List<Check> checks = new ArrayList<>(revision.checks(evidence, true, true));
        checks.addAll(edidChecks(evidence));
        checks.addAll(EdidChecks.of(evidence.edid(), profile, evidence.serial()));
        checks.add(new Requirement(
                        FullSteps.RAMP_BARS, FullSteps.RAMP_TITLE, revision.rampClause(), Requirement.Basis.PROMPTED)
                .answered(evidence.readings()));
        checks.addAll(revision.declarations(profile));
        return checks;
    }

    @Override
    public Map<String, String> findings(Evidence evidence) {
        return Revision.of(evidence.profile()).findings(evidence);
    }
}
