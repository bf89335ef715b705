package com.lumaline.firmware.profile;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A folder of profiles that people edit while the station runs. A file that cannot be read leaves its last good form in force. */
public final class ProfileFolder {
    /** @param problem why some file is not in force as it now stands */
    public record InForce(Profiles profiles, Optional<String> problem) {}

    /** @param stamps the size and time of each file that went into it, from just before that was read */
    private record Reading(Optional<Profile> profile, Map<Path, String> stamps, Optional<InputException> fault) {
        boolean current() {
            return !stamps.isEmpty()
                    && fault.isEmpty()
                    && stamps.entrySet().stream()
                            .allMatch(file -> file.getValue().equals(stamp(file.getKey())));
        }
    }

    private final Path folder;
    private Map<Path, Reading> readings = new TreeMap<>();

    /**
     * @param lastGood what was in force when the station last ran
     * @throws InputException for a bad file that has no earlier form, since its serials might go to another
     */
    public ProfileFolder(Path folder, List<ProfileSource> lastGood) {
        this.folder = folder;
        Map<Path, Reading> first = new TreeMap<>();
        for (Path file : Profiles.filesIn(folder)) {
            Reading reading = read(file, Optional.empty());
            if (reading.fault.isPresent()) {
                ProfileSource earlier = lastGood.stream()
                        .filter(source -> file.endsWith(source.file()))
                        .findFirst()
                        .orElseThrow(reading.fault::get);
                reading = new Reading(Optional.of(earlier.parse()), Map.of(), reading.fault);
            }
            first.put(file, reading);
        }
        readings = first;
    }

    /** Takes up whatever has changed. */
    public synchronized InForce look() {
        Optional<InputException> fault;
        try {
            Map<Path, Reading> now = new TreeMap<>();
            for (Path file : Profiles.filesIn(folder)) {
                Optional<Reading> before = Optional.ofNullable(readings.get(file));
                now.put(
                        file,
                        before.filter(Reading::current).orElseGet(() -> read(file, before.flatMap(Reading::profile))));
            }
            fault = now.values().stream()
                    .flatMap(reading -> reading.fault.stream())
                    .findFirst();
            if (now.values().stream().anyMatch(reading -> reading.profile.isEmpty())) {
                // The bad file may be one that was renamed as it was edited.
                readings.forEach(now::putIfAbsent);
            }
            readings = now;
        } catch (InputException e) {
            fault = Optional.of(e);
        }
        return new InForce(
                new Profiles(readings.values().stream()
                        .flatMap(reading -> reading.profile.stream())
                        .toList()),
                fault.map(why -> why.getMessage() + " What was in force before stays so."));
    }

    private static Reading read(Path file, Optional<Profile> before) {
        Map<Path, String> stamps = new HashMap<>(Map.of(file, stamp(file)));
        try {
            return new Reading(
                    Optional.of(ProfileFile.read(file, other -> stamps.put(other, stamp(other)))),
                    stamps,
                    Optional.empty());
        } catch (InputException e) {
            return new Reading(before, stamps, Optional.of(e));
        }
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
            return seen.size() + " " + seen.lastModifiedTime() + " " + seen.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
