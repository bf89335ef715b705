package com.lumaline.records;

import com.lumaline.input.InputException;
import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.LoggerFactory;

/** The right to write to a data folder, which one process has at a time. The system takes it back when that one dies. */
public final class StoreLock implements AutoCloseable {
    private final FileChannel file;

    private StoreLock(FileChannel file) {
        this.file = file;
    }

    public static StoreLock take(DataFolder folder) {
        try {
            Path path = Files.createDirectories(folder.path()).resolve("lumaline.lock");
            FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock(file)) {
                return new StoreLock(file);
            }
            file.close();
        } catch (IOException e) {
            throw InputException.of(folder.path(), e);
        }
        throw new StoreException(
                FaultCode.STORE_IN_USE,
                "The store " + folder.store() + " cannot be opened: " + StoreFailure.IN_USE,
                null);
    }

    private static boolean lock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(StoreLock.class).warn("The lock was not given back", e);
        }
    }
}
