package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.people.Right;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standing.CertificateStanding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;

/** How the certificate for each claim of this station's profiles stands. A withdrawn one can be opened to be earned again. */
record Certificates(Office office, Runnable back) {
    /** In the order of the list. */
    private enum Need {
        WITHDRAWN(CheckOutcome.FAIL),
        /** The product is being tested, or was certified once, and its claim is not certified. */
        MISSING(CheckOutcome.INVALID),
        EARNED(CheckOutcome.PASS),
        NOT_YET(CheckOutcome.INCOMPLETE);

        private final CheckOutcome mark;

        Need(CheckOutcome mark) {
            this.mark = mark;
        }
    }

    /**
     * @param otherModeDue the claim has another mode, which has not passed
     * @param tested some run in view is of this model
     */
    private record Claim(
            Profile profile, Plan plan, CertificateStanding standing, boolean otherModeDue, boolean tested) {
        Wording explanation() {
            if (!plan.certifies(profile)) {
                return say("certificate.pre-check");
            }
            return standing.held() && otherModeDue ? say("certificate.other-mode-due") : StandingWords.of(standing);
        }

        Wording product() {
            return say("review.firmware", profile.model(), profile.firmware());
        }

        Need need() {
            if (standing.withdrawnBy().isPresent()) {
                return Need.WITHDRAWN;
            }
            if (standing.held()) {
                return otherModeDue ? Need.MISSING : Need.EARNED;
            }
            return plan.certifies(profile) && (tested || standing.otherBasis()) ? Need.MISSING : Need.NOT_YET;
        }
    }

    void show() {
        Catalog catalog = office.catalog();
        office.pane()
                .load(
                        () -> claims(catalog.choices(Field.MODEL)),
                        claims -> office.pane()
                                .show(new Pager<>(claims, 1, Pager.ROWS, say("review.no-profile-claims"), this::line)
                                        .screen(
                                                Layouts.title(
                                                        say("review.certificates"),
                                                        say("review.touch-one-that-was-withdrawn")),
                                                Layouts.button(say("office.back"), back))));
    }

    private List<Claim> claims(List<String> testedModels) {
        List<Claim> claims = new ArrayList<>();
        for (Profile profile :
                office.station().intake().lookAtProfiles().profiles().all()) {
            Known known = office.station().standings().ask(new Question(List.of(), Product.allOf(profile)));
            Plans.LINE
                    .qualifiers(profile)
                    .forEach(plan -> claims.add(new Claim(
                            profile,
                            plan,
                            known.certificate(profile, plan),
                            plan.qualifiers(profile).stream()
                                    .anyMatch(other ->
                                            !known.certificate(profile, other).held()),
                            testedModels.contains(profile.model()))));
        }
        claims.sort(Comparator.comparing(Claim::need));
        return claims;
    }

    private JComponent line(Claim claim) {
        CheckOutcome mark = claim.need().mark;
        Line line =
                Line.of(Symbol.of(() -> mark), claim.product(), claim.plan.claim(claim.profile), claim.explanation());
        return mark == CheckOutcome.FAIL && office.may(Right.DISPOSE)
                ? line.button(() -> reopen(claim), 30, 20, 50)
                : line.plain(30, 20, 50);
    }

    private void reopen(Claim claim) {
        office.withReason(
                say("review.what-caused-miss"),
                (by, reason) -> {
                    office.station().decisions().reopen(by, claim.profile, claim.plan, reason);
                    return say("review.next-unit-to-pass", claim.plan.name());
                },
                this::show);
    }
}
