package com.lumaline.patterns.player;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * JOGL with no window system, drawing in software and copying into memory that a graphics device scans out. So the
 * rasteriser on a station is the one that is tested. It is bound to the thread that opened it.
 */
final class Painter {
    /** Without any one of these, JOGL looks for an X server or a render node. */
    static final List<String> JVM_OPTIONS = List.of(
            "-Dnativewindow.ws.name=.egl", "-Djogl.quirks.force=NoSurfacelessCtx", "-Djogl.disable.opengldesktop=true");

    /** Mesa's own threads would only add their wake-ups to a few clears. */
    static final Map<String, String> ENVIRONMENT =
            Map.of("EGL_PLATFORM", "surfaceless", "LIBGL_ALWAYS_SOFTWARE", "1", "LP_NUM_THREADS", "0");

    private static final int SIDE = 32;

    /** Each copy draws its stars again, so a caption's many boxes go as one picture. */
    private static final int MOST_BOXES_ON_STARS = 16;

    private final GlCanvas canvas;

    private Painter(GlCanvas canvas) {
        this.canvas = canvas;
    }

    /** Fails unless all 1024 codes come back in each channel. */
    static Painter open() {
        Size size = new Size(SIDE, SIDE);
        Painter painter = new Painter(GlCanvas.withoutScreen(size));
        List<Box> cells = IntStream.rangeClosed(0, Rgb.MAX_CODE)
                .mapToObj(code -> new Box(
                        code % SIDE,
                        code / SIDE,
                        1,
                        1,
                        new Rgb(code, Rgb.MAX_CODE - code, (code + 341) & Rgb.MAX_CODE)))
                .toList();
        int pitch = SIDE * Integer.BYTES;
        ByteBuffer pixels = ByteBuffer.allocateDirect(SIDE * pitch).order(ByteOrder.LITTLE_ENDIAN);
        painter.paint(new Frame(size, Rgb.BLACK, cells), null, pixels, pitch);
        long wrong = cells.stream()
                .filter(cell -> !colourAt(pixels, pitch, cell.x(), cell.y()).equals(cell.colour()))
                .count();
        if (wrong > 0) {
            throw new PlayerException(wrong + " of 1024 codes came back wrong from " + painter.renderer());
        }
        return painter;
    }

    String renderer() {
        return canvas.surface().renderer();
    }

    /** @param held what the memory shows now, so that only what differs is copied; video memory is slow */
    void paint(Frame frame, @Nullable Frame held, ByteBuffer pixels, int pitch) {
        Size size = frame.size();
        canvas.resize(size);
        if (held == null
                || !held.background().equals(frame.background())
                || !held.stars().equals(frame.stars())
                || (frame.stars().isPresent()
                        && held.boxes().size() + frame.boxes().size() > MOST_BOXES_ON_STARS)) {
            canvas.copy(frame, new Box(0, 0, size.width(), size.height(), Rgb.BLACK), pixels, pitch);
            return;
        }
        for (Box box : held.boxes()) {
            canvas.copy(frame, box, pixels, pitch);
        }
        for (Box box : frame.boxes()) {
            canvas.copy(frame, box, pixels, pitch);
        }
    }

    static Rgb colourAt(ByteBuffer pixels, int pitch, int column, int row) {
        int pixel = pixels.getInt(row * pitch + column * Integer.BYTES);
        return new Rgb(pixel & Rgb.MAX_CODE, pixel >> 10 & Rgb.MAX_CODE, pixel >> 20 & Rgb.MAX_CODE);
    }
}
