package com.lumaline.stations.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.InputException;
import com.lumaline.patterns.kms.Port;
import com.lumaline.stations.Table;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.display.Connector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The station file's keys, and how a connector is found. No player is started. */
class KmsKeysTest {
    @TempDir
    private Path root;

    private static StationFile read(String display) {
        return StationFile.of(Table.of(
                "name = 'line-1'\nprofiles = '.'",
                "[colorimeter]\ndriver = 'ca-410'\nport = 'meter'\ncalibration_due = 2099-01-01",
                "[thermometer]\ndriver = 'xy-md02'\nport = 'thermometer'",
                "[display]",
                display.replace(';', '\n')));
    }

    @ParameterizedTest
    @CsvSource({"DP-1, OTHER", "card1-HDMI-A-1, HDMI", "eDP-1, OTHER"})
    void aConnectorIsAllThatItNeeds(String name, Connector kind) {
        Bench bench = read("driver = 'KMS'; connector = '" + name + "'").bench();
        assertThat(bench.display().connector()).isEqualTo(kind);
        assertThat(bench.signal().controlsLink()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "driver = 'kms' | connector",
                "driver = 'kms'; connector = 'hdmi' | must be the kernel's name",
                "driver = 'kms'; connector = '../DP-1' | must be the kernel's name",
                "driver = 'kms'; connector = 'DP-1'; card = 'intel' | must name a graphics device",
                "driver = 'kms'; connector = 'DP-1'; x11 = ':1' | is not a key of the kms driver",
                "driver = 'kms'; connector = 'DP-1'; [signal]; driver = 'fixed' | sends the signal itself",
                "driver = 'x11'; x11 = ':1'; edid = 'edid'; card = 'card0' | is not a key of the x11 driver"
            })
    void aWrongKeyIsNamedWithItsFile(String display, String cause) {
        assertThatThrownBy(() -> read(display))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("station.toml", cause);
    }

    @Test
    void aNameThatTwoCardsShareNeedsTheCardAndAnUnknownOneListsThoseThatThereAre() throws IOException {
        Path drm = root.resolve("sys/class/drm");
        for (String card : List.of("card0", "card1")) {
            Files.writeString(
                    Files.createDirectories(drm.resolve(card + "-DP-1")).resolve("connector_id"), "77\n");
        }
        Files.createSymbolicLink(
                Files.createDirectory(drm.resolve("card1")).resolve("device"),
                Files.createDirectory(root.resolve("0000:03:00.0")));

        assertThatThrownBy(new Sysfs(root, Optional.empty(), "DP-1")::port).hasMessageContaining("Set card under");
        assertThatThrownBy(new Sysfs(root, Optional.empty(), "HDMI-1")::port)
                .hasMessageContaining("this computer has DP-1 on card0, DP-1 on card1.");
        for (String card : List.of("card1", "0000:03:00.0")) {
            assertThat(new Sysfs(root, Optional.of(card), "dp-1").port())
                    .isEqualTo(new Port(root, "card1", "DP-1", 77));
        }
    }
}
