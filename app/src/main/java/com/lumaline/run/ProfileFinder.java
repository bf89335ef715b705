package com.lumaline.run;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.ddc.MonitorControl;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the one profile that a serial belongs to. */
record ProfileFinder(Profiles profiles, Bench bench) {
    /** May read the connected unit's EDID and firmware level. */
    Profile find(String serial) {
        List<Profile> candidates = candidates(serial);
        return candidates.size() == 1 ? candidates.get(0) : tellApart(serial, candidates);
    }

    /** Does not touch the bench. */
    List<Profile> candidates(String serial) {
        if (serial.isEmpty()
                || serial.length() > Intake.LONGEST_SERIAL
                || serial.chars().anyMatch(Character::isISOControl)) {
            throw new ScanRefused(
                    ScanRefused.Kind.UNREADABLE,
                    "A serial has 1 to " + Intake.LONGEST_SERIAL + " printable characters. Scan it again.");
        }
        List<Profile> candidates = profiles.covering(serial);
        if (candidates.isEmpty()) {
            String remedy =
                    bench.simulated() && !profiles.covering("DEMO-000001").isEmpty()
                            ? "The simulated bench has serials such as DEMO-000001. A real unit needs a station file with real instruments."
                            : "Check the label, or add a profile whose serial_pattern matches it.";
            throw new ScanRefused(ScanRefused.Kind.UNKNOWN, "No profile matches the serial " + serial + ". " + remedy);
        }
        return candidates;
    }

    private Profile tellApart(String serial, List<Profile> candidates) {
        String why = "neither its EDID nor its firmware level tells them apart.";
        try {
            bench.display().awaitUnit(new StopSignal());
            Edid edid = Edid.decode(bench.display().edid());
            List<Profile> fitting = candidates.stream()
                    .filter(profile -> profile.expectedEdid()
                            .map(expected -> edid.differencesFrom(expected).isEmpty())
                            .orElse(true))
                    .toList();
            if (fitting.size() == 1 && fitting.get(0).expectedEdid().isPresent()) {
                return fitting.get(0);
            }
            Optional<String> firmware = bench.accessories().control().flatMap(MonitorControl::firmware);
            List<Profile> reported = fitting.stream()
                    .filter(profile -> firmware.filter(profile::hasFirmware).isPresent())
                    .toList();
            if (reported.size() == 1) {
                return reported.get(0);
            }
        } catch (StationFault fault) {
            why = "the unit could not be asked. " + fault.problem();
        }
        String names =
                candidates.stream().map(profile -> profile.source().file()).collect(Collectors.joining(" and "));
        throw new ScanRefused(
                ScanRefused.Kind.AMBIGUOUS,
                "The serial " + serial + " matches " + names + ", and " + why
                        + " Remove a stray copy, narrow a serial_pattern, or give each an expected EDID.");
    }
}
