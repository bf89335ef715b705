package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.XSeat;
import com.lumaline.patterns.Xvfb;
import com.lumaline.stations.Durations;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The station of the manual: the kiosk on screen 0 and the unit on screen 1 of one X server, with no window manager. The
 * test only types, clicks, and reads the frame buffer and the labels.
 */
class ReferenceStationTest {
    /** The kiosk takes an Enter that comes sooner for the end of a scan. */
    private static final Duration BETWEEN_PRESSES = Duration.ofMillis(500);

    @TempDir
    private Path folder;

    @Test
    void twoUnitsAreTestedByScansWithThePointerOnTheUnitAndThePlayerRestartedBetween() throws IOException {
        try (Xvfb server = Xvfb.twoScreens(new Size(1280, 800), OutsideBench.SCREEN);
                XSeat seat = new XSeat(server);
                OutsideBench bench = new OutsideBench()) {
            seat.click(1, 640, 360);
            Path station = bench.connect(folder, server);
            Process kiosk = start(server.display(0), "--station", station, "--data", "data");
            try {
                Eventually.holds("the kiosk is up", () -> seat.focus() != XSeat.UNDER_POINTER && isDrawn(server));
                long kioskWindow = seat.focus();
                test("PX27-000001", seat, bench);

                List<ProcessHandle> players = kiosk.children().toList();
                assertThat(players).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
                Eventually.holds("the player has ended", () -> !players.get(0).isAlive());
                seat.flashWindow(0);
                Eventually.holds("the kiosk has the keyboard again", () -> seat.focus() == kioskWindow);
                test("PX27-000002", seat, bench);
                assertThat(seat.focus()).isEqualTo(kioskWindow);
            } finally {
                kiosk.destroy();
                kiosk.onExit()
                        .completeOnTimeout(kiosk, 60, TimeUnit.SECONDS)
                        .join()
                        .destroyForcibly();
            }
            assertThat(bench.labels)
                    .satisfiesExactly(
                            first -> assertThat(first).contains("^FDPX27-000001^FS", "^FDPASS^FS"),
                            second -> assertThat(second).contains("^FDPX27-000002^FS", "^FDPASS^FS"));
        }
        assertThat(Stored.outcomes(folder.resolve("data"))).containsExactly("PX27-000001 PASS", "PX27-000002 PASS");
    }

    @Test
    void aKioskStartedOnTheUnitsScreenSaysSo() throws IOException {
        try (Xvfb server = Xvfb.twoScreens(new Size(320, 200), new Size(320, 180))) {
            Process kiosk = start(server.display(1), "--data", "data");
            assertThat(kiosk.onExit().join().exitValue()).isEqualTo(2);
            assertThat(folder.resolve("said")).content().hasLineCount(1).contains("depth 30, which is for the unit");
        }
    }

    private Process start(String display, Object... args) throws IOException {
        ProcessBuilder kiosk = Jvm.of(Main.class, args)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
        kiosk.environment().put("DISPLAY", display);
        return kiosk.start();
    }

    private static boolean isDrawn(Xvfb server) {
        return Arrays.stream(server.pixels(0)).distinct().limit(50).count() == 50;
    }

    /** Scans once. Enter starts a unit that is ready and does nothing else, so it is pressed until the label is out. */
    private static void test(String serial, XSeat seat, OutsideBench bench) {
        int before = bench.labels.size();
        seat.type(serial + "\n");
        Eventually.holds(serial + " has its label", () -> {
            Durations.pause(BETWEEN_PRESSES);
            seat.type("\n");
            return bench.labels.size() > before;
        });
    }
}
