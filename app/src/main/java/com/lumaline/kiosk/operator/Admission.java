package com.lumaline.kiosk.operator;

import com.lumaline.run.Intake;
import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Plans;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of a scan: a unit that is ready, something to be told, both, or, for a badge, neither. */
record Admission(Optional<Order> order, List<Notice> notices) {
    static final Admission NOTHING = new Admission(Optional.empty(), List.of());

    static Admission of(Order order) {
        return new Admission(
                Optional.of(order), order.warnings().stream().map(Notice::of).toList());
    }

    static Admission refused(String key, String detail) {
        return new Admission(Optional.empty(), List.of(new Notice(key, detail)));
    }

    /** While a badge is wanted, whatever is no serial was meant as one. */
    static Admission withoutBadge(Intake intake, String scanned) {
        try {
            intake.screen(scanned);
            return refused("notice.badge", "");
        } catch (ScanRefused noSerial) {
            return refused("notice.badge-unknown", "");
        }
    }

    /** A unit whose product lacks a certificate is offered the test that would give it one. */
    static Admission ask(Intake intake, String serial, Plan plan, String operator) {
        try {
            return of(intake.admit(serial, plan, operator));
        } catch (ScanRefused refusal) {
            Notice refused = Notice.of("notice." + refusal.kind(), refusal);
            Admission instead = refusal.planFirst()
                    .flatMap(Plans::named)
                    .filter(Plan::certifies)
                    .map(full -> ask(intake, serial, full, operator))
                    .orElse(NOTHING);
            // The refusal tells of an outage itself, without "You can test".
            Stream<Notice> further = instead.notices.stream()
                    .filter(notice -> !notice.key().equals("notice." + Warning.Kind.PLANT_UNREACHABLE));
            return new Admission(
                    instead.order, Stream.concat(Stream.of(refused), further).toList());
        }
    }
}
