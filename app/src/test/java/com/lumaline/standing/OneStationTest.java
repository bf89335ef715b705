package com.lumaline.standing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.input.Settings;
import com.lumaline.plant.Uplink;
import com.lumaline.records.Copy;
import com.lumaline.records.Database;
import com.lumaline.records.Disposition;
import com.lumaline.records.Released;
import com.lumaline.records.Shop;
import com.lumaline.records.people.Codes;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.reports.Labels;
import com.lumaline.reports.Pdfs;
import com.lumaline.reports.RunPdf;
import com.lumaline.run.Attendant;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.StationProfiles;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between runs, as a user of one station meets them. */
class OneStationTest {
    private static final Plan DISPLAY_HDR = Plans.named("displayhdr").orElseThrow();
    private static final Plan HF2_54 = Plans.named("hf2-54").orElseThrow();

    @TempDir
    private Path folder;

    private Path profile(String more) throws IOException {
        Files.writeString(folder.resolve("station.toml"), "name = 's'\nsimulated = true\nprofiles = 'profiles'\n");
        return Files.writeString(
                Files.createDirectories(folder.resolve("profiles")).resolve("demo.toml"),
                more + "\n" + Trial.demoProfile().source().text());
    }

    private Cli run(Object... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--json",
                                "--station",
                                folder.resolve("station.toml"),
                                "--data",
                                folder.resolve("data")),
                        Stream.of(arguments))
                .toArray());
    }

    private static String text(Cli run, String key) throws IOException {
        return Pdfs.text(Path.of(run.object().get(key).asText()));
    }

    @Test
    void aFailedPlanStandsAgainstEveryOtherAndTheRetestsReportNamesIt() throws IOException {
        profile("");
        run("DEMO-DIM-1");

        Cli other = run("DEMO-DIM-1", "--plan", "hf2-54");

        assertThat(other.object().get("outcome").asText()).isEqualTo("PASS");
        assertThat(other.exitCode()).isEqualTo(1);
        assertThat(other.object().get("label").isNull()).isTrue();
        assertThat(text(other, "hold_label"))
                .contains("DO NOT SHIP", "Failed the line plan")
                .doesNotContain("PASS");
        assertThat(text(other, "report"))
                .contains("does not let the unit ship", "Earlier attempts", "Centre patch: 556.8");

        Cli again = run("DEMO-DIM-1");
        assertThat(again.err()).contains("DEMO-DIM-1 failed the line plan at station s");
        assertThat(text(again, "report")).containsPattern("Earlier attempts.* Failed line s .* Passed hf2-54 s");

        profile("rules = { retest_limit = 0 }");
        assertThat(run("DEMO-DIM-1", "--plan", "hf2-54").err()).contains("retest limit");
    }

    @Test
    void aFailedCertificationStandsUntilAReworkWhichSetsEarlierPassesAsideToo() throws IOException {
        try (Shop shop = new Shop(folder)) {
            Labels labels = shop.station.labels();
            shop.run(shop.station.intake().admit("DEMO-FADE-1", DISPLAY_HDR, "Op"));
            RunRecord line = shop.test("DEMO-FADE-1");
            assertThat(line.outcome()).isEqualTo(Outcome.PASS);
            assertThat(labels.deliver().held()).containsOnlyKeys(line.start().id());
            assertThat(labels.fileOf(line).orElseThrow()).doesNotExist();

            SignIn by = shop.signIn(Role.SUPERVISOR);
            shop.station.supervision().release(by, "DEMO-FADE-1", "In a hurry");
            assertThat(labels.reprint(line).held())
                    .containsOnlyKeys(line.start().id());
            shop.station
                    .decisions()
                    .decide(by, "DEMO-FADE-1", Disposition.REWORK, Decisions.Grounds.of("New backlight"));
            assertThatThrownBy(() -> labels.reprint(line)).hasMessageContaining("must be tested again");

            RunRecord after = shop.test("DEMO-FADE-1");
            labels.deliver();
            assertThat(Pdfs.text(labels.fileOf(after).orElseThrow())).contains("PASS");
        }
    }

    /** Presses Stop as soon as some check is red, or at once. */
    private static void stop(Shop shop, Order order, boolean onceRed) {
        StopSignal stop = new StopSignal();
        Trial answers = new Trial(shop.station.bench());
        Attendant operator = new Attendant() {
            @Override
            public void progress(Progress progress) {
                if (!onceRed
                        || progress.checks().get().stream().anyMatch(check -> check.outcome() == CheckOutcome.FAIL)) {
                    stop.raise();
                }
            }

            @Override
            public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
                return answers.ask(prompt);
            }
        };
        assertThat(shop.station.runner().run(order, operator, stop).outcome()).isEqualTo(Outcome.ABORTED);
    }

    @Test
    void aStoppedSampleOwesItsPlanAndSoDoesACertificationThatWasStoppedOnceRed() {
        try (Shop shop = new Shop(folder, "sample_every = 100")) {
            stop(shop, shop.admit("DEMO-1"), false);
            shop.store(Copy.pass("DEMO-2").as("displayhdr", Purpose.SAMPLE));
            stop(shop, shop.station.intake().admit("DEMO-DIM-3", DISPLAY_HDR, "Op"), true);
            stop(shop, shop.station.intake().admit("DEMO-4", DISPLAY_HDR, "Op"), false);
            RunRecord cut =
                    Copy.pass("DEMO-5").as("displayhdr", Purpose.PRODUCTION).at(OffsetDateTime.now(shop.clock));
            shop.station.runs().begin(cut.start());
        }
        try (Shop shop = new Shop(folder)) {
            assertThat(Stream.of("DEMO-1", "DEMO-DIM-3", "DEMO-4", "DEMO-5")
                            .map(serial -> shop.admit(serial).plan()))
                    .containsExactly(DISPLAY_HDR, DISPLAY_HDR, Plans.LINE, DISPLAY_HDR);
            assertThat(shop.admit("DEMO-1").warnings())
                    .singleElement()
                    .asString()
                    .contains("owes the displayhdr plan");
            assertThat(shop.station.standings().waiting()).containsOnlyKeys("DEMO-1", "DEMO-DIM-3", "DEMO-5");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipeline_bits = 8    | pipeline_bits = 6                | false
            meter_correction     | # meter_correction               | false
            1.02                 | 1.03                             | false
            displayhdr = "600"   | displayhdr = "500"               | false
            firmware = "1.0"     | firmware = "1.1"                 | false
            displayhdr = "600"   | kind = "laptop"~displayhdr = 600 | false
            [hdmi]               | [guard_band]~black_percent = 5~[hdmi] | true
            [hdmi]               | [rules]~retest_limit = 5~[hdmi]  | true
            """)
    void aCertificateHoldsOnlyForWhatItRestsOn(String from, String to, boolean holds) {
        String text = "meter_correction = [[1, 0, 0], [0, 1.02, 0], [0, 0, 1]]\n"
                + Trial.demoProfile().source().text();
        Profile earnedUnder = new ProfileSource("demo.toml", text, "").parse();
        Profile edited = new ProfileSource("demo.toml", text.replace(from, to.replace('~', '\n')), "").parse();
        try (Shop shop = new Shop(folder)) {
            shop.store(Copy.pass("DEMO-1").as("displayhdr", Purpose.PRODUCTION).under(earnedUnder));

            assertThat(shop.station
                            .standings()
                            .certificate(earnedUnder, DISPLAY_HDR)
                            .held())
                    .isTrue();
            assertThat(shop.station.standings().certificate(edited, DISPLAY_HDR).held())
                    .isEqualTo(holds);
        }
    }

    @Test
    void onlyAMissOfTheSpecificationWithdrawsACertificateAndOnlyASupervisorLetsItBeEarnedAgain() throws IOException {
        try (Shop shop = new Shop(folder)) {
            Profile profile = shop.admit("DEMO-1").profile();
            Function<String, RunRecord> certify =
                    serial -> shop.run(shop.station.intake().admit(serial, HF2_54, "Op"));
            Supplier<Boolean> held =
                    () -> !shop.admit("DEMO-9").certificates().orElseThrow().isEmpty();
            RunRecord earned = certify.apply("DEMO-1");
            assertThat(Trial.failed(certify.apply("DEMO-SERIAL-2"))).containsExactly("edid-serial");
            assertThat(held.get()).isTrue();

            certify.apply("DEMO-HLG-3");
            RunRecord oldGoodUnit = certify.apply("DEMO-1");
            assertThat(oldGoodUnit.outcome()).isEqualTo(Outcome.PASS);
            assertThat(held.get()).isFalse();
            assertThat(Pdfs.text(shop.station.reports().file(oldGoodUnit))).startsWith("Certification test report");
            Path remade = Files.write(
                    folder.resolve("again.pdf"),
                    new RunPdf(shop.station.runs()::attachment).of(earned, shop.station.standings()));
            assertThat(Pdfs.text(remade)).contains("no longer a certificate: DEMO-HLG-3");

            shop.station
                    .decisions()
                    .reopen(shop.signIn(Role.SUPERVISOR), profile, HF2_54, "Wrong EDID file at the flasher");
            assertThat(held.get()).isFalse();
            certify.apply("DEMO-4");
            assertThat(held.get()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "displayhdr, center-patch edid-serial, true",
        "displayhdr, edid-hdr10, true",
        "displayhdr, sync-max-refresh hf2-54-3.3.4 edid-checksums edid-expected declared-pipeline-bits, false",
        "adaptive-sync, sync-max-refresh, true",
        "adaptive-sync, sync-claimed-range edid-hdr10, false",
        "hf2-54, hf2-54-pq, true"
    })
    void aMissIsOfThePlansOwnSpecification(String plan, String failed, boolean miss) {
        assertThat(ProductEvent.isMiss(plan, List.of(failed.split(" ")))).isEqualTo(miss);
    }

    @Test
    void aCertificateThatAnEarlierReleaseHadEarnedAgainStillHolds() {
        BiFunction<ProductEvent.Type, Boolean, ProductEvent> event =
                (type, old) -> new ProductEvent(type, UUID.randomUUID(), "U", OffsetDateTime.MIN, "s", "basis", old);
        ProductEvent oldPass = event.apply(ProductEvent.Type.PASSED, true);

        assertThat(Stream.of(true, false)
                        .map(oldMiss -> CertificateStanding.of(
                                        List.of(oldPass, event.apply(ProductEvent.Type.MISSED, oldMiss), oldPass),
                                        "basis")
                                .held()))
                .containsExactly(true, false);
    }

    @Test
    void anEditIsTakenUpAndEnteredAndABadOneLeavesTheOldProfileInForce() throws IOException {
        profile("revision = 'A'");
        String first = run("DEMO-1").object().get("profile_revision").asText();
        profile("revision = 'A'\nguard_band = { luminance_percent = 50 }");
        Cli stricter = run("DEMO-2");
        String second = stricter.object().get("profile_revision").asText();
        assertThat(List.of(first, second))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("A \\(\\p{XDigit}{8}\\)"));
        assertThat(text(stricter, "report")).contains("demo.toml, revision " + second);

        profile("guard_band = { luminance_percent = 5,0 }");
        Cli spoilt = run("DEMO-3");
        assertThat(spoilt.err()).contains("demo.toml", "line 1", "What was in force before stays so");
        assertThat(spoilt.object().get("profile_revision").asText()).isEqualTo(second);
        assertThat(spoilt.object().get("outcome").asText()).isEqualTo("FAIL");

        Path data = folder.resolve("data");
        assertThat(Stored.column(data, "SELECT body FROM entry WHERE kind = 'PROFILE_TAKEN_UP' ORDER BY pos"))
                .satisfiesExactly(
                        one -> assertThat(one).contains(first),
                        other -> assertThat(other).contains(second));
        Cli.run("export", "--out", folder.resolve("runs.csv"), "--data", data);
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .zipSatisfy(
                        List.of(
                                "profile_revision,waiver,standing",
                                first + ",,PASSED",
                                second + ",,FAILED",
                                second + ",,FAILED"),
                        (row, part) -> assertThat(row).contains(part));
        Released.assertIntact("--data", data);
    }

    @Test
    void aDecisionTakesItsCodesFromThePlantsListAsThatNowStands() throws IOException {
        Path list =
                Files.writeString(folder.resolve("codes.toml"), "[defects]\nD1 = 'Dim'\n[repairs]\nR1 = 'New panel'\n");
        Supplier<Codes> codes = Codes.of(Settings.parse(folder.resolve("station.toml"), "codes = 'codes.toml'"));
        try (Database database = Database.open(folder.resolve("data"))) {
            Workstation station = new Workstation(
                    Trial.simulatedBench(),
                    StationProfiles.fixed(Shop.profiles("")),
                    codes,
                    Uplink.NONE,
                    StorageSettings.DEFAULT,
                    database,
                    Clock.systemUTC());
            RunRecord failed = Copy.fail("DEMO-1").at(OffsetDateTime.now());
            station.runs().begin(failed.start());
            station.runs().finish(failed, List.of());
            SignIn by = Shop.signIn(station, Role.SUPERVISOR);
            Decisions.Grounds grounds = new Decisions.Grounds("D2", "R1", "Swapped");

            assertThatThrownBy(() -> station.decisions().decide(by, "DEMO-1", Disposition.REWORK, grounds))
                    .hasMessageContaining("no defect code D2");
            Files.writeString(list, "\uFEFF[Defects]\r\nD2 = '亮度不足'\r\n[Repairs]\r\nR1 = 'New panel'\r\n");
            station.decisions().decide(by, "DEMO-1", Disposition.REWORK, grounds);

            assertThat(station.standings().unit("DEMO-1").events().get(1).reason())
                    .isEqualTo("D2: 亮度不足; R1: New panel; Swapped");
        }
    }
}
