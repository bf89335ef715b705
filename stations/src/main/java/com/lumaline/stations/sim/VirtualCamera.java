package com.lumaline.stations.sim;

import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.camera.Camera;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A simulated camera on a tripod: a one-second exposure of the panel, a little tilted, with vignette and noise, as a JPEG. */
record VirtualCamera(Fixture fixture, VirtualClock clock) implements Camera {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;
    private static final double TILT_RADIANS = 0.012;
    private static final double VIGNETTE = 0.25;
    private static final double GAMMA = 2.2;

    /** Of full scale, for each cd/m², second and unit of ISO: 9.6 has code 160 for 185 cd/m² at four times the rate. */
    private static final double SENSITIVITY = Math.pow(160 / 255.0, GAMMA) / (4 * 185);

    /** The start of a JPEG, and EXIF data that holds only an exposure time of 1/1 s. */
    private static final byte[] EXIF = HexFormat.of()
            .parseHex("ffd8" + "ffe1003c457869660000" + "4d4d002a00000008" + "0001" + "87690004000000010000001a"
                    + "00000000" + "0001" + "829a0005000000010000002c" + "00000000" + "0000000100000001");

    private static final double BANDS_ACROSS = 7;

    private static final double STRAY_LIGHT = 0.003;
    private static final double SHUTTER_ERROR_SECONDS = 0.0005;

    @Override
    public Instrument identity() {
        return new Instrument("camera", "simulated camera", "", "");
    }

    @Override
    public boolean automatic() {
        return true;
    }

    @Override
    public Optional<Photograph> take(int iso, Runnable armed, StopSignal stop) {
        armed.run();
        Random noise = fixture.noise();
        double opens = clock.seconds() + noise.nextDouble();
        float[] exposure = expose(opens, opens + 1 + SHUTTER_ERROR_SECONDS * (2 * noise.nextDouble() - 1), noise);
        clock.sleep(Duration.ofSeconds(3), stop);
        return Optional.of(new Photograph(
                "simulated.jpg", jpeg(develop(exposure, SENSITIVITY * iso, new SplittableRandom(noise.nextLong())))));
    }

    private float[] expose(double opens, double closes, Random noise) {
        float[] exposure = new float[VirtualDisplay.SIZE.width() * VirtualDisplay.SIZE.height()];
        Map<Rgb, Double> nits = new HashMap<>();
        for (Refreshes.Refresh refresh : fixture.panel().refreshesUntil(closes, noise)) {
            double seconds = Math.min(closes, refresh.endSeconds()) - Math.max(opens, refresh.startSeconds());
            for (Picture.Run run : seconds > 0 ? refresh.picture().runs() : List.<Picture.Run>of()) {
                float light = (float) (seconds * nits.computeIfAbsent(run.colour(), fixture.panel()::nitsOf));
                for (int pixel = run.start(); light > 0 && pixel < run.end(); pixel++) {
                    exposure[pixel] += light;
                }
            }
        }
        return exposure;
    }

    private BufferedImage develop(float[] exposure, double sensitivity, SplittableRandom noise) {
        Size screen = VirtualDisplay.SIZE;
        double[] gain = IntStream.range(0, screen.width())
                .mapToDouble(column -> Math.sin(2 * Math.PI * BANDS_ACROSS * column / screen.width()))
                .map(band -> sensitivity * (1 + fixture.mura() * band))
                .toArray();
        BufferedImage photo = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        int[] row = new int[WIDTH];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double right = x - WIDTH / 2.0;
                double down = y - HEIGHT / 2.0;
                int column = (int) Math.floor(right + TILT_RADIANS * down + screen.width() / 2.0);
                int line = (int) Math.floor(down - TILT_RADIANS * right + screen.height() / 2.0);
                boolean onScreen = column >= 0 && column < screen.width() && line >= 0 && line < screen.height();
                double light = STRAY_LIGHT + (onScreen ? gain[column] * exposure[line * screen.width() + column] : 0);
                double falloff = 1 - VIGNETTE * 4 * (right * right + down * down) / (WIDTH * WIDTH + HEIGHT * HEIGHT);
                row[x] = (int) Math.max(
                        0,
                        Math.min(255, Math.round(255 * Math.pow(light * falloff, 1 / GAMMA) + noise.nextGaussian())));
            }
            photo.getRaster().setSamples(0, y, WIDTH, 1, 0, row);
        }
        return photo;
    }

    private static byte[] jpeg(BufferedImage photo) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(photo, "jpeg", bytes);
            return ByteBuffer.allocate(EXIF.length + bytes.size() - 2)
                    .put(EXIF)
                    .put(bytes.toByteArray(), 2, bytes.size() - 2)
                    .array();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
