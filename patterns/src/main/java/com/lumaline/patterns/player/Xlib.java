package com.lumaline.patterns.player;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Optional;

/** One connection to an X server. It passes itself as each function's first argument, and serves any thread. */
final class Xlib {
    /** The bytes of a C long, a pointer and an X id. Xlib's structures are laid out in these. */
    static final int WORD = NativeLong.SIZE;

    // JNA unloads a library that nothing refers to, though the connection still points into it.
    private static final NativeLibrary CORE = NativeLibrary.getInstance("libX11.so.6");

    /** Loaded on first use, since drawing off-screen does without. */
    private static final class RandR {
        static final NativeLibrary LIBRARY = NativeLibrary.getInstance("libXrandr.so.2");
    }

    private final Pointer display;

    private Xlib(Pointer display) {
        this.display = display;
    }

    /** Absent if the server is not running, refuses this user, or has no screen of that number. */
    static Optional<Xlib> open(String name) {
        return Optional.ofNullable(function("XOpenDisplay").invokePointer(new Object[] {name}))
                .map(Xlib::new);
    }

    /** Gives back a structure that X allocated. */
    static void free(String function, Pointer structure) {
        function(function).invokeVoid(new Object[] {structure});
    }

    synchronized int call(String function, Object... arguments) {
        return function(function).invokeInt(withDisplay(arguments));
    }

    /** Calls a function that returns a window, a cursor, an atom or the like. */
    synchronized NativeLong id(String function, Object... arguments) {
        return (NativeLong) function(function).invoke(NativeLong.class, withDisplay(arguments));
    }

    synchronized Optional<Pointer> structure(String function, Object... arguments) {
        return Optional.ofNullable(function(function).invokePointer(withDisplay(arguments)));
    }

    /** Returns once the server has carried out every request, and its events have arrived. */
    void sync() {
        call("XSync", 0);
    }

    private Object[] withDisplay(Object... arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = display;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return all;
    }

    private static Function function(String name) {
        return (name.startsWith("XRR") ? RandR.LIBRARY : CORE).getFunction(name);
    }
}
