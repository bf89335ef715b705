package com.lumaline.workstation.profile;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.ClaimChecks;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Requirement;
import com.lumaline.stations.bench.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a profile is from a run of one plan, as far as that can be told without measuring.
 *
 * @param notes what is missing, what would fail, or why the plan does not apply
 */
public record Readiness(String plan, State state, List<String> notes) {
    /** From best to worst. */
    public enum State {
        NOT_CLAIMED,
        READY,
        /** The plan would not start, or would give no verdict. */
        INCOMPLETE,
        /** The EDID or a declaration fails a unit, whatever its light. */
        WOULD_FAIL
    }

    /**
     * One for each plan.
     *
     * @param unit the EDID to hold against the claims; without one, the profile's expected EDID
     * @param serial the label of the unit with that EDID
     * @param bench the station whose equipment is to be counted
     */
    public static List<Readiness> of(
            Profile profile, Optional<Edid> unit, Optional<String> serial, Optional<Bench> bench) {
        return Plans.ALL.stream()
                .map(plan -> plan.objection(profile)
                        .map(why -> new Readiness(plan.name(), State.NOT_CLAIMED, List.of("The profile " + why)))
                        .orElseGet(() -> of(plan, profile, unit.or(profile::expectedEdid), serial, bench)))
                .toList();
    }

    private static Readiness of(
            Plan plan, Profile profile, Optional<Edid> edid, Optional<String> serial, Optional<Bench> bench) {
        // A unit has another EDID on each input, and that of DisplayPort says nothing of an HDMI test.
        Optional<Edid> judged =
                edid.filter(found -> !plan.needsHdmi() || found.input().hdmi());
        List<Check> checks = plan
                .judge(ClaimChecks.beforeMeasuring(serial.orElse(""), profile, judged.orElse(Edid.decode(new byte[0]))))
                .stream()
                .filter(check -> judged.isPresent() || isDeclared(check))
                .filter(check -> serial.isPresent() || !isOfSerial(check))
                .toList();
        List<String> failing = checks.stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .map(Check::summary)
                .toList();
        List<String> missing = new ArrayList<>();
        serial.filter(label -> !profile.covers(label))
                .ifPresent(label -> missing.add("serial_pattern does not match " + label + "."));
        checks.stream()
                .filter(check -> (isDeclared(check) && check.outcome() == CheckOutcome.INCOMPLETE)
                        || (isOfSerial(check) && check.outcome() == CheckOutcome.INVALID))
                .map(Check::note)
                .distinct()
                .forEach(missing::add);
        bench.ifPresent(station ->
                plan.lacks(profile, station).forEach(fault -> missing.add(fault.problem() + " " + fault.remedy())));
        judged.filter(unit -> plan.needsTenBits(profile))
                .flatMap(unit -> bench.flatMap(station -> station.display().withholdsTenBits(unit)))
                .ifPresent(fault -> missing.add(fault.problem() + " " + fault.remedy()));
        State unlessFailing = missing.isEmpty() ? State.READY : State.INCOMPLETE;
        return new Readiness(
                plan.name(),
                failing.isEmpty() ? unlessFailing : State.WOULD_FAIL,
                Stream.concat(failing.stream(), missing.stream()).toList());
    }

    private static boolean isDeclared(Check check) {
        return check.requirement().basis() == Requirement.Basis.DECLARED;
    }

    private static boolean isOfSerial(Check check) {
        return check.id().equals("edid-serial");
    }
}
