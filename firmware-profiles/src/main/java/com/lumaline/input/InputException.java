package com.lumaline.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message names the file, the place and the cause, and is meant for the user. */
public final class InputException extends RuntimeException {
    private static final int LONGEST_CAUSE = 600;

    public InputException(String source, String cause) {
        super(source + ": " + brief(cause));
    }

    public InputException(String source, long line, String cause) {
        super(source + ", line " + line + ": " + brief(cause));
    }

    /** A cause quotes the input, which can be a whole file on one line. */
    private static String brief(String cause) {
        return cause.length() <= LONGEST_CAUSE
                ? cause
                : cause.substring(0, LONGEST_CAUSE / 3) + "…" + cause.substring(cause.length() - LONGEST_CAUSE / 3);
    }

    /** Says in plain words why a file could not be read or written. */
    public static InputException of(Path file, IOException failure) {
        return new InputException(file.toString(), reason(file, failure));
    }

    private static String reason(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "this is a file, and a folder is needed.";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason() + ".";
        }
        return Files.isDirectory(file) ? "this is a folder, and a file is needed." : failure.getMessage() + ".";
    }
}
