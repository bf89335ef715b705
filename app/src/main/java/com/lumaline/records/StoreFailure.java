package com.lumaline.records;

import com.lumaline.stations.FaultCode;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;

/** Says in plain words why H2 failed. */
final class StoreFailure {
    static final String IN_USE = "another Lumaline has it open. Close that one, or use another --data folder.";
    static final String RESTORE = "Do not delete it. Bring back a backup with: lumaline restore";

    private StoreFailure() {}

    static boolean inUse(Throwable failure) {
        return causes(failure)
                .anyMatch(cause ->
                        cause instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1);
    }

    static StoreException of(Path file, String verb, Exception failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        String detail = Objects.requireNonNullElse(root.getMessage(), root.toString())
                .lines()
                .findFirst()
                .orElse("");
        String cannot = "The store " + file + " cannot be " + verb + ": ";
        if (inUse(failure)) {
            return new StoreException(FaultCode.STORE_IN_USE, cannot + IN_USE, failure);
        }
        if (root instanceof AccessDeniedException || (Files.exists(file) && !Files.isReadable(file))) {
            return new StoreException(FaultCode.STORE_DENIED, cannot + "permission denied.", failure);
        }
        if (root instanceof IOException && !(root instanceof EOFException)) {
            return new StoreException(
                    FaultCode.DISK_FAILED,
                    cannot + "the disk is full or failing (" + detail
                            + "). Free some space, then start Lumaline again.",
                    failure);
        }
        if (verb.equals("written")) {
            return new StoreException(
                    FaultCode.STORE_FAILED,
                    cannot + detail + ". Check the disk's free space, then the store with: lumaline verify",
                    failure);
        }
        return StoreException.damaged(cannot + "the file is damaged (" + detail + "). " + RESTORE, failure);
    }

    static StoreException damaged(Path file, String detail) {
        return StoreException.damaged(
                "The store " + file + " cannot be opened: the file is damaged (" + detail + "). " + RESTORE, null);
    }

    /** H2 would take an empty file for a new store. */
    static void requireContent(DataFolder folder) {
        if (folder.store().toFile().length() == 0) {
            throw damaged(folder.store(), "it is empty");
        }
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
