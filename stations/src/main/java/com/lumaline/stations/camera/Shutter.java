package com.lumaline.stations.camera;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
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
 * the box passes twice and fills in its own dropped frames. A file that does not say is taken on trust.
 */
public final class Shutter {
    /** The settings next to 1 s are 0.8 s and 1.3 s. */
    private static final double TOLERANCE_SECONDS = 0.15;

    private static final Logger LOG = LoggerFactory.getLogger(Shutter.class);

    private Shutter() {}

    public static Optional<String> objection(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return objection(String.valueOf(file.getFileName()), in);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    public static Optional<String> objection(Camera.Photograph photo) {
        return objection(photo.name(), new ByteArrayInputStream(photo.content()));
    }

    private static Optional<String> objection(String name, InputStream content) {
        try {
            return ImageMetadataReader.readMetadata(content).getDirectoriesOfType(ExifSubIFDDirectory.class).stream()
                    .flatMap(exif -> Stream.ofNullable(exif.getRational(ExifSubIFDDirectory.TAG_EXPOSURE_TIME)))
                    .filter(seconds -> seconds.isPositive() && Math.abs(seconds.doubleValue() - 1) > TOLERANCE_SECONDS)
                    .findFirst()
                    .map(seconds ->
                            name + " was exposed for " + seconds.toSimpleString(true) + " s. Set the shutter to 1 s.");
        } catch (ImageProcessingException | IOException e) {
            LOG.debug("No readable metadata in {}", name, e);
            return Optional.empty();
        }
    }
}
