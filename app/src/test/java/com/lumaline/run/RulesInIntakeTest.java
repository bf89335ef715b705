package com.lumaline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.lumaline.cli.Cli;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.records.Copy;
import com.lumaline.records.Disposition;
import com.lumaline.records.RunStore;
import com.lumaline.records.Shop;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesInIntakeTest {
    @TempDir
    private Path data;

    private static ScanRefused.Kind refusal(Shop shop, String serial) {
        return catchThrowableOfType(ScanRefused.class, () -> shop.admit(serial)).kind();
    }

    private static void certify(Shop shop, Plan plan, Outcome outcome) {
        Order order = shop.station.intake().admit("DEMO-000900", plan, "Op");
        RunStart like =
                Copy.pass("DEMO-000900").at(OffsetDateTime.now(shop.clock)).start();
        RunStart start = new RunStart(
                like.id(),
                like.serial(),
                like.model(),
                like.firmware(),
                plan.claim(order.profile()),
                plan.name(),
                true,
                List.of(),
                List.of(),
                like.station(),
                "Op",
                true,
                like.startedAt(),
                like.software(),
                like.profile(),
                Purpose.PRODUCTION,
                List.of(),
                null,
                null);
        shop.station.runs().begin(start);
        shop.station
                .runs()
                .finish(
                        new RunRecord(
                                start,
                                like.startedAt(),
                                outcome,
                                "",
                                "",
                                Conditions.UNKNOWN,
                                List.of(),
                                List.of(),
                                Map.of(),
                                Map.of()),
                        List.of());
    }

    @Test
    void withoutRulesOnlyWhatIsNoSerialOfAProductOrWasScrappedIsRefused() {
        try (Shop shop = new Shop(data)) {
            shop.store(Copy.pass("DEMO-000001"));
            List<RunRecord> failures = IntStream.range(0, 4)
                    .mapToObj(turn -> shop.store(Copy.fail("DEMO-DIM-1")))
                    .toList();
            for (String serial : List.of("DEMO-000001", "DEMO-DIM-1")) {
                Order order = shop.admit(" " + serial + "\r");
                assertThat(List.of(order.serial(), order.plan(), order.purpose()))
                        .containsExactly(serial, Plans.LINE, Purpose.PRODUCTION);
                assertThat(order.warnings())
                        .extracting(Warning::kind)
                        .isEqualTo(serial.contains("DIM") ? List.of(Warning.Kind.FAILED_BEFORE) : List.of());
            }
            assertThat(refusal(shop, "OTHER-1")).isEqualTo(ScanRefused.Kind.UNKNOWN);
            assertThat(Stream.of(" ", "DEMO\t1", "9".repeat(65)))
                    .allMatch(scan -> refusal(shop, scan) == ScanRefused.Kind.UNREADABLE);
            Profile profile = shop.admit("DEMO-000001").profile();
            Intake twice = new Intake(new Profiles(List.of(profile, profile)), shop.station.bench());
            assertThat(catchThrowableOfType(ScanRefused.class, () -> twice.admit("DEMO-000001", Plans.LINE, "Op"))
                            .kind())
                    .isEqualTo(ScanRefused.Kind.AMBIGUOUS);

            SignIn by = shop.signIn(Role.SUPERVISOR);
            shop.station.supervision().dispose(by, failures.get(3).start().id(), Disposition.SCRAP, "Dim");
            assertThat(refusal(shop, "DEMO-DIM-1")).isEqualTo(ScanRefused.Kind.SCRAPPED);
            shop.station.supervision().release(by, "DEMO-DIM-1", "Wrong unit");
            assertThat(shop.admit("DEMO-DIM-1").purpose()).isEqualTo(Purpose.PRODUCTION);
        }
        assertThat(Cli.run("run", "DEMO-000002", "--study", "--json", "--data", data)
                        .object()
                        .get("label")
                        .isNull())
                .isTrue();
    }

    @Test
    void pastTheRetestLimitAReleaseBuysOneMoreVerdictAndAPassedSerialIsWarnedOf() {
        try (Shop shop = new Shop(data, "retest_limit = 1")) {
            shop.store(Copy.fail("DEMO-000001"));
            shop.store(Copy.fail("DEMO-000001").claiming(Outcome.INVALID));
            assertThat(shop.admit("DEMO-000001").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.FAILED_BEFORE);
            shop.store(Copy.fail("DEMO-000001"));
            assertThat(refusal(shop, "DEMO-000001")).isEqualTo(ScanRefused.Kind.RETEST_LIMIT);
            shop.station.supervision().release(shop.signIn(Role.SUPERVISOR), "DEMO-000001", "New cable");
            shop.admit("DEMO-000001");
            shop.store(Copy.fail("DEMO-000001"));
            assertThat(refusal(shop, "DEMO-000001")).isEqualTo(ScanRefused.Kind.RETEST_LIMIT);

            shop.store(Copy.pass("DEMO-000002"));
            assertThat(shop.test("DEMO-000002").start().warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.ALREADY_PASSED);
        }
    }

    @Test
    void failuresInARowStopTheLineUntilItIsResumed() {
        try (Shop shop = new Shop(data, "stop_after_failures = 2")) {
            shop.store(Copy.fail("A"));
            shop.store(Copy.pass("B"));
            shop.store(Copy.fail("C"));
            shop.store(Copy.fail("R").real());
            shop.admit("DEMO-000001");
            shop.store(Copy.pass("G").as("line", Purpose.GOLDEN));
            shop.store(Copy.fail("D"));
            assertThat(refusal(shop, "DEMO-000001")).isEqualTo(ScanRefused.Kind.LINE_STOPPED);
            shop.station.supervision().resume(shop.signIn(Role.SUPERVISOR), "Meter had slipped");
            shop.store(Copy.fail("E"));
            assertThat(shop.test("DEMO-000001").outcome()).isEqualTo(Outcome.PASS);
        }
    }

    @Test
    void theFirstOfAFirmwareAndEveryThirdUnitAreSampled() {
        try (Shop shop = new Shop(data, "sample_every = 3")) {
            assertThat(shop.admit("DEMO-000001").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.FIRST_OF_FIRMWARE);
            List<String> plans = new ArrayList<>();
            for (int unit = 1; unit <= 7; unit++) {
                Order order = shop.admit("DEMO-00000" + unit);
                plans.add(order.plan().name());
                shop.store((unit == 7 ? Copy.fail(order.serial()) : Copy.pass(order.serial()))
                        .as(order.plan().name(), order.purpose()));
                shop.store(Copy.pass("DEMO-000002").claiming(unit == 2 ? Outcome.PASS : Outcome.ABORTED));
            }
            assertThat(plans).containsExactly("displayhdr", "line", "line", "displayhdr", "line", "line", "displayhdr");
            shop.store(Copy.pass("DEMO-000008").as("displayhdr", Purpose.SAMPLE));
            shop.store(Copy.pass("DEMO-000007").as("hf2-54", Purpose.PRODUCTION));
            assertThat(shop.admit("DEMO-000007").plan().name())
                    .as("the sample that failed")
                    .isEqualTo("displayhdr");
        }
    }

    @Test
    void aSampleIsHeldToItsOtherClaimsAndALineTestSaysWhatTheFullOneFound() {
        try (Shop shop = new Shop(data, "sample_every = 1")) {
            RunRecord sample = shop.test("DEMO-NARROW-1");
            assertThat(sample.start().plan()).isEqualTo("displayhdr");
            assertThat(Trial.failed(sample)).contains("sync-max-refresh");
            assertThat(SecondOpinion.on(sample, Plans.named("displayhdr").orElseThrow()))
                    .isEmpty();
        }
        try (Shop shop = new Shop(data)) {
            assertThat(shop.admit("DEMO-NARROW-1").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.FAILED_FULL_TEST);
        }
    }

    @Test
    void aLineTestNeedsACertificateForEachClaimAndALaterFailureTakesOneAway() {
        try (Shop shop = new Shop(data, "require_certificate = true")) {
            List<Plan> qualifiers = Plans.LINE.qualifiers(shop.station
                    .intake()
                    .admitForStudy("DEMO-000001", Plans.LINE, "Op")
                    .profile());
            for (Plan plan : qualifiers) {
                assertThat(refusal(shop, "DEMO-000001")).isEqualTo(ScanRefused.Kind.NO_CERTIFICATE);
                certify(shop, plan, Outcome.PASS);
            }
            assertThat(shop.test("DEMO-000001").start().qualifiedBy()).hasSameSizeAs(qualifiers);
            certify(shop, qualifiers.get(0), Outcome.FAIL);
            assertThat(refusal(shop, "DEMO-000002")).isEqualTo(ScanRefused.Kind.NO_CERTIFICATE);
        }
    }

    @Test
    void theGoldenUnitMustPassInEachShiftAndOneThatHasMovedBlamesTheStation() {
        try (Shop shop = new Shop(data, "golden_check = true")) {
            assertThat(refusal(shop, "DEMO-000002")).isEqualTo(ScanRefused.Kind.NO_GOLDEN_UNIT);
            RunRecord values = shop.run(shop.station.intake().admitForStudy("DEMO-000001", Plans.LINE, "Op"));
            shop.station
                    .supervision()
                    .setGolden(shop.signIn(Role.SUPERVISOR), values.start().id());
            assertThat(refusal(shop, "DEMO-000002")).isEqualTo(ScanRefused.Kind.GOLDEN_DUE);
            assertThat(shop.test("DEMO-000001").start().purpose()).isEqualTo(Purpose.GOLDEN);
            assertThat(shop.admit("DEMO-000002").purpose()).isEqualTo(Purpose.PRODUCTION);
            assertThat(shop.station.shiftTally()).isEqualTo(new RunStore.Tally(0, 0));
            assertThat(shop.station.labels().waiting()).isZero();

            shop.clock.advance(Duration.ofHours(7));
            assertThat(refusal(shop, "DEMO-000002")).isEqualTo(ScanRefused.Kind.GOLDEN_DUE);
            RunRecord brighter = shop.store(Copy.pass("DEMO-000001").values(value -> value * 1.04));
            shop.station
                    .supervision()
                    .setGolden(shop.signIn(Role.SUPERVISOR), brighter.start().id());
            RunRecord moved = shop.test("DEMO-000001");
            assertThat(moved.outcome()).isEqualTo(Outcome.INVALID);
            assertThat(moved.reason()).contains("Centre patch: the golden unit reads");
            assertThat(refusal(shop, "DEMO-000002")).isEqualTo(ScanRefused.Kind.GOLDEN_DUE);
        }
    }
}
