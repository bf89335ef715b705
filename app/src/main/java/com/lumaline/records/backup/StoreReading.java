package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Head;
import com.lumaline.records.ReadOnlyStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A store as a command reads it: the file itself, or a view from the process that has it open. */
public final class StoreReading implements AutoCloseable {
    private final DataFolder folder;
    private final Optional<Head> head;
    private final ReadOnlyStore source;
    private final Optional<Path> scratch;

    private StoreReading(DataFolder folder, Optional<Head> head, ReadOnlyStore source, Optional<Path> scratch) {
        this.folder = folder;
        this.head = head;
        this.source = source;
        this.scratch = scratch;
    }

    public static StoreReading of(DataFolder folder) {
        // Read first, so that the store is at least as far on as its head.
        Optional<Head> head = Head.read(folder);
        return new StoreReading(folder, head, ReadOnlyStore.openOrView(folder), Optional.empty());
    }

    /** Reads the store in a backup, from a temporary folder. */
    public static StoreReading ofBackup(Path file) {
        try {
            DataFolder scratch = new DataFolder(Files.createTempDirectory("lumaline-"));
            try {
                return new StoreReading(
                        scratch, Optional.empty(), unpacked(file, scratch), Optional.of(scratch.path()));
            } catch (RuntimeException e) {
                Disk.discard(scratch.path());
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static ReadOnlyStore unpacked(Path zip, DataFolder into) {
        BackupFile.unpack(BackupFile.named(zip), into);
        return ReadOnlyStore.open(into).orElseThrow();
    }

    public DataFolder folder() {
        return folder;
    }

    public ReadOnlyStore source() {
        return source;
    }

    public Optional<Head> head() {
        return head;
    }

    /** Refuses a store that has lost its latest entries. */
    public void requireWhole() {
        head.ifPresent(last -> last.requireIn(source, folder));
    }

    @Override
    public void close() {
        source.close();
        scratch.ifPresent(Disk::discard);
    }
}
