package com.lumaline.records.events;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.History;
import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Waiver;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.PlantContact;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A station's own past, with what the whole plant knows of one order's unit and product. */
public final class KnownHistory implements History {
    private final History local;
    private final Standings standings;
    private final Known known;
    private final boolean sendsSamples;

    public KnownHistory(History local, Standings standings, Order order, boolean sendsSamples) {
        this.local = local;
        this.standings = standings;
        this.sendsSamples = sendsSamples;

        this.known =
                standings.ask(new Question(List.of(order.serial()), Product.bearingOn(order.profile(), order.plan())));
    }

    /** The verdicts among a unit's events, newest first. */
    public static List<Verdict> verdictsOf(UnitStanding unit) {
        List<Verdict> newestFirst = new ArrayList<>();
        unit.events().stream()
                .filter(UnitEvent::isVerdict)
                .forEach(run -> newestFirst.add(
                        0,
                        new Verdict(
                                run.plan(),
                                run.sample() ? Purpose.SAMPLE : Purpose.PRODUCTION,
                                run.type() == UnitEvent.Type.PASSED,
                                run.at())));
        return newestFirst;
    }

    public static Standing lastDecisionOf(UnitStanding unit) {
        if (unit.state() == UnitStanding.State.SCRAPPED) {
            return Standing.SCRAPPED;
        }
        return unit.events().stream()
                .filter(event -> event.isVerdict() || event.isLeave())
                .reduce((earlier, later) -> later)
                .filter(UnitEvent::isLeave)
                .map(leave -> Standing.RELEASED)
                .orElse(Standing.UNDECIDED);
    }

    @Override
    public UnitStanding unit(String serial) {
        return known.unit(serial);
    }

    @Override
    public Optional<CertificateStanding> certificate(Profile profile, Plan plan) {
        return Optional.of(known.certificate(profile, plan));
    }

    @Override
    public PlantContact plant() {
        return known.contact();
    }

    @Override
    public boolean sendsSamples() {
        return sendsSamples;
    }

    @Override
    public Optional<String> sampleAway(Profile profile) {
        return local.sampleAway(profile)
                .filter(serial -> standings.unit(serial).state() == UnitStanding.State.OWES_TEST);
    }

    @Override
    public List<Verdict> verdicts(String serial) {
        return verdictsOf(unit(serial));
    }

    @Override
    public Standing standing(String serial) {
        return lastDecisionOf(unit(serial));
    }

    @Override
    public boolean certified(Profile profile, Plan plan) {
        return known.certificate(profile, plan).held();
    }

    @Override
    public int unitsSince(Profile profile, Plan counted, Plan since, int most) {
        return local.unitsSince(profile, counted, since, most);
    }

    @Override
    public int failuresInARow(Profile profile, Plan plan, int most) {
        return local.failuresInARow(profile, plan, most);
    }

    @Override
    public Optional<RunRecord> golden(String model) {
        return local.golden(model);
    }

    @Override
    public Optional<RunRecord> lastGoldenCheck(RunRecord golden) {
        return local.lastGoldenCheck(golden);
    }

    @Override
    public Optional<Waiver> waiver() {
        return local.waiver();
    }
}
