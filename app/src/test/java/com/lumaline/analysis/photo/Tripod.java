package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A pinhole camera before a 16:9 monitor in a room. It traces a ray for each pixel, then blurs, dims and adds noise. */
public final class Tripod {
    private static final double ASPECT = 16 / 9.0;
    private static final double DISTANCE = 4;
    private static final double[] LIGHT = IntStream.range(0, 4096)
            .mapToDouble(i -> Math.pow(i / 10.0 / 255, 2.2))
            .toArray();

    int width = 780;
    int height = 520;
    /** The screen's share of the picture's width. */
    double fill = 0.8;

    double roll;
    double yaw;
    double pitch;
    double shiftX;
    double shiftY;
    double roomCode = 25;
    double vignette;
    /** How much further out the lens sees at the picture's corner. Positive is barrel distortion. */
    double distortion;

    double mura;
    double glare;
    int blurRadius;
    double noise = 1;
    boolean lamp;
    private final Random random;

    Tripod(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A set-up with every fault at once, each of a size drawn from the seed. */
    public static Tripod careless(long seed) {
        Tripod tripod = new Tripod(seed);
        Random random = tripod.random;
        tripod.fill = random.nextDouble(0.68, 0.84);
        tripod.roll = Math.toRadians(random.nextDouble(-4, 4));
        tripod.yaw = Math.toRadians(random.nextDouble(-9, 9));
        tripod.pitch = Math.toRadians(random.nextDouble(-9, 9));
        tripod.shiftX = random.nextDouble(-15, 15);
        tripod.shiftY = random.nextDouble(-15, 15);
        tripod.roomCode = random.nextDouble(0, 240);
        tripod.vignette = random.nextDouble(0.5);
        tripod.mura = random.nextDouble(0.25);
        tripod.glare = random.nextDouble(0.015);
        tripod.blurRadius = random.nextInt(2);
        tripod.noise = random.nextDouble(1, 3);
        tripod.lamp = random.nextBoolean();
        return tripod;
    }

    /** So close that the picture is the screen and nothing else. */
    public static Tripod allScreen(long seed) {
        Tripod tripod = new Tripod(seed);
        tripod.width = 800;
        tripod.height = 450;
        tripod.fill = 1;
        tripod.vignette = 0.4;
        return tripod;
    }

    /** Takes a photograph. The camera then moves by up to three pixels, unless the screen fills the picture. */
    public GrayImage shoot(DoubleBinaryOperator scene) {
        double[][] axes = {turned(1, 0, 0), turned(0, 1, 0), turned(0, 0, 1)};
        double[] light = new double[width * height];
        for (int i = 0; i < light.length; i++) {
            int row = i / width;
            light[i] = seen(scene, axes, i % width + 0.5 - width / 2.0, row + 0.5 - height / 2.0);
        }
        for (int pass = 0; pass < 2 && blurRadius > 0; pass++) {
            light = smeared(smeared(light, 1), width);
        }
        byte[] codes = new byte[light.length];
        for (int i = 0; i < light.length; i++) {
            double grain = (random.nextFloat() - random.nextFloat()) * Math.sqrt(6) * noise;
            codes[i] = (byte) Math.max(0, Math.min(255, Math.round(255 * Math.pow(light[i], 1 / 2.2) + grain)));
        }
        if (fill < 1) {
            shiftX += random.nextDouble(-3, 3);
            shiftY += random.nextDouble(-3, 3);
        }
        return new GrayImage(width, height, codes);
    }

    /** Takes a photograph and saves it in colour, in the format of the file's ending. */
    public Path shoot(DoubleBinaryOperator scene, Path file) throws IOException {
        GrayImage gray = shoot(scene);
        BufferedImage colour = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = IntStream.range(0, width * height)
                .map(i -> (gray.codes()[i] & 0xFF) * 0x010101)
                .toArray();
        colour.getRaster().setDataElements(0, 0, width, height, pixels);
        ImageIO.write(colour, file.toString().replaceFirst(".*\\.", ""), file.toFile());
        return file;
    }

    /** Where the next photograph will show a place on the screen. */
    Outline.Corner sees(double u, double v) {
        double[] across = turned(1, 0, 0);
        double[] down = turned(0, 1, 0);
        double[] place = IntStream.range(0, 3)
                .mapToDouble(i -> (u - 0.5) * ASPECT * across[i] + (v - 0.5) * down[i])
                .toArray();
        double scale = focalLength() / (DISTANCE + place[2]);
        return new Outline.Corner(width / 2.0 + shiftX + place[0] * scale, height / 2.0 + shiftY + place[1] * scale);
    }

    private double seen(DoubleBinaryOperator scene, double[][] axes, double x, double y) {
        double bent = 1 + distortion * 4 * (x * x + y * y) / (width * width + height * height);
        double rayX = (bent * x - shiftX) / focalLength();
        double rayY = (bent * y - shiftY) / focalLength();
        double depth = DISTANCE * axes[2][2] / (rayX * axes[2][0] + rayY * axes[2][1] + axes[2][2]);
        double u = (depth * (rayX * axes[0][0] + rayY * axes[0][1]) + (depth - DISTANCE) * axes[0][2]) / ASPECT;
        double v = depth * (rayX * axes[1][0] + rayY * axes[1][1]) + (depth - DISTANCE) * axes[1][2];
        double lens = 1 - vignette * 4 * (x * x + y * y) / (width * width + height * height);
        if (Math.abs(u) < 0.5 && Math.abs(v) < 0.5) {
            double panel = 1 - mura * (2 * (u * u + v * v) + 0.6 * u * v * (1 - 4 * u));
            return lens * (panel * lightOf(scene.applyAsDouble(u + 0.5, v + 0.5)) + glare * (0.5 + u));
        }
        return lens * lightOf(surroundings(u, v));
    }

    private double surroundings(double u, double v) {
        if (lamp && Math.abs(u - 0.4) < 0.01 && Math.abs(v - 0.525) < 0.008) {
            return 255;
        }
        if (Math.abs(u) < 0.52 && Math.abs(v) < 0.55 || Math.abs(u) < 0.06 && v > 0) {
            return 6;
        }
        return lamp && Math.hypot((u + 0.3) * ASPECT, v + 0.64) < 0.06 ? 250 : roomCode;
    }

    private static double lightOf(double code) {
        return LIGHT[(int) Math.round(code * 10)];
    }

    private double focalLength() {
        return fill * width * DISTANCE / ASPECT;
    }

    private double[] turned(double x, double y, double z) {
        double y1 = y * Math.cos(pitch) - z * Math.sin(pitch);
        double z1 = y * Math.sin(pitch) + z * Math.cos(pitch);
        double x1 = x * Math.cos(yaw) + z1 * Math.sin(yaw);
        return new double[] {
            x1 * Math.cos(roll) - y1 * Math.sin(roll),
            x1 * Math.sin(roll) + y1 * Math.cos(roll),
            z1 * Math.cos(yaw) - x * Math.sin(yaw)
        };
    }

    private double[] smeared(double[] light, int stride) {
        double[] smeared = light.clone();
        for (int i = blurRadius * stride; i < light.length - blurRadius * stride; i++) {
            double sum = 0;
            for (int k = -blurRadius; k <= blurRadius; k++) {
                sum += light[i + k * stride];
            }
            smeared[i] = sum / (2 * blurRadius + 1);
        }
        return smeared;
    }
}
