package com.lumaline.run.plans;

import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.run.Session;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a long plan makes sure of before it starts, rather than find out at its end. */
final class Prerequisites {
    private Prerequisites() {}

    /** The fault of each of these that is not met. */
    static List<StationFault> unmet(Runnable... prerequisites) {
        List<StationFault> faults = new ArrayList<>();
        for (Runnable prerequisite : prerequisites) {
            try {
                prerequisite.run();
            } catch (StationFault fault) {
                faults.add(fault);
            }
        }
        return faults;
    }

    static void declared(List<Check> checks) {
        String missing = checks.stream()
                .filter(check -> check.requirement().basis() == Requirement.Basis.DECLARED
                        && check.outcome() == CheckOutcome.INCOMPLETE)
                .map(Check::note)
                .distinct()
                .collect(Collectors.joining(" "));
        if (!missing.isEmpty()) {
            throw new StationFault(
                    FaultCode.PROFILE_UNFIT, missing, "Add the maker's word under [declarations] in the profile.");
        }
    }

    /** The first of the station's probes that is fit for a test. */
    static Optional<WaveformProbe> probe(Bench bench, Predicate<WaveformProbe> fit) {
        return bench.accessories().probe().stream()
                .flatMap(probe -> probe.alternatives().stream())
                .filter(fit)
                .findFirst();
    }

    /** @param need the start of a sentence that says what the test needs */
    static WaveformProbe probe(Bench bench, Predicate<WaveformProbe> fit, String need) {
        return probe(bench, fit)
                .orElseThrow(() -> new StationFault(
                        FaultCode.INSTRUMENT_MISSING,
                        need + ", and this station has none.",
                        "Add one under [probe] in the station file."));
    }

    /** Gets the meter ready, and refuses one whose calibration would lapse before a plan of this length ends. */
    static void meterLasts(Session session, Duration needed) {
        session.prepareMeter();
        session.bench()
                .meter()
                .driver()
                .calibrationLasts()
                .filter(lasts -> lasts.compareTo(needed) < 0)
                .ifPresent(lasts -> {
                    throw new StationFault(
                            FaultCode.INSTRUMENT_UNFIT,
                            "The meter must be calibrated by hand every " + lasts.toMinutes()
                                    + " minutes, and this plan takes over " + needed.toMinutes() + ".",
                            "Certify with another meter. This one serves for the line plan.");
                });
    }

    /** Near True Black's limit most meters give noise as a figure, so only a stated floor shows that one can see it. */
    static void floorStated(HdrTier tier, OptionalDouble floorNits) {
        if (tier.trueBlack() && floorNits.isEmpty()) {
            throw new StationFault(
                    FaultCode.METER_FLOOR,
                    "True Black needs a meter whose floor is known, and this station states none.",
                    "Set floor under [colorimeter] in the station file, from the meter's data sheet.");
        }
    }

    static void meterSees(Limit black, OptionalDouble floorNits) {
        if (floorNits.isPresent() && !black.admits(floorNits.getAsDouble())) {
            throw new StationFault(
                    FaultCode.METER_FLOOR,
                    "The meter's floor of " + Figures.plain(floorNits.getAsDouble())
                            + " cd/m² is above this tier's black limit of " + Figures.plain(black.value()) + ".",
                    "Use a more sensitive meter.");
        }
    }
}
