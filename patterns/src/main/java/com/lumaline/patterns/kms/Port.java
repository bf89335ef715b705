package com.lumaline.patterns.kms;

import java.nio.file.Path;

/**
 * A connector as the kernel lists it.
 *
 * @param root the folder that holds {@code dev} and {@code sys}, which is {@code /} outside tests
 * @param card such as "card0"
 * @param name such as {@code DP-1}
 * @param id the kernel's number for it, by which X knows it too
 */
public record Port(Path root, String card, String name, int id) {
    /** The system property by which a test names a root of its own. */
    public static final String ROOT_PROPERTY = "lumaline.machine";

    Path device() {
        return root.resolve("dev/dri").resolve(card);
    }
}
