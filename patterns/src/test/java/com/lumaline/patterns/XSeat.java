package com.lumaline.patterns;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Objects;

/** The keyboard and the mouse of a test's X server, worked from outside the product. Close it before the server. */
public final class XSeat implements AutoCloseable {
    /** The focus of a server on which no window has it: keys then go to whatever is under the pointer. */
    public static final long UNDER_POINTER = 1;

    private static final int RETURN = 0xFF0D;
    private static final int SHIFT = 0xFFE1;
    private static final NativeLong NONE = new NativeLong(0);

    // JNA unloads a library that nothing refers to.
    private static final NativeLibrary XLIB = NativeLibrary.getInstance("libX11.so.6");
    private static final NativeLibrary XTEST = NativeLibrary.getInstance("libXtst.so.6");

    private final Pointer display;

    public XSeat(Xvfb server) {
        this(server.display());
    }

    public XSeat(String name) {
        display = Objects.requireNonNull(function("XOpenDisplay").invokePointer(new Object[] {name}));
    }

    /** Types letters, digits, dashes and line ends through XTEST, as a wedge scanner does. */
    public void type(String text) {
        for (char key : text.toCharArray()) {
            boolean capital = Character.isUpperCase(key);
            if (capital) {
                key(SHIFT, 1);
            }
            int symbol = key == '\n' ? RETURN : key;
            key(symbol, 1);
            key(symbol, 0);
            if (capital) {
                key(SHIFT, 0);
            }
        }
        sync();
    }

    private void key(int symbol, int down) {
        int code = call("XKeysymToKeycode", display, new NativeLong(symbol)) & 0xFF;
        call("XTestFakeKeyEvent", display, code, down, NONE);
    }

    /** Moves the pointer to a place on a screen, and clicks there. */
    public void click(int screen, int x, int y) {
        call("XWarpPointer", display, NONE, root(screen), 0, 0, 0, 0, x, y);
        call("XTestFakeButtonEvent", display, 1, 1, NONE);
        call("XTestFakeButtonEvent", display, 1, 0, NONE);
        sync();
    }

    /** The window that has the keyboard focus. */
    public long focus() {
        long[] window = new long[1];
        call("XGetInputFocus", display, window, new int[1]);
        return window[0];
    }

    /** The size and place of the top-level window that holds this one, as in 1280x800+0+0. */
    public String boundsOf(long window) {
        long[] root = new long[1];
        long[] parent = new long[1];
        long[] unused = new long[1];
        call("XQueryTree", display, new NativeLong(window), root, parent, unused, unused);
        if (parent[0] != root[0]) {
            return boundsOf(parent[0]);
        }
        int[][] box = new int[4][1];
        call("XGetGeometry", display, new NativeLong(window), root, box[0], box[1], box[2], box[3], unused, unused);
        return box[2][0] + "x" + box[3][0] + "+" + box[0][0] + "+" + box[1][0];
    }

    /** Opens a small window that takes the focus, and closes it again, as some other program might. */
    public void flashWindow(int screen) {
        Object window = function("XCreateSimpleWindow")
                .invoke(NativeLong.class, new Object[] {display, root(screen), 0, 0, 20, 20, 0, NONE, NONE});
        call("XMapRaised", display, window);
        call("XSetInputFocus", display, window, (int) UNDER_POINTER, NONE);
        call("XDestroyWindow", display, window);
        sync();
    }

    private Object root(int screen) {
        return function("XRootWindow").invoke(NativeLong.class, new Object[] {display, screen});
    }

    private void sync() {
        call("XSync", display, 0);
    }

    private static int call(String name, Object... arguments) {
        return function(name).invokeInt(arguments);
    }

    private static Function function(String name) {
        return (name.startsWith("XTest") ? XTEST : XLIB).getFunction(name);
    }

    @Override
    public void close() {
        call("XCloseDisplay", display);
    }
}
