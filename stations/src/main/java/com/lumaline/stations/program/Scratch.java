package com.lumaline.stations.program;

import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A new, empty folder for one run of a program, so that a file in it cannot be left from an earlier run. */
public final class Scratch implements AutoCloseable {
    private final Path folder;

    public Scratch() {
        try {
            folder = Files.createTempDirectory("lumaline");
        } catch (IOException e) {
            throw full(e);
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path write(String name, byte[] content) {
        try {
            return Files.write(file(name), content);
        } catch (IOException e) {
            throw full(e);
        }
    }

    private static StationFault full(IOException cause) {
        return new StationFault(
                FaultCode.DISK_FAILED,
                "A temporary file cannot be made: " + cause.getMessage() + ".",
                "Check the disk's free space.");
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(Scratch.class).warn("{} was left behind", folder, e);
        }
    }
}
