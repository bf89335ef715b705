package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionOptionTest {
    @TempDir
    private Path folder;

    /** The panel has the primaries of DCI-P3. 700 over 0.05 is 13.8 stops. */
    @Test
    void oneSheetIsJudgedByTheRevisionThatIsNamed() throws IOException {
        String colours = "red%1$s,160,0.68,0.32\ngreen%1$s,480,0.265,0.69\nblue%1$s,60,0.15,0.06\n";
        String grays = Stream.of("256,5.2", "340,15", "452,51", "520,100", "592,199", "636,300")
                .map(row -> "Grey-" + row + ",0.3127,0.329\n")
                .collect(Collectors.joining());
        String board =
                "dimming-%1$s-white,%1$s.1\ndimming-%1$s-white,%1$s.2\ndimming-%1$s-black-1,0.05\ndimming-%1$s-black-2,0.05\n";
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"),
                "test,value,x,y\n" + "center-patch,700\nlong-duration,400\n".repeat(30)
                        + "flash,650\nrise-time,40\n".repeat(5)
                        + "dual-corner-black,0.08\ndual-corner-white,500\ndual-corner-white,510\n" + board.formatted(50)
                        + board.formatted(5) + colours.formatted("") + colours.formatted("-patch") + grays);

        JsonNode first = Cli.run("judge", sheet, "--tier", "600", "--revision", "1.1", "--json")
                .object();
        assertThat(Stream.of("outcome", "displayhdr_revision", "highest_tier")
                        .map(key -> first.get(key).asText()))
                .containsExactly("PASS", "1.1", "600");
        assertThat(Cli.run("judge", sheet, "--tier", "600", "--revision", "1.2").out())
                .startsWith("INCOMPLETE  DisplayHDR 600 pre-check")
                .containsPattern("INCOMPLETE +Static contrast")
                .containsPattern("NOT_JUDGED +Subtitle");
        assertThat(Cli.run("judge", sheet, "--tier", "600").err()).contains("there is no test \"dual-corner-black\"");
        assertThat(Cli.run("judge", sheet, "--tier", "1400").err()).contains("CTS 1.0 has no tier 1400");
        assertThat(Cli.run("judge", sheet, "--tier", "600", "--revision", "2").err())
                .contains("1.0, 1.1, 1.2");
    }

    @Test
    void aLaterRevisionsPatternIsDrawnAtThePeakThatIsGiven() throws IOException {
        Path png = folder.resolve("p.png");
        assertThat(Cli.run(
                                "pattern",
                                "dual-corner",
                                "--revision",
                                "1.1",
                                "--peak",
                                "600",
                                "--size",
                                "640x360",
                                "--out",
                                png)
                        .exitCode())
                .isZero();
        assertThat(ImageIO.read(png.toFile()).getRaster().getSample(639, 0, 0))
                .isEqualTo(Math.round(712 * 65_535f / 1023));
        assertThat(Cli.run("pattern", "tunnel", "--revision", "1.2", "--size", "640x360", "--out", png)
                        .err())
                .contains("no such pattern", "contrast-2d");
    }
}
