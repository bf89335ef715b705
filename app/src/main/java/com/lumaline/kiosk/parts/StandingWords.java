package com.lumaline.kiosk.parts;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.reports.LabelCheck;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;

/** How a unit, a label or a certificate stands, worded from its events. The English is what the records and the terminal say. */
public final class StandingWords {
    private StandingWords() {}

    /** A whole sentence about "it". */
    public static Wording of(UnitStanding unit) {
        return of(say("unit.it"), unit);
    }

    public static Wording of(CharSequence subject, UnitStanding unit) {
        Wording state = unit.bar().map(event -> barred(subject, event)).orElseGet(() -> switch (unit.state()) {
            case PASSED -> say("unit.passed", subject);
            case RETEST_DUE -> say("unit.retest-due", subject);
            default -> say("unit.untested", subject);
        });
        return Wording.joined(
                " ",
                state,
                unit.conflict()
                        .filter(open -> !unit.bar().orElse(open).equals(open))
                        .map(UnitEvent::reason)
                        .orElse(""));
    }

    private static Wording barred(CharSequence subject, UnitEvent event) {
        Wording when = event.station().isEmpty()
                ? say("unit.when", event.at().toLocalDate())
                : say("unit.where-and-when", event.station(), event.at().toLocalDate());
        return switch (event.type()) {
            case SCRAP -> say("unit.scrapped", subject, event.person(), when);
            case HOLD -> say("unit.held", subject, event.person(), when, event.reason());
            case CONFLICT -> say("unit.conflict", subject, event.reason());
            case FAILED -> say("unit.failed", subject, event.plan(), when);
            case BEGUN -> say("unit.begun", subject, event.plan(), when);
            case STOPPED_AFTER_MISS -> say("unit.broken-off", subject, event.plan(), when);
            default -> say("unit.sampled", subject, event.plan(), when);
        };
    }

    public static Wording of(LabelCheck check) {
        Wording made = Wording.joined(
                " ", say(check.stands() ? "unit.label-stands" : "unit.label-void", check.due()), why(check));
        return Wording.orRecorded(made, check.inWords());
    }

    /** The same without whether the label stands, for a screen that has that as its headline. */
    public static Wording why(LabelCheck check) {
        return Wording.joined(
                " ",
                check.due() == UnitStanding.LabelDue.NONE ? say("unit.overtaken") : "",
                of(check.record().start().serial(), check.unit()),
                check.plant().outage()
                        ? Wording.orRecorded(
                                say("unit.plant-away"), check.plant().note())
                        : "");
    }

    public static Wording of(CertificateStanding standing) {
        return standing.earnedBy()
                .map(pass -> say("certificate.earned", pass.serial(), pass.at().toLocalDate()))
                .or(() -> standing.withdrawnBy()
                        .map(miss -> say(
                                "certificate.withdrawn",
                                miss.serial(),
                                miss.at().toLocalDate())))
                .orElse(say(standing.otherBasis() ? "certificate.other-basis" : "certificate.none"));
    }
}
