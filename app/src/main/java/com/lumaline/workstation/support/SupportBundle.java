package com.lumaline.workstation.support;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Settings;
import com.lumaline.input.Spelling;
import com.lumaline.records.Disk;
import com.lumaline.run.Software;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Records from the moment that it is made, and then saves a zip. Nothing of the store or the station's key goes in. */
public final class SupportBundle implements AutoCloseable {
    private static final int MOST_LOG_BYTES = 20 << 20;
    private static final List<String> PROPERTIES =
            List.of("java.version", "java.vendor", "os.name", "os.version", "os.arch");

    private final Recorder recorder = new Recorder();
    private final Secrets secrets;
    private final Map<String, byte[]> entries = new TreeMap<>();

    /** @param environment is searched for secrets, and never saved */
    public SupportBundle(Optional<Settings> station, Map<String, String> environment) {
        secrets = new Secrets(environment);
        station.map(new PublicSettings(secrets, environment)::of)
                .ifPresent(text -> put("station.toml", secrets.strikeKnown(text)));
    }

    /** What the doctor found, or why it could not start. */
    public void addReport(List<String> lines) {
        add("doctor.txt", String.join("\n", lines) + "\n");
    }

    public void addEdid(byte[] edid) {
        entries.put("unit.edid", edid.clone());
    }

    /** Without their comments, in which anything may stand. */
    public void addProfiles(Profiles profiles) {
        for (Profile profile : profiles.all()) {
            ProfileSource source = profile.source();
            add(
                    "profiles/" + source.file(),
                    Settings.parse(Path.of(source.file()), source.text())
                            .rewritten((setting, place) -> Optional.empty()));
        }
    }

    public void save(Path zip, Path data) {
        add(
                "versions.txt",
                Software.version() + "\n"
                        + PROPERTIES.stream()
                                .map(name -> name + " " + System.getProperty(name) + "\n")
                                .collect(Collectors.joining()));
        add("log/doctor.log", String.join("\n", recorder.log()));
        addLogs(data.resolve("log"));
        recorder.transcripts().forEach((title, transcript) -> {
            String stem = "wire/" + Spelling.fold(title.split(" on ", 2)[0]);
            String name = stem + ".txt";
            for (int number = 2; entries.containsKey(name); number++) {
                name = stem + "-" + number + ".txt";
            }
            put(name, transcript.text(secrets::strike));
        });
        Disk.produce(zip, out -> {
            try (ZipOutputStream archive = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    archive.putNextEntry(new ZipEntry(entry.getKey()));
                    archive.write(entry.getValue());
                }
            }
        });
    }

    /** The newest files, each whole, so that no secret is cut in two and missed. */
    private void addLogs(Path folder) {
        File[] found =
                folder.toFile().listFiles(file -> file.getName().matches("lumaline-[\\d.-]+log") && file.isFile());
        if (found == null) {
            add(
                    "log/missing.txt",
                    "No log could be read in " + folder + ". Name the station's data folder with --data.\n");
            return;
        }
        Arrays.sort(found, Comparator.comparing(File::lastModified).reversed());
        long room = MOST_LOG_BYTES;
        for (File log : found) {
            room -= log.length();
            try {
                add(
                        "log/" + log.getName(),
                        room < 0 ? "Left out for its size.\n" : InputFile.looseText(log.toPath(), MOST_LOG_BYTES));
            } catch (InputException e) {
                add("log/" + log.getName(), e.getMessage() + "\n");
            }
        }
    }

    private void add(String name, String text) {
        put(name, secrets.strike(text));
    }

    private void put(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        recorder.close();
    }
}
