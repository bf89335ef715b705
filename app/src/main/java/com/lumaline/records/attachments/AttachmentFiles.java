package com.lumaline.records.attachments;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.StoreException;
import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The attachments of a data folder, a file each. None is ever removed. */
public record AttachmentFiles(DataFolder folder) {
    private static final Pattern SHA256 = Pattern.compile("[0-9a-f]{64}");

    /** What is done with each of them. */
    public interface Visit {
        void accept(Packed packed) throws IOException;
    }

    public Optional<Packed> find(String sha256) {
        if (!SHA256.matcher(sha256).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Packed(sha256, Files.readAllBytes(pathOf(sha256))));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw failure("read", InputException.of(pathOf(sha256), e));
        }
    }

    /** It is on the disk when this returns. A copy that is there already is kept, unless it is damaged. */
    public void add(Packed packed) {
        Path file = pathOf(packed.sha256());
        try {
            if (lacks(packed)) {
                Disk.makeFolder(Objects.requireNonNull(file.getParent()));
                Disk.produce(file, out -> out.write(packed.bytes()));
            }
        } catch (IOException e) {
            throw failure("written", InputException.of(file, e));
        } catch (InputException e) {
            throw failure("written", e);
        }
    }

    /** For many at once. They are on the disk only after {@link #sync}. */
    public void addUnsynced(Packed packed) throws IOException {
        if (lacks(packed)) {
            Path file = pathOf(packed.sha256());
            Disk.makeFolder(Objects.requireNonNull(file.getParent()));
            Disk.requireRoom(folder.attachments(), packed.bytes().length);
            Files.write(file, packed.bytes());
        }
    }

    public void sync() throws IOException {
        for (Path group : Disk.list(folder.attachments())) {
            for (Path file : Disk.list(group)) {
                Disk.sync(file);
            }
            Disk.sync(group);
        }
    }

    public void forEach(Visit visit) throws IOException {
        for (Path group : Disk.list(folder.attachments())) {
            for (Path file : Disk.list(group)) {
                Optional<Packed> packed = find(String.valueOf(file.getFileName()));
                if (packed.isPresent()) {
                    visit.accept(packed.get());
                }
            }
        }
    }

    private boolean lacks(Packed packed) {
        return !Files.exists(pathOf(packed.sha256()))
                || find(packed.sha256()).flatMap(Packed::content).isEmpty();
    }

    private Path pathOf(String sha256) {
        return folder.attachments().resolve(sha256.substring(0, 2)).resolve(sha256);
    }

    private static StoreException failure(String verb, InputException cause) {
        return new StoreException(
                FaultCode.DISK_FAILED,
                "A trace or photograph cannot be " + verb + ", so the disk is full or failing. " + cause.getMessage(),
                cause);
    }
}
