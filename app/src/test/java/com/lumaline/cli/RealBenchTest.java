package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Xvfb;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole product as a process, with nothing simulated inside it: its pixels are read off an X server from outside. */
class RealBenchTest {
    @AutoClose
    private static final Xvfb DEEP = new Xvfb(OutsideBench.SCREEN, 30);

    @AutoClose
    private final OutsideBench bench = new OutsideBench();

    private final List<String> labels = bench.labels;

    @TempDir
    private Path folder;

    @Test
    void aGoodPanelPassesAndGetsItsLabel() throws IOException, InterruptedException {
        JsonNode result = run(DEEP, 0);
        assertThat(result.get("outcome").asText()).isEqualTo("PASS");
        assertThat(result.get("simulated").asBoolean()).isFalse();
        // The panel's gamut is DCI-P3, and its black is 0.02 cd/m².
        assertThat(value(result, "gamut-p3")).isCloseTo(100, within(0.5));
        assertThat(value(result, "tunnel")).isCloseTo(0.02, within(1e-6));
        assertThat(Path.of(result.get("report").asText())).isNotEmptyFile();
        Eventually.holds("the label has arrived", () -> !labels.isEmpty());
        assertThat(labels)
                .singleElement()
                .asString()
                .contains(
                        "^FDPASS^FS",
                        "^FDPX27-000001^FS",
                        "DisplayHDR 600",
                        "line-1",
                        result.get("id").asText());

        assertThat(Stored.outcomes(folder.resolve("data"))).containsExactly("PX27-000001 PASS");
    }

    @Test
    void aPanelThatPeaksAt590FailsAndGetsARejectLabel() throws IOException, InterruptedException {
        bench.transfer = code -> Math.min(Pq.nits(code), 590);
        JsonNode result = run(DEEP, 1);
        assertThat(result.get("outcome").asText()).isEqualTo("FAIL");
        assertThat(value(result, "center-patch")).isCloseTo(590.02, within(0.01));
        Eventually.holds("the label has arrived", () -> !labels.isEmpty());
        assertThat(labels).singleElement().asString().contains("REJECT").doesNotContain("PASS");
    }

    @Test
    void aWarmRoomIsInvalid() throws IOException, InterruptedException {
        bench.roomCelsius = 26;
        assertInvalid(run(DEEP, 3), "26.0 °C", "Cool the room");
    }

    @Test
    void anEightBitScreenIsInvalid() throws IOException, InterruptedException {
        try (Xvfb shallow = new Xvfb(OutsideBench.SCREEN, 24)) {
            assertInvalid(run(shallow, 3), "has 8 bits", "depth 30");
        }
    }

    @Test
    void aPanelLeftInSdrGammaIsInvalid() throws IOException, InterruptedException {
        bench.transfer = OutsideBench.SDR;
        assertInvalid(run(DEEP, 3), "not following PQ", "HDR mode");
    }

    private void assertInvalid(JsonNode result, String cause, String remedy) {
        assertThat(result.get("outcome").asText()).isEqualTo("INVALID");
        assertThat(result.get("reason").asText()).contains(cause, remedy);
        assertThat(result.get("checks").findValuesAsText("outcome")).doesNotContain("PASS", "FAIL");
        assertThat(labels).isEmpty();
    }

    private JsonNode run(Xvfb screen, int exitCode) throws IOException, InterruptedException {
        bench.connect(folder, screen);
        Process product = Jvm.of(
                        Main.class, "run", "PX27-000001", "--station", "station.toml", "--data", "data", "--json")
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        String out = new String(product.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Cli ended = new Cli(product.waitFor(), out, Files.readString(folder.resolve("err")));
        assertThat(ended.exitCode()).as(out + ended.err()).isEqualTo(exitCode);
        return ended.object();
    }

    private static double value(JsonNode result, String id) {
        return result.get("checks").findParents("id").stream()
                .filter(check -> check.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }
}
