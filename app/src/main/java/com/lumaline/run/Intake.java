package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.stations.bench.Bench;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns a scanned serial into an order, by finding the one profile that it belongs to and applying its rules. */
public final class Intake {
    public static final int LONGEST_SERIAL = 64;

    private final ProfileFinder finder;
    private final UnaryOperator<Order> productionRules;
    private final UnaryOperator<Order> studyRules;

    /** One that knows no past, and so applies no rule: for screening serials before the store is opened. */
    public Intake(Profiles profiles, Bench bench) {
        this.finder = new ProfileFinder(profiles, bench);
        this.productionRules = UnaryOperator.identity();
        this.studyRules = UnaryOperator.identity();
    }

    public Intake(Profiles profiles, Bench bench, History history, Clearance clearance, Clock clock) {
        Function<History, Rulebook> knowing = past -> new Rulebook(past, bench.station(), clock);
        this.finder = new ProfileFinder(profiles, bench);
        this.productionRules =
                order -> clearance.clear(order, past -> knowing.apply(past).apply(order));
        this.studyRules = knowing.apply(history)::waived;
    }

    public Profiles profiles() {
        return finder.profiles();
    }

    /** Refuses, without touching the bench, a serial that could not be tested whichever unit were connected. */
    public void screen(String scanned) {
        finder.candidates(scanned.strip());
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
        Profile profile = finder.find(serial);
        Optional<String> objection = plan.objection(profile);
        if (objection.isPresent()) {
            throw new ScanRefused(
                    ScanRefused.Kind.NOT_APPLICABLE,
                    "The " + plan.name() + " plan does not apply to " + serial + ": "
                            + profile.source().file() + " " + objection.get());
        }
        return new Order(serial, profile, plan, operator);
    }
}
