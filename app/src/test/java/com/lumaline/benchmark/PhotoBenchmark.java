package com.lumaline.benchmark;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Times {@code analyze jitter} on two 45-megapixel JPEGs. The argument is the launcher. */
public final class PhotoBenchmark {
    private static final int WIDTH = 8256;
    private static final int HEIGHT = 5504;

    private PhotoBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("photo-benchmark");
        Path first = folder.resolve("a.jpg");
        Path second = folder.resolve("b.jpg");
        try {
            photograph(first, 1);
            photograph(second, 2);
            new Table("")
                    .row(
                            "Jitter from two 45-megapixel JPEGs of " + Files.size(first) / 1_000_000 + " MB",
                            new Launcher(args[0])
                                    .median(
                                            5,
                                            List.of(
                                                    "analyze",
                                                    "jitter",
                                                    first.toString(),
                                                    second.toString(),
                                                    "--fps",
                                                    "24")),
                            "4 s");
        } finally {
            Files.deleteIfExists(first);
            Files.deleteIfExists(second);
            Files.delete(folder);
        }
    }

    /** A flawless screen with sensor noise in each channel, saved at a camera's fine quality. */
    private static void photograph(Path file, long seed) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < samples.length; i++) {
            int x = i / 3 % WIDTH - 928;
            int y = i / 3 / WIDTH - 952;
            boolean lit = x >= 0 && x < 6400 && y >= 0 && y < 3600 && y % 900 >= 90 && y % 900 < 810;
            samples[i] = (byte) ((lit ? 160 : 15) + random.nextInt(-8, 9));
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam quality = writer.getDefaultWriteParam();
        quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        quality.setCompressionQuality(0.97f);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quality);
        } finally {
            writer.dispose();
        }
    }
}
