package com.lumaline.stations.camera;

import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tethered camera whose software drops each photograph into a folder. A person presses the shutter. */
record FolderCamera(Path folder, Duration timeout) implements Camera {
    private static final Duration POLL = Duration.ofMillis(200);

    /** Some file systems keep times to 2 s. */
    private static final Duration TIME_STEP = Duration.ofSeconds(2);

    @Override
    public Instrument identity() {
        return new Instrument("camera", "watched folder", "", folder.toString());
    }

    @Override
    public boolean automatic() {
        return false;
    }

    @Override
    public void checkReady() {
        files();
    }

    @Override
    public Optional<Photograph> take(int iso, Runnable armed, StopSignal stop) {
        List<Path> earlier = files();
        Set<String> taken = earlier.stream().map(FolderCamera::stem).collect(Collectors.toSet());
        long sinceMillis = Instant.now().minus(TIME_STEP).toEpochMilli();
        armed.run();
        Deadline deadline = Deadline.after(timeout);
        Map<Path, Long> sizes = new HashMap<>();
        while (!stop.isRaised()) {
            Optional<Photograph> found = files().stream()
                    .filter(file -> WholePhoto.isNamedLikeOne(file) && !taken.contains(stem(file)))
                    .filter(file -> file.toFile().isFile() && file.toFile().lastModified() >= sinceMillis)
                    .filter(file -> hasStoppedGrowing(file, sizes))
                    .flatMap(file -> WholePhoto.read(file).stream())
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
            if (deadline.passed()) {
                throw new StationFault(
                        FaultCode.NO_PHOTOGRAPH,
                        "No new JPEG or PNG came from the camera into " + folder + " in " + Durations.text(timeout)
                                + ".",
                        "Check that its software saves there, under a new name each time, and that its clock is right.");
            }
            stop.await(POLL);
        }
        return Optional.empty();
    }

    /** The same for a photograph and for the part-file or the raw file that came before it. */
    private static String stem(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("^[.~]+", "")
                .replaceFirst("(?i)(\\.(jpe?g|png)(\\..*)?|\\.[^.]*)$", "");
    }

    private static boolean hasStoppedGrowing(Path file, Map<Path, Long> sizes) {
        Long size = file.toFile().length();
        return size.equals(sizes.put(file, size));
    }

    private List<Path> files() {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new StationFault(
                    FaultCode.NO_PHOTOGRAPH,
                    "The camera's folder " + folder + " cannot be read.",
                    "Make it, or correct folder under [camera] in the station file.");
        }
    }
}
