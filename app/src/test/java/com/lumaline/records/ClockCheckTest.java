package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Cli;
import com.lumaline.records.people.Role;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Trial;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClockCheckTest {
    private final Dial clock = new Dial("2027-03-01T07:00+01:00[Europe/Berlin]");

    @TempDir
    private Path data;

    private Shop open(String rules) {
        return new Shop(data, rules, clock, Trial.simulatedBench());
    }

    @Test
    void aClockBehindTheRecordsRefusesARealUnitUntilItIsSetRightOrConfirmed() {
        Order order;
        try (Shop shop = open("")) {
            order = shop.admit("DEMO-000001");
            clock.advance(Duration.ofMinutes(-4));
            assertThat(shop.station.clockDoubt()).isEmpty();
            clock.advance(Duration.ofDays(-365));
            // What is written meanwhile must not make the wrong time the ledger's own.
            shop.signIn(Role.SUPERVISOR);
        }
        try (Database database = Database.open(data)) {
            ClockCheck real = new ClockCheck(Ledger.open(database, clock), false);
            assertThatThrownBy(() -> real.admit(() -> order))
                    .isInstanceOf(ScanRefused.class)
                    .hasMessageContainingAll("says 2026-03-01 06:56", "reach to 2027-03-01 07:00", "supervisor");
            clock.advance(Duration.ofDays(365));
            assertThat(real.admit(() -> order)).isSameAs(order);
            clock.advance(Duration.ofDays(-365));
        }
        try (Shop shop = open("")) {
            assertThat(shop.admit("DEMO-000001").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.CLOCK);
            assertThatThrownBy(() -> shop.station.confirmClock(shop.signIn(Role.AUDITOR), "It is"))
                    .hasMessageContaining("needs a supervisor");
            shop.station.confirmClock(shop.signIn(Role.SUPERVISOR), "It was a year ahead");
        }
        try (Shop shop = open("")) {
            assertThat(shop.admit("DEMO-000001").warnings()).isEmpty();
        }
    }

    @Test
    void aConfirmedDistanceFromThePlantHoldsOnlyWhileItStays() {
        try (Database database = Database.open(data)) {
            ClockCheck check = new ClockCheck(Ledger.open(database, clock), false);
            check.plantSays(clock.instant().plus(Duration.ofHours(2)));
            assertThat(check.doubt())
                    .get()
                    .asString()
                    .contains("says 2027-03-01 07:00", "plant's says 2027-03-01 09:00");
            check.confirm("Ann", "The server is wrong");
            assertThat(check.doubt()).isEmpty();
            check.plantSays(clock.instant());
            assertThat(check.doubt()).isEmpty();
            check.plantSays(clock.instant().plus(Duration.ofHours(3)));
            assertThat(check.doubt()).isPresent();
        }
    }

    @Test
    void whatWasDatedByAFastClockDoesNotStayAlive() {
        clock.advance(Duration.ofDays(365));
        try (Shop shop = open("")) {
            RunRecord golden = shop.test("DEMO-000001");
            shop.station
                    .supervision()
                    .setGolden(shop.signIn(Role.SUPERVISOR), golden.start().id());
        }
        try (Shop shop = open("golden_check = true")) {
            shop.test("DEMO-000001");
            shop.station
                    .supervision()
                    .waive(shop.signIn(Role.SUPERVISOR), new RoomWindow(17, 27), Duration.ofHours(1), "Hot");
            assertThat(shop.admit("DEMO-000002").waiver()).isPresent();
            String supervisor = shop.signIn(Role.SUPERVISOR).person().name();
            for (int tried = 0; tried < 5; tried++) {
                assertThatThrownBy(() -> shop.station.people().signIn(supervisor, "wrong"))
                        .hasMessageContaining("wrong");
            }

            clock.advance(Duration.ofDays(-365));
            assertThat(shop.station.supervision().waiver()).isEmpty();
            assertThatThrownBy(() -> shop.admit("DEMO-000002")).hasMessageContaining("must pass in this shift");
            assertThat(shop.signIn(Role.SUPERVISOR).active())
                    .as("no lock-out of a year")
                    .isTrue();
        }
    }

    @Test
    void aFailureUnderASlowClockIsStillTheUnitsLastWord() {
        try (Shop shop = open("")) {
            shop.store(Copy.pass("DEMO-000001"));
            clock.advance(Duration.ofDays(-1));
            shop.store(Copy.fail("DEMO-000001"));
            Catalog catalog = new Catalog(shop.database, true);
            assertThat(catalog.history("DEMO-000001").runs())
                    .extracting(RunRow::outcome)
                    .containsExactly(Outcome.PASS, Outcome.FAIL);
            assertThat(catalog.failedUnits(RunFilter.ALL, Optional.empty(), 5).runs())
                    .hasSize(1);
        }
    }

    @Test
    void theCommandAndTheDoctorSayTheSameAndTheCommandIsAWayOn() {
        clock.advance(Duration.ofDays(36_500));
        open("").close();
        assertThat(Cli.run("doctor", "--data", data).out()).containsPattern("PROBLEM +Clock .*records reach to 2127");
        assertThat(Cli.run("clock", "--data", data).exitCode()).isEqualTo(3);
        assertThat(Cli.run("clock", "--confirm", "New battery", "--data", data).exitCode())
                .isZero();
        assertThat(Cli.run("doctor", "--data", data).out()).containsPattern("OK +Clock");
    }
}
