package com.lumaline.records.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.records.Copy;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disposition;
import com.lumaline.records.RecordJson;
import com.lumaline.records.Released;
import com.lumaline.records.Shop;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.people.Role;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TamperTest {
    @TempDir
    private static Path original;

    @TempDir
    private Path data;

    /** Entry 1 opens the chain, 2 to 7 are three runs of which the second failed, 8 is a sign-in and 9 a disposal. */
    @BeforeAll
    static void fill() {
        try (Shop shop = new Shop(original)) {
            shop.test("DEMO-000001");
            RunRecord failed = shop.test("DEMO-DIM-1");
            shop.test("DEMO-000002");
            shop.station
                    .supervision()
                    .dispose(shop.signIn(Role.SUPERVISOR), failed.start().id(), Disposition.SCRAP, "Dim");
        }
    }

    @BeforeEach
    void copy() throws IOException {
        Shop.copy(original, data);
    }

    private String findings() {
        Cli verify = Cli.run("verify", "--data", data);
        assertThat(verify.exitCode()).as(verify.out() + verify.err()).isEqualTo(1);
        return verify.out();
    }

    @Test
    void anUntouchedStoreIsIntactAndStaysByteForByte() throws IOException {
        JsonNode audit = Cli.run("verify", "--json", "--data", data).object();
        assertThat(audit.get("intact").asBoolean()).isTrue();
        assertThat(audit.get("entries").asInt()).isEqualTo(9);
        assertThat(Files.mismatch(data.resolve("lumaline.mv.db"), original.resolve("lumaline.mv.db")))
                .isEqualTo(-1);
        assertThat(Cli.run(
                                "verify",
                                "--data",
                                data,
                                "--key",
                                audit.get("keys").get(0).asText())
                        .exitCode())
                .isZero();
        assertThat(Cli.run("verify", "--data", data, "--key", "0123").exitCode())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            UPDATE entry SET body = REPLACE(body, 'FAIL', 'PASS') WHERE seq = 5 | Entry 5 \\(RUN_FINISHED DEMO-DIM-1, run .*\\) was changed
            UPDATE entry SET actor = 'Nobody' WHERE seq = 9                     | Entry 9 \\(DISPOSED DEMO-DIM-1\\) was changed
            UPDATE entry SET kind = 'OTHER', body = '?' WHERE seq = 1           | Entry 1 \\(OTHER\\) was changed
            UPDATE entry SET at_ms = 0 WHERE seq = 8                            | Entry 8 .* at_ms
            UPDATE entry SET signature = 'x' WHERE seq = 3                      | Entry 3 .* is not signed
            DELETE FROM entry WHERE seq IN (4, 5)                               | Entries 4 to 5 are missing(?s).*search row of DEMO-DIM-1
            DELETE FROM entry WHERE seq = 8                                     | Entry 8 is missing
            DELETE FROM entry WHERE seq = 9                                     | cut off.*entry 9
            DELETE FROM entry                                                   | cut off
            UPDATE entry SET pos = 10 - pos WHERE pos IN (4, 6)                 | Entry 4 \\(RUN_STARTED DEMO-DIM-1.* is out of order
            UPDATE entry SET seq = 10 - seq WHERE pos IN (4, 6)                 | Entry 6 \\(RUN_STARTED DEMO-DIM-1.* was changed
            UPDATE run SET outcome = 'PASS', failed = '' WHERE pos = 5          | DEMO-DIM-1.* disagrees with the record in outcome, failed
            UPDATE run SET figures = X'00', purpose = '?' WHERE pos = 3         | DEMO-000001.* disagrees with the record in purpose, figures
            DELETE FROM run WHERE pos = 5                                       | DEMO-DIM-1.* search row is missing
            INSERT INTO attachment VALUES (99, 'x', X'00')                      | \\[x\\] at position 99 belong to no entry
            DELETE FROM facet WHERE outcome = 'FAIL'                            | facet lacks the row .*FAIL
            UPDATE layout SET checks = REPLACE(checks, '600.0', '500.0')        | table layout disagrees
            """)
    void aChangeIsFoundAndNamed(String sql, String finding) {
        Shop.sql(data, sql);
        assertThat(findings()).containsPattern(finding);
    }

    @Test
    void aTraceThatWasChangedOrRemovedIsNamed() throws IOException {
        List<Path> traces;
        try (Stream<Path> files = Files.walk(data.resolve("attachments"))) {
            traces = files.filter(Files::isRegularFile).toList();
        }
        Files.move(traces.get(0), traces.get(1), StandardCopyOption.REPLACE_EXISTING);
        assertThat(findings()).contains("rise-time-1.trace was changed", "rise-time-1.trace is missing");
    }

    @Test
    void aRunThatOtherRulesPassedIsListedApartAndLeavesTheStoreIntact() {
        try (Shop shop = new Shop(data)) {
            // As if the limit had then been a third lower.
            RunRecord run =
                    Copy.pass("DEMO-000003").values(value -> 0.7 * value).at(OffsetDateTime.now(shop.clock));
            RunRecord old =
                    RecordJson.read(RecordJson.write(run).replace(RunRecord.RULES, "edition 1"), RunRecord.class);
            shop.station.runs().begin(old.start());
            shop.station.runs().finish(old, List.of());
        }
        JsonNode audit = Released.assertIntact("--data", data);
        assertThat(audit.get("judged_otherwise"))
                .singleElement()
                .asString()
                .contains("DEMO-000003", "judged by edition 1", "it says PASS, and its readings give FAIL");
    }

    @Test
    void aChangeWithItsHashMadeToFitIsFoundByItsSignatureAndItsLink() {
        Shop.sql(data, "UPDATE entry SET body = REPLACE(body, 'FAIL', 'PASS') WHERE seq = 5");
        String hash;
        try (StoreReading store = StoreReading.of(new DataFolder(data))) {
            hash = store.source()
                    .browse(handle -> StoredEntry.select(handle, "seq = 5"))
                    .get(0)
                    .entry()
                    .expectedHash();
        }
        Shop.sql(data, "UPDATE entry SET hash = '" + hash + "' WHERE seq = 5");
        assertThat(findings()).containsPattern("Entry 5 .* is not signed").containsPattern("Entry 5 .* was replaced");
    }

    @Test
    void aSignedPassThatItsReadingsDoNotBearOutIsFound() {
        try (Shop shop = new Shop(data)) {
            shop.store(Copy.fail("DEMO-DIM-1").claiming(Outcome.PASS));
        }
        assertThat(findings()).contains("it says PASS, and its readings give FAIL");
    }

    @Test
    void aChangedRecordGivesNoReport() {
        Shop.sql(data, "UPDATE entry SET body = REPLACE(body, 'FAIL', 'PASS') WHERE seq = 5");
        Cli report = Cli.run("report", "DEMO-DIM-1", "--data", data);
        assertThat(report.exitCode()).isEqualTo(3);
        assertThat(report.err()).contains("was changed", "lumaline verify");
    }

    @Test
    void withoutTheHeadACutOffTailCannotBeKnownAndThatIsSaid() throws IOException {
        Shop.sql(data, "DELETE FROM entry WHERE seq = 9");
        assertThatThrownBy(() -> new Shop(data)).hasMessageContaining("out of date");
        Files.delete(data.resolve("station.head"));
        assertThat(Cli.run("verify", "--data", data).out()).contains("cannot be known");
    }

    @Test
    void aLostKeyBeginsANewChainThatIsPointedOut() throws IOException {
        Files.delete(data.resolve("station.key"));
        new Shop(data).close();
        JsonNode audit = Cli.run("verify", "--json", "--data", data).object();
        assertThat(audit.get("intact").asBoolean()).isTrue();
        assertThat(audit.get("keys")).hasSize(2);
        assertThat(audit.get("notes").toString()).contains("new key");
    }
}
