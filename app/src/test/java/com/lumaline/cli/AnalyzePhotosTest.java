package com.lumaline.cli;

import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.Tripod;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.camera.Shutter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzePhotosTest {
    @TempDir
    Path folder;

    private final Tripod tripod = Tripod.careless(5);

    @ParameterizedTest
    @CsvSource({"161, 0, PASS, 1", "162, 1, FAIL, 4"})
    void aJpegPairFailsFromTheTablesFigure(int code, int exitCode, String outcome, int zonesOver) throws IOException {
        Path a = photo("a.jpg", 4, with(flat(24, 160), 140, 16));
        Path b = photo("b.jpg", 4, with(flat(24, 160), code, 0, 9, 23));
        Cli cli = Cli.run("analyze", "jitter", a, b, "--fps", "23.976", "--json");
        assertThat(cli.exitCode()).isEqualTo(exitCode);
        assertThat(cli.object().get("outcome").asText()).isEqualTo(outcome);
        assertThat(cli.object().get("zones_over").intValue()).isEqualTo(zonesOver);
    }

    @Test
    void pullDownThatRepeatsEachSecondFails() throws IOException {
        // 25 fps on a fixed 240 Hz: frames last 10, 9, 10, 9 and 10 refreshes.
        double[] codes = IntStream.range(0, 25)
                .mapToDouble(zone -> 160 * Math.pow(zone % 5 % 2 == 0 ? 1 : 0.9, 1 / 2.2))
                .toArray();
        Cli cli = Cli.run("analyze", "jitter", photo("a.jpg", 5, codes), photo("b.jpg", 5, codes), "--fps", "25");
        assertThat(cli.exitCode()).isEqualTo(1);
        assertThat(cli.out()).startsWith("FAIL").contains("checkerboard");
    }

    @Test
    void theSamePhotographTwiceIsInvalid() throws IOException {
        Path a = photo("a.png", 4, flat(24, 160));
        Cli cli =
                Cli.run("analyze", "jitter", a, Files.copy(a, folder.resolve("copy.png")), "--fps", "23,98", "--json");
        assertThat(cli.exitCode()).isEqualTo(3);
        assertThat(cli.object().get("reason").asText()).contains("same picture");
        assertThat(cli.object().get("zones_over").isNull()).isTrue();

        Cli missing = Cli.run("analyze", "jitter", a, folder.resolve("absent.jpg"), "--fps", "24");
        assertThat(missing.exitCode()).isEqualTo(2);
        assertThat(missing.err()).contains("absent.jpg: no such file");
    }

    @Test
    void countsDroppedFramesBesideTheShuttersGap() throws IOException {
        double[] gap = with(flat(165, 150), 0, 163, 164, 0);
        Cli good = Cli.run("analyze", "frame-drop", photo("good.jpg", 11, gap), "--hz", "165", "--json");
        assertThat(good.exitCode()).isZero();
        assertThat(good.object().get("dropped").toString()).isEqualTo("0");

        Path bad = photo("bad.jpg", 11, with(gap, 0, 50, 99));
        assertThat(Cli.run("analyze", "frame-drop", bad, "--hz", "164.9", "--json")
                        .object()
                        .get("dropped")
                        .intValue())
                .isEqualTo(2);
        assertThat(Cli.run("analyze", "frame-drop", bad, "--hz", "165", "--random", "48")
                        .out())
                .startsWith("FAIL  Frame drop at random rates: 2, needs");
        assertThat(Cli.run("analyze", "frame-drop", bad, "--hz", "60").exitCode())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "jitter a.jpg b.jpg --fps 26, is none of 23.976",
        "frame-drop a.jpg --hz NaN, --hz",
        "frame-drop a.jpg --hz 144 --random 145, --random"
    })
    void refusesAnImpossibleRate(String words, String complaint) {
        Cli cli = Cli.run((Object[]) ("analyze " + words).split(" "));
        assertThat(cli.exitCode()).isEqualTo(2);
        assertThat(cli.err()).contains(complaint);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, ", "21, 20, ", "0, 0, ", "13, 10, 1.3 s", "2, 1, 2 s", "1, 2, 0.5 s"})
    void aPhotographThatSaysItWasNotExposedForOneSecondIsInvalid(int over, int under, String said) throws IOException {
        Path a = photo("a.jpg", 4, flat(24, 160));
        Path b = exposed(photo("b.jpg", 4, flat(24, 160)), over, under);

        Cli jitter = Cli.run("analyze", "jitter", a, b, "--fps", "24");
        if (said == null) {
            assertThat(jitter.out()).startsWith("PASS");
            return;
        }
        assertThat(List.of(jitter, Cli.run("analyze", "frame-drop", b, "--hz", "24")))
                .allSatisfy(cli -> {
                    assertThat(cli.exitCode()).isEqualTo(3);
                    assertThat(cli.out()).contains("b.jpg was exposed for " + said);
                });
        assertThat(Shutter.objection(new Camera.Photograph("b.jpg", Files.readAllBytes(b))))
                .isPresent();
    }

    @Test
    void aCamerasPictureWithNoBorderPassesOnlyIfItIsSaidToBeCropped() throws IOException {
        Path file = Tripod.allScreen(1).shoot(cells(6, true, flat(60, 150)), folder.resolve("close.jpg"));
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=60").out())
                .startsWith("PASS")
                .contains("taken as 1 s, and the picture as the whole screen");
        exposed(file, 1, 1);
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=60").out())
                .startsWith("INVALID")
                .contains("--cropped");
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=60", "--cropped")
                        .exitCode())
                .isZero();
    }

    /** In 2 s a frame that is dropped once has half its light, and the one before it one and a half times. */
    @Test
    void aFrameThatASecondPassFilledInGivesNoPassWithoutAStatedExposure() throws IOException {
        double[] codes = with(with(flat(60, 150), 150 * Math.pow(0.5, 1 / 2.2), 24), 150 * Math.pow(1.5, 1 / 2.2), 23);
        assertThat(Cli.run("analyze", "frame-drop", photo("a.jpg", 6, codes), "--hz=60")
                        .out())
                .startsWith("INVALID")
                .contains("lost light to the one before");
    }

    /** Three of twelve columns less leave 4:3 of a 16:9 screen. */
    @Test
    void blackColumnsThatLeaveTheShapeOfAnotherScreenGiveNoPass() throws IOException {
        int[] lost = IntStream.range(0, 144).filter(cell -> cell % 12 >= 9).toArray();
        assertThat(Cli.run("analyze", "frame-drop", photo("a.jpg", 12, with(flat(144, 150), 0, lost)), "--hz=144")
                        .out())
                .startsWith("INVALID")
                .contains("flat-field");
        assertThat(Cli.run("analyze", "frame-drop", photo("b.jpg", 12, flat(144, 150)), "--hz=144")
                        .out())
                .startsWith("PASS")
                .contains("Given: the pattern is that of 144 Hz", "Given: the exposure was 1 s", "times its height");
    }

    @Test
    void aBlackColumnAtTheEdgeIsNotTakenForBezel() throws IOException {
        int[] lastColumn = IntStream.range(0, 12).map(row -> 12 * row + 11).toArray();
        Path file = photo("a.jpg", 12, with(flat(144, 150), 0, lastColumn));
        Path even = tripod.shoot(cells(1, false, flat(1, 150)), folder.resolve("flat.jpg"));
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=144").out())
                .startsWith("INVALID")
                .contains("less one column");
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=144", "--flat", even)
                        .out())
                .startsWith("INVALID")
                .contains("narrower than the screen");
    }

    @Test
    void thePlotMarksAMissingCellWhereItIsAndNeverReplacesThePhotograph() throws IOException {
        Path file = Tripod.allScreen(1).shoot(cells(6, true, with(flat(60, 150), 0, 23)), folder.resolve("a.png"));
        Path plot = folder.resolve("plot.png");
        assertThat(Cli.run("analyze", "frame-drop", file, "--hz=60", "--plot", plot)
                        .exitCode())
                .isZero();
        BufferedImage drawn = ImageIO.read(plot.toFile());
        int middleOfThirdRow = drawn.getWidth() * 9 / 16 * 5 / 12;
        assertThat(IntStream.range(0, drawn.getWidth())
                        .filter(x -> (drawn.getRGB(x, middleOfThirdRow) & 0xFFFFFF) == 0xFF8A00)
                        .map(x -> Math.round(10f * x / drawn.getWidth()))
                        .distinct())
                .as("the borders of the fourth column")
                .containsExactly(3, 4);
        assertThat(Cli.run("analyze", "jitter", file, file, "--fps=60", "--plot", file)
                        .err())
                .contains("one of the photographs");
    }

    /** Gives a JPEG the EXIF data of an exposure of this fraction of a second. */
    private static Path exposed(Path file, int over, int under) throws IOException {
        byte[] jpeg = Files.readAllBytes(file);
        String exif = "ffd8ffe1003c457869660000" + "4d4d002a00000008" + "0001" + "87690004000000010000001a" + "00000000"
                + "0001" + "829a0005000000010000002c" + "00000000"
                + HexFormat.of().toHexDigits(over) + HexFormat.of().toHexDigits(under);
        Files.write(file, HexFormat.of().parseHex(exif));
        return Files.write(file, Arrays.copyOfRange(jpeg, 2, jpeg.length), StandardOpenOption.APPEND);
    }

    private Path photo(String name, int rows, double[] codes) throws IOException {
        return tripod.shoot(cells(rows, true, codes), folder.resolve(name));
    }
}
