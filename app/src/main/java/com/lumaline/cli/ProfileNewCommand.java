package com.lumaline.cli;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.workstation.profile.ProfileDraft;
import com.lumaline.workstation.profile.Readiness;
import com.lumaline.workstation.profile.SuggestedTier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline profile new}. */
@Command(name = "new", description = "Draft a commented profile from the EDID of one good unit.")
final class ProfileNewCommand implements Callable<Integer> {
    @Option(
            names = "--serial",
            required = true,
            paramLabel = "EXAMPLE",
            description = "The serial on that unit's label.")
    private String serial = "";

    @Option(names = "--firmware", required = true, paramLabel = "F", description = "The firmware's version.")
    private String firmware = "";

    @Option(names = "--model", paramLabel = "NAME", description = "The model; by default its name in the EDID.")
    private @Nullable String model;

    @Option(
            names = "--tier",
            paramLabel = "TIER",
            converter = TierName.class,
            description = "The DisplayHDR tier; by default the one that the EDID suggests.")
    private @Nullable HdrTier tier;

    @Option(names = "--edid", paramLabel = "FILE", description = "The unit's EDID, in any form that Lumaline reads.")
    private @Nullable Path edidFile;

    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "Read the EDID of the unit on this station instead.")
    private @Nullable Path station;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.toml",
            description = "The profile to write. The EDID is saved beside it, as FILE.edid.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace those files if they exist.")
    private boolean force;

    @Mixin
    private final RevisionOption revision = new RevisionOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Edid edid = Edid.decode(edid());
        Optional<HdrTier> claimed = Optional.ofNullable(tier).or(() -> SuggestedTier.of(edid));
        Profile profile = new ProfileDraft(
                        edid,
                        serial,
                        model == null ? ProfileDraft.modelIn(edid) : model,
                        firmware,
                        claimed,
                        revision.given()
                                .orElse(ProfileDraft.revisionsWith(claimed).get(0)))
                .save(out, force);
        List<Readiness> plans = Readiness.of(profile, Optional.of(edid), Optional.of(serial.strip()), Optional.empty());
        List<String> lines =
                new ArrayList<>(List.of("Wrote " + out + " and " + ProfileDraft.edidBeside(out) + ".", ""));
        lines.addAll(ReadinessText.lines(out, profile, plans));
        if (profile.displayHdr().isEmpty()) {
            lines.add(
                    "The EDID suggests no DisplayHDR tier, so the line plan will measure no light. --tier claims one.");
        }
        warnOfOthers();
        output.print(ReadinessText.json(out, profile, plans), lines);
        return ExitCode.PASS;
    }

    /** A second firmware of one model often has the first one's serials and EDID. */
    private void warnOfOthers() {
        try {
            Profiles.read(out.toAbsolutePath().resolveSibling("")).covering(serial.strip()).stream()
                    .map(other -> other.source().file())
                    .filter(other -> !out.endsWith(other))
                    .forEach(
                            other -> output.remark(other + " matches this serial too. A station refuses the scan unless"
                                    + " the EDID or the firmware level tells the two apart."));
        } catch (InputException notAFolderOfProfiles) {
            LoggerFactory.getLogger(ProfileNewCommand.class)
                    .debug("No other profile was compared", notAFolderOfProfiles);
        }
    }

    private byte[] edid() {
        if (edidFile != null && station == null) {
            return EdidFile.read(edidFile);
        }
        if (edidFile != null || station == null) {
            throw new InputException(
                    "profile new", "give either --edid or --station, to say where the EDID comes from.");
        }
        try (Bench bench = Setup.benchOf(Settings.read(station))) {
            bench.simulation().ifPresent(simulation -> simulation.mount(serial.strip()));
            bench.display().awaitUnit(new StopSignal());
            byte[] bytes = bench.display().edid();
            if (!Edid.recognisable(bytes)) {
                throw new StationFault(
                        FaultCode.EDID_UNUSABLE,
                        "What was read from the display is not an EDID.",
                        "Check the video cable.");
            }
            return bytes;
        }
    }
}
