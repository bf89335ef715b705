package com.lumaline.run.plans;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.input.Spelling;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.ClaimChecks;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.Prompt;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import com.lumaline.standards.hdmi.Hf254;
import com.lumaline.standards.hdmi.SinkCapabilities;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** HDMI test HF2-54: the EDID's HDR block, then a look at the picture under each declared transfer function. */
final class Hf254Plan implements Plan {
    /** Records that the profile's expected EDID is not an HDMI input's, and so cannot be held against this one. */
    private static final String EXPECTED_ON_OTHER_INPUT = "expected-edid-of-other-input";

    /** One of steps 5 to 8. */
    private record Reception(String clause, String name, Signal.Transfer transfer) {
        Requirement requirement() {
            return new Requirement(
                    "hf2-54-" + Spelling.fold(transfer.name()), "Shows " + name, clause, Requirement.Basis.PROMPTED);
        }
    }

    @Override
    public String name() {
        return "hf2-54";
    }

    @Override
    public boolean certifies() {
        return true;
    }

    @Override
    public Optional<String> objection(Profile profile) {
        return ClaimChecks.capabilities(profile).isPresent()
                ? Optional.empty()
                : Optional.of("declares no HDR capability under [hdmi], so step 1 skips the test.");
    }

    @Override
    public String claim(Profile profile) {
        return "HDMI HDR ("
                + receptions(profile).stream()
                        .map(reception -> reception.transfer().name().replace("TRADITIONAL_", ""))
                        .collect(Collectors.joining(", "))
                + ")";
    }

    @Override
    public List<String> specifications(Profile profile) {
        return List.of("HDMI test HF2-54, revision 1.0a");
    }

    @Override
    public Optional<RoomWindow> room(Station station) {
        return Optional.empty();
    }

    private static List<Reception> receptions(Profile profile) {
        SinkCapabilities declared = ClaimChecks.capabilities(profile).orElseThrow();
        List<Reception> receptions = new ArrayList<>(List.of(new Reception("5, 6", "SDR gamma", Signal.Transfer.SDR)));
        if (declared.traditionalHdr()) {
            receptions.add(new Reception("7", "HDR gamma", Signal.Transfer.TRADITIONAL_HDR));
        }
        if (declared.st2084()) {
            receptions.add(new Reception("8", "SMPTE ST 2084", Signal.Transfer.PQ));
        }
        if (declared.hlg()) {
            receptions.add(new Reception("beyond 1.0a", "HLG", Signal.Transfer.HLG));
        }
        return receptions;
    }

    @Override
    public boolean needsHdmi() {
        return true;
    }

    @Override
    public boolean needsTenBits(Profile profile) {
        return true;
    }

    @Override
    public List<Step> steps(Session session) {
        Links.requireHdmi(session);
        if (session.evidence()
                .profile()
                .expectedEdid()
                .filter(edid -> !edid.input().hdmi())
                .isPresent()) {
            session.note(Reading.of(EXPECTED_ON_OTHER_INPUT, "", session.seconds(), 1, ""));
        }
        return receptions(session.evidence().profile()).stream()
                .map(reception -> new Step(
                        "reception",
                        reception.requirement().title(),
                        Duration.ofSeconds(10),
                        () -> session.attempt(reception.requirement().title(), () -> receive(session, reception))))
                .toList();
    }

    private static void receive(Session session, Reception reception) {
        HdrPattern card = new HdrPatterns(session.surface().size()).testCard();
        SignalChange.to(session, new Signal(reception.transfer(), Optional.of(card.metadata())), reception.name());
        session.show(card.frame());
        SignalChange.awaitPicture(session);
        session.ask(new Prompt(
                Prompt.Kind.JUDGE,
                reception.requirement().id(),
                "The signal is " + reception.name()
                        + ". On the unit, are the colour bars and the gray steps steady and clean, with the whole border in view?",
                List.of(reception.name())));
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        Profile profile = evidence.profile();
        List<Check> checks = new ArrayList<>(Hf254.edidChecks(
                evidence.edid(), ClaimChecks.capabilities(profile).orElseThrow()));
        checks.addAll(EdidChecks.of(evidence.edid(), profile, evidence.serial()));
        if (!Reading.select(evidence.readings(), EXPECTED_ON_OTHER_INPUT).isEmpty()) {
            checks.removeIf(check -> check.id().equals("edid-expected"));
        }
        receptions(profile)
                .forEach(reception -> checks.add(reception.requirement().answered(evidence.readings())));
        return checks;
    }
}
