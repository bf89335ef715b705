package com.lumaline.firmware.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.InputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HdrOptionsTest {
    @Test
    void theRevisionIs10UnlessTheProfileNamesAnother() {
        assertThat(parse("displayhdr = '600'").hdrOptions()).isEqualTo(HdrOptions.USUAL);
        assertThat(parse(
                                "displayhdr = '1400'; displayhdr_revision = 'CTS 1.2'; checkerboard = '4x3'; colour_file = 'sg.csv'; [own_limits]; Black_Crush = 40")
                        .hdrOptions())
                .isEqualTo(new HdrOptions(
                        HdrRevision.CTS_1_2, true, Optional.of(Path.of("sg.csv")), Map.of("black-crush", 40.0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "displayhdr = '1400' | CTS 1.0 has no tier 1400",
                "displayhdr = '600'; displayhdr_revision = '1.3' | Use one of: 1.0, 1.1, 1.2",
                "displayhdr = '600'; displayhdr_revision = 1.1 | must be text in quotes",
                "displayhdr_revision = '1.1' | needs a tier",
                "displayhdr = '600'; [family] | only under DisplayHDR CTS 1.1",
                "displayhdr = '600'; displayhdr_revision = '1.1'; [family]; name = 'F'; members = [{ model = 'N', firmware = '1' }] | own product too",
                "displayhdr = '600'; displayhdr_revision = '1.1'; [own_limits] | has no use under DisplayHDR CTS 1.1",
                "displayhdr = '600'; displayhdr_revision = '1.2'; [own_limits]; subtitle = 3 | subtitle_flicker"
            })
    void aKeyThatCannotHoldIsRefused(String lines, String message) {
        assertThatThrownBy(() -> parse(lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p.toml")
                .hasMessageContaining(message);
    }

    private static Profile parse(String lines) {
        return new ProfileSource(
                        "p.toml",
                        ("model = 'M'; firmware = '1'; serial_pattern = '.*'; " + lines).replace(';', '\n'),
                        "")
                .parse();
    }
}
