package com.lumaline.standing;

import com.lumaline.firmware.profile.Rules;
import com.lumaline.standing.Ruling.Admitted;
import com.lumaline.standing.Ruling.Cause;
import com.lumaline.standing.Ruling.Note;
import com.lumaline.standing.Ruling.Refusal;
import com.lumaline.standing.Ruling.Role;
import com.lumaline.standing.Ruling.Step;
import com.lumaline.standing.Ruling.Topic;
import com.lumaline.standing.Ruling.WayOn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies a profile's rules, and what supervisors have decided, to a scan. */
public final class AdmissionRules {
    private final Scan scan;
    private final Past past;
    private final Rules rules;

    private AdmissionRules(Scan scan, Past past) {
        this.scan = scan;
        this.past = past;
        this.rules = scan.profile().rules();
    }

    public static Ruling apply(Scan scan, Past past) {
        return new AdmissionRules(scan, past).ruling();
    }

    private Ruling ruling() {
        boolean goldenCheck = rules.goldenTolerancePercent().isPresent();
        if (goldenCheck
                && past.golden()
                        .filter(golden -> golden.serial().equals(scan.serial()))
                        .isPresent()) {
            return new Admitted(scan.plan(), scan.certifies() ? Role.STUDY : Role.GOLDEN, Optional.empty(), List.of());
        }
        Optional<Refusal> early = (goldenCheck ? goldenDue() : Optional.<Refusal>empty())
                .or(this::plantRequired)
                .or(this::unitStopped);
        if (early.isPresent()) {
            return withAge(early.get());
        }
        Admitted chosen = new Sampling(scan, past).choose();
        return lineStopped(chosen.plan())
                .or(() -> certificateMissing(chosen))
                .<Ruling>map(this::withAge)
                .orElseGet(() -> new Admitted(chosen.plan(), chosen.role(), chosen.sampleFor(), notes(chosen)));
    }

    private Optional<Refusal> goldenDue() {
        String model = scan.profile().model();
        if (past.golden().isEmpty()) {
            return refuse(
                    Cause.NO_GOLDEN_UNIT,
                    scan.profile().source().file() + " asks for a golden-unit check, and " + model
                            + " has no golden unit. A supervisor must choose one.",
                    new WayOn(Step.CHOOSE_GOLDEN_UNIT, "", ""));
        }
        return past.golden()
                .filter(golden -> !golden.passedThisShift())
                .flatMap(golden -> refuse(
                        Cause.GOLDEN_DUE,
                        "The golden unit " + golden.serial() + " must pass in this shift before " + model
                                + " is tested. "
                                + golden.fault()
                                        .map(why -> "Its last check did not: " + why)
                                        .orElse("Scan it now."),
                        new WayOn(Step.TEST_UNIT, golden.serial(), "line")));
    }

    private Optional<Refusal> plantRequired() {
        if (!rules.requirePlant() || past.plant().reach() == PlantContact.Reach.ANSWERED) {
            return Optional.empty();
        }
        return refuse(
                Cause.PLANT_REQUIRED,
                scan.profile().source().file() + " requires the plant's answer. "
                        + (past.plant().outage()
                                ? "Scan again when the plant database is back."
                                : "Add [plant] to the station file."),
                new WayOn(Step.REACH_PLANT, "", ""));
    }

    private Optional<Refusal> unitStopped() {
        UnitStanding unit = past.unit();
        WayOn release = new WayOn(Step.RELEASE_UNIT, scan.serial(), "");
        return switch (unit.state()) {
            case SCRAPPED ->
                refuse(
                        Cause.SCRAPPED,
                        scan.serial() + " " + unit.explanation() + " Only a supervisor can release it.",
                        release);
            case HELD ->
                refuse(
                        Cause.HELD,
                        scan.serial() + " " + unit.explanation() + " A supervisor must decide about it or release it.",
                        release);
            default ->
                rules.retestLimit()
                        .flatMap(limit -> unit.atRetestLimit(limit)
                                .flatMap(failure -> refuse(
                                        Cause.RETEST_LIMIT,
                                        scan.serial() + " " + UnitStanding.explain(failure)
                                                + " It has reached the retest limit of " + limit
                                                + ". A supervisor must release it.",
                                        release)));
        };
    }

    private Optional<Refusal> lineStopped(String plan) {
        return rules.stopAfterFailures()
                .filter(most -> past.failuresInARow(plan, most) >= most)
                .flatMap(most -> refuse(
                        Cause.LINE_STOPPED,
                        "Testing of " + scan.product() + " has stopped. Failures in a row: " + most
                                + ". A supervisor must find the cause and resume it.",
                        new WayOn(Step.RESUME_LINE, "", "")));
    }

    private Optional<Refusal> certificateMissing(Admitted chosen) {
        if (scan.claims().containsKey(chosen.plan())) {
            return Optional.empty();
        }
        Optional<String> never =
                scan.claims().keySet().stream().filter(past::onlyPreChecks).findFirst();
        if (rules.requireCertificate() && never.isPresent()) {
            return refuse(
                    Cause.NO_CERTIFICATE,
                    scan.profile().source().file() + " requires a certificate, and "
                            + scan.claims().get(never.get())
                            + " gives none. Remove require_certificate, or claim DisplayHDR CTS 1.1.",
                    new WayOn(Step.EDIT_PROFILE, "", ""));
        }
        Optional<String> sentFor =
                chosen.sampleFor().filter(plan -> !past.certificate(plan).held() && !past.onlyPreChecks(plan));
        if (sentFor.isPresent()) {
            // One sample goes to earn the certificate. Without this, every unit would follow it meanwhile.
            return sentFor.filter(plan -> past.sampleAway().isPresent()
                            || past.certificate(plan).withdrawnBy().isPresent())
                    .map(this::noCertificate);
        }
        boolean sampleOnItsWay = scan.sendsSamples() && !past.unit().debts().isEmpty();
        return scan.claims().keySet().stream()
                .filter(plan -> rules.requireCertificate()
                        && !sampleOnItsWay
                        && !past.certificate(plan).held())
                .findFirst()
                .map(this::noCertificate);
    }

    private Refusal noCertificate(String plan) {
        CertificateStanding certificate = past.certificate(plan);
        String lacks = scan.product() + " has no valid certificate for "
                + scan.claims().get(plan) + ". ";
        if (certificate.withdrawnBy().isPresent()) {
            return new Refusal(
                    Cause.NO_CERTIFICATE,
                    lacks + certificate.explanation(),
                    new WayOn(Step.REOPEN_CERTIFICATE, "", plan));
        }
        if (past.plant().reach() == PlantContact.Reach.NEVER_HEARD) {
            return new Refusal(
                    Cause.NO_CERTIFICATE,
                    lacks + "Another station may hold one. Scan again when the plant database is back.",
                    new WayOn(Step.REACH_PLANT, "", ""));
        }
        lacks += certificate.otherBasis() ? certificate.explanation() + " " : "";
        Optional<String> away = past.sampleAway()
                .filter(serial -> plan.equals(scan.claims().keySet().iterator().next()));
        return new Refusal(
                Cause.NO_CERTIFICATE,
                lacks
                        + away.map(serial -> serial + " must pass at the certification station first.")
                                .orElse("Pass one unit with the " + plan + " plan first."),
                new WayOn(Step.TEST_UNIT, away.orElse(scan.serial()), plan));
    }

    private List<Note> notes(Admitted chosen) {
        List<Note> notes = new ArrayList<>(chosen.notes());
        if (notes.isEmpty()) {
            aboutTheUnit(chosen.plan()).ifPresent(notes::add);
        }
        if (scan.claims().containsKey(chosen.plan())) {
            CertificateStanding certificate = past.certificate(chosen.plan());
            certificate
                    .withdrawnBy()
                    .ifPresent(miss -> notes.add(new Note(
                            Topic.CERTIFICATE_WITHDRAWN, "A pass earns no certificate. " + certificate.explanation())));
        }
        if (past.plant().outage()) {
            notes.add(new Note(Topic.PLANT_UNREACHABLE, past.plant().note()));
        }
        return notes;
    }

    /** What still stands in the way of a PASS label comes before what is only worth knowing. */
    private Optional<Note> aboutTheUnit(String plan) {
        UnitStanding unit = past.unit();
        Optional<UnitEvent> other = Stream.concat(unit.failures().stream(), unit.debts().stream())
                .filter(event -> !event.plan().equals(plan))
                .findFirst();
        if (other.isPresent()) {
            return other.map(event -> new Note(
                    topicOf(event),
                    scan.serial() + " " + UnitStanding.explain(event)
                            + " It gets no PASS label until it passes that plan, or a supervisor records a rework."));
        }
        Optional<UnitEvent> last = unit.events().stream()
                .filter(event -> event.isVerdict()
                        && (event.sample()
                                || event.plan().equals(plan)
                                || unit.passes().isEmpty()))
                .reduce((earlier, later) -> later);
        return unit.failures().stream()
                .findFirst()
                .or(() -> last.filter(verdict -> verdict.type() == UnitEvent.Type.FAILED))
                .map(failure -> new Note(
                        Topic.FAILED_BEFORE,
                        (scan.serial() + " " + UnitStanding.explain(failure) + " " + firstSentence(failure.reason()))
                                .strip()))
                .or(() -> last.filter(pass -> rules.warnIfPassed() && unit.backs(pass.id()))
                        .map(pass -> new Note(
                                Topic.ALREADY_PASSED,
                                scan.serial() + " already passed on "
                                        + pass.at().toLocalDate() + ".")));
    }

    private Topic topicOf(UnitEvent bar) {
        if (bar.type() != UnitEvent.Type.FAILED) {
            return Topic.OWES_TEST;
        }
        return scan.claims().containsKey(bar.plan()) ? Topic.FAILED_FULL_TEST : Topic.FAILED_BEFORE;
    }

    private static String firstSentence(String text) {
        int end = text.indexOf(". ");
        return end < 0 ? text : text.substring(0, end + 1);
    }

    private Refusal withAge(Refusal refusal) {
        return past.plant().outage()
                ? new Refusal(
                        refusal.cause(), refusal.message() + " " + past.plant().note(), refusal.wayOn())
                : refusal;
    }

    private static Optional<Refusal> refuse(Cause cause, String message, WayOn wayOn) {
        return Optional.of(new Refusal(cause, message, wayOn));
    }
}
