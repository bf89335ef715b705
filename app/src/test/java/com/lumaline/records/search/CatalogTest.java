package com.lumaline.records.search;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.records.Copy;
import com.lumaline.records.Dial;
import com.lumaline.records.RunRow;
import com.lumaline.records.RunStore;
import com.lumaline.records.Shop;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.plans.Trial;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
    @TempDir
    private Path data;

    private static List<String> serials(Catalog catalog, RunFilter filter) {
        List<String> found = new ArrayList<>();
        Optional<RunRow> after = Optional.empty();
        do {
            Catalog.Page page = catalog.search(filter, after, 2);
            page.runs().forEach(row -> found.add(row.serial()));
            after = page.next();
        } while (after.isPresent());
        return found;
    }

    @Test
    void searchPagesThroughWhatEachFilterPicksNewestFirst() {
        try (Shop shop = new Shop(data)) {
            Instant began = shop.clock.instant();
            shop.store(Copy.pass("A1").of("M", "1"));
            shop.store(Copy.fail("A2").of("M", "2").by("O'Neil; --"));
            for (String serial : List.of("B1", "B2", "B3")) {
                shop.store(Copy.pass(serial).of("N", "1"));
                shop.clock.advance(Duration.ofMinutes(-1));
            }
            shop.store(Copy.pass("A9").of("M", "1").real());
            Catalog catalog = new Catalog(shop.database, true);
            RunFilter all = RunFilter.ALL;

            assertThat(serials(catalog, all)).containsExactly("B3", "B2", "B1", "A2", "A1");
            assertThat(serials(new Catalog(shop.database, false), all)).containsExactly("A9");
            assertThat(serials(catalog, all.with(Field.SERIAL, "A1"))).containsExactly("A1");
            assertThat(serials(catalog, all.with(Field.MODEL, "M"))).containsExactly("A2", "A1");
            assertThat(serials(catalog, all.with(Field.MODEL, "M").with(Field.FIRMWARE, "1")))
                    .containsExactly("A1");
            assertThat(serials(catalog, all.with(Field.OPERATOR, "O'Neil; --"))).containsExactly("A2");
            assertThat(serials(catalog, all.with(Field.OUTCOME, "PASS").with(Field.STATION, "demo")))
                    .hasSize(4);
            assertThat(serials(catalog, all.with(Field.OUTCOME, "FAIL").with(Field.MODEL, "N")))
                    .isEmpty();
            assertThat(serials(catalog, all.between(began.plusSeconds(60), began.plusSeconds(120))))
                    .containsExactly("A2");
            assertThat(catalog.choices(Field.MODEL)).containsExactly("M", "N");
            assertThat(catalog.serials("A", 9)).containsExactly("A1", "A2");
            assertThat(catalog.serials("%", 9)).isEmpty();
        }
    }

    @Test
    void yieldCountsEachUnitOnceAndLeavesOutWhatIsNotProduction() {
        try (Shop shop = new Shop(data)) {
            shop.store(Copy.fail("EARLIER"));
            Instant from = shop.clock.instant();
            shop.store(Copy.pass("EARLIER"));
            shop.store(Copy.pass("A").claiming(Outcome.INVALID));
            shop.store(Copy.pass("A").values(any -> 1));
            shop.store(Copy.fail("B").values(any -> 2));
            shop.store(Copy.fail("C").values(any -> 3));
            shop.store(Copy.fail("C"));
            shop.store(Copy.pass("D").values(any -> 10));
            shop.store(Copy.fail("D").as("line", Purpose.STUDY));
            shop.store(Copy.pass("G").as("line", Purpose.GOLDEN));
            shop.store(Copy.fail("A").real());
            Instant until = shop.clock.instant();
            shop.store(Copy.pass("B"));

            Summary summary = new Catalog(shop.database, true).summary(RunFilter.ALL.between(from, until));

            assertThat(summary.units()).isEqualTo(new Summary.Units(4, 2, 3));
            assertThat(summary.runs()).isEqualTo(new Summary.Counts(3, 3, 1, 0));
            assertThat(summary.failures()).contains(new Summary.Failure("center-patch", "Centre patch", 3));
            CheckSeries patch = summary.series().stream()
                    .filter(series -> series.id().equals("center-patch"))
                    .findFirst()
                    .orElseThrow();
            assertThat(patch.values().toArray()).containsExactly(1, 2, 3, 10);
            assertThat(patch.histogram(0, 6, 3)).containsExactly(1, 2, 1);
            assertThat(patch.latest(2))
                    .extracting(point -> point.run().serial())
                    .containsExactly("C", "D");
        }
    }

    @Test
    void retestsChangeNeitherTheShiftsCountNorItsYield() {
        Dial clock = new Dial("2027-10-30T09:00+02:00[Europe/Berlin]");
        try (Shop shop = new Shop(data, "", clock, Trial.simulatedBench())) {
            for (Copy run : List.of(Copy.pass("U1"), Copy.fail("U2"), Copy.pass("U1"), Copy.pass("U2"))) {
                clock.advance(Duration.ofMinutes(1));
                shop.store(run);
            }
            assertThat(shop.station.shiftTally()).isEqualTo(new RunStore.Tally(1, 1));
        }
    }

    /** In Berlin the night to 31 October 2027 has the hour from 02:00 twice, so the night shift lasts nine hours. */
    @Test
    void aShiftAcrossMidnightAndAClockChangeCountsEveryRunOnce() {
        Dial clock = new Dial("2027-10-30T21:30+02:00[Europe/Berlin]");
        try (Shop shop = new Shop(data, "", clock, Trial.simulatedBench())) {
            for (int hour = 0; hour < 10; hour++) {
                clock.advance(Duration.ofMinutes(hour == 0 ? 0 : 59));
                shop.store(Copy.pass("U" + hour));
            }
            assertThat(ZonedDateTime.now(clock).toLocalTime()).isEqualTo("05:31");
            assertThat(shop.station.shiftTally()).isEqualTo(new RunStore.Tally(9, 0));
            Summary summary = new Catalog(shop.database, true).summary(RunFilter.ALL);
            assertThat(summary.throughput(HOURS, clock.getZone()).keySet())
                    .extracting(ZonedDateTime::getHour)
                    .containsExactly(21, 22, 23, 0, 1, 2, 2, 3, 4, 5);
            assertThat(summary.throughput(DAYS, clock.getZone()).values())
                    .extracting(Summary.Counts::total)
                    .containsExactly(3L, 7L);
        }
    }
}
