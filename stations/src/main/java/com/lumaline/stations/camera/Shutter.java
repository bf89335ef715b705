package com.lumaline.stations.camera;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.Rational;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.lumaline.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds a photograph's EXIF data to the exposure of one second that Adaptive-Sync 8.2 and 9.2 ask for. In a longer one
 * the box passes twice and fills in its own dropped frames.
 */
public final class Shutter {
    /** The settings next to 1 s are 0.8 s and 1.3 s. */
    private static final double TOLERANCE_SECONDS = 0.15;

    /** A shorter exposure leaves a gap that would be held against the unit. */
    private static final double SHORTEST_SECONDS = 0.97;

    private static final Logger LOG = LoggerFactory.getLogger(Shutter.class);

    private Shutter() {}

    /** Why the exposure that a file states will not do. */
    public static Optional<String> objection(Path file) {
        return stated(file).flatMap(seconds -> objection(String.valueOf(file.getFileName()), seconds));
    }

    public static Optional<String> objection(Camera.Photograph photo) {
        return stated(photo).flatMap(seconds -> objection(photo.name(), seconds));
    }

    /** Whether a file states its exposure at all, as a camera's own does. */
    public static boolean isStated(Path file) {
        return stated(file).isPresent();
    }

    public static boolean isStated(Camera.Photograph photo) {
        return stated(photo).isPresent();
    }

    private static Optional<String> objection(String name, Rational seconds) {
        return seconds.doubleValue() < SHORTEST_SECONDS || seconds.doubleValue() > 1 + TOLERANCE_SECONDS
                ? Optional.of(name + " was exposed for " + seconds.toSimpleString(true) + " s. Set the shutter to 1 s.")
                : Optional.empty();
    }

    private static Optional<Rational> stated(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return stated(file.toString(), in);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static Optional<Rational> stated(Camera.Photograph photo) {
        return stated(photo.name(), new ByteArrayInputStream(photo.content()));
    }

    private static Optional<Rational> stated(String name, InputStream content) {
        try {
            return ImageMetadataReader.readMetadata(content).getDirectoriesOfType(ExifSubIFDDirectory.class).stream()
                    .flatMap(exif -> Stream.ofNullable(exif.getRational(ExifSubIFDDirectory.TAG_EXPOSURE_TIME)))
                    .filter(Rational::isPositive)
                    .findFirst();
        } catch (ImageProcessingException | IOException e) {
            LOG.debug("No readable metadata in {}", name, e);
            return Optional.empty();
        }
    }
}
