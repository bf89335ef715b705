package com.lumaline.firmware.profile;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The products that a station knows. */
public record Profiles(List<Profile> all) {
    /** Reads every {@code .toml} file in a folder. One bad file refuses the lot: its serials might go to another. */
    public static Profiles read(Path folder) {
        return new Profiles(filesIn(folder).stream().map(ProfileFile::read).toList());
    }

    static List<Path> filesIn(Path folder) {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(Profiles::isProfile).sorted().toList();
        } catch (IOException e) {
            throw Files.isRegularFile(folder)
                    ? new InputException(folder.toString(), "this is a file, and a folder of profiles is needed.")
                    : InputException.of(folder, e);
        }
        if (files.isEmpty()) {
            throw new InputException(folder.toString(), "the folder holds no profile. A profile is a .toml file.");
        }
        return files;
    }

    /** Reads one profile, whatever else its folder holds. */
    public static Profile readFile(Path file) {
        return ProfileFile.read(file);
    }

    /** Whether a station reads a file of this name. Editors and macOS leave hidden companions beside a file. */
    public static boolean isProfile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".toml") && !name.startsWith(".") && !name.startsWith("~");
    }

    /** The profiles whose pattern the whole serial matches. */
    public List<Profile> covering(String serial) {
        return all.stream().filter(profile -> profile.covers(serial)).toList();
    }
}
