package com.lumaline.workstation;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileFolder;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import com.lumaline.records.events.Product;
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
import java.util.stream.Collectors;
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

    /** One entry for each model and firmware whose revision is not the one that was last entered. */
    private void enter(Log into, List<Profile> inForce) {
        Map<String, List<ProfileSource>> byProduct = new TreeMap<>();
        List<ProfileSource> sources = inForce.stream().map(Profile::source).toList();
        entered.stream()
                .filter(earlier -> !sources.contains(earlier))
                .flatMap(StationProfiles::subjectOf)
                .forEach(subject -> byProduct.put(subject, new ArrayList<>()));
        inForce.forEach(profile -> byProduct
                .computeIfAbsent(Product.subject(profile.model(), profile.firmware()), subject -> new ArrayList<>())
                .add(profile.source()));
        byProduct.forEach((subject, files) -> {
            String revision = files.stream().map(ProfileSource::revision).collect(Collectors.joining(", "));
            String before = into.ledger
                    .last(subject, into.simulated, Kind.PROFILE_TAKEN_UP)
                    .map(act -> act.detail("revision"))
                    .orElse("");
            if (!revision.equals(before)) {
                String names = files.stream().map(ProfileSource::file).collect(Collectors.joining(", "));
                into.ledger.add(
                        Kind.PROFILE_TAKEN_UP,
                        "",
                        subject,
                        into.simulated,
                        Map.of(
                                "revision",
                                revision,
                                "file",
                                names,
                                "station",
                                into.station,
                                "reason",
                                files.isEmpty()
                                        ? "The profile was removed."
                                        : "Revision " + revision + " of " + names));
            }
        });
    }

    private static Stream<String> subjectOf(ProfileSource source) {
        try {
            Profile profile = source.parse();
            return Stream.of(Product.subject(profile.model(), profile.firmware()));
        } catch (InputException noLongerValid) {
            return Stream.empty();
        }
    }
}
