package com.lumaline.records;

import com.lumaline.input.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** The files that make up a store. */
public record DataFolder(Path path) {
    public static final String STORE_NAME = "lumaline.mv.db";
    public static final String HEAD_NAME = "station.head";

    public DataFolder {
        path = path.toAbsolutePath().normalize();
        if (path.toString().contains(";")) {
            throw new InputException(path.toString(), "the data folder's path cannot hold a semicolon.");
        }
    }

    public Path store() {
        return path.resolve(STORE_NAME);
    }

    public boolean hasStore() {
        return Files.isRegularFile(store());
    }

    public Path key() {
        return path.resolve("station.key");
    }

    /** Names the last entry that was written, so that a store which has lost its end is noticed. */
    public Path head() {
        return path.resolve(HEAD_NAME);
    }

    /** A store that is put aside inside a data folder, or made ready there, shares that folder's. */
    public Path attachments() {
        Path own = path.resolve("attachments");
        boolean aside = String.valueOf(path.getFileName()).matches("replaced-\\d{8}T[\\d.]+Z|\\.restoring");
        return aside && !Files.isDirectory(own) ? path.resolveSibling("attachments") : own;
    }

    public Path reports() {
        return path.resolve("reports");
    }

    public Path labels() {
        return path.resolve("labels");
    }

    public Path backups() {
        return path.resolve("backups");
    }

    /** Where other processes ask the one that has the store open for a view of it. */
    public Path snapshots() {
        return path.resolve("snapshots");
    }

    String url() {
        return "jdbc:h2:file:" + path.resolve("lumaline");
    }

    /** What it takes to make a file that only this user can read, where the file system has such rights. */
    public static FileAttribute<?>[] ownerOnly(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
    }
}
