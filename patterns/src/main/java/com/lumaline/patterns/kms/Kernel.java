package com.lumaline.patterns.kms;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;

/** The calls by which the player reaches a graphics device. A number below zero is minus the error's {@code errno}. */
interface Kernel {
    /** A test may put a fake in the place of the C library, but only for a root of its own. */
    static Kernel under(Path root) {
        return root.getParent() == null
                ? new Libc()
                : ServiceLoader.load(Kernel.class).findFirst().orElseGet(Libc::new);
    }

    /** The connector's lease from the X server in {@code DISPLAY}. Absent if there is none, or it lacks the connector. */
    OptionalInt lease(Port port);

    int open(Path device);

    int ioctl(int descriptor, long request, Pointer argument);

    Optional<Pointer> map(int descriptor, long offset, long bytes);

    void unmap(Pointer memory, long bytes);

    /** Gives 0 if nothing came in that time. */
    int read(int descriptor, Pointer into, int bytes, int waitMillis);
}
