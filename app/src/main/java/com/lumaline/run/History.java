package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.PlantContact;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What the rules need to know of the past. One history covers either simulated or real runs, never both. */
public interface History {
    /** A production verdict on a unit. */
    record Verdict(String plan, Purpose purpose, boolean passed, OffsetDateTime startedAt) {}

    /** What a supervisor last decided about a unit, since its last verdict. */
    enum Standing {
        UNDECIDED,
        RELEASED,
        SCRAPPED
    }

    /** Newest first. */
    List<Verdict> verdicts(String serial);

    Standing standing(String serial);

    boolean certified(Profile profile, Plan plan);

    /** How many new units of a product had a verdict from one plan since the last from another, up to {@code most}. */
    int unitsSince(Profile profile, Plan counted, Plan since, int most);

    /** How many of a product's latest verdicts since the line was last resumed are failures, up to {@code most}. */
    int failuresInARow(Profile profile, Plan plan, int most);

    /** The run that holds the stored values of a model's golden unit. */
    Optional<RunRecord> golden(String model);

    /** The latest check of the station against that run's values, unless it was aborted. */
    Optional<RunRecord> lastGoldenCheck(RunRecord golden);

    /** The latest waiver, unless it was withdrawn. It may have expired. */
    Optional<Waiver> waiver();

    /** The unit's standing. A history that has only its verdicts and its last decision gives what follows from those. */
    default UnitStanding unit(String serial) {
        List<UnitEvent> events = new ArrayList<>();
        for (Verdict verdict : verdicts(serial)) {
            UnitEvent.Type type = verdict.passed ? UnitEvent.Type.PASSED : UnitEvent.Type.FAILED;
            UUID id = new UUID(0, events.size());
            events.add(
                    0,
                    new UnitEvent(
                            type, id, verdict.plan, verdict.purpose == Purpose.SAMPLE, verdict.startedAt, "", "", ""));
        }
        Standing decided = standing(serial);
        if (decided != Standing.UNDECIDED) {
            UnitEvent.Type type = decided == Standing.SCRAPPED ? UnitEvent.Type.SCRAP : UnitEvent.Type.RELEASE;
            OffsetDateTime at = events.isEmpty()
                    ? Instant.EPOCH.atOffset(ZoneOffset.UTC)
                    : events.get(events.size() - 1).at();
            events.add(new UnitEvent(type, new UUID(1, 0), "", false, at, "", "a supervisor", ""));
        }
        return UnitStanding.of(events);
    }

    /** Absent from a history that knows only whether there is one. */
    default Optional<CertificateStanding> certificate(Profile profile, Plan plan) {
        return Optional.empty();
    }

    default PlantContact plant() {
        return PlantContact.NO_PLANT;
    }

    /** Whether the station leaves its samples to a certification station. */
    default boolean sendsSamples() {
        return false;
    }

    /** The serial of the product's last sample, if it was sent away and still waits for its test. */
    default Optional<String> sampleAway(Profile profile) {
        return Optional.empty();
    }
}
