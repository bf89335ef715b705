package com.lumaline.patterns.player;

import static com.lumaline.patterns.player.Xlib.WORD;

import com.lumaline.patterns.Size;
import com.sun.jna.Memory;
import com.sun.jna.NativeLong;

/**
 * A window over a whole X screen that shows no pointer and never has the keyboard focus. JOGL's own windows take the
 * focus as they open, and a wedge scanner's keys with it. This one overrides redirection, so no window manager can
 * focus, frame or move it either.
 */
final class PatternWindow {
    // Masks and codes of X.h, and offsets in XSetWindowAttributes and XVisibilityEvent of Xlib.h.
    private static final NativeLong KEYS_AND_BUTTONS = new NativeLong(0xF);
    private static final NativeLong VISIBILITY_CHANGES = new NativeLong(1 << 16);
    private static final NativeLong SET_DO_NOT_PROPAGATE_AND_OVERRIDE = new NativeLong((1 << 12) | (1 << 9));
    private static final NativeLong CARDINAL = new NativeLong(6);
    private static final int VISIBILITY_NOTIFY = 15;
    private static final int UNOBSCURED = 0;
    private static final int DO_NOT_PROPAGATE = 9 * WORD + 8;
    private static final int OVERRIDE_REDIRECT = DO_NOT_PROPAGATE + WORD;
    private static final int VISIBILITY_STATE = 5 * WORD;
    private static final int STRUCTURE_BYTES = 24 * WORD;

    private final XScreen screen;
    private final Xlib x;
    private final Size size;
    private final NativeLong window;
    private final Memory event = zeroed();

    /** Opens it black, above all others, at the depth of the screen. */
    PatternWindow(XScreen screen) {
        this.screen = screen;
        x = screen.connection();
        size = screen.size();
        NativeLong black = x.id("XBlackPixel", screen.number());
        window = x.id("XCreateSimpleWindow", screen.root(), 0, 0, size.width(), size.height(), 0, black, black);
        Memory attributes = zeroed();
        attributes.setInt(OVERRIDE_REDIRECT, 1);
        // A click that reached the root would open a window manager's menu over the pattern.
        attributes.setNativeLong(DO_NOT_PROPAGATE, KEYS_AND_BUTTONS);
        x.call("XChangeWindowAttributes", window, SET_DO_NOT_PROPAGATE_AND_OVERRIDE, attributes);
        x.call("XSelectInput", window, VISIBILITY_CHANGES);
        x.call("XStoreName", window, "Lumaline pattern");
        hidePointer();
        bypassCompositor();
        screen.keepAwake();
        x.call("XMapRaised", window);
        x.sync();
    }

    private void hidePointer() {
        NativeLong nothing = x.id("XCreateBitmapFromData", window, new byte[1], 1, 1);
        Memory colour = zeroed();
        x.call("XDefineCursor", window, x.id("XCreatePixmapCursor", nothing, nothing, colour, colour, 0, 0));
    }

    private void bypassCompositor() {
        Memory yes = zeroed();
        yes.setNativeLong(0, new NativeLong(1));
        x.call("XChangeProperty", window, x.id("XInternAtom", "_NET_WM_BYPASS_COMPOSITOR", 0), CARDINAL, 32, 0, yes, 1);
    }

    XScreen screen() {
        return screen;
    }

    long handle() {
        return window.longValue();
    }

    Size size() {
        return size;
    }

    /** Fails if any of the window was out of view at any time since the last call: a meter may have read it then. */
    void requireUncovered() {
        x.sync();
        while (x.call("XCheckTypedWindowEvent", window, VISIBILITY_NOTIFY, event) != 0) {
            if (event.getInt(VISIBILITY_STATE) != UNOBSCURED) {
                Size now = screen.size();
                throw new PlayerException(
                        now.equals(size)
                                ? "another window or console covered the pattern"
                                : "the screen changed from " + size + " to " + now);
            }
        }
    }

    private static Memory zeroed() {
        Memory structure = new Memory(STRUCTURE_BYTES);
        structure.clear();
        return structure;
    }
}
