package com.lumaline.stations.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.stations.Durations;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class X11DisplayTest {
    private static final byte[] EDID = Arrays.copyOf(HexFormat.of().parseHex("00ffffffffffff00"), 128);

    @TempDir
    Path folder;

    private X11Display display(String x11, String setting) {
        return X11Display.of(Table.of("x11 = '" + x11 + "'", "edid = '" + folder.resolve("edid") + "'", setting));
    }

    @Test
    void waitsForAUnitButNotForEver() throws IOException {
        Files.write(folder.resolve("edid"), new byte[0]);
        X11Display brief = display(":1", "wait_s = 0.05");
        brief.awaitUnit(new StopSignal());
        assertThatThrownBy(brief::edid).hasMessageContaining("No display is connected");

        X11Display patient = display(":1", "wait_s = 600");
        CompletableFuture<Void> waiting = CompletableFuture.runAsync(() -> patient.awaitUnit(new StopSignal()));
        Durations.pause(Duration.ofMillis(150));
        assertThat(waiting).isNotDone();
        Files.write(folder.resolve("edid"), EDID);
        waiting.join();
        assertThat(patient.edid()).isEqualTo(EDID);

        Files.writeString(folder.resolve("status"), "disconnected\n");
        assertThatThrownBy(patient::edid).hasMessageContaining("left from an earlier one");
    }

    @ParameterizedTest
    @CsvSource({
        "card1-HDMI-A-1, '', HDMI",
        "card0-DP-2, '', OTHER",
        "card0-DP-2, connector = \"HDMI\", HDMI",
        "saved, '', UNKNOWN"
    })
    void knowsItsConnectorByTheKernelsNameEvenThroughALink(String name, String setting, Connector kind)
            throws IOException {
        Path file = Files.write(Files.createDirectory(folder.resolve(name)).resolve("edid"), EDID);
        Files.createSymbolicLink(folder.resolve("edid"), file);
        assertThat(display(":1", setting).connector()).isEqualTo(kind);
    }

    private static List<ProcessHandle> players() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("/java"))
                .toList();
    }

    @Test
    void setsTheModeForEachNewUnitAndReplacesADeadPlayer() throws IOException {
        Files.write(folder.resolve("edid"), EDID);
        Size size = new Size(320, 180);
        try (Xvfb screen = Xvfb.twoScreens(new Size(200, 100), size);
                X11Display display = display(
                        screen.display(), Table.script("on_plug", folder.resolve("mode"), "echo $DISPLAY >> modes"))) {
            List<ProcessHandle> others = players();
            assertThat(display.prepare().size()).isEqualTo(size);
            List<ProcessHandle> own = players().stream()
                    .filter(player -> !others.contains(player))
                    .toList();
            display.prepare();
            assertThat(players()).containsAll(own).hasSize(others.size() + 1);
            assertThat(folder.resolve("modes")).hasContent(screen.display());

            own.get(0).destroyForcibly();
            own.get(0).onExit().join();
            assertThatThrownBy(() -> display.show(Frame.filled(size, Rgb.BLACK)))
                    .hasMessageContaining("pattern player");
            Files.write(folder.resolve("edid"), Arrays.copyOf(EDID, 256));
            display.prepare();
            display.show(Frame.filled(size, Rgb.gray(713)));
            Eventually.holds("the gray is up", () -> screen.screen().at(160, 90).equals(Rgb.gray(713)));
            assertThat(Files.readAllLines(folder.resolve("modes"))).hasSize(2);
        }
    }

    @Test
    void aScreenThatIsNotThereIsNotBlamedOnTheModeCommand() throws IOException {
        Files.write(folder.resolve("edid"), EDID);
        try (Xvfb server = Xvfb.twoScreens(new Size(200, 100), new Size(320, 180));
                X11Display missing = display(server.display(2), "on_plug = ['xrandr', '--auto']");
                X11Display there = display(server.display(1), "on_plug = ['xrandr', '--size', '1x2']")) {
            assertThatThrownBy(missing::prepare)
                    .hasMessageContainingAll("no such screen", server.display(1), "Check x11 under [display]");
            assertThatThrownBy(there::prepare).hasMessageContaining("Check on_plug");
        }
    }

    @Test
    void aPlayerSentToTheKiosksScreenDoesNotStayOverIt() throws IOException {
        List<ProcessHandle> others = players();
        try (Xvfb server = Xvfb.twoScreens(new Size(200, 100), new Size(320, 180));
                X11Display display = display(server.display(0), "")) {
            assertThatThrownBy(display::prepare).hasMessageContainingAll("has 8 bits", "names the unit's screen");
            assertThat(players()).isSubsetOf(others);
        }
    }
}
