package com.lumaline.workstation.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.Table;
import com.lumaline.stations.ddc.MonitorControl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorDdcTest {
    @TempDir
    Path folder;

    private MonitorControl unit(String level, String onSet) throws IOException {
        Files.writeString(folder.resolve("levels"), level + "\n");
        String script = """
                case "$3 $4" in
                  'getvcp 10') echo "VCP 10 C $(tail -n 1 levels) 100";;
                  'getvcp c9') echo 'VCP code 0xc9 (Display firmware level        ): 1.5';;
                  'setvcp 10') %s;;
                esac""".formatted(onSet);
        return MonitorControl.of(
                Table.of("driver = 'ddcutil'", "bus = 4", Table.script("command", folder.resolve("ddcutil"), script)));
    }

    @ParameterizedTest
    @CsvSource({"100, 99", "0, 1"})
    void movesTheBrightnessOneStepAndPutsItBack(String found, String tried) throws IOException {
        assertThat(Doctor.control(unit(found, "echo $5 >> levels")))
                .isEqualTo("brightness " + found + " of 100, firmware 1.5");
        assertThat(Files.readAllLines(folder.resolve("levels"))).containsExactly(found, tried, found);
    }

    @Test
    void findsABrightnessThatCanBeReadButNotSet() {
        assertThatThrownBy(() -> Doctor.control(unit("50", "true"))).hasMessageContaining("the unit stayed at 50");
    }
}
