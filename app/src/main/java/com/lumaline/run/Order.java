package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standing.UnitStanding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A unit that is ready to be tested. The rules are applied when an order is made, so each attempt needs a new one.
 *
 * @param plan may differ from the plan that was asked for, when the unit is sampled
 * @param waiver the temperature waiver in force, if it applies to this plan
 * @param golden present for the golden unit
 * @param certificates the product's certificates, once the rules have been applied
 * @param standing the unit's, when it was admitted
 * @param sampleFor the plan that it is to take at a certification station
 */
public record Order(
        String serial,
        Profile profile,
        Plan plan,
        String operator,
        Purpose purpose,
        List<Warning> warnings,
        Optional<Waiver> waiver,
        Optional<GoldenValues> golden,
        Optional<List<RunStart.Certificate>> certificates,
        UnitStanding standing,
        Optional<String> sampleFor) {
    /** An ordinary production test. */
    public Order(String serial, Profile profile, Plan plan, String operator) {
        this(
                serial,
                profile,
                plan,
                operator,
                Purpose.PRODUCTION,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** One for a unit without a past. */
    public Order(
            String serial,
            Profile profile,
            Plan plan,
            String operator,
            Purpose purpose,
            List<Warning> warnings,
            Optional<Waiver> waiver,
            Optional<GoldenValues> golden,
            Optional<List<RunStart.Certificate>> certificates) {
        this(
                serial,
                profile,
                plan,
                operator,
                purpose,
                warnings,
                waiver,
                golden,
                certificates,
                UnitStanding.UNTESTED,
                Optional.empty());
    }

    Order with(Plan other, Purpose why) {
        return new Order(
                serial, profile, other, operator, why, warnings, waiver, golden, certificates, standing, sampleFor);
    }

    public Order warned(Warning.Kind kind, String message) {
        List<Warning> more = Stream.concat(warnings.stream(), Stream.of(new Warning(kind, message)))
                .toList();
        return new Order(
                serial, profile, plan, operator, purpose, more, waiver, golden, certificates, standing, sampleFor);
    }

    public Order qualifiedBy(List<RunStart.Certificate> known) {
        return new Order(
                serial,
                profile,
                plan,
                operator,
                purpose,
                warnings,
                waiver,
                golden,
                Optional.of(known),
                standing,
                sampleFor);
    }

    Order under(Optional<Waiver> granted) {
        return new Order(
                serial, profile, plan, operator, purpose, warnings, granted, golden, certificates, standing, sampleFor);
    }

    Order against(GoldenValues values) {
        return new Order(
                serial,
                profile,
                plan,
                operator,
                Purpose.GOLDEN,
                warnings,
                waiver,
                Optional.of(values),
                certificates,
                standing,
                sampleFor);
    }

    Order knowing(UnitStanding known, Optional<String> sentFor) {
        return new Order(
                serial, profile, plan, operator, purpose, warnings, waiver, golden, certificates, known, sentFor);
    }
}
