package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Summary;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fixture is never written again once its release is out. A later release adds one of its own. */
class FixtureStoreTest {
    @TempDir
    private Path folder;

    @Test
    void theFirstReleasesStoreOpensVerifiesAndReadsWhole() throws IOException {
        Path backup = folder.resolve("store.zip");
        try (InputStream fixture = FixtureStoreTest.class.getResourceAsStream("store-0.1.0.zip")) {
            Files.copy(fixture, backup);
        }
        Path data = folder.resolve("data");
        assertThat(Cli.run("restore", backup, "--data", data).exitCode()).isZero();

        try (Shop shop = new Shop(data)) {
            Catalog catalog = shop.station.catalog(shop.station.people().signIn("Auditor 1", "fixture-secret"), false);
            List<RunRecord> runs = catalog.search(RunFilter.ALL, Optional.empty(), 50).runs().stream()
                    .map(row -> catalog.find(row.id()).orElseThrow())
                    .toList();
            assertThat(runs)
                    .extracting(run -> run.start().serial() + " " + run.start().plan() + " "
                            + run.start().purpose() + " " + run.outcome())
                    .containsExactlyInAnyOrder(
                            "DEMO-000001 line PRODUCTION PASS",
                            "DEMO-DIM-1 line PRODUCTION FAIL",
                            "DEMO-000002 line PRODUCTION PASS",
                            "DEMO-000003 hf2-54 PRODUCTION PASS",
                            "DEMO-000003 displayhdr PRODUCTION PASS",
                            "DEMO-000001 line GOLDEN PASS",
                            "DEMO-000001 line GOLDEN PASS",
                            "DEMO-000002 line PRODUCTION PASS");
            runs.forEach(run -> assertThat(shop.station.reports().file(run)).isNotEmptyFile());
            assertThat(runs)
                    .anyMatch(run -> run.start().waiver() != null)
                    .anyMatch(run -> !run.start().warnings().isEmpty());
            assertThat(catalog.history("DEMO-DIM-1").acts())
                    .extracting(act -> act.detail("reason"))
                    .containsExactly("Backlight");
            assertThat(catalog.summary(RunFilter.ALL).units()).isEqualTo(new Summary.Units(5, 4, 4));
            assertThat(shop.station.people().badge("BADGE-1")).isPresent();
            assertThat(shop.test("DEMO-000004").outcome()).isEqualTo(Outcome.PASS);
        }
        JsonNode audit = Cli.run("verify", "--json", "--data", data).object();
        assertThat(audit.get("problems")).isEmpty();
        assertThat(audit.get("runs").asInt()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void whatALaterFormatWroteOpensWholeAndItsRulesStillGiveItsVerdicts(int format) throws IOException {
        Released old = Released.format(format, folder);
        for (String name : List.of("data", "backup.zip", "bundle.zip")) {
            JsonNode audit = Released.assertIntact(folder.resolve(name));
            assertThat(audit.get("runs").asInt()).isEqualTo(7);
            assertThat(audit.get("judged_otherwise"))
                    .as("a change to the rules needs a new edition in RunRecord.RULES")
                    .noneMatch(run -> run.asText().contains("judged by " + RunRecord.RULES));
        }
        Path restored = folder.resolve("restored");
        assertThat(Cli.run("restore", folder.resolve("backup.zip"), "--data", restored)
                        .exitCode())
                .isZero();
        old.assertExportedBy("--data", restored);
    }
}
