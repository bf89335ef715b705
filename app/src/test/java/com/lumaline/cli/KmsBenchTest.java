package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicBoolean;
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

    @Test
    void aCertificationRepeatsTheTestDuringWhichItsPlayerDied() throws IOException {
        byte[] onHdmi = new EdidBuilder()
                .ctaBlock(EdidBuilder.hex("67 030c00 1000 10 3c"))
                .hdr10(650)
                .put(54, FakeCard.timing(640, 360, 60))
                .bytes();
        try (FakeCard card = new FakeCard(folder.resolve("pc"), "HDMI-A-1").plug(onHdmi);
                OutsideBench outside = new OutsideBench();
                Bench bench = StationFile.read(outside.connect(folder, card)).bench()) {
            AtomicBoolean killed = new AtomicBoolean();
            outside.transfer = code -> {
                if (!killed.getAndSet(true)) {
                    card.killPlayer();
                }
                return OutsideBench.GOOD_HDR.applyAsDouble(code);
            };
            RunRecord record = new Trial(bench).run("hf2-54", "DEMO-000001");

            assertThat(record.outcome().isVerdict()).as(record.reason()).isTrue();
            assertThat(record.findings().values()).singleElement().asString().contains("repeated", "its process ended");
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

    @Test
    void anHdmiTestOnDisplayPortNamesTheKeyThatThisDriverTakes() throws IOException {
        try (FakeCard card = new FakeCard(folder.resolve("pc"), "DP-1").plug(UNIT);
                OutsideBench outside = new OutsideBench();
                Bench bench = StationFile.read(outside.connect(folder, card)).bench()) {
            assertThat(new Trial(bench).run("hf2-54", "DEMO-000001").remedy())
                    .contains("in connector with the kms driver");
        }
    }

    /** Byte 20 of an EDID 1.4 gives the depth in bits 6 to 4, and DisplayPort as 5. */
    @Test
    void profileCheckTellsOfAnEdidThatTakesOnlyEightBits() throws IOException {
        try (FakeCard card = new FakeCard(folder.resolve("pc"), "DP-1");
                OutsideBench bench = new OutsideBench()) {
            Path station = bench.connect(folder, card.plug(UNIT));
            Path edid = Files.write(folder.resolve("unit.bin"), UNIT);
            assertThat(Cli.run("profile", "check", "--station", station, "--edid", edid)
                            .out())
                    .containsPattern("line +READY");

            Files.write(
                    edid,
                    new EdidBuilder().hdr10(650).put(20, EdidBuilder.hex("a5")).bytes());
            String said = Cli.run("profile", "check", "--station", station, "--edid", edid)
                    .out();
            assertThat(said).containsPattern("line +INCOMPLETE.*\\s+.*no more than 8 bits");
            assertThat(said.lines()
                            .filter(line -> line.endsWith("NOT CLAIMED"))
                            .map(String::length)
                            .distinct())
                    .hasSize(1);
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
