package com.lumaline.patterns.player;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A running player process. Every call has a deadline; after a {@link PlayerException} the process is gone. */
public final class Player implements AutoCloseable {
    private static final Duration STARTUP = Duration.ofSeconds(40);
    private static final Duration ANSWER = Duration.ofSeconds(10);

    private final ChildProcess child;
    private final Surface surface;

    private Player(List<String> arguments, Map<String, String> environment) {
        List<String> launch = new ArrayList<>(List.of("-Djogl.disable.opengles=true", PlayerMain.class.getName()));
        launch.addAll(arguments);
        child = new ChildProcess(launch, environment);
        surface = child.exchange(
                STARTUP, out -> {}, in -> new Surface(Wire.readSize(in), in.readInt(), in.readDouble(), in.readUTF()));
    }

    /**
     * Covers the X screen with this name, such as {@code :0.1}, and shows black. Once anything else has covered it, the
     * next call fails.
     */
    public static Player fullScreen(String x11) {
        return new Player(List.of(), Map.of("DISPLAY", x11));
    }

    /** Draws off-screen, with the OpenGL of the X screen with this name. */
    public static Player offScreen(String x11, Size size) {
        return new Player(List.of(String.valueOf(size.width()), String.valueOf(size.height())), Map.of("DISPLAY", x11));
    }

    public Surface surface() {
        return surface;
    }

    /** Shows a frame, and makes sure that the row under the probe was drawn in exactly its codes. */
    public void show(Frame frame) {
        Raster row = ask(Wire.Request.SHOW, out -> Wire.write(out, frame), Wire::readRaster);
        Rgb drawn = row.at(frame.size().width() / 2, 0);
        if (!drawn.equals(frame.centre())) {
            close();
            throw new PlayerException("it drew " + drawn + " in place of " + frame.centre());
        }
    }

    /** Shows a frame and returns every pixel as OpenGL holds it. */
    public Raster readBack(Frame frame) {
        return ask(Wire.Request.READ_BACK, out -> Wire.write(out, frame), Wire::readRaster);
    }

    /** How many of the 1024 codes do not come back as they were sent, in any channel. */
    public int wrongCodes() {
        int side = 32;
        int width = Math.max(1, surface.size().width() / side / 4);
        int height = Math.max(1, surface.size().height() / side / 4);
        List<Box> cells = IntStream.rangeClosed(0, Rgb.MAX_CODE)
                .mapToObj(code -> new Box(code % side * width, code / side * height, width, height, Rgb.gray(code)))
                .toList();
        Raster drawn = readBack(new Frame(surface.size(), Rgb.BLACK, cells));
        return (int) cells.stream()
                .filter(cell -> !drawn.at(cell.x(), cell.y()).equals(cell.colour()))
                .count();
    }

    /** Starts a sequence and returns once its first frame is up. It plays until something else is shown. */
    public void play(Sequence sequence) {
        ask(Wire.Request.PLAY, out -> Wire.write(out, sequence), in -> true);
    }

    /** The timing of the sequence that is playing. Asking can itself delay a swap, so ask after measuring. */
    public SwapLog swaps() {
        return ask(Wire.Request.SWAPS, out -> {}, Wire::readSwapLog);
    }

    /** Whether the process is alive, nothing has covered its window, and the screen is still in the same mode. */
    public boolean coversScreen() {
        try {
            Surface now = ask(
                    Wire.Request.SCREEN_MODE,
                    out -> {},
                    in -> new Surface(Wire.readSize(in), surface.bits(), in.readDouble(), surface.renderer()));
            return now.equals(surface);
        } catch (PlayerException e) {
            return false;
        }
    }

    public ProcessHandle process() {
        return child.handle();
    }

    private <T> T ask(Wire.Request request, ChildProcess.Writer body, ChildProcess.Reader<T> reply) {
        return child.ask(ANSWER, request, body, reply);
    }

    @Override
    public void close() {
        child.kill();
    }
}
