package com.lumaline.run;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.standards.Check;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.SyncMandates;
import com.lumaline.standards.displayhdr.LaterMandates;
import com.lumaline.standards.hdmi.Hf254;
import com.lumaline.standards.hdmi.SinkCapabilities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The checks of a unit's EDID against all that its profile claims, which every unit that leaves the line must pass. */
public final class ClaimChecks {
    private ClaimChecks() {}

    public static List<Check> of(Evidence evidence) {
        Profile profile = evidence.profile();
        List<Check> checks = new ArrayList<>();
        profile.displayHdr()
                .flatMap(tier -> EdidChecks.hdr10(evidence.edid(), profile))
                .ifPresent(checks::add);
        checks.addAll(LaterMandates.edid(evidence.edid(), profile));
        checks.addAll(EdidChecks.of(evidence.edid(), profile, evidence.serial()));
        profile.adaptiveSync().ifPresent(claim -> {
            checks.addAll(SyncMandates.edidChecks(evidence.edid(), SyncMandates.tier(claim)));
            SyncMandates.claimedRange(evidence.edid(), claim, evidence.readings())
                    .ifPresent(checks::add);
        });
        capabilities(profile).ifPresent(capabilities -> checks.addAll(Hf254.edidChecks(evidence.edid(), capabilities)));
        return checks;
    }

    /** What a run knows of a unit before it has measured anything. */
    public static Evidence beforeMeasuring(String serial, Profile profile, Edid edid) {
        Evidence bare = new Evidence(serial, profile, edid, List.of(), List.of(), OptionalDouble.empty());
        return new Evidence(serial, profile, edid, readings(bare, 0), List.of(), OptionalDouble.empty());
    }

    /** What those checks need from the EDID as readings. */
    static List<Reading> readings(Evidence evidence, double seconds) {
        return evidence
                .profile()
                .adaptiveSync()
                .flatMap(claim -> SyncMandates.topMode(evidence.edid(), claim, seconds))
                .stream()
                .toList();
    }

    /** A sample takes one certification plan in place of the line test, and is still held to its other claims. */
    static List<Check> with(Plan plan, Purpose purpose, Evidence evidence) {
        List<Check> own = plan.judge(evidence);
        return purpose != Purpose.SAMPLE
                        || plan.secondModeHz(evidence.profile()).isPresent()
                ? own
                : Stream.concat(
                                own.stream(),
                                of(evidence).stream()
                                        .filter(claim -> own.stream()
                                                .noneMatch(check -> check.id().equals(claim.id()))))
                        .toList();
    }

    /** Absent where step 1 skips the test. */
    public static Optional<SinkCapabilities> capabilities(Profile profile) {
        return profile.hdmi()
                .map(claim -> new SinkCapabilities(
                        claim.traditionalSdr(), claim.traditionalHdr(), claim.st2084(), claim.hlg()))
                .filter(capabilities -> !capabilities.skipsTest());
    }
}
