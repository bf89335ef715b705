package com.lumaline.patterns.player;

import static com.lumaline.patterns.player.Xlib.WORD;

import com.lumaline.patterns.Size;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One screen of an X server. Size and rate are asked anew each time, since another unit may bring another mode. */
final class XScreen {
    // Offsets in XRRScreenResources, XRRCrtcInfo and XRRModeInfo of Xrandr.h.
    private static final int CRTC_COUNT = 2 * WORD;
    private static final int CRTCS = 3 * WORD;
    private static final int MODE_COUNT = 6 * WORD;
    private static final int MODES = 7 * WORD;
    private static final int CRTC_MODE = WORD + 16;
    private static final int DOT_CLOCK = WORD + 8;
    private static final int COLUMNS = 2 * WORD + 16;
    private static final int LINES = 2 * WORD + 32;
    private static final int MODE_FLAGS = 5 * WORD + 32;
    private static final int MODE_BYTES = MODE_FLAGS + WORD;
    private static final int INTERLACED = 0x10;

    private final Xlib x;
    private final NativeLong root;

    /** Connects to the screen with this name, such as {@code :0.1}. */
    XScreen(String name) {
        x = Xlib.open(name).orElseThrow(() -> new PlayerException(whyNot(name)));
        root = x.id("XDefaultRootWindow");
    }

    private static String whyNot(String name) {
        String server = name.replaceFirst("\\.\\d+$", "");
        return Xlib.open(server)
                .map(other -> IntStream.range(0, other.call("XScreenCount"))
                        .mapToObj(screen -> server + "." + screen)
                        .collect(Collectors.joining(" and ", "there is no such screen; its X server has only ", "")))
                .orElse("the X screen cannot be opened");
    }

    Xlib connection() {
        return x;
    }

    NativeLong root() {
        return root;
    }

    /** The 1 of {@code :0.1}. */
    int number() {
        return x.call("XDefaultScreen");
    }

    Size size() {
        int[] width = new int[1];
        int[] height = new int[1];
        long[] unused = new long[1];
        x.call("XGetGeometry", root, unused, unused, unused, width, height, unused, unused);
        return new Size(width[0], height[0]);
    }

    /** The rate of the screen's first lit output; 0 if none is lit or X does not tell. */
    double refreshHz() {
        Optional<Pointer> resources = x.structure("XRRGetScreenResourcesCurrent", root);
        double hertz = resources.flatMap(this::litMode).map(XScreen::rateHz).orElse(0.0);
        resources.ifPresent(held -> Xlib.free("XRRFreeScreenResources", held));
        return hertz;
    }

    private Optional<Pointer> litMode(Pointer resources) {
        return IntStream.range(0, resources.getInt(CRTC_COUNT))
                .mapToObj(crtc -> resources.getPointer(CRTCS).getNativeLong((long) crtc * WORD))
                .flatMap(crtc -> modeOf(resources, crtc).stream())
                .findFirst();
    }

    private Optional<Pointer> modeOf(Pointer resources, NativeLong crtc) {
        return x.structure("XRRGetCrtcInfo", resources, crtc).flatMap(info -> {
            NativeLong id = info.getNativeLong(CRTC_MODE);
            Xlib.free("XRRFreeCrtcInfo", info);
            return IntStream.range(0, resources.getInt(MODE_COUNT))
                    .mapToObj(mode -> resources.getPointer(MODES).share((long) mode * MODE_BYTES))
                    .filter(mode -> mode.getNativeLong(0).equals(id))
                    .findFirst();
        });
    }

    private static double rateHz(Pointer mode) {
        double dots = (double) mode.getInt(COLUMNS) * mode.getInt(LINES);
        int fields = (mode.getNativeLong(MODE_FLAGS).longValue() & INTERLACED) == 0 ? 1 : 2;
        return dots > 0 ? fields * mode.getNativeLong(DOT_CLOCK).doubleValue() / dots : 0;
    }

    /** Ends the screen saver, and restarts the idle time that it and power saving count. Their settings stay. */
    void keepAwake() {
        x.call("XResetScreenSaver");
        x.call("XFlush");
    }
}
