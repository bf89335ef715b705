package com.lumaline.run.stimuli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.input.InputException;
import com.lumaline.standards.displayhdr.MadeUpColours;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourFileTest {
    private static final String CLEAN = MadeUpColours.csv().replace("\r", "");

    @TempDir
    private Path folder = Path.of("");

    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() throws IOException {
        List<Tristimulus> clean = read(CLEAN.getBytes(StandardCharsets.UTF_8)).colours();
        assertThat(clean).hasSize(96).startsWith(new Tristimulus(86.533, 91.586, 97.879));
        for (String text : List.of(
                "\uFEFFColours, from the lab\r\n\r\n" + CLEAN.replace("\n", "\r\n") + ",,,\r\n",
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace("X\tY\tZ", "x\ty (cd/m²)\tz"),
                CLEAN.replace(",", "  "),
                CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""),
                CLEAN.replace("Name,", "x,y,").replace("patch,", "0.3,0.3,"))) {
            assertThat(read(text.getBytes(StandardCharsets.UTF_8)).colours()).isEqualTo(clean);
            assertThat(read(text.getBytes(StandardCharsets.UTF_16LE)).colours()).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X,Y,Z | L,a,b | no header row",
                "patch,20.699,12.250,5.903 | '' | it holds 95 colours",
                "12.250 | 12,250 | line 3: the row has a cell too many",
                "12.250 | twelve | line 3: Y \"twelve\" is not a number",
                "12.250 | 1.250 | line 3: X, Y and Z are not those of a colour",
                "86.533,91.586,97.879 | 865,915,978 | Scale the table to a white of 100"
            })
    void aBadOneIsRefusedWithItsPlaceAndCause(String from, String to, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(from, to).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("colours.csv")
                .hasMessageContaining(message);
    }

    private ColourFile read(byte[] bytes) throws IOException {
        return ColourFile.read(Files.write(folder.resolve("colours.csv"), bytes));
    }
}
