package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.records.Copy;
import com.lumaline.records.Disposition;
import com.lumaline.records.Released;
import com.lumaline.records.RunRow;
import com.lumaline.records.RunSetting;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.Pdfs;
import com.lumaline.run.RunRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An auditor's questions, over two stations and their plant. */
class AuditorTest {
    @AutoClose
    private static final Postgres SERVER = new Postgres("fsync=off");

    private final String plant = SERVER.newDatabase();

    @TempDir
    private Path folder;

    private static String meterOf(RunRecord run) {
        return RunSetting.of(run).meter().orElseThrow().serial();
    }

    private static Cli on(PlantStation station, Object... command) {
        return Cli.run(Stream.concat(
                        Stream.of(command),
                        Stream.of("--station", station.file, "--data", station.folder.resolve("data")))
                .toArray());
    }

    @Test
    void theUnitsThatAMeterPassedAreFoundAcrossThePlantAndHeldInOneAct() throws IOException {
        try (PlantStation a = new PlantStation(SERVER, plant, folder, "a", "", "");
                PlantStation b = new PlantStation(SERVER, plant, folder, "b", "", "")) {
            RunRecord recalled = a.test("DEMO-1", "line");
            a.test("DEMO-2", "line");
            a.test("DEMO-DIM-3", "line");
            a.sync();
            assertThat(meterOf(b.test("DEMO-2", "line"))).isNotEqualTo(meterOf(recalled));
            b.test("DEMO-4", "line");
            b.sync();
            Catalog everywhere = b.station.catalog(b.supervisor, true);
            assertThat(everywhere.choices(Field.INSTRUMENT)).hasSize(2).contains(meterOf(recalled));
            assertThat(b.station.checkLabel(recalled.start().id()).orElseThrow().stands())
                    .isTrue();

            List<RunRow> passes = everywhere.passes(RunFilter.ALL.with(Field.INSTRUMENT, meterOf(recalled)), 9);
            List<String> units = b.station.decisions().restingOn(passes);
            b.station.decisions().holdAll(b.supervisor, units, "The meter was out of calibration");
            b.sync();

            assertThat(passes).extracting(RunRow::serial).containsExactly("DEMO-1", "DEMO-2");
            assertThat(units).as("another meter has passed the second since").containsExactly("DEMO-1");
            assertThat(a.refusal("DEMO-1")).hasMessageContaining("out of calibration");
            assertThat(b.station.checkLabel(recalled.start().id()).orElseThrow().inWords())
                    .contains("no longer stands", "put on hold");
        }
    }

    @Test
    void aDossierAndABundleHoldWhatOtherStationsDid() throws IOException {
        PlantStation first;
        PlantStation second;
        String certificate;
        try (PlantStation a = new PlantStation(SERVER, plant, folder, "a", "", "");
                PlantStation b = new PlantStation(SERVER, plant, folder, "b", "", "")) {
            first = a;
            second = b;
            certificate = a.test("DEMO-9", "hf2-54").start().id().toString();
            a.send(Copy.fail("DEMO-1"));
            b.station
                    .decisions()
                    .decide(
                            b.supervisor,
                            "DEMO-1",
                            Disposition.REWORK,
                            new Decisions.Grounds("DIM", "PANEL", "<b>New</b> & tried"));
            b.test("DEMO-1", "line");
            b.sync();
        }
        Path bundle = folder.resolve("b.zip");
        Path whole = folder.resolve("plant.zip");

        Path dossier = Path.of(on(second, "dossier", "DEMO-1", "--out", folder, "--json")
                .object()
                .get("dossier")
                .asText());
        on(second, "export", "--out", bundle);
        on(second, "export", "--plant", "--out", whole);

        assertThat(Pdfs.text(dossier))
                .containsSubsequence(
                        "MAY SHIP",
                        "Failed line",
                        "Reworked",
                        "PANEL: Panel replaced",
                        "Passed line b",
                        "Colorimeter CA-410",
                        "HDMI HDR",
                        "DEMO-9 at station a",
                        "Line test report",
                        "FAIL",
                        "Line test report",
                        "PASS",
                        "Certificate")
                .doesNotContain("may not be whole");
        assertIndexed(bundle, certificate);
        JsonNode verified = Released.assertIntact(bundle, "--data", second.folder.resolve("data"));
        assertThat(verified.get("runs").asInt()).isEqualTo(1);
        assertThat(verified.get("keys")).hasSize(1);
        Released.assertIntact(whole, "--data", second.folder.resolve("data"));
        assertThat(Cli.run("verify", whole, "--data", first.folder.resolve("data"))
                        .out())
                .contains("not one that was expected");
        assertThat(on(first, "verify", whole).exitCode()).isZero();
    }

    private static void assertIndexed(Path bundle, String certificate) throws IOException {
        try (ZipFile zip = new ZipFile(bundle.toFile())) {
            String index =
                    new String(zip.getInputStream(zip.getEntry("index.html")).readAllBytes(), StandardCharsets.UTF_8);
            assertThat(index).contains("&lt;b&gt;New&lt;/b&gt; &amp; tried", "DEMO-9_" + certificate + "/report.pdf");
            assertThat(Pattern.compile("href=\"([^\"]+)").matcher(index).results())
                    .hasSize(5)
                    .allMatch(link -> zip.getEntry(link.group(1)) != null);
        }
    }

    @Test
    void runsOfTheFirstReleaseAreFoundByInstrumentAndExportedWithTheirCircumstances() throws IOException {
        Released old = Released.format(1, folder);
        SERVER.query(plant, old.plantSql());
        Path station = Files.writeString(
                folder.resolve("s.toml"), "name = 's'\nsimulated = true\n" + SERVER.table(plant, folder));
        long metered = Files.readAllLines(folder.resolve("runs.jsonl")).stream()
                .filter(line -> line.contains("\"colorimeter\""))
                .count();
        Path sheet = folder.resolve("runs.csv");

        for (List<Object> where : List.<List<Object>>of(
                List.of("--data", old.data()), List.of("--plant", "--station", station, "--data", old.data()))) {
            Function<String, Cli> export = serial -> Cli.run(
                    Stream.concat(Stream.of("export", "--out", sheet, "--json", "--instrument", serial), where.stream())
                            .toArray());
            Cli unitsSerial = export.apply("DEMO-000001");
            assertThat(unitsSerial.object().get("runs").asInt()).isZero();
            assertThat(unitsSerial.err()).contains("No run has the instrument", "00000000");
            assertThat(export.apply("00000000").object().get("runs").asLong())
                    .isPositive()
                    .isEqualTo(metered);
            assertThat(Files.readAllLines(sheet).get(1))
                    .contains(
                            ",22.0,22.0,CA-410 EMULATED,00000000,,,\"17 to 27 °C, by Demo supervisor: Cooling is down\",PASSED,",
                            ",600.0,,0.1,");
        }
    }
}
