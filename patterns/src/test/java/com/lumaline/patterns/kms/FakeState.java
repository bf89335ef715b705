package com.lumaline.patterns.kms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state of a fake graphics device, in a mapped file that the test and the player's process both see. So it outlives
 * a player, as a kernel's does.
 */
final class FakeState {
    static final int PLANE = 31;
    static final int CRTC = 51;
    static final int ENCODER = 60;
    static final int CONNECTOR = 77;

    /** A property's id is its place here, plus one. An enumeration's values are not the kernel's, and need not be. */
    static final List<Property> PROPERTIES = Stream.of(
                    Stream.of(
                                    "CRTC_ID",
                                    "link-status=Good,Bad",
                                    "HDR_OUTPUT_METADATA",
                                    "Colorspace=Default,BT709_YCC,BT2020_RGB",
                                    "max bpc",
                                    "Broadcast RGB=Automatic,Full,Limited 16:235",
                                    "color format=AUTO,YUV 4:4:4,RGB",
                                    "vrr_capable")
                            .map(text -> Property.of(CONNECTOR, text)),
                    Stream.of("MODE_ID", "ACTIVE", "GAMMA_LUT", "DEGAMMA_LUT", "CTM", "VRR_ENABLED")
                            .map(text -> Property.of(CRTC, text)),
                    Stream.of("type FB_ID CRTC_ID SRC_X SRC_Y SRC_W SRC_H CRTC_X CRTC_Y CRTC_W CRTC_H".split(" "))
                            .map(text -> Property.of(PLANE, text)))
            .flatMap(each -> each)
            .toList();

    /** What the kernel keeps besides properties. */
    enum Counter {
        IDS,
        COMMITS,
        FLIPS,
        /** The errno that every atomic commit gets. */
        REFUSAL,
        /** How many of the next calls are interrupted. */
        INTERRUPTS
    }

    record Property(int object, String name, List<String> choices) {
        static Property of(int object, String text) {
            String[] parts = text.split("=");
            return new Property(object, parts[0], parts.length > 1 ? List.of(parts[1].split(",")) : List.of());
        }
    }

    private final Path folder;
    private final LongBuffer values;

    FakeState(Path root) {
        folder = root.resolve("kernel");
        values = map("state", 1024).asLongBuffer();
    }

    ByteBuffer map(String name, long bytes) {
        try (FileChannel file = FileChannel.open(
                Files.createDirectories(folder).resolve(name),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
            return file.map(FileChannel.MapMode.READ_WRITE, 0, Math.max(bytes, file.size()))
                    .order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int index(int object, String name) {
        return IntStream.range(0, PROPERTIES.size())
                .filter(i -> PROPERTIES.get(i).object == object
                        && PROPERTIES.get(i).name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    long[] all() {
        long[] copy = new long[PROPERTIES.size()];
        values.get(0, copy);
        return copy;
    }

    long get(int object, String name) {
        return values.get(index(object, name));
    }

    void set(int index, long value) {
        values.put(index, value);
    }

    long get(Counter counter) {
        return values.get(PROPERTIES.size() + counter.ordinal());
    }

    long add(Counter counter, long amount) {
        set(PROPERTIES.size() + counter.ordinal(), get(counter) + amount);
        return get(counter);
    }

    /** No bytes if there is no such file. */
    byte[] read(String name) {
        try {
            return Files.exists(folder.resolve(name)) ? Files.readAllBytes(folder.resolve(name)) : new byte[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String name) {
        return new String(read(name), StandardCharsets.UTF_8);
    }

    void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] content) {
        try {
            Path file = folder.resolve(name).normalize();
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.move(
                    Files.write(Files.createTempFile(folder, "new", ""), content),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The path of one of the connector's files in sysfs, as {@link #write} takes it. */
    String sysfs(String file) {
        return "../sys/class/drm/card0-" + text("connector") + "/" + file;
    }

    Optional<Mode> mode() {
        return get(CRTC, "ACTIVE") == 0
                ? Optional.empty()
                : Optional.of(new Mode(read("blob-" + get(CRTC, "MODE_ID"))));
    }

    /** Lines are padded, as on real cards. */
    static int pitch(int width) {
        return (width * 4 / 256 + 1) * 256;
    }
}
