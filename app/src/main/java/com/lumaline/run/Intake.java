package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileFolder;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.stations.bench.Bench;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Turns a scanned serial into an order, by finding the one profile that it belongs to and applying its rules. */
public final class Intake {
    public static final int LONGEST_SERIAL = 64;

    private final Supplier<ProfileFolder.InForce> profiles;
    private final Bench bench;
    private final UnaryOperator<Order> productionRules;
    private final UnaryOperator<Order> studyRules;
    private volatile Profiles latest;

    /** One that knows no past, and so applies no rule: for screening serials before the store is opened. */
    public Intake(Profiles profiles, Bench bench) {
        this.profiles = () -> new ProfileFolder.InForce(profiles, Optional.empty());
        this.latest = profiles;
        this.bench = bench;
        this.productionRules = UnaryOperator.identity();
        this.studyRules = UnaryOperator.identity();
    }

    public Intake(Profiles profiles, Bench bench, History history, Clearance clearance, Clock clock) {
        this(() -> new ProfileFolder.InForce(profiles, Optional.empty()), bench, history, clearance, clock);
    }

    /** @param profiles is asked at each scan, so an edit is taken up between units */
    public Intake(
            Supplier<ProfileFolder.InForce> profiles, Bench bench, History history, Clearance clearance, Clock clock) {
        Function<History, Rulebook> knowing = past -> new Rulebook(past, bench.station(), clock);
        this.profiles = profiles;
        this.latest = profiles.get().profiles();
        this.bench = bench;
        this.productionRules =
                order -> clearance.clear(order, past -> knowing.apply(past).apply(order));
        this.studyRules = knowing.apply(history)::waived;
    }

    /** As they were at the last look. It reads no file. */
    public Profiles profiles() {
        return latest;
    }

    /** Takes up any edit of the profiles. */
    public ProfileFolder.InForce lookAtProfiles() {
        ProfileFolder.InForce now = profiles.get();
        latest = now.profiles();
        return now;
    }

    /** Refuses, without touching the bench, a serial that could not be tested whichever unit were connected. */
    public void screen(String scanned) {
        new ProfileFinder(latest, bench).candidates(scanned.strip());
    }

    /** May read the connected unit's EDID, so it must not be called during a run. */
    public Order admit(String scanned, Plan plan, String operator) {
        return productionRules.apply(identify(scanned, plan, operator));
    }

    /**
     * An order for one trial of a gauge study, or for the values of a new golden unit. No rule refuses it, because it
     * gives no label and no certificate, and counts in no yield.
     */
    public Order admitForStudy(String scanned, Plan plan, String operator) {
        return studyRules.apply(identify(scanned, plan, operator).with(plan, Purpose.STUDY));
    }

    private Order identify(String scanned, Plan plan, String operator) {
        String serial = scanned.strip();
        ProfileFolder.InForce inForce = lookAtProfiles();
        Profile profile = new ProfileFinder(inForce.profiles(), bench).find(serial);
        Optional<String> objection = plan.objection(profile);
        if (objection.isPresent()) {
            throw new ScanRefused(
                    ScanRefused.Kind.NOT_APPLICABLE,
                    "The " + plan.name() + " plan does not apply to " + serial + ": "
                            + profile.source().file() + " " + objection.get());
        }
        Order order = new Order(serial, profile, plan, operator);
        return inForce.problem()
                .map(why -> order.warned(Warning.Kind.PROFILE_NOT_TAKEN, why))
                .orElse(order);
    }
}
