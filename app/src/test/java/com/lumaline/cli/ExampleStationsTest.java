package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Eventually;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every file in {@code stations/examples}, run by the real program with only its addresses replaced. */
class ExampleStationsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("lumaline.root"), "stations", "examples");
    private static final String SERIAL = "PX27-000001";

    @TempDir
    private Path folder;

    /** They run side by side, since each spends most of its time waiting for the unit to settle. */
    @TestFactory
    List<DynamicTest> eachSatisfiesTheDoctorAndPassesAGoodUnit() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            List<Path> examples = files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
            assertThat(examples).isNotEmpty();
            return examples.stream().map(this::begin).toList();
        }
    }

    private DynamicTest begin(Path example) {
        String name = example.getFileName().toString();
        FutureTask<Path> trial = new FutureTask<>(() -> {
            tryOut(example, Files.createDirectory(folder.resolve(name)));
            return example;
        });
        new Thread(trial, name).start();
        return DynamicTest.dynamicTest(name, trial::get);
    }

    private static void tryOut(Path example, Path place) throws IOException {
        Settings file = Settings.read(example);
        assertThat(file.get("display").table().get("x11").text())
                .as("the unit's screen in xorg.conf and the kiosk session")
                .isEqualTo(":0.1");
        try (ExampleBench bench = new ExampleBench(place)) {
            Path station = bench.connect(example);
            JsonNode doctor = lumaline(bench, place, "doctor", "--station", station, "--data", "data", "--json");
            assertThat(doctor.get("parts").findValuesAsText("state")).containsOnly("OK");

            JsonNode run = lumaline(bench, place, "run", SERIAL, "--station", station, "--data", "data", "--json");
            assertThat(run.get("simulated").asBoolean(true)).isFalse();
            assertThat(run.get("checks").findValuesAsText("id").contains("rise-time"))
                    .as("rise time is measured where there is a probe")
                    .isEqualTo(file.find("probe").isPresent());
            assertThat(Stored.outcomes(place.resolve("data"))).containsExactly(SERIAL + " PASS");
            if (file.find("printer").isPresent()) {
                Eventually.holds("the label has arrived", () -> !bench.labels().isEmpty());
                assertThat(bench.labels())
                        .singleElement()
                        .asString()
                        .containsOnlyOnce("^FDPASS^FS")
                        .contains(SERIAL, file.get("name").text());
            } else {
                assertThat(place.resolve(run.get("label").asText())).isNotEmptyFile();
            }
        }
    }

    private static JsonNode lumaline(ExampleBench bench, Path place, Object... args) throws IOException {
        Path err = place.resolve("err");
        ProcessBuilder command =
                Jvm.of(Main.class, args).directory(place.toFile()).redirectError(err.toFile());
        command.environment().put("PATH", bench.programs().path());
        Process product = command.start();
        String out = new String(product.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Cli ended = new Cli(product.onExit().join().exitValue(), out, Files.readString(err));
        assertThat(ended.exitCode()).as(out + ended.err()).isZero();
        return ended.object();
    }
}
