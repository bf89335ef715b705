package com.lumaline.kiosk.operator;

import com.lumaline.run.Intake;
import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.plans.Plans;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of a scan: a unit that is ready, something to be told, both, or, for a badge, neither. */
record Admission(Optional<Order> order, List<Notice> notices) {
    static final Admission NOTHING = new Admission(Optional.empty(), List.of());

    static Admission of(Order order) {
        return new Admission(
                Optional.of(order),
                order.warnings().stream()
                        .map(warning -> new Notice("notice." + warning.kind(), warning.message()))
                        .toList());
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
            Admission refused = refused("notice." + refusal.kind(), String.valueOf(refusal.getMessage()));
            if (refusal.kind() != ScanRefused.Kind.NO_CERTIFICATE) {
                return refused;
            }
            Optional<Order> instead = Plans.ALL.stream()
                    .filter(Plan::certifies)
                    .flatMap(full -> ask(intake, serial, full, operator).order().stream())
                    .findFirst();
            return new Admission(
                    instead,
                    Stream.concat(
                                    refused.notices().stream(),
                                    instead.stream().flatMap(order -> of(order).notices().stream()))
                            .toList());
        }
    }
}
