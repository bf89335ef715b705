package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.waveform.EdgeShape;
import com.lumaline.analysis.waveform.GrayLoop;
import com.lumaline.analysis.waveform.Light;
import com.lumaline.reports.pdf.Ink;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracePlotsTest {
    private static final Light GRAY = t -> 40;

    @TempDir
    Path folder;

    private BufferedImage plot(String command, Light light, double rateHz, double seconds, int exitCode)
            throws IOException {
        Path png = folder.resolve("plot.png");
        Path trace = light.save(folder.resolve("trace.csv"), "t,l", rateHz, seconds);
        Cli cli = Cli.run("analyze", command, trace, "--plot", png);
        assertThat(cli.exitCode()).as(cli.err()).isEqualTo(exitCode);
        return ImageIO.read(png.toFile());
    }

    private static IntStream pixelsOf(Color colour, BufferedImage image) {
        int[] all = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return IntStream.range(0, all.length).filter(i -> all[i] == colour.getRGB());
    }

    @Test
    void theMarksOfARiseLieAtItsTimeInTheTrace() throws IOException {
        BufferedImage image = plot("rise", t -> EdgeShape.LINEAR.progress((t - 0.45) / 0.08), 2000, 1, 0);
        IntSummaryStatistics across = pixelsOf(Ink.SECOND, image)
                .filter(i -> i / image.getWidth() < image.getHeight() / 2)
                .map(i -> 100 * (i % image.getWidth()) / image.getWidth())
                .summaryStatistics();
        // At 0.46 s and 0.54 s of 1 s, on an axis that starts 5 % into the picture and ends 2 % short.
        assertThat(Arrays.asList(across.getMin(), across.getMax())).containsExactly(47, 55);
    }

    @Test
    void theMarkOfFlickerLiesOnItsSideOfTheLimit() throws IOException {
        assertThat(heightOverLimit(plot("flicker", GRAY.ripple(15, 0.01), 500, 4, 1)))
                .isPositive();
        assertThat(heightOverLimit(plot("flicker", GRAY.ripple(15, 0.002), 500, 4, 3)))
                .isNegative();
    }

    private static double heightOverLimit(BufferedImage image) {
        int[] all = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        IntStream limit = IntStream.range(0, all.length).filter(i -> {
            Color colour = new Color(all[i]);
            return colour.getRed() > colour.getGreen() + 50 && Math.abs(colour.getGreen() - colour.getBlue()) < 15;
        });
        return limit.average().orElseThrow()
                - pixelsOf(Ink.SECOND, image).average().orElseThrow();
    }

    @Test
    void theMatrixIsRedWhereTheOvershootIsOverItsLimit() throws IOException {
        GrayLoop.Response edge = GrayLoop.Response.bumped(EdgeShape.LINEAR, 3, 7);
        double[] nits = {GrayLoop.nits(223), GrayLoop.nits(255)};
        Light pair = t -> edge.nits(nits[(int) (4 * t) % 2], nits[1 - (int) (4 * t) % 2], 1000 * (t % 0.25));
        BufferedImage image = plot("g2g", pair, 10_000, 1.2, 3);
        // 223 to 255 allows 5 and lies a row above 255 to 223, which allows 10.
        double red = pixelsOf(new Color(0xF3B0AB), image).average().orElseThrow();
        double green = pixelsOf(new Color(0xCDE9DB), image).average().orElseThrow();
        assertThat((green - red) / image.getWidth()).isBetween(60.0, 80.0);
    }

    @Test
    void aTraceThatIsRefusedIsStillDrawn() throws IOException {
        assertThat(pixelsOf(Ink.ACCENT, plot("flicker", t -> t < 2 ? 40 : 0, 500, 4, 3))
                        .count())
                .isPositive();
    }

    @Test
    void aPlotThatCannotBeWrittenIsBadInputAndNeverReplacesTheTrace() throws IOException {
        Path trace = GRAY.ripple(15, 0.01).save(folder.resolve("trace.csv"), "t,l", 500, 2);
        Cli overTrace = Cli.run("analyze", "flicker", trace, "--plot", trace);
        assertThat(overTrace.exitCode()).isEqualTo(2);
        assertThat(overTrace.err()).contains("trace.csv", ".png");
        Cli nowhere = Cli.run("analyze", "flicker", trace, "--plot", trace.resolve("plot.png"));
        assertThat(nowhere.exitCode()).isEqualTo(2);
        assertThat(nowhere.err()).contains("trace.csv");
    }
}
