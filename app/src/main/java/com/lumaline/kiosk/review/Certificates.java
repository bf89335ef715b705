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
    /** @param otherModeDue the claim has another mode, which has not passed */
    private record Claim(Profile profile, Plan plan, CertificateStanding standing, boolean otherModeDue) {
        Wording explanation() {
            if (!plan.certifies(profile)) {
                return say("certificate.pre-check");
            }
            return standing.held() && otherModeDue ? say("certificate.other-mode-due") : StandingWords.of(standing);
        }

        String product() {
            return Product.subject(profile.model(), profile.firmware());
        }

        int urgency() {
            return standing.withdrawnBy().isPresent() ? 0 : standing.held() && !otherModeDue ? 1 : 2;
        }
    }

    void show() {
        office.pane()
                .load(
                        this::claims,
                        claims -> office.pane()
                                .show(new Pager<>(claims, 1, Pager.ROWS, say("review.no-profile-claims"), this::line)
                                        .screen(
                                                Layouts.title(
                                                        say("review.certificates"),
                                                        say("review.touch-one-that-was-withdrawn")),
                                                Layouts.button(say("office.back"), back))));
    }

    private List<Claim> claims() {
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
                                            !known.certificate(profile, other).held()))));
        }
        claims.sort(Comparator.comparingInt(Claim::urgency));
        return claims;
    }

    private JComponent line(Claim claim) {
        CheckOutcome mark = List.of(CheckOutcome.FAIL, CheckOutcome.PASS, CheckOutcome.INCOMPLETE)
                .get(claim.urgency());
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
