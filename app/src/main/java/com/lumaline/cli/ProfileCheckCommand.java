package com.lumaline.cli;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.stations.bench.Bench;
import com.lumaline.workstation.profile.Readiness;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline profile check}. */
@Command(
        name = "check",
        description =
                "Say what each plan would still need. Exits 0 if nothing, 3 if something, and 1 if a unit would fail"
                        + " by its EDID or a declaration. No hardware is touched.")
final class ProfileCheckCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "A profile, or a folder of them; by default the station's.")
    private List<Path> files = List.of();

    @Option(names = "--station", paramLabel = "FILE", description = "Also say what equipment this station lacks.")
    private @Nullable Path station;

    @Option(
            names = "--edid",
            paramLabel = "FILE",
            description = "A unit's EDID; by default the profile's expected one.")
    private @Nullable Path edid;

    @Option(names = "--serial", paramLabel = "SERIAL", description = "The serial on that unit's label.")
    private @Nullable String serial;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Optional<Settings> settings = Optional.ofNullable(station).map(Settings::read);
        List<Path> named = files.isEmpty()
                ? List.of(settings.orElseThrow(() ->
                                new InputException("profile check", "name a profile, a folder of them, or --station."))
                        .get("profiles")
                        .path())
                : files;
        Optional<Edid> unit = Optional.ofNullable(edid).map(EdidFile::read).map(Edid::decode);
        Optional<Bench> bench = settings.map(Setup::benchOf);
        try {
            return named.stream()
                    .mapToInt(path -> check(path, unit, bench))
                    .max()
                    .orElseThrow();
        } finally {
            bench.ifPresent(Bench::close);
        }
    }

    private int check(Path path, Optional<Edid> unit, Optional<Bench> bench) {
        try {
            if (!Files.isDirectory(path)) {
                return check(path, Profiles.readFile(path), unit, bench);
            }
            return Profiles.read(path).all().stream()
                    .mapToInt(profile -> check(path.resolve(profile.source().file()), profile, unit, bench))
                    .max()
                    .orElseThrow();
        } catch (InputException e) {
            output.remark(String.valueOf(e.getMessage()));
            return ExitCode.BAD_INPUT;
        }
    }

    private int check(Path file, Profile profile, Optional<Edid> unit, Optional<Bench> bench) {
        List<Readiness> plans =
                Readiness.of(profile, unit, Optional.ofNullable(serial).map(String::strip), bench);
        List<String> lines = new ArrayList<>(ReadinessText.lines(file, profile, plans));
        if (unit.isEmpty() && profile.expectedEdid().isEmpty()) {
            lines.add("  No EDID was held against the claims; --edid gives one.");
        }
        if (bench.isEmpty()) {
            lines.add("  No station's equipment was counted; --station names one.");
        }
        output.print(ReadinessText.json(file, profile, plans), lines);
        return switch (Collections.max(plans.stream().map(Readiness::state).toList())) {
            case NOT_CLAIMED, READY -> ExitCode.PASS;
            case INCOMPLETE -> ExitCode.NO_VERDICT;
            case WOULD_FAIL -> ExitCode.FAIL;
        };
    }
}
