package com.lumaline.standing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a product's events add up to for one plan and claim.
 *
 * @param earnedBy the pass that is the certificate, if there is one
 * @param withdrawnBy the miss that a supervisor must answer before any pass counts
 * @param otherBasis there is none, though a pass under another {@link Basis} would count
 */
public record CertificateStanding(
        Optional<ProductEvent> earnedBy, Optional<ProductEvent> withdrawnBy, boolean otherBasis) {
    public static final CertificateStanding NONE = new CertificateStanding(Optional.empty(), Optional.empty(), false);

    /** So that a scan need not read every pass that a product ever had. */
    public static final int PASSES_LOOKED_AT = 20;

    /**
     * A miss withdraws the certificate whatever its basis, so that editing the profile is no way round the supervisor. Until
     * the first pass there is nothing to withdraw.
     *
     * @param events oldest first. Only the first pass, the latest passes, the last miss and the decisions matter
     */
    public static CertificateStanding of(List<ProductEvent> events, String basis) {
        List<ProductEvent> passes = new ArrayList<>();
        Optional<ProductEvent> withdrawn = Optional.empty();
        boolean everPassed = false;
        for (ProductEvent event : events) {
            switch (event.type()) {
                case PASSED -> {
                    everPassed = true;
                    withdrawn = withdrawn.filter(miss -> !(miss.byEarlierRelease() && event.byEarlierRelease()));
                    if (withdrawn.isEmpty()) {
                        passes.add(0, event);
                    }
                }
                case MISSED -> {
                    passes.clear();
                    withdrawn = everPassed ? Optional.of(event) : withdrawn;
                }
                case REOPENED -> withdrawn = Optional.empty();
            }
        }
        Optional<ProductEvent> earned = passes.stream()
                .limit(PASSES_LOOKED_AT)
                .filter(pass -> pass.basis().equals(basis))
                .findFirst();
        return new CertificateStanding(earned, withdrawn, earned.isEmpty() && !passes.isEmpty());
    }

    public boolean held() {
        return earnedBy.isPresent();
    }

    /** How it stands, in a sentence or two. */
    public String explanation() {
        return earnedBy.map(pass ->
                        "It was earned by " + pass.serial() + " on " + pass.at().toLocalDate() + ".")
                .or(() -> withdrawnBy.map(miss -> "It was withdrawn when " + miss.serial()
                        + " missed the specification on " + miss.at().toLocalDate()
                        + ". A supervisor must allow it to be earned again."))
                .orElse(
                        otherBasis
                                ? "The earlier one rests on another kind, range, declarations or meter correction."
                                : "No unit has earned one.");
    }
}
