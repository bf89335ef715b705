package com.lumaline.records;

import com.lumaline.input.InputException;
import com.lumaline.stations.FaultCode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes to files that a power cut leaves whole or not made. */
public final class Disk {
    private static final Logger LOG = LoggerFactory.getLogger(Disk.class);

    /** Room for the longest run's waveforms, and for closing the store. */
    private static final long RESERVE_BYTES = 128L << 20;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** Refuses to go on unless the disk can take so many bytes and still have room for testing. */
    public static void requireRoom(Path folder, long bytes) {
        long free = folder.toFile().getUsableSpace();
        if (free - RESERVE_BYTES < bytes) {
            throw new StoreException(
                    FaultCode.DISK_FAILED,
                    "The disk that holds " + folder + " is full: " + (free >> 20) + " MB are free, and "
                            + ((bytes >> 20) + (RESERVE_BYTES >> 20))
                            + " MB are needed. Free some space, then try again.",
                    null);
        }
    }

    /** Refuses a name that is taken, for a command that replaces files only when told to. */
    public static void requireAbsent(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    file.toString(), "this exists already. Choose another name, or add --force to replace it.");
        }
    }

    /** Makes a file, and the folders above it. A failure is an {@link InputException} that names the file. */
    public static void produce(Path file, Content content, FileAttribute<?>... rights) {
        inScratch(file, partial -> {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(Files.createFile(partial, rights)), 1 << 16)) {
                content.writeTo(out);
            }
            publish(partial, file);
        });
    }

    /** Refuses, before long work, a place where {@link #produce} could not begin. It makes the folders, but not the file. */
    public static void requireWritable(Path file) {
        inScratch(file, Files::createFile);
    }

    private interface ScratchWork {
        void on(Path partial) throws IOException;
    }

    private static void inScratch(Path file, ScratchWork work) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, and a file is needed.");
        }
        Path partial = file.toAbsolutePath().resolveSibling(".lumaline-" + UUID.randomUUID() + ".part");
        try {
            Path folder = Objects.requireNonNull(partial.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            work.on(partial);
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (UncheckedIOException e) {
            throw InputException.of(file, Objects.requireNonNull(e.getCause()));
        } finally {
            discard(partial);
        }
    }

    /** What a folder holds, by name. One that is not there holds nothing. */
    public static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Whether {@link #produce} began this file and has not finished it. */
    public static boolean isPartial(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.lumaline-.{36}\\.part");
    }

    /** Puts a finished file on the disk, and then gives it its name. */
    public static void publish(Path partial, Path file) throws IOException {
        try (FileChannel content = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        sync(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Makes a folder and those above it, so that a power cut does not take them away again. */
    public static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = Objects.requireNonNull(folder.toAbsolutePath().getParent());
            makeFolder(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    /** Puts a file's content, or a folder's list of names, on the disk. */
    public static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            if (!Files.isDirectory(path)) {
                throw e;
            }
            LOG.debug("This system does not sync folders", e);
        }
    }

    /** Removes a file or a folder of the program's own making, as far as it can. */
    public static void discard(Path scratch) {
        if (!Files.exists(scratch)) {
            return;
        }
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.warn("{} was not removed", scratch, e);
        }
    }
}
