package com.lumaline.run;

import com.lumaline.firmware.profile.ProfileSource;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known, and stored, before any hardware is touched.
 *
 * @param certifying whether a pass is a certificate rather than a line test report
 * @param qualifiedBy the certificates that this model and firmware held at the time
 * @param warnings what the operator was told before the start
 * @param waiver the temperature waiver that was in force, whether or not the room needed it
 * @param golden what a golden-unit check was held to
 */
public record RunStart(
        UUID id,
        String serial,
        String model,
        String firmware,
        String claim,
        String plan,
        boolean certifying,
        List<String> specifications,
        List<Certificate> qualifiedBy,
        String station,
        String operator,
        boolean simulated,
        OffsetDateTime startedAt,
        String software,
        ProfileSource profile,
        Purpose purpose,
        List<Warning> warnings,
        @Nullable Waiver waiver,
        @Nullable GoldenValues golden,
        Admitted admitted) {
    /** One that says nothing of the unit's past. */
    public RunStart(
            UUID id,
            String serial,
            String model,
            String firmware,
            String claim,
            String plan,
            boolean certifying,
            List<String> specifications,
            List<Certificate> qualifiedBy,
            String station,
            String operator,
            boolean simulated,
            OffsetDateTime startedAt,
            String software,
            ProfileSource profile,
            Purpose purpose,
            List<Warning> warnings,
            @Nullable Waiver waiver,
            @Nullable GoldenValues golden) {
        this(
                id,
                serial,
                model,
                firmware,
                claim,
                plan,
                certifying,
                specifications,
                qualifiedBy,
                station,
                operator,
                simulated,
                startedAt,
                software,
                profile,
                purpose,
                warnings,
                waiver,
                golden,
                Admitted.UNKNOWN);
    }

    /** Whether this is the full test of a DisplayHDR revision that gives a readiness report in place of a certificate. */
    public boolean preCheck() {
        return !certifying && plan.equals("displayhdr");
    }

    /** A passed run of a certification plan. */
    public record Certificate(UUID run, String claim, OffsetDateTime startedAt) {}
}
