package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeCommandTest {
    private static final String SHEET =
            "test,value,x,y,variant\n" + "center-patch,641.2,,,a\n".repeat(30) + "flash,620.5,,,\n".repeat(5)
                    + "long-duration,401,,,a\n".repeat(30) + "corner-box,0.051,,,\ntunnel,0.02,,,\n"
                    + "red,168.0,0.680,0.318,a\ngreen,420,0.265,0.690,a\nblue,50,0.150,0.058,a\n"
                    + "rise-time,41.5,,,\n".repeat(5);

    @TempDir
    private Path folder;

    @Test
    void aSheetPassesFailsOrIsIncompleteWithTheExitCodeForEach() throws IOException {
        Cli passed = judge(SHEET, "600");
        assertThat(passed.exitCode()).isZero();
        assertThat(passed.object().get("highest_tier").asText()).isEqualTo("600");
        assertThat(passed.object().get("checks").findValuesAsText("id"))
                .containsExactly(
                        "center-patch",
                        "center-patch-stability",
                        "flash",
                        "long-duration",
                        "corner-box",
                        "tunnel",
                        "gamut-bt709",
                        "gamut-p3",
                        "rise-time");
        assertThat(passed.object().get("checks").get(0).toString())
                .contains("\"value\":641.2,\"limit\":600.0", "\"unit\":\"cd/m2\",\"clause\":\"5.1.1\"");
        assertThat(judge(SHEET, "1000").exitCode()).isEqualTo(1);
        Cli incomplete = judge(SHEET.replaceFirst("flash.*\n", ""), "600");
        assertThat(incomplete.exitCode()).isEqualTo(3);
        assertThat(incomplete.object().get("outcome").asText()).isEqualTo("INCOMPLETE");
    }

    @Test
    void aSheetAsPeopleSaveItReadsLikeACleanOne() throws IOException {
        String clean = judge(SHEET, "600").out();
        assertThat(Stream.of(
                        "\uFEFFReadings of PX27;;;;\r\n\r\n"
                                + SHEET.replace(',', ';').replace('.', ',').replace("\n", "\r\n") + ";;;;\r\n",
                        SHEET.replace("variant\n", "variant\n,cd/m² or ms,,,\n"),
                        SHEET.replace("flash,620.5", "ｆｌａｓｈ,６２０．５"),
                        SHEET.toUpperCase(Locale.ROOT).replace(',', '\t'),
                        "sep=,\n" + SHEET.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
                        SHEET.replace(",", " , ").replace("center-patch", "Centre patch"),
                        SHEET.replaceAll("(?m)^([^,]*),([^,]*),(.*)$", "$2,$1,note,$3")))
                .allSatisfy(saved -> assertThat(judge(saved, "600").out()).isEqualTo(clean));
    }

    @Test
    void theOtherCellsSayWhetherThreeDigitsAreDecimalsOrThousands() throws IOException {
        assertThat(judge("test;value\nflash;1.050\ntunnel;0,05", "600")
                        .object()
                        .get("checks")
                        .get(2)
                        .get("value")
                        .asDouble())
                .isEqualTo(1050);
        assertThat(judge("test;value\nflash;1,050\ntunnel;0,05", "600")
                        .object()
                        .get("checks")
                        .get(2)
                        .get("value")
                        .asDouble())
                .isEqualTo(1.05);
    }

    @Test
    void whereNoCellTellsOnlyACommaSeparatedSheetHasADecimalPoint() throws IOException {
        assertThat(judge("test;value\nrise-time;1.050", "600").err()).contains("line 2", "or a number of thousands");
        assertThat(judge("test,value\nrise-time,1.050", "600").out()).contains("\"value\":1.05,");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, für Süd", "GBK, 二号线"})
    void remarksMayBeInAnyCodePage(String charset, String remark) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved.csv"),
                remark + "\n" + SHEET.replaceAll("(?m)^(?=.)", remark + ","),
                Charset.forName(charset));
        assertThat(Cli.run("judge", file, "--tier", "600", "--json").out())
                .isEqualTo(judge(SHEET, "600").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "flsh,700,,, | there is no test \"flsh\". Did you mean \"flash\"?",
                "flash,NaN,,, | value \"NaN\" is not a number",
                ",700,,, | the test is missing",
                "flash,10²,,, | is not a number",
                "flash,,,, | value is missing",
                "flash,\"1,050\",,, | could be a decimal or a number of thousands",
                "tunnel,0,2,, | a cell too many",
                "flash,700,,,c | the variant must be a or b",
                "red,100,,, | x is missing",
                "red,100,68,32, | not a CIE 1931 chromaticity",
                "rise-time,-4,,, | cannot be negative"
            })
    void aBadRowGetsOneMessageWithItsLine(String row, String complaint) throws IOException {
        Cli refused = judge("Title\ntest,value,x,y,variant\n\n" + row + "\n", "600");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).hasLineCount(1).contains("sheet.csv, line 4: ", complaint);
    }

    @ParameterizedTest
    @CsvSource({"0", "-0.001"})
    void aBlackOfZeroOrLessNeedsTheMetersFloor(String black) throws IOException {
        Cli unknown = judge(SHEET.replace("tunnel,0.02", "tunnel," + black), "600");
        assertThat(unknown.object().get("outcome").asText()).isEqualTo("INVALID");
        assertThat(unknown.object().get("highest_tier").isNull()).isTrue();
        assertThat(unknown.out()).contains("Give that with --floor");
        assertThat(Cli.run("judge", folder.resolve("sheet.csv"), "--tier=600", "--floor=0.01")
                        .exitCode())
                .isZero();
    }

    private Cli judge(String sheet, String tier) throws IOException {
        return Cli.run("judge", Files.writeString(folder.resolve("sheet.csv"), sheet), "--tier", tier, "--json");
    }
}
