package com.lumaline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.records.Dial;
import com.lumaline.records.Shop;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.people.Supervision;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.sim.EmulatedLink;
import com.lumaline.stations.sim.XyMd02Emulator;
import com.lumaline.stations.thermometer.Thermometer;
import com.lumaline.stations.thermometer.XyMd02;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaiverTest {
    @TempDir
    private Path data;

    private double roomCelsius = 26;

    private Shop shop() {
        Bench bench = Trial.simulatedBench();
        Thermometer warm = new XyMd02(new EmulatedLink(new XyMd02Emulator(() -> roomCelsius)), 1);
        return new Shop(
                data,
                "",
                new Dial("2027-03-01T07:00Z"),
                new Bench(
                        bench.station(),
                        bench.clock(),
                        bench.display(),
                        bench.signal(),
                        bench.meter(),
                        warm,
                        bench.accessories(),
                        bench.simulation()));
    }

    @Test
    void aWaiverWidensTheWindowUntilItExpiresAndIsOnTheRecord() {
        try (Shop shop = shop()) {
            assertThat(shop.test("DEMO-000001").outcome()).isEqualTo(Outcome.INVALID);
            Waiver waiver = shop.station
                    .supervision()
                    .waive(
                            shop.signIn(Role.SUPERVISOR),
                            new RoomWindow(22, 27),
                            Duration.ofHours(1),
                            "Cooling is down");

            RunRecord waived = shop.test("DEMO-000001");
            assertThat(waived.outcome()).isEqualTo(Outcome.PASS);
            assertThat(waived.start().waiver()).isEqualTo(waiver);
            assertThat(waived.conditions().window()).isEqualTo(new RoomWindow(19, 27));
            roomCelsius = 27.5;
            assertThat(shop.test("DEMO-000002").outcome()).isEqualTo(Outcome.INVALID);

            roomCelsius = 26;
            Order scannedInTime = shop.admit("DEMO-000002");
            shop.clock.advance(Duration.ofHours(1));
            assertThat(shop.run(scannedInTime).outcome()).isEqualTo(Outcome.INVALID);
            assertThat(shop.station.supervision().waiver()).isEmpty();
        }
    }

    @Test
    void noWaiverGoesBeyond15To30OrReachesAWindowThatASpecificationFixes() {
        try (Shop shop = shop()) {
            SignIn by = shop.signIn(Role.SUPERVISOR);
            Supervision supervision = shop.station.supervision();
            for (RoomWindow window :
                    List.of(new RoomWindow(14.9, 25), new RoomWindow(20, 30.1), new RoomWindow(20, Double.NaN))) {
                assertThatThrownBy(() -> supervision.waive(by, window, Duration.ofHours(1), "Why"))
                        .hasMessageContaining("15 to 30");
            }
            assertThatThrownBy(() -> supervision.waive(by, Waiver.WIDEST, Duration.ofDays(8), "Why"))
                    .hasMessageContaining("7 days");
            supervision.waive(by, Waiver.WIDEST, Duration.ofHours(1), "Why");
            assertThat(Plans.ALL.stream()
                            .filter(plan -> plan.objection(Trial.demoProfile()).isEmpty())
                            .filter(plan -> shop.station
                                    .intake()
                                    .admit("DEMO-000001", plan, "Op")
                                    .waiver()
                                    .isPresent())
                            .map(Plan::name))
                    .containsExactlyInAnyOrder("line", "displayhdr");
            supervision.withdrawWaiver(by, "Mended");
            assertThat(shop.admit("DEMO-000001").waiver()).isEmpty();
        }
    }

    @Test
    void aWaivedPlanPassesOnEveryMethodOfAPlan() {
        assertThat(Stream.of(WaivedPlan.class.getDeclaredMethods()).map(Method::getName))
                .containsAll(
                        Stream.of(Plan.class.getMethods()).map(Method::getName).toList());
    }
}
