package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standing.AdmissionRules;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.Past;
import com.lumaline.standing.PlantContact;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.Ruling;
import com.lumaline.standing.Scan;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.bench.Station;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Puts an order to the {@link AdmissionRules}, and makes the order that they call for. */
record Rulebook(History history, Station station, Clock clock) {
    /** @throws ScanRefused if the unit may not be tested now */
    Order apply(Order asked) {
        Map<String, Plan> plans = new LinkedHashMap<>();
        Map<String, String> claims = new LinkedHashMap<>();
        for (Plan plan :
                asked.plan().certifies() ? List.of(asked.plan()) : asked.plan().qualifiers(asked.profile())) {
            plans.put(plan.name(), plan);
            claims.put(plan.name(), plan.claim(asked.profile()));
        }
        asked.plan().qualifiers(asked.profile()).forEach(plan -> plans.putIfAbsent(plan.name(), plan));
        Asking past = new Asking(asked, plans);
        Ruling ruling = AdmissionRules.apply(
                new Scan(asked.serial(), asked.profile(), asked.plan().name(), claims, history.sendsSamples()), past);
        if (ruling instanceof Ruling.Refusal refusal) {
            Ruling.WayOn wayOn = refusal.wayOn();
            boolean byThisUnit =
                    wayOn.step() == Ruling.Step.TEST_UNIT && wayOn.serial().equals(asked.serial());
            throw new ScanRefused(
                    ScanRefused.Kind.valueOf(refusal.cause().name()),
                    refusal.message(),
                    byThisUnit ? wayOn.plan() : "");
        }
        Order order = past.order((Ruling.Admitted) ruling);
        requireFirstMode(order);
        return waived(order);
    }

    /** Under Adaptive-Sync 1.1a one unit passes everything twice. */
    private static void requireFirstMode(Order order) {
        if (order.purpose().isProduction()
                && order.plan().secondModeHz(order.profile()).isPresent()) {
            String first = order.plan().qualifiers(order.profile()).get(0).name();
            if (!order.standing().hasPassed(first)) {
                throw new ScanRefused(
                        ScanRefused.Kind.NOT_APPLICABLE,
                        order.serial() + " must pass the " + first
                                + " plan at its factory settings before its second mode is tested.",
                        first);
            }
        }
    }

    Order waived(Order order) {
        return order.under(history.waiver()
                .filter(waiver -> waiver.holdsAt(clock.instant()) && Waiver.appliesTo(order.plan(), station)));
    }

    /** The history as the rules ask about it, for one order. */
    private final class Asking implements Past {
        private final Order asked;
        private final Profile profile;
        private final Map<String, Plan> plans;
        private final UnitStanding unit;
        private final Map<String, Optional<CertificateStanding>> certificates = new HashMap<>();

        Asking(Order asked, Map<String, Plan> plans) {
            this.asked = asked;
            this.profile = asked.profile();
            this.plans = plans;
            this.unit = history.unit(asked.serial());
        }

        Order order(Ruling.Admitted admitted) {
            Order order = asked.with(
                    plan(admitted.plan()), Purpose.valueOf(admitted.role().name()));
            for (Ruling.Note note : admitted.notes()) {
                order = order.warned(Warning.Kind.valueOf(note.topic().name()), note.message());
            }
            if (order.purpose() == Purpose.GOLDEN) {
                order = order.against(GoldenValues.of(
                        history.golden(profile.model()).orElseThrow(),
                        profile.rules().goldenTolerancePercent().orElseThrow()));
            }
            List<Plan> qualifiers = order.plan().qualifiers(profile);
            if (qualifiers.stream().allMatch(plan -> known(plan.name()).isPresent())) {
                order = order.qualifiedBy(qualifiers.stream()
                        .flatMap(plan -> certificate(plan.name()).earnedBy().stream()
                                .map(pass -> new RunStart.Certificate(pass.id(), plan.claim(profile), pass.at())))
                        .toList());
            }
            return order.purpose().isProduction() ? order.knowing(unit, admitted.sampleFor()) : order;
        }

        private Plan plan(String name) {
            return plans.getOrDefault(name, asked.plan());
        }

        private Optional<CertificateStanding> known(String plan) {
            return certificates.computeIfAbsent(plan, name -> history.certificate(profile, plan(name)));
        }

        @Override
        public UnitStanding unit() {
            return unit;
        }

        @Override
        public CertificateStanding certificate(String plan) {
            return known(plan)
                    .orElseGet(() -> !onlyPreChecks(plan) && history.certified(profile, plan(plan))
                            ? CertificateStanding.of(
                                    List.of(new ProductEvent(
                                            ProductEvent.Type.PASSED,
                                            new UUID(0, 0),
                                            "",
                                            OffsetDateTime.now(clock),
                                            "",
                                            "",
                                            false)),
                                    "")
                            : CertificateStanding.NONE);
        }

        @Override
        public boolean onlyPreChecks(String plan) {
            return !plan(plan).certifies(profile);
        }

        @Override
        public PlantContact plant() {
            return history.plant();
        }

        @Override
        public int unitsSinceSample(String plan, int most) {
            return history.unitsSince(profile, asked.plan(), plan(plan), most);
        }

        @Override
        public int failuresInARow(String plan, int most) {
            return history.failuresInARow(profile, plan(plan), most);
        }

        @Override
        public Optional<String> sampleAway() {
            return history.sampleAway(profile);
        }

        @Override
        public Optional<Golden> golden() {
            Instant shiftBegan =
                    station.shifts().startOf(ZonedDateTime.now(clock)).toInstant();
            return history.golden(profile.model()).map(reference -> {
                Optional<RunRecord> check = history.lastGoldenCheck(reference)
                        .filter(last -> !last.start().startedAt().toInstant().isBefore(shiftBegan));
                return new Golden(
                        reference.start().serial(),
                        check.filter(last -> last.outcome() == Outcome.PASS).isPresent(),
                        check.filter(last -> last.outcome() != Outcome.PASS).map(RunRecord::reason));
            });
        }
    }
}
