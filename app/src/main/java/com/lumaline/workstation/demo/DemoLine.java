package com.lumaline.workstation.demo;

import com.lumaline.plant.StationStatus;
import com.lumaline.records.RunStore;
import com.lumaline.run.Order;
import com.lumaline.run.Runner;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Shifts;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.sim.SimulatedBench;
import com.lumaline.workstation.Workstation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;

/**
 * Three simulated stations that test into one store, which stands in for the plant. The second one's meter reads lower and lower,
 * and the third stopped sending a while ago. Runs before now are back-dated; the ledger keeps the true time of each entry.
 */
public final class DemoLine implements AutoCloseable {
    private static final Duration PACE = Duration.ofSeconds(8);
    private static final Duration SILENT_FOR = Duration.ofMinutes(12);

    /** The first 50 set the control chart's centre. */
    private static final int STEADY_UNITS = 52;

    private static final int DRIFTING_UNITS = 14;
    private static final int FEW_UNITS = 12;

    /** About half of the margin, so nearly all units still pass. */
    private static final double MOST_LOSS = 0.05;

    private final Workstation desk;
    private final List<Bench> benches = new ArrayList<>();
    private final StopSignal stop = new StopSignal();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Instant began;
    private volatile String testing = "";
    private double gain = 1;
    private long units;

    /** @param desk a simulated one with the demo's products */
    public DemoLine(Workstation desk) {
        this.desk = desk;
        began = desk.clock().instant();
        // Serials that an earlier demo in the same folder has not used.
        RunStore.Tally earlier = desk.runs().tally(Instant.EPOCH, true);
        units = 500_000L + earlier.passed() + earlier.failed();
        benches.add(bench("line-1", 212, () -> 1));
        benches.add(bench("line-2", 9, () -> gain));
        benches.add(bench("line-3", 148, () -> 1));
        Thread thread = new Thread(
                () -> {
                    try {
                        work();
                    } finally {
                        ended.complete(true);
                    }
                },
                "demo line");
        thread.setDaemon(true);
        thread.start();
    }

    private Bench bench(String name, int calibratedForDays, DoubleSupplier reads) {
        Bench sound = SimulatedBench.create(
                new Station(name, Station.DEFAULT_TOLERANCE_CELSIUS, Station.DEFAULT_SETTLE, Shifts.THREE_A_DAY),
                Optional.empty(),
                Duration.ZERO);
        Meter meter = new Meter(
                new AgingMeter(sound.meter().driver(), reads),
                LocalDate.now(desk.clock()).plusDays(calibratedForDays),
                sound.meter().floorNits());
        return new Bench(
                sound.station(),
                sound.clock(),
                sound.display(),
                sound.signal(),
                meter,
                sound.thermometer(),
                sound.accessories(),
                sound.simulation());
    }

    private void work() {
        for (int unit = 0; unit < FEW_UNITS; unit++) {
            test(0, unit == 7 ? "DIM-" : "", PACE.multipliedBy(FEW_UNITS - unit));
            test(2, unit == 4 ? "BLACK-" : "", SILENT_FOR.plus(PACE.multipliedBy(FEW_UNITS - unit)));
        }
        for (int unit = 0; unit < STEADY_UNITS + DRIFTING_UNITS; unit++) {
            gain = 1 - MOST_LOSS * Math.min(1, Math.max(0, 2.0 * (unit - STEADY_UNITS) / DRIFTING_UNITS));
            test(1, "", PACE.multipliedBy(STEADY_UNITS + DRIFTING_UNITS - unit));
        }
        for (int turn = 0; !stop.isRaised(); turn++) {
            testing = benches.get(turn % 2).station().name();
            stop.await(PACE);
            test(
                    turn % 2,
                    turn % 40 == 20 ? "GAMUT-" : "",
                    Duration.between(desk.clock().instant(), began));
        }
    }

    private void test(int station, String defect, Duration beforeTheStart) {
        if (!stop.isRaised()) {
            Clock dated =
                    Clock.offset(desk.clock(), Duration.between(desk.clock().instant(), began.minus(beforeTheStart)));
            Order order =
                    desk.intake().admit("DEMO-" + defect + ++units, Plans.LINE, "Operator " + (char) ('A' + station));
            new Runner(benches.get(station), desk.runs(), dated).run(order, new Nobody(), new StopSignal());
            desk.labels().skipSimulated();
        }
    }

    /** What the three kiosks would have told a plant. */
    public Map<String, StationStatus.Heard> statuses() {
        Map<String, StationStatus.Heard> heard = new HashMap<>();
        for (Bench bench : benches) {
            String name = bench.station().name();
            StationStatus status = new StationStatus(
                    name.equals(testing) ? StationStatus.Activity.TESTING : StationStatus.Activity.READY,
                    "",
                    List.of(),
                    StationStatus.Sending.of(List.of()),
                    StationStatus.Golden.NOT_ASKED,
                    bench.meter().calibrationDue(),
                    desk.dataFolder().toFile().getUsableSpace(),
                    "");
            heard.put(
                    name,
                    new StationStatus.Heard(
                            status,
                            bench.equals(benches.get(2))
                                    ? Duration.between(
                                            began.minus(SILENT_FOR),
                                            desk.clock().instant())
                                    : Duration.ZERO));
        }
        return heard;
    }

    @Override
    public void close() {
        stop.raise();
        ended.join();
        benches.forEach(Bench::close);
    }
}
