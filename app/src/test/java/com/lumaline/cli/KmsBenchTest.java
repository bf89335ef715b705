package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.kms.FakeCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole product on the kms driver, with a fake graphics device and instruments on pseudo-terminals. */
class KmsBenchTest {
    private static final byte[] UNIT = new EdidBuilder()
            .hdr10(650)
            .range(48, 144)
            .put(54, FakeCard.timing(640, 360, 144))
            .put(72, FakeCard.timing(640, 360, 60))
            .bytes();

    @TempDir
    private Path folder;

    @Test
    void aGoodUnitPassesAndItsRecordNamesTheLink() throws IOException {
        try (FakeCard card = new FakeCard(folder.resolve("pc"), "DP-1").plug(UNIT);
                OutsideBench bench = new OutsideBench()) {
            JsonNode result = run(bench.connect(folder, card));

            assertThat(result.get("outcome").asText()).as(result.toString()).isEqualTo("PASS");
            assertThat(stored()).contains("driver i915", "DP-1 on card0", "640x360 at 60.00 Hz, 10-bit RGB confirmed");
            assertThat(card.metadata()).isEmpty();
        }
    }

    /** An output that is off reads as a perfect black. */
    @Test
    void anOutputThatGoesOffUnderAReadingGivesNoVerdict() throws IOException {
        try (FakeCard card = new FakeCard(folder.resolve("pc"), "DP-1").plug(UNIT);
                OutsideBench bench = new OutsideBench()) {
            bench.transfer = code -> {
                card.set("ACTIVE", 0);
                return 0;
            };
            JsonNode result = run(bench.connect(folder, card));

            assertThat(result.get("outcome").asText()).isEqualTo("INVALID");
            assertThat(result.get("reason").asText()).contains("something else switched it off");
        }
    }

    /** The plan stops at the missing declarations, once it has its mode. */
    @Test
    void theAdaptiveSyncPlanGetsTheTopRateByItself() throws IOException {
        try (FakeCard card =
                        new FakeCard(folder.resolve("pc"), "DP-1").plug(UNIT).set("vrr_capable", 1);
                OutsideBench bench = new OutsideBench()) {
            Path station = bench.connect(folder, card);
            bench.roomCelsius = 23.5;
            Files.writeString(
                    folder.resolve("profiles/px27.toml"),
                    "[adaptive_sync]\ntier = 'AdaptiveSync'\n",
                    StandardOpenOption.APPEND);
            run(station, "--plan=adaptive-sync");

            assertThat(stored()).contains("640x360 at 144.00 Hz with variable refresh", "[declarations]");
            assertThat(card.get("VRR_ENABLED")).isEqualTo("0");
        }
    }

    private String stored() throws IOException {
        Path file = folder.resolve("runs.jsonl");
        Cli.run("export", "--data", folder.resolve("data"), "--out", file);
        return Files.readString(file);
    }

    private JsonNode run(Path station, String... more) {
        Stream<Object> usual =
                Stream.of("run", "PX27-000001", "--json", "--station", station, "--data", folder.resolve("data"));
        return Cli.run(Stream.concat(usual, Stream.of(more)).toArray()).object();
    }
}
