package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Size;
import com.lumaline.run.Evidence;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** One revision of the DisplayHDR CTS: its tiers, limits, pictures and steps. Plans and commands ask it, and name none of their own. */
public abstract sealed class Revision permits Cts10, LaterRevision {
    Revision() {}

    public static Revision of(HdrRevision name) {
        return switch (name) {
            case CTS_1_0 -> new Cts10();
            case CTS_1_1 -> new Cts11();
            case CTS_1_2 -> new Cts12();
        };
    }

    public static Revision of(Profile profile) {
        return of(profile.hdrOptions().revision());
    }

    /** Its name, with its tiers. */
    public abstract HdrRevision name();

    /** As records and reports name it. */
    public abstract String specification();

    /** False where some pass rules are not known, so that its full test is only a pre-check. */
    public boolean certifies() {
        return true;
    }

    /** What a pass stands for. */
    public String claim(HdrTier tier) {
        return name().claim(tier) + (certifies() ? "" : " pre-check");
    }

    /** What a sheet of readings may hold. */
    public abstract List<ReadingKind> readings();

    /** Judges readings that were taken elsewhere. */
    public abstract List<Check> judge(HdrTier tier, List<Reading> readings, OptionalDouble meterFloorNits);

    public abstract Optional<HdrTier> highestTier(List<Reading> readings, OptionalDouble meterFloorNits);

    /**
     * Its pictures by name.
     *
     * @param peakNits the EDID's peak, for a revision that has no codes of its own for white
     */
    public abstract Map<String, Supplier<Frame>> patterns(Size size, double peakNits);

    /** Why a profile cannot be tested under it, continuing a sentence that starts with the profile's file name. */
    Optional<String> objection(Profile profile) {
        return Optional.empty();
    }

    /** The limit that the meter's floor must be under. */
    public abstract Limit black(Profile profile);

    /** Makes sure that any file which the full test reads can be used. */
    void requireFiles(Profile profile) {}

    /** The full test. */
    abstract List<Step> steps(Session session);

    abstract List<Step> lineSteps(Session session);

    /** Those that rest on measuring. The line's are tightened by the guard band. */
    abstract List<Check> checks(Evidence evidence, boolean inFull, boolean withRiseTime);

    abstract List<Check> declarations(Profile profile);

    /** The clause of the ramp bars. */
    String rampClause() {
        return "7.2.1";
    }

    Map<String, String> findings(Evidence evidence) {
        return Map.of();
    }
}
