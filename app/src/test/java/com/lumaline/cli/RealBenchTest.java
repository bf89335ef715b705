package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.run.light.AwkwardMonitor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole product as a process on the real clock, with nothing simulated inside it. Its pixels are read off an X server
 * from outside, and its instruments answer on pseudo-terminals.
 */
class RealBenchTest {
    private static final Size SCREEN = new Size(640, 360);

    @TempDir
    private Path folder;

    private interface Case {
        void tryOn(Station station) throws IOException;
    }

    /** The cases mostly wait, so they run side by side. The longest comes first. */
    @TestFactory
    List<DynamicTest> onTheRealClock() {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<DynamicTest> cases = List.of(
                begin(pool, "a bad black behind a blank fails", 30, RealBenchTest::badBlackBehindABlank),
                begin(pool, "a unit that blanks at each change of metadata passes", 30, RealBenchTest::blanking),
                begin(pool, "a unit that wakes late and dims slowly passes", 30, RealBenchTest::lateAndSlow),
                begin(pool, "a good panel passes and gets its label", 30, RealBenchTest::good),
                begin(pool, "a panel left in SDR is invalid", 30, RealBenchTest::leftInSdr),
                begin(pool, "a warm room is invalid", 30, RealBenchTest::warmRoom),
                begin(pool, "an 8-bit screen is invalid", 24, RealBenchTest::eightBits));
        pool.shutdown();
        return cases;
    }

    private DynamicTest begin(ExecutorService pool, String name, int depth, Case trial) {
        Future<String> ended = pool.submit(() -> {
            try (Xvfb screen = new Xvfb(SCREEN, depth);
                    OutsideBench bench = new OutsideBench()) {
                trial.tryOn(new Station(Files.createTempDirectory(folder, "station"), screen, bench));
                return name;
            }
        });
        return DynamicTest.dynamicTest(name, ended::get);
    }

    private static void good(Station station) throws IOException {
        station.connect();
        JsonNode result = station.run(0);
        assertThat(result.get("outcome").asText()).isEqualTo("PASS");
        assertThat(result.get("simulated").asBoolean()).isFalse();
        // The panel's gamut is DCI-P3, and its black is 0.02 cd/m².
        assertThat(value(result, "gamut-p3")).isCloseTo(100, within(0.5));
        assertThat(value(result, "tunnel")).isCloseTo(0.02, within(1e-6));
        assertThat(Path.of(result.get("report").asText())).isNotEmptyFile();
        assertThat(station.label())
                .contains(
                        "^FDPASS^FS",
                        "^FDPX27-000001^FS",
                        "DisplayHDR 600",
                        "line-1",
                        result.get("id").asText());
        assertThat(Stored.outcomes(station.folder.resolve("data"))).containsExactly("PX27-000001 PASS");
    }

    private static void lateAndSlow(Station station) throws IOException {
        AwkwardMonitor unit = new AwkwardMonitor(1);
        unit.wakeSeconds = 4;
        unit.backlightHoldSeconds = 1.5;
        station.connect(unit, false);
        assertBlacks(station.run(0), unit.blackNits);
    }

    private static void blanking(Station station) throws IOException {
        AwkwardMonitor unit = new AwkwardMonitor(2);
        unit.blankSeconds = 1.5;
        station.connect(unit, true);
        assertBlacks(station.run(0), unit.blackNits);
    }

    /** The black gets the specification's 60 s before it fails. */
    private static void badBlackBehindABlank(Station station) throws IOException {
        AwkwardMonitor unit = new AwkwardMonitor(3);
        unit.blankAfterSeconds = 0.4;
        unit.blankSeconds = 1.5;
        unit.cornerGlowNits = 0.2;
        station.connect(unit, true);
        JsonNode result = station.run(1);
        assertThat(result.get("outcome").asText()).isEqualTo("FAIL");
        assertThat(value(result, "corner-box")).isCloseTo(0.23, within(0.01));
        assertThat(station.label()).contains("REJECT").doesNotContain("PASS");
    }

    private static void warmRoom(Station station) throws IOException {
        station.bench.roomCelsius = 26;
        station.connect();
        station.assertInvalid("26.0 °C", "Cool the room");
    }

    private static void eightBits(Station station) throws IOException {
        station.connect();
        station.assertInvalid("has 8 bits", "depth 30");
    }

    private static void leftInSdr(Station station) throws IOException {
        station.bench.transfer = OutsideBench.SDR;
        Path file = station.connect();
        Files.writeString(file, "wake_s = 5\n" + Files.readString(file));
        station.assertInvalid("not following PQ", "HDR mode");
    }

    private static void assertBlacks(JsonNode result, double nits) {
        assertThat(value(result, "corner-box")).isCloseTo(nits, within(0.002));
        assertThat(value(result, "tunnel")).isCloseTo(nits, within(0.002));
    }

    private static double value(JsonNode result, String id) {
        return result.get("checks").findParents("id").stream()
                .filter(check -> check.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }

    private record Station(Path folder, Xvfb screen, OutsideBench bench) {
        Path connect() throws IOException {
            return bench.connect(folder, screen);
        }

        void connect(AwkwardMonitor unit, boolean injector) throws IOException {
            bench.connect(folder, screen, unit, injector);
        }

        JsonNode run(int exitCode) throws IOException {
            Process product = Jvm.of(
                            Main.class, "run", "PX27-000001", "--station", "station.toml", "--data", "data", "--json")
                    .directory(folder.toFile())
                    .redirectError(folder.resolve("err").toFile())
                    .start();
            String out = new String(product.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Cli ended = new Cli(product.onExit().join().exitValue(), out, Files.readString(folder.resolve("err")));
            assertThat(ended.exitCode()).as(out + ended.err()).isEqualTo(exitCode);
            return ended.object();
        }

        String label() {
            Eventually.holds("the label has arrived", () -> !bench.labels.isEmpty());
            assertThat(bench.labels).hasSize(1);
            return bench.labels.get(0);
        }

        void assertInvalid(String cause, String remedy) throws IOException {
            JsonNode result = run(3);
            assertThat(result.get("outcome").asText()).isEqualTo("INVALID");
            assertThat(result.get("reason").asText()).contains(cause, remedy);
            assertThat(result.get("checks").findValuesAsText("outcome")).doesNotContain("PASS", "FAIL");
            assertThat(bench.labels).isEmpty();
        }
    }
}
