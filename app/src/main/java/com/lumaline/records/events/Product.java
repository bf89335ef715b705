package com.lumaline.records.events;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import java.util.List;
import java.util.stream.Stream;

/** What one certificate is for. */
public record Product(String model, String firmware, String plan, String claim) {
    public static Product of(Profile profile, Plan plan) {
        return new Product(profile.model(), profile.firmware(), plan.name(), plan.claim(profile));
    }

    /** The product itself, or for DisplayHDR all of its family, whose passes, misses and decisions count as its own. */
    public static List<Product> sharing(Profile profile, Plan plan) {
        Product own = of(profile, plan);
        return profile.hdrOptions()
                .family()
                .filter(family -> HdrRevision.ofClaim(own.claim).isPresent())
                .map(family -> family.members().stream()
                        .map(member -> new Product(member.model(), member.firmware(), own.plan, own.claim))
                        .toList())
                .orElse(List.of(own));
    }

    /** All whose events bear on a run of a plan: its own certificate if it earns one, and those that back it. */
    public static List<Product> bearingOn(Profile profile, Plan plan) {
        return Stream.concat(Stream.of(plan).filter(Plan::certifies), plan.qualifiers(profile).stream())
                .flatMap(each -> sharing(profile, each).stream())
                .toList();
    }

    /** Those of each certification plan that the profile's claims call for. */
    public static List<Product> allOf(Profile profile) {
        return bearingOn(profile, Plans.LINE);
    }

    /** @param act of the kind {@code CERTIFICATE_REOPENED} */
    public static Product reopenedBy(Act act) {
        return new Product(act.detail("model"), act.detail("firmware"), act.detail("plan"), act.detail("claim"));
    }

    /** The subject of the ledger's entries about a model with a firmware. */
    public static String subject(String model, String firmware) {
        return model + ", firmware " + firmware;
    }

    public String subject() {
        return subject(model, firmware);
    }
}
