package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.cli.Jvm;
import com.lumaline.cli.Main;
import com.lumaline.cli.Stored;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Eventually;
import com.lumaline.records.RunRow;
import com.lumaline.records.Shop;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Summary;
import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantTest {
    @AutoClose
    private static final Postgres SERVER = new Postgres();

    private final String database = SERVER.newDatabase();

    private int port = SERVER.port();

    @TempDir
    private Path folder;

    @Test
    void thePlantHoldsEveryRunExactlyOnceAfterAServerCrashAndAKilledStation() throws IOException {
        List<String> names = List.of("a", "b", "c");
        List<Process> stations = new ArrayList<>();
        for (String name : names) {
            Stream<Object> serials = IntStream.range(0, 5000)
                    .mapToObj(unit -> "DEMO-" + (unit % 7 == 3 ? "DIM-" : "") + (names.indexOf(name) * 10_000 + unit));
            Object[] arguments = Stream.concat(
                            Stream.of("run", "--json", "--station", station(name, ""), "--data", data(name)), serials)
                    .toArray();
            stations.add(Jvm.of(Main.class, arguments)
                    .redirectOutput(folder.resolve(name + ".out").toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
        }
        try {
            Eventually.holds(
                    "every station has sent a run",
                    () -> SERVER.query(database, "SELECT to_regclass('facet')").get(0) != null
                            && plant("SELECT DISTINCT station FROM run").size() == 3);
            SERVER.crash();
            List<Integer> atCrash =
                    names.stream().map(name -> announced(name).size()).toList();
            Eventually.holds(
                    "all test on without the plant",
                    () -> IntStream.range(0, 3)
                            .allMatch(i -> announced(names.get(i)).size() >= atCrash.get(i) + 3));
            stations.get(1).destroyForcibly();
            SERVER.start();
            Eventually.holds(
                    "a station catches up by itself",
                    () -> plant("SELECT id FROM run WHERE station = 'a'").size() >= atCrash.get(0) + 3);
        } finally {
            stations.forEach(Process::destroy);
            stations.forEach(station -> station.onExit().join());
        }
        List<String> stored = new ArrayList<>();
        for (String name : names) {
            assertThat(on(name, "sync").exitCode()).isZero();
            stored.addAll(Stored.column(data(name), "SELECT id FROM run"));
            assertThat(stored)
                    .containsAll(announced(name).stream()
                            .map(line -> line.replaceFirst(".*?\"id\":\"([^\"]+).*", "$1"))
                            .toList());
        }
        assertThat(plant("SELECT id FROM run")).containsExactlyInAnyOrderElementsOf(stored);
        Cli verified = on("a", "verify", "--plant", "--json");
        assertThat(verified.exitCode()).as(verified.out()).isZero();
        assertThat(verified.object().get("keys")).hasSize(3);
        assertThat(on("a", "export", "--plant", "--out", folder.resolve("all.csv"), "--json")
                        .object()
                        .get("runs")
                        .asInt())
                .isEqualTo(stored.size());
        assertThat(announced("a"))
                .anyMatch(line -> line.contains("Other stations' retests and certificates were not seen"));
        assertThatNoOutputHasThePassword();
    }

    private void assertThatNoOutputHasThePassword() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(log|out|csv|json)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain(Postgres.PASSWORD));
        }
    }

    @Test
    void retestsAndCertificatesAreSeenAcrossStations() throws IOException {
        station("a", "retest_limit = 1");
        station("b", "retest_limit = 1");
        String certificate = on("a", "run", "DEMO-000001", "--plan", "hf2-54", "--json")
                .object()
                .get("id")
                .asText();
        on("a", "run", "DEMO-DIM-1", "DEMO-DIM-1");
        assertThat(on("a", "sync").exitCode()).isZero();

        assertThat(on("b", "run", "DEMO-DIM-1").err()).contains("retest limit");
        assertThat(on("b", "run", "DEMO-000002", "--json").object().get("certificates"))
                .extracting(JsonNode::asText)
                .containsExactly(certificate);
        assertThat(on("b", "sync").exitCode()).isZero();

        Catalog catalog = new Catalog(
                Uplink.of(Settings.read(folder.resolve("a.toml")), name -> "")
                        .plant()
                        .orElseThrow(),
                true);
        assertThat(catalog.choices(Field.STATION)).containsExactly("a", "b");
        assertThat(catalog.summary(RunFilter.ALL.with(Field.PLAN, "line")).units())
                .isEqualTo(new Summary.Units(2, 1, 1));
        assertThat(catalog.failedUnits(RunFilter.ALL, Optional.empty(), 10).runs())
                .extracting(RunRow::serial)
                .containsExactly("DEMO-DIM-1");
        assertThat(catalog.serials("DEMO-0", 10)).containsExactly("DEMO-000001", "DEMO-000002");
        assertThat(on("a", "export", "--plant", "--out", folder.resolve("plant.zip"))
                        .exitCode())
                .isZero();
        assertThat(Cli.run("verify", folder.resolve("plant.zip")).exitCode()).isZero();
    }

    @Test
    void aLostBookmarkOrAnEmptiedPlantIsMadeGoodAndAChangeThereIsFound() throws IOException {
        station("a", "");
        on("a", "run", "DEMO-000001", "DEMO-DIM-1");
        on("a", "sync");
        Files.delete(data("a").resolve("outbox/plant.json"));
        assertThat(on("a", "sync").exitCode()).isZero();
        assertThat(plant("SELECT serial FROM run ORDER BY pos")).containsExactly("DEMO-000001", "DEMO-DIM-1");

        plant("TRUNCATE entry, attachment, content, run, layout, facet");
        assertThat(on("a", "sync").exitCode()).isZero();
        assertThat(plant("SELECT serial FROM run")).hasSize(2);
        plant("TRUNCATE entry, attachment, content, run, layout, facet");
        on("a", "run", "DEMO-000003");
        assertThat(on("a", "doctor").out()).containsPattern("OK +Plant database +PostgreSQL \\d+");
        assertThat(on("a", "sync").exitCode()).isZero();
        assertThat(plant("SELECT serial FROM run ORDER BY pos"))
                .containsExactly("DEMO-000001", "DEMO-DIM-1", "DEMO-000003");
        assertThat(on("a", "verify", "--plant").exitCode()).isZero();

        plant("UPDATE entry SET body = replace(body, '\"FAIL\"', '\"PASS\"')");
        Cli verified = on("a", "verify", "--plant");
        assertThat(verified.exitCode()).isEqualTo(1);
        assertThat(verified.out()).contains("DEMO-DIM-1", "was changed");
    }

    @Test
    void aCopiedDataFolderIsRefusedRatherThanSilentlyDropped() throws IOException {
        station("a", "");
        station("b", "");
        on("a", "run", "DEMO-000001");
        Shop.copy(data("a"), data("b"));
        on("a", "run", "DEMO-000002");
        on("a", "sync");
        on("b", "run", "DEMO-000003");
        Cli refused = on("b", "sync");
        assertThat(refused.exitCode()).isEqualTo(3);
        assertThat(refused.out()).contains("A data folder was copied");
    }

    @ParameterizedTest
    @ValueSource(strings = {"session", "transaction"})
    void thePlantIsMadeFilledAndReadThroughPgBouncer(String poolMode) throws IOException {
        try (PgBouncer pool = new PgBouncer(SERVER, poolMode)) {
            port = pool.port();
            station("a", "retest_limit = 1");
            station("b", "retest_limit = 1");
            on("a", "run", "DEMO-000001", "DEMO-DIM-1", "DEMO-DIM-1");
            Cli sent = on("a", "sync");
            assertThat(sent.exitCode()).as(sent.out()).isZero();
            assertThat(plant("SELECT serial FROM run ORDER BY pos"))
                    .containsExactly("DEMO-000001", "DEMO-DIM-1", "DEMO-DIM-1");
            assertThat(on("b", "run", "DEMO-DIM-1").err()).contains("retest limit");
            assertThat(on("b", "verify", "--plant").exitCode()).isZero();

            Catalog catalog = new Catalog(
                    Uplink.of(Settings.read(folder.resolve("a.toml")), name -> "")
                            .plant()
                            .orElseThrow(),
                    true);
            // Left alone, the driver prepares a statement on the server at its fifth use.
            for (int use = 0; use < 8; use++) {
                assertThat(catalog.serials("DEMO-0", 10)).containsExactly("DEMO-000001");
            }
        }
    }

    private Path station(String name, String rules) throws IOException {
        Path profiles = Files.createDirectories(folder.resolve("profiles"));
        Files.writeString(
                profiles.resolve("demo.toml"),
                Trial.simulatedBench().simulation().orElseThrow().profiles().get("demo-hdr600.toml") + "\n[rules]\n"
                        + rules);
        return Files.writeString(
                folder.resolve(name + ".toml"),
                "name = '" + name + "'\nsimulated = true\nprofiles = 'profiles'\n"
                        + Postgres.table(port, database, folder));
    }

    private Cli on(String name, Object... command) {
        return Cli.run(Stream.concat(
                        Stream.of(command),
                        Stream.of("--station", folder.resolve(name + ".toml"), "--data", data(name)))
                .toArray());
    }

    private Path data(String name) {
        return folder.resolve("data-" + name);
    }

    private List<String> plant(String sql) {
        return SERVER.query(database, sql);
    }

    private List<String> announced(String name) {
        try {
            return new String(Files.readAllBytes(folder.resolve(name + ".out")), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.endsWith("}]}"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
