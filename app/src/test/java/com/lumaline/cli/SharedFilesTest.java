package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.input.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that were made outside the project, with the results that their maker gives. */
class SharedFilesTest {
    @ParameterizedTest
    @CsvSource({
        "analyze rise, title-row-with-ms.csv, /rise_ms/0, 40, 1",
        "analyze rise, hantek-dso5000.csv, /rise_ms/0, 40, 1.5",
        "analyze rise, owon-hds.csv, /rise_ms/0, 40, 1.5",
        "analyze rise, gw-instek-fast.csv, /rise_ms/0, 40, 1.5",
        "analyze rise, labview-no-time-column.lvm, /rise_ms/0, 40, 1",
        "analyze rise, row-counter-before-time.csv, /rise_ms/0, 40, 1",
        "analyze g2g, osrtt-raw-with-settings.csv, /transitions/0/ms, 4, 0.1",
        "analyze g2g, osrtt-raw-with-settings.csv, /transitions/1/ms, 3, 0.1",
        "analyze flicker, flicker.wav, /flicker_db, -43.01, 0.2",
        "judge --tier=600, sheet-unit-column.csv, /checks/4/value, 0.171, 0.001",
        "judge --tier=600, sheet-unit-column.csv, /checks/8/value, 180, 0",
        "judge --tier=600, sheet-xyY-columns.csv, /checks/7/value, 99.43, 0.005",
        "judge --tier=600, primaries.ti3, /checks/7/value, 99.43, 0.005",
        "edid, edid-quoted-hexdump.txt, /max_luminance, 616.884, 0.001"
    })
    void eachGivesItsFigure(String command, String file, String key, double expected, double tolerance) {
        JsonNode result = run(command, file).object();
        assertThat(result.at(key).asDouble(Double.NaN)).as("%s", result).isCloseTo(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "analyze rise, picoscope-over-range.csv, 2, clipped",
        "analyze frame-drop --hz=144, twenty-frames-lost.jpg, 3, Take it again"
    })
    void eachGivesItsReason(String command, String file, int exitCode, String reason) {
        Cli result = run(command, file);
        assertThat(result.out() + result.err()).contains(reason);
        assertThat(result.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void bandingFailsNoUnit() {
        Path first = SharedData.path("inputs/banded-a.jpg");
        Cli result = Cli.run("analyze", "jitter", first, first.resolveSibling("banded-b.jpg"), "--fps=24");
        assertThat(result.out()).containsPattern("^(PASS|INVALID) ");
    }

    private static Cli run(String command, String file) {
        String line = command.replace(' ', '\t') + "\t--json\t" + SharedData.path("inputs/" + file);
        return Cli.run((Object[]) line.split("\t"));
    }
}
