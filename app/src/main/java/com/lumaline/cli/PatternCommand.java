package com.lumaline.cli;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.input.InputException;
import com.lumaline.input.Spelling;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.plans.Revision;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline pattern}. */
@Command(
        name = "pattern",
        description = "Write a test pattern as a 16-bit PNG, in which a sample is code x 65535 / 1023.")
final class PatternCommand implements Callable<Integer> {
    private static final int SHORTEST_SIDE = 16;
    private static final int LONGEST_SIDE = 16_384;
    private static final long MOST_PIXELS = 8192L * 4608;
    private static final double LEAST_PEAK_NITS = 100;
    private static final double USUAL_PEAK_NITS = 1000;

    @Parameters(
            paramLabel = "NAME",
            description =
                    "black, center-patch, full-white, corner-box, tunnel, red, green, blue, ramp-bars, warm-up or test-card. Later revisions have others, which a wrong name lists.")
    private String name = "";

    @Option(names = "--size", required = true, paramLabel = "WxH", description = "In pixels, such as 3840x2160.")
    private String size = "";

    @Option(names = "--out", required = true, paramLabel = "FILE.png")
    private Path out = Path.of("");

    @Option(
            names = "--peak",
            paramLabel = "NITS",
            description = "The EDID's peak, at which 1.1 and 1.2 draw white; 1000 by default.")
    private @Nullable Double peakNits;

    @Mixin
    private final RevisionOption chosen = new RevisionOption();

    @Override
    public Integer call() {
        Map<String, Supplier<Frame>> patterns = patterns(size());
        Supplier<Frame> pattern = patterns.get(Spelling.fold(name).replace("centre", "center"));
        if (pattern == null) {
            throw new InputException(
                    name, "there is no such pattern. Use one of: " + String.join(", ", patterns.keySet()) + ".");
        }
        try {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(image(Raster.of(pattern.get())), "png", png);
            Files.write(out, png.toByteArray());
        } catch (IOException e) {
            throw InputException.of(out, e);
        }
        return ExitCode.PASS;
    }

    private Map<String, Supplier<Frame>> patterns(Size screen) {
        Revision revision = chosen.revision();
        if (peakNits != null
                && (revision.name() == HdrRevision.CTS_1_0
                        || !(peakNits >= LEAST_PEAK_NITS && peakNits <= Pq.PEAK_NITS))) {
            throw new InputException("--peak", "must be from 100 to 10000 cd/m², and needs --revision 1.1 or 1.2.");
        }
        Map<String, Supplier<Frame>> patterns =
                new TreeMap<>(revision.patterns(screen, peakNits == null ? USUAL_PEAK_NITS : peakNits));
        patterns.put("black", () -> Frame.filled(screen, Rgb.BLACK));
        patterns.put("test-card", () -> new HdrPatterns(screen).testCard().frame());
        return patterns;
    }

    private Size size() {
        int[] sides = size.strip().matches("\\d{1,6}[xX×]\\d{1,6}")
                ? Arrays.stream(size.strip().split("[xX×]"))
                        .mapToInt(Integer::parseInt)
                        .toArray()
                : new int[2];
        if (Arrays.stream(sides).anyMatch(side -> side < SHORTEST_SIDE || side > LONGEST_SIDE)
                || (long) sides[0] * sides[1] > MOST_PIXELS) {
            throw new InputException(
                    "--size " + size,
                    "give width and height as in 3840x2160, each from " + SHORTEST_SIDE + " to " + LONGEST_SIDE
                            + ", with no more pixels than 8192x4608.");
        }
        return new Size(sides[0], sides[1]);
    }

    private static BufferedImage image(Raster raster) {
        ComponentColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, Transparency.OPAQUE, DataBuffer.TYPE_USHORT);
        WritableRaster pixels = model.createCompatibleWritableRaster(
                raster.size().width(), raster.size().height());
        short[] samples = ((DataBufferUShort) pixels.getDataBuffer()).getData();
        for (int i = 0; i < raster.pixels().length; i++) {
            Rgb colour = Rgb.unpack(raster.pixels()[i]);
            samples[3 * i] = widen(colour.red());
            samples[3 * i + 1] = widen(colour.green());
            samples[3 * i + 2] = widen(colour.blue());
        }
        return new BufferedImage(model, pixels, false, null);
    }

    private static short widen(int code) {
        return (short) Math.round(code * 65_535.0 / Rgb.MAX_CODE);
    }
}
