package com.lumaline.standing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which plan a unit takes when the line test is asked for. */
record Sampling(Scan scan, Past past) {
    Ruling.Admitted choose() {
        if (scan.certifies()) {
            return asAsked();
        }
        UnitStanding unit = past.unit();
        Optional<Integer> every = scan.profile().rules().sampleEvery();
        Optional<UnitEvent> due = Stream.concat(
                        every.isPresent() ? unit.failures().stream() : Stream.empty(), unit.debts().stream())
                .filter(event -> scan.claims().containsKey(event.plan()))
                .findFirst();
        if (due.isPresent() && !scan.sendsSamples()) {
            return sample(
                    due.get().plan(),
                    Ruling.Topic.SAMPLED,
                    scan.serial() + " " + UnitStanding.explain(due.get()) + " It takes that plan now.");
        }
        if (every.isEmpty()
                || scan.claims().isEmpty()
                || due.isPresent()
                || unit.events().stream().anyMatch(UnitEvent::isVerdict)) {
            return asAsked();
        }
        return newUnit(every.get());
    }

    private Ruling.Admitted newUnit(int every) {
        String full = scan.claims().keySet().iterator().next();
        if (!past.certificate(full).held() && !past.onlyPreChecks(full)) {
            return sample(
                    full,
                    Ruling.Topic.FIRST_OF_FIRMWARE,
                    scan.product() + " has no certificate, so this unit takes the full test.");
        }
        return past.unitsSinceSample(full, every - 1) >= every - 1
                ? sample(full, Ruling.Topic.SAMPLED, "One unit in " + every + " takes the full test, and this is it.")
                : asAsked();
    }

    /** One that is sent away has the line test first, which spares the other station a unit that is plainly bad. */
    private Ruling.Admitted sample(String plan, Ruling.Topic topic, String why) {
        return scan.sendsSamples()
                ? new Ruling.Admitted(
                        scan.plan(),
                        Ruling.Role.PRODUCTION,
                        Optional.of(plan),
                        List.of(new Ruling.Note(
                                Ruling.Topic.SAMPLE_SENT,
                                why + " After the line test, take it to the certification station.")))
                : new Ruling.Admitted(plan, Ruling.Role.SAMPLE, Optional.empty(), List.of(new Ruling.Note(topic, why)));
    }

    private Ruling.Admitted asAsked() {
        return new Ruling.Admitted(scan.plan(), Ruling.Role.PRODUCTION, Optional.empty(), List.of());
    }
}
