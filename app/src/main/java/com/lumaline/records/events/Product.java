package com.lumaline.records.events;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import java.util.List;

/** What one certificate is for. */
public record Product(String model, String firmware, String plan, String claim) {
    public static Product of(Profile profile, Plan plan) {
        return new Product(profile.model(), profile.firmware(), plan.name(), plan.claim(profile));
    }

    /** One for each certification plan that the profile's claims call for. */
    public static List<Product> allOf(Profile profile) {
        return Plans.LINE.qualifiers(profile).stream()
                .map(plan -> of(profile, plan))
                .toList();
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
