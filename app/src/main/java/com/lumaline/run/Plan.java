package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standards.Check;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A test procedure. Measuring and judging are apart, so that a stored run can be judged again. */
public interface Plan {
    /** The name on the command line and in records. */
    String name();

    /** Whether it follows a specification to the letter, so that a pass is a certificate. */
    boolean certifies();

    /** Whether a pass of this product is a certificate. A full test whose pass rules are not all known is only a pre-check. */
    default boolean certifies(Profile profile) {
        return certifies();
    }

    /** Why it cannot be run on a product, continuing a sentence that starts with the profile's file name. */
    Optional<String> objection(Profile profile);

    /** What a pass stands for, such as "DisplayHDR 600". */
    String claim(Profile profile);

    /** The specifications that it applies, each with its revision. */
    List<String> specifications(Profile profile);

    /** The certification plans whose certificates back a pass of this plan. One mode of a claim names the other. */
    default List<Plan> qualifiers(Profile profile) {
        return List.of();
    }

    /** Absent where temperature does not matter. */
    Optional<RoomWindow> room(Station station);

    /** Whether the unit must be on its HDMI input, to which a simulated bench then moves the cable. */
    default boolean needsHdmi() {
        return false;
    }

    /** Whether the link must carry HDR in 10 bits for this product. */
    default boolean needsTenBits(Profile profile) {
        return false;
    }

    /** What it would find missing from this bench for this product. No hardware is touched. */
    default List<StationFault> lacks(Profile profile, Bench bench) {
        return List.of();
    }

    /** The top rate of the second mode, if the unit must be switched to that. Its EDID may then differ from the usual one. */
    default Optional<Integer> secondModeHz(Profile profile) {
        return Optional.empty();
    }

    List<Step> steps(Session session);

    /** Every check that a pass requires, measured or not. A pure function. */
    List<Check> judge(Evidence evidence);

    /** What else the evidence shows, by name. A pure function. */
    default Map<String, String> findings(Evidence evidence) {
        return Map.of();
    }
}
