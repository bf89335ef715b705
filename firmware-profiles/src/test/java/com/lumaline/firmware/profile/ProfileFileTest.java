package com.lumaline.firmware.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileFileTest {
    private static final String PX27 = "model = 'PX27'\nfirmware = '1.04'\nserial_pattern = 'PX27-[0-9]{6}'\n";

    @TempDir
    private Path folder;

    @Test
    void aCommentInAnotherCodePageDoesNoHarmAndAValueInOneIsRefused() throws IOException {
        Charset gbk = Charset.forName("GBK");
        Path file = Files.writeString(folder.resolve("p.toml"), "# 显示器\n" + PX27 + "displayhdr = 600 # 等级", gbk);
        assertThat(ProfileFile.read(file).source().parse().displayHdr()).contains(HdrTier.HDR_600);

        Files.writeString(file, PX27.replace("'PX27'", "'显示器'") + "displayhdr = 600", gbk);
        assertThatThrownBy(() -> ProfileFile.read(file)).hasMessageContainingAll("p.toml, line 1", "Save it as UTF-8");
    }

    @Test
    void theExamplesReadAndEachCoversOnlyWholeSerialsOfItsOwn() {
        Profiles examples = Profiles.read(Path.of("examples"));
        assertThat(examples.covering("PX27-000123")).extracting(Profile::model).containsExactly("PX27");
        assertThat(examples.covering("XPX27-0001234")).isEmpty();
        Profile oled = examples.covering("OX32-000001").get(0);
        assertThat(oled.displayHdr()).contains(HdrTier.TRUE_BLACK_400);
        assertThat(oled.adaptiveSync().orElseThrow().title()).isEqualTo("AdaptiveSync 240");
        assertThat(oled.guardBand()).isEqualTo(new GuardBand(3, 10, 0, 0));
        assertThat(oled.uniqueEdid()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"600 | HDR_600", "'DisplayHDR 1000' | HDR_1000", "'True Black 500' | TRUE_BLACK_500"})
    void aTierMayBeWrittenAsPeopleSayIt(String written, HdrTier tier) throws IOException {
        assertThat(read("displayhdr = " + written).displayHdr()).contains(tier);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "displayhdr = '700' | line 4: \"displayhdr\" cannot be \"700\"",
                "# nothing | claims nothing to test",
                "displayhdr = '600'\\n[guard_band]\\nblack_percent = -5 | line 6: \"black_percent\" must be a number from 0 to 90",
                "displayhdr = '600'\\n[edid]\\nexpected = 'none.bin' | none.bin: no such file",
                "displayhdr = '600'\\nmeter_correction = [[10, 0, 0], [0, 1, 0], [0, 0, 1]] | must be a number from 0.75 to 1.25",
                "[adaptive_sync]\\ntier = 'MediaSync'\\nmin_hz = 60\\nmax_hz = 48 | line 7: \"max_hz\""
            })
    void aMistakeIsNamedWithItsPlace(String rest, String complaint) {
        assertThatThrownBy(() -> read(rest.replace("\\n", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("px27.toml", complaint);
    }

    @Test
    void theSourceKeepsTheExpectedEdidAfterItsFileIsGone() throws IOException {
        byte[] edid = new EdidBuilder().hdr10(600).bytes();
        Files.write(folder.resolve("px27.bin"), edid);
        ProfileSource source =
                read("displayhdr = '600'\n[edid]\nexpected = 'px27.bin'").source();
        Files.delete(folder.resolve("px27.bin"));
        assertThat(source.parse().expectedEdid().orElseThrow().bytes()).isEqualTo(edid);
    }

    @Test
    void aSerialRuleTakesItsPartOfTheLabel() throws IOException {
        assertThat(read("displayhdr = '600'\n[edid]\nserial = 'number'")
                        .serialRule()
                        .orElseThrow()
                        .expected("PX27-000120"))
                .contains("120");
        assertThat(read("displayhdr = '600'\n[edid]\nserial = 'text'\nserial_part = '-(.*)'")
                        .serialRule()
                        .orElseThrow()
                        .expected("PX27-000120"))
                .contains("000120");
    }

    @Test
    void aCorrectionMultipliesRowByColumnAndFirmwareIgnoresPadding() throws IOException {
        Profile profile = read("displayhdr = '600'\nmeter_correction = [[1, 0.25, 0], [0, 1, 0], [0, 0, 0.75]]");
        assertThat(profile.correction().orElseThrow().apply(100, 40, 8)).containsExactly(110, 40, 6);
        assertThat(Stream.of("1.4", "1.04", "1.40", "10.4").filter(profile::hasFirmware))
                .containsExactly("1.4", "1.04");
    }

    private Profile read(String rest) throws IOException {
        return ProfileFile.read(Files.writeString(folder.resolve("px27.toml"), PX27 + rest));
    }
}
