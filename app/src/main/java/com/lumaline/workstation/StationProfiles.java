package com.lumaline.workstation;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileFolder;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.records.Act;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The profiles in force at a station. An edit in their folder is taken up at the next look, and entered in the ledger. */
public final class StationProfiles {
    private static final String LAST_GOOD = "profiles-in-force.json";

    /** So that a bad edit does not stop a station that is started again. */
    record LastGood(String folder, List<ProfileSource> profiles) {}

    private record Log(Ledger ledger, boolean simulated, String station) {}

    private final Supplier<ProfileFolder.InForce> looking;
    private final Optional<Path> folder;
    private Optional<Log> log = Optional.empty();
    private List<ProfileSource> entered;
    private boolean enteredOnce;

    private StationProfiles(
            Supplier<ProfileFolder.InForce> looking, Optional<Path> folder, List<ProfileSource> entered) {
        this.looking = looking;
        this.folder = folder;
        this.entered = entered;
    }

    /** Profiles that nobody can edit, such as the demo's. */
    public static StationProfiles fixed(Profiles profiles) {
        return new StationProfiles(
                () -> new ProfileFolder.InForce(profiles, Optional.empty()), Optional.empty(), List.of());
    }

    /** Profiles that are found elsewhere at each look, and that no unit is tested by here. */
    public static StationProfiles found(Supplier<ProfileFolder.InForce> looking) {
        return new StationProfiles(looking, Optional.empty(), List.of());
    }

    /** @param data the folder of the station that goes on from what it last had in force; absent if any bad file is to be refused */
    public static StationProfiles in(Path given, Optional<DataFolder> data) {
        Path folder = given.toAbsolutePath().normalize();
        List<ProfileSource> lastGood = data.flatMap(StationProfiles::lastGood)
                .filter(kept -> kept.folder.equals(folder.toString()))
                .map(LastGood::profiles)
                .orElse(List.of());
        return new StationProfiles(new ProfileFolder(given, lastGood)::look, Optional.of(folder), lastGood);
    }

    private static Optional<LastGood> lastGood(DataFolder data) {
        try {
            return Optional.of(RecordJson.readWhole(Files.readString(data.path().resolve(LAST_GOOD)), LastGood.class));
        } catch (IOException | StoreException none) {
            return Optional.empty();
        }
    }

    synchronized void enterEditsIn(Ledger ledger, boolean simulated, String station) {
        log = Optional.of(new Log(ledger, simulated, station));
    }

    public synchronized ProfileFolder.InForce look() {
        ProfileFolder.InForce now = looking.get();
        List<ProfileSource> sources =
                now.profiles().all().stream().map(Profile::source).toList();
        if (folder.isPresent() && log.isPresent() && !(enteredOnce && sources.equals(entered))) {
            enter(log.get(), now.profiles().all());
            byte[] kept = RecordJson.write(new LastGood(folder.get().toString(), sources))
                    .getBytes(StandardCharsets.UTF_8);
            if (!sources.equals(entered)) {
                Disk.produce(log.get().ledger.folder().path().resolve(LAST_GOOD), out -> out.write(kept));
            }
            entered = sources;
            enteredOnce = true;
        }
        return now;
    }

    /** One entry for each model whose profiles are not those that were last entered. */
    private void enter(Log into, List<Profile> inForce) {
        Map<String, List<Profile>> byModel = new TreeMap<>();
        List<ProfileSource> sources = inForce.stream().map(Profile::source).toList();
        entered.stream()
                .filter(earlier -> !sources.contains(earlier))
                .flatMap(StationProfiles::modelOf)
                .forEach(model -> byModel.put(model, new ArrayList<>()));
        inForce.forEach(profile -> byModel.computeIfAbsent(profile.model(), model -> new ArrayList<>())
                .add(profile));
        byModel.forEach((model, profiles) -> {
            Map<String, String> details = details(profiles, into.station);
            if (!into.ledger
                    .last(model, into.simulated, Kind.PROFILE_TAKEN_UP)
                    .map(Act::details)
                    .equals(Optional.of(details))) {
                into.ledger.add(Kind.PROFILE_TAKEN_UP, "", model, into.simulated, details);
            }
        });
    }

    private static Map<String, String> details(List<Profile> profiles, String station) {
        Map<String, String> details = new TreeMap<>(Map.of("station", station));
        List<String> named = new ArrayList<>();
        for (Profile profile : profiles) {
            String revision = profile.source().revision();
            named.add(profile.source().file() + ", revision " + revision);
            details.put("revision_" + named.size(), revision);
            details.put(
                    "serial_pattern_" + named.size(), profile.serialPattern().pattern());
        }
        details.put("reason", named.isEmpty() ? "The profile was removed." : String.join("; ", named));
        return details;
    }

    private static Stream<String> modelOf(ProfileSource source) {
        try {
            return Stream.of(source.parse().model());
        } catch (InputException noLongerValid) {
            return Stream.empty();
        }
    }
}
