package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Eventually;
import com.lumaline.records.Copy;
import com.lumaline.records.Shop;
import com.lumaline.records.StoredEntry;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesTest {
    private static final String TOKEN = "t0ken-s3cret";
    private static final int SILENCE = 0;

    private record Request(String key, String authorization, JsonNode message, int status, long atNanos) {
        String serial() {
            return message.at("/MessageBody/TestedUnits/0/UnitIdentifier").asText();
        }
    }

    private final HttpServer server =
            HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    private final Queue<Integer> script = new LinkedBlockingQueue<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final List<String> questions = new CopyOnWriteArrayList<>();

    @TempDir
    private Path folder;

    MesTest() throws IOException {
        server.createContext("/results", this::takeResult);
        server.createContext("/may", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            questions.add(query);
            if (!query.contains("000009")) {
                answer(
                        exchange,
                        200,
                        query.contains("000002")
                                ? "{" + " ".repeat(5000) + "\"allowed\": false, \"reason\": \"Not assembled yet.\"}"
                                : "{\"allowed\": true}");
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void errorsBusinessSilenceAndARefusalLoseNothingAndBlockNothing() throws IOException {
        try (Shop shop = new Shop(folder.resolve("data"))) {
            Stream.of("DEMO-000001", "DEMO-DIM-1", "DEMO-HOT-1").forEach(shop::test);
            script.addAll(List.of(500, 429, SILENCE, 200, 400));
            try (Outbox outbox = outbox(shop, "timeout_s = 1")) {
                Backlog left = outbox.sync(false).get(0);
                assertThat(requests)
                        .extracting(request -> request.serial() + " " + request.status())
                        .containsExactly(
                                "DEMO-000001 500",
                                "DEMO-000001 429",
                                "DEMO-000001 0",
                                "DEMO-000001 200",
                                "DEMO-DIM-1 400",
                                "DEMO-HOT-1 200");
                assertThat(requests.get(2).atNanos() - requests.get(1).atNanos())
                        .as("Retry-After is kept")
                        .isGreaterThanOrEqualTo(1_000_000_000L);
                assertThat(requests.subList(0, 4))
                        .extracting(Request::key)
                        .containsOnly(requests.get(0).message().get("UniqueID").asText());
                assertThat(requests).extracting(Request::authorization).containsOnly("Bearer " + TOKEN);
                assertThat(left.waiting()).isZero();
                assertThat(left.parked().values())
                        .containsExactly("DEMO-DIM-1: The MES answered 400. You sent Bearer [secret]");
            }
            try (Outbox afterRestart = outbox(shop, "")) {
                assertThat(afterRestart.sync(false).get(0).parked()).hasSize(1);
                assertThat(requests).hasSize(6);
                assertThat(afterRestart.sync(true).get(0).clear()).isTrue();
                assertThat(requests.get(6).key()).isEqualTo(requests.get(4).key());
            }
        }
    }

    @Test
    void unitsAreTestedWhileAPostHangsAndAWrongTokenParksNothing() throws IOException {
        script.add(SILENCE);
        try (Shop shop = new Shop(folder.resolve("data"));
                Outbox outbox = outbox(shop, "timeout_s = 300")) {
            outbox.start();
            shop.test("DEMO-000001");
            Eventually.holds("the post hangs", () -> !requests.isEmpty());
            assertThat(shop.test("DEMO-000002").outcome()).isEqualTo(Outcome.PASS);
            assertThat(outbox.backlogs()).containsExactly(new Backlog("mes", 2, Map.of(), Optional.empty()));
        }
        script.addAll(Collections.nCopies(9, 401));
        try (Shop shop = new Shop(folder.resolve("other"));
                Outbox outbox = outbox(shop, "")) {
            shop.test("DEMO-000001");
            assertThat(outbox.sync(false))
                    .containsExactly(new Backlog(
                            "mes", 1, Map.of(), Optional.of("The MES answered 401. You sent Bearer [secret]")));
        }
    }

    @Test
    void neitherARestoreNorAParkedPassUndoesALaterFailure() throws IOException {
        Path data = folder.resolve("data");
        Path backup = folder.resolve("backup.zip");
        Path station = station("[mes]\nurl = '" + address("/results") + "'");
        Supplier<Cli> sync = () -> Cli.run("sync", "--parked", "--station", station, "--data", data);
        try (Shop shop = new Shop(data)) {
            shop.store(Copy.pass("A"));
            shop.store(Copy.pass("B"));
            shop.store(Copy.fail("A"));
        }
        Cli.run("backup", "--out", backup, "--data", data);
        Cli.run("run", "DEMO-000003", "--data", data);
        script.add(400);
        assertThat(sync.get().exitCode())
                .as("the parked pass goes when the failure is sent")
                .isZero();
        assertThat(Cli.run("restore", backup, "--data", data).exitCode()).isZero();
        Cli.run("run", "DEMO-000004", "--data", data);
        assertThat(sync.get().exitCode()).isZero();
        assertThat(requests).extracting(Request::serial).containsExactly("A", "B", "A", "DEMO-000003", "DEMO-000004");
    }

    @Test
    void aRealStationSendsNoSimulatedRun() throws IOException {
        try (Shop shop = new Shop(folder.resolve("data"))) {
            shop.store(Copy.pass("TRIAL"));
            shop.store(Copy.pass("REAL").real());
        }
        Path station = Files.writeString(folder.resolve("real.toml"), "[mes]\nurl = '" + address("/results") + "'");
        assertThat(Cli.run("sync", "--station", station, "--data", folder.resolve("data"))
                        .exitCode())
                .isZero();
        assertThat(requests).extracting(Request::serial).containsExactly("REAL");
    }

    @Test
    void aSampledUnitIsNotSentAsOneOfAHundredPercentTest() {
        try (Shop shop = new Shop(folder.resolve("data"))) {
            shop.store(Copy.pass("EVERY"));
            shop.store(Copy.pass("SAMPLED").as("displayhdr", Purpose.SAMPLE));
            try (Outbox outbox = outbox(shop, "")) {
                outbox.sync(false);
            }
        }
        assertThat(requests)
                .extracting(request ->
                        request.message().at("/MessageBody/SamplingInformation").toString())
                .containsExactly(
                        "{\"SamplingMethod\":\"NoSampling\"}", "{\"SamplingMethod\":\"FixedSample\",\"SampleSize\":1}");
    }

    @Test
    void aTokenThatNoHeaderCanCarryIsRefusedUnrepeated() {
        Settings top = Settings.parse(folder.resolve("station.toml"), "[mes]\nfolder = 'x'\ntoken_env = 'T'");
        assertThatThrownBy(() -> Uplink.of(top, name -> TOKEN + (char) 0x200B))
                .hasMessageContaining("not ASCII")
                .hasMessageNotContaining(TOKEN);
    }

    @Test
    void aFolderGetsEachResultWholeInTheShapeOfUnitsTested() throws IOException {
        Path station = station("[mes]\nfolder = 'drop'");
        String id = Cli.run("run", "DEMO-DIM-1", "--json", "--station", station, "--data", folder.resolve("data"))
                .object()
                .get("id")
                .asText();
        assertThat(folder.resolve("drop")).as("a share that is not mounted").doesNotExist();
        assertThat(Cli.run("doctor", "--station", station).out()).contains("drop is not there", "1 problem");
        Files.createDirectory(folder.resolve("drop"));
        assertThat(Cli.run("sync", "--station", station, "--data", folder.resolve("data"))
                        .exitCode())
                .isZero();
        assertThat(folder.resolve("drop").toFile().list()).containsExactly(id + ".json");

        JsonNode message = new ObjectMapper()
                .readTree(folder.resolve("drop/" + id + ".json").toFile());
        assertThat(message.get("MessageName").asText()).isEqualTo("CFX.Production.TestAndInspection.UnitsTested");
        assertThat(message.get("MessageBody").fieldNames())
                .toIterable()
                .containsExactly(
                        "$type", "TransactionId", "TestMethod", "Tester", "SamplingInformation", "TestedUnits");
        assertThat(message.at("/MessageBody/$type").asText())
                .isEqualTo("CFX.Production.TestAndInspection.UnitsTested, CFX");
        JsonNode unit = message.at("/MessageBody/TestedUnits/0");
        assertThat(unit.get("OverallResult").asText()).isEqualTo("Failed");
        assertThat(unit.at("/Tests/0/Comments").asText()).startsWith("SIMULATED");
        JsonNode patch = unit.at("/Tests/1/Measurements/0");
        assertThat(patch.toString())
                .startsWith("{\"$type\":\"CFX.Structures.NumericMeasurement, CFX\"")
                .contains(
                        "\"MeasurementName\":\"center-patch\",\"Result\":\"Failed\"",
                        "\"MinimumAcceptableValue\":600.0");
    }

    @Test
    void theMesCanRefuseASerialAndItsSilenceIsRecordedOrRefusesAsTheStationSays() throws IOException {
        String table = "[mes]\nurl = '" + address("/results") + "'\nask_url = '" + address("/may") + "'\n";
        Function<String, Cli> run = serial -> Cli.run(
                "run", serial, "--json", "--station", folder.resolve("station.toml"), "--data", folder.resolve("data"));
        station(table);
        assertThat(run.apply("DEMO-000001").exitCode()).isZero();
        assertThat(questions).containsExactly("serial=DEMO-000001&station=line 1");
        assertThat(run.apply("DEMO-000002").err()).contains("does not allow DEMO-000002", "Not assembled yet.");
        assertThat(run.apply("DEMO-000009").object().toString()).contains("\"PASS\"", "The MES could not be asked");
        station(table + "ask_required = true");
        assertThat(run.apply("DEMO-000009").err()).contains("must allow each test");
        assertThat(Stored.outcomes(folder.resolve("data"))).containsExactly("DEMO-000001 PASS", "DEMO-000009 PASS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[plant]\\nurl = 'postgresql://127.0.0.1/db'\\nuser = 'u'\\npassword = 'hunter2' | must not stand in the station file",
                "[plant]\\nurl = 'postgresql://u:hunter2@127.0.0.1/db'\\nuser = 'u' | with no name, password or options",
                "[plant]\\nurl = 'postgresql://127.0.0.1/db'\\nuser = 'u'\\npassword_file = 'station.toml' | every user can read",
                "[mes]\\nurl = 'http://u:hunter2@127.0.0.1/' | must not hold a name or a password",
                "[mes]\\nfolder = 'x'\\ntoken_env = 'LUMALINE_NO_SUCH_VARIABLE' | names a variable that is not set",
                "[mes]\\ntimeout_s = 3 | needs either"
            })
    void aSecretInTheWrongPlaceIsRefusedAndNeverRepeated(String table, String complaint) throws IOException {
        Path station = Files.setPosixFilePermissions(
                station(table.replace("\\n", "\n")), PosixFilePermissions.fromString("rw-r--r--"));
        Cli refused = Cli.run("sync", "--station", station, "--data", folder.resolve("data"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err())
                .hasLineCount(1)
                .contains("station.toml, line", complaint)
                .doesNotContain("hunter2");
    }

    private Outbox outbox(Shop shop, String more) {
        Settings top = Settings.parse(
                folder.resolve("station.toml"),
                "simulated = true\n[mes]\nurl = '" + address("/results") + "'\ntoken_env = 'TOKEN'\n" + more);
        return Uplink.of(top, name -> TOKEN)
                .outbox(
                        shop.database,
                        () -> shop.database
                                .browse(StoredEntry::last)
                                .orElseThrow()
                                .position(),
                        shop.database.folder());
    }

    private Path station(String tables) throws IOException {
        return Files.writeString(folder.resolve("station.toml"), "name = 'line 1'\nsimulated = true\n" + tables);
    }

    private String address(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private void takeResult(HttpExchange exchange) throws IOException {
        int status = Objects.requireNonNullElse(script.poll(), 200);
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        requests.add(new Request(
                exchange.getRequestHeaders().getFirst("Idempotency-Key"),
                authorization,
                new ObjectMapper().readTree(exchange.getRequestBody()),
                status,
                System.nanoTime()));
        if (status == 429) {
            exchange.getResponseHeaders().add("Retry-After", "1");
        }
        if (status != SILENCE) {
            answer(exchange, status, "You sent " + authorization);
        }
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, body.length());
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.US_ASCII));
        exchange.close();
    }
}
