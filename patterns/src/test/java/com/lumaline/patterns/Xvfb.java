package com.lumaline.patterns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** An X server of the test's own, with no window manager, whose frame buffers can be read from outside. */
public final class Xvfb implements AutoCloseable {
    private static final int XWD_COLOUR_BYTES = 12;

    private record Screen(Size size, int depth) {}

    private final Path folder;
    private final Process process;
    private final String server;
    private final List<Screen> screens;

    public Xvfb(Size size, int depth) {
        this(List.of(new Screen(size, depth)));
    }

    /** The reference station: the kiosk's screen 0 at depth 24, and the unit's screen 1 at depth 30. */
    public static Xvfb twoScreens(Size kiosk, Size unit) {
        return new Xvfb(List.of(new Screen(kiosk, 24), new Screen(unit, 30)));
    }

    private Xvfb(List<Screen> screens) {
        this.screens = screens;
        try {
            folder = Files.createTempDirectory("xvfb");
            List<String> command = new ArrayList<>(
                    List.of("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-fbdir", folder.toString()));
            for (int number = 0; number < screens.size(); number++) {
                Screen screen = screens.get(number);
                command.addAll(List.of("-screen", String.valueOf(number), screen.size() + "x" + screen.depth()));
            }
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            server = ":" + Objects.requireNonNull(process.inputReader().readLine(), "Xvfb did not start");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of the last screen, which of two is the unit's. */
    public String display() {
        return screens.size() == 1 ? server : display(screens.size() - 1);
    }

    public String display(int number) {
        return server + "." + number;
    }

    /** What is on the last screen, which must have depth 30. */
    public Raster screen() {
        int last = screens.size() - 1;
        return new Raster(screens.get(last).size(), pixels(last));
    }

    /** A live view of the last screen, for a watcher that looks often at a few pixels. It takes x and y. */
    public BiFunction<Integer, Integer, Rgb> view() {
        IntBuffer live = mapped(screens.size() - 1);
        int width = screens.get(screens.size() - 1).size().width();
        return (x, y) -> new Raster(new Size(1, 1), new int[] {live.get(y * width + x) & ((1 << 30) - 1)}).at(0, 0);
    }

    /** A screen's pixels, row by row, read from the XWD file that the server draws in. A pointer is among them. */
    public int[] pixels(int number) {
        Screen screen = screens.get(number);
        int[] pixels = new int[screen.size().width() * screen.size().height()];
        mapped(number).get(pixels);
        Arrays.setAll(pixels, i -> pixels[i] & ((1 << screen.depth()) - 1));
        return pixels;
    }

    private IntBuffer mapped(int number) {
        try (FileChannel file = FileChannel.open(frameBuffer(number))) {
            ByteBuffer xwd = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            xwd.position(xwd.getInt(0) + XWD_COLOUR_BYTES * xwd.getInt(76));
            return xwd.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs an X program, such as {@code xset}, on the last screen. It must succeed. */
    public void run(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display());
        try {
            Process program = builder.start();
            String said = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (program.onExit().join().exitValue() != 0) {
                throw new AssertionError(String.join(" ", command) + " failed: " + said);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path frameBuffer(int number) {
        return folder.resolve("Xvfb_screen" + number);
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        for (int number = 0; number < screens.size(); number++) {
            Files.deleteIfExists(frameBuffer(number));
        }
        Files.deleteIfExists(folder);
    }
}
