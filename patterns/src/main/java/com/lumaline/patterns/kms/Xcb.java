package com.lumaline.patterns.kms;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A connection to an X server through XCB, which unlike Xlib can receive a lease. Replies are in X's wire format. */
final class Xcb implements AutoCloseable {
    private static final int REPLY_BYTES = 32;

    // JNA unloads a library that nothing refers to.
    private static final NativeLibrary CORE = NativeLibrary.getInstance("libxcb.so.1");
    private static final NativeLibrary RANDR = NativeLibrary.getInstance("libxcb-randr.so.0");

    private final Pointer connection;
    private final int screen;

    private Xcb(Pointer connection, int screen) {
        this.connection = connection;
        this.screen = screen;
    }

    /** Absent if the server is not running, or refuses this user. */
    static Optional<Xcb> connect(String display) {
        int[] screen = new int[1];
        Pointer connection = CORE.getFunction("xcb_connect").invokePointer(new Object[] {display, screen});
        return Optional.of(new Xcb(connection, screen[0])).filter(x -> x.call("connection_has_error") == 0);
    }

    /** The root window, found by stepping over the screens before it in the server's greeting. */
    int root() {
        Pointer setup = function("get_setup").invokePointer(new Object[] {connection});
        long at = 40 + (setup.getShort(24) + 3) / 4 * 4 + 8L * setup.getByte(29);
        for (int before = 0; before < screen; before++) {
            int depths = setup.getByte(at + 39);
            at += 40;
            for (int depth = 0; depth < depths; depth++) {
                at += 8 + 24L * setup.getShort(at + 2);
            }
        }
        return setup.getInt(at);
    }

    int call(String name, Object... arguments) {
        Object[] all =
                Stream.concat(Stream.of(connection), Stream.of(arguments)).toArray();
        return function(name).invokeInt(all);
    }

    /** Absent if the server answers with an error. */
    Optional<ByteBuffer> ask(String request, Object... arguments) {
        return reply(
                request,
                reply -> ByteBuffer.wrap(reply.getByteArray(0, REPLY_BYTES + 4 * reply.getInt(4)))
                        .order(ByteOrder.nativeOrder()),
                arguments);
    }

    /** The descriptor that comes with a reply. */
    Optional<Integer> askForDescriptor(String request, Object... arguments) {
        return reply(
                request,
                reply -> function(request + "_reply_fds")
                        .invokePointer(new Object[] {connection, reply})
                        .getInt(0),
                arguments);
    }

    private <T> Optional<T> reply(String request, Function<Pointer, T> read, Object... arguments) {
        Pointer reply = function(request + "_reply")
                .invokePointer(new Object[] {connection, call(request, arguments), Pointer.NULL});
        try {
            return Optional.ofNullable(reply).map(read);
        } finally {
            Native.free(Pointer.nativeValue(reply));
        }
    }

    private static com.sun.jna.Function function(String name) {
        return (name.startsWith("randr_") ? RANDR : CORE).getFunction("xcb_" + name);
    }

    @Override
    public void close() {
        function("disconnect").invokeVoid(new Object[] {connection});
    }
}
