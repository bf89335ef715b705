package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standards.Check;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan with the wider room window of a waiver. */
record WaivedPlan(Plan plan, Waiver waiver) implements Plan {
    @Override
    public Optional<RoomWindow> room(Station station) {
        return plan.room(station).map(waiver::widen);
    }

    @Override
    public String name() {
        return plan.name();
    }

    @Override
    public boolean certifies() {
        return plan.certifies();
    }

    @Override
    public boolean certifies(Profile profile) {
        return plan.certifies(profile);
    }

    @Override
    public Optional<String> objection(Profile profile) {
        return plan.objection(profile);
    }

    @Override
    public String claim(Profile profile) {
        return plan.claim(profile);
    }

    @Override
    public List<String> specifications(Profile profile) {
        return plan.specifications(profile);
    }

    @Override
    public List<Plan> qualifiers(Profile profile) {
        return plan.qualifiers(profile);
    }

    @Override
    public Optional<Integer> secondModeHz(Profile profile) {
        return plan.secondModeHz(profile);
    }

    @Override
    public List<StationFault> lacks(Profile profile, Bench bench) {
        return plan.lacks(profile, bench);
    }

    @Override
    public boolean needsTenBits(Profile profile) {
        return plan.needsTenBits(profile);
    }

    @Override
    public boolean needsHdmi() {
        return plan.needsHdmi();
    }

    @Override
    public List<Step> steps(Session session) {
        return plan.steps(session);
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        return plan.judge(evidence);
    }

    @Override
    public Map<String, String> findings(Evidence evidence) {
        return plan.findings(evidence);
    }
}
