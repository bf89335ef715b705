package com.lumaline.workstation.demo;

import com.lumaline.quality.Shift;
import com.lumaline.records.Disposition;
import com.lumaline.records.people.DemoAccount;
import com.lumaline.records.people.Refused;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Runner;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Shifts;
import com.lumaline.stations.sim.SimulatedBench;
import com.lumaline.workstation.Workstation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** Seven days of three shifts, up to now. Runs are back-dated; the ledger keeps the true time of each entry. */
public final class DemoWeek {
    public static final int USUAL_UNITS_A_SHIFT = 20;
    public static final int MOST_UNITS_A_SHIFT = 300;

    private static final int SHIFTS = 21;
    private static final double DEFECT_SHARE = 0.08;
    private static final double REPAIRED_SHARE = 0.5;
    private static final Duration REPAIR_TIME = Duration.ofSeconds(45);

    /** The latest failures are left for a newcomer to decide about. */
    private static final int LEFT_IN_QUEUE = 4;

    /** Each as often as it is named. The last two are faults of the station, and give no verdict. */
    private static final List<String> DEFECTS =
            List.of("DIM DIM DIM DIM DIM BLACK BLACK BLACK GAMUT GAMUT POWER SLOW SERIAL SDR HOT".split(" "));

    private final Workstation station;
    private final Bench bench;
    private final Repairs repairs;
    private final StopSignal stop;
    private final Instant now;
    private final List<RunRecord> toDispose = new ArrayList<>();
    private int runs;

    private DemoWeek(Workstation station, Bench quick, StopSignal stop) {
        this.station = station;
        this.repairs = new Repairs(quick.simulation().orElseThrow());
        this.bench = new Bench(
                quick.station(),
                quick.clock(),
                quick.display(),
                quick.signal(),
                quick.meter(),
                quick.thermometer(),
                quick.accessories(),
                Optional.of(repairs));
        this.stop = stop;
        this.now = station.clock().instant();
    }

    /**
     * Tests the week's units that the store does not have yet, and returns the number of runs. No other test may run
     * meanwhile.
     *
     * @param progress is told the share that is done
     */
    public static int fill(Workstation station, int unitsAShift, DoubleConsumer progress, StopSignal stop) {
        if (!station.bench().simulated()) {
            throw Refused.notPossible(
                    FaultCode.DEMO_ONLY, "Only the demo can be filled with simulated runs. This is a real station.");
        }
        try (Bench quick = SimulatedBench.create(Optional.empty(), Duration.ZERO)) {
            DemoWeek week = new DemoWeek(station, quick, stop);
            List<Shift> shifts = Shift.backFrom(ZonedDateTime.now(station.clock()), Shifts.THREE_A_DAY)
                    .limit(SHIFTS)
                    .toList();
            for (int done = 0; done < SHIFTS; done++) {
                week.work(shifts.get(SHIFTS - 1 - done), unitsAShift);
                progress.accept((done + 1.0) / SHIFTS);
            }
            week.dispose();
            return week.runs;
        }
    }

    /** A serial is the shift's date and a number, and decides its unit's fate, so a second filling adds no unit twice. */
    private void work(Shift shift, int units) {
        int turn = shift.start().getHour() / 8;
        String operator =
                "Operator " + (char) ('A' + turn + (shift.start().getDayOfWeek().getValue() > 5 ? 3 : 0));
        int day = Integer.parseInt(
                DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).format(shift.start()));
        Duration slot = Duration.between(shift.start(), shift.end()).dividedBy(units);
        for (int unit = 0; unit < units && !stop.isRaised(); unit++) {
            int number = 1000 * day + MOST_UNITS_A_SHIFT * turn + unit + 1;
            SplittableRandom fate = new SplittableRandom(number);
            Instant at = shift.start()
                    .toInstant()
                    .plus(slot.multipliedBy(unit))
                    .plusSeconds(fate.nextLong(slot.toSeconds() / 2));
            if (at.plus(REPAIR_TIME).isBefore(now)) {
                test(number, fate, operator, at);
            }
        }
    }

    private void test(int number, SplittableRandom fate, String operator, Instant at) {
        String good = "DEMO-" + number;
        boolean defective = fate.nextDouble() < DEFECT_SHARE;
        String bad = "DEMO-" + DEFECTS.get(fate.nextInt(DEFECTS.size())) + "-" + number;
        boolean forGood = defective && fate.nextDouble() > REPAIRED_SHARE && !bad.matches(".*(SDR|HOT).*");
        String serial = forGood ? bad : good;
        if (!station.runs().history(serial).isEmpty()) {
            return;
        }
        if (defective) {
            repairs.spoil(serial, bad);
            run(serial, operator, at);
            repairs.repair(serial);
        }
        RunRecord last = run(serial, operator, defective ? at.plus(REPAIR_TIME) : at);
        if (last.outcome() == Outcome.FAIL) {
            toDispose.add(last);
        }
    }

    private RunRecord run(String serial, String operator, Instant at) {
        runs++;
        Clock backDated =
                Clock.offset(station.clock(), Duration.between(station.clock().instant(), at));
        RunRecord record = new Runner(bench, station.runs(), backDated)
                .run(station.intake().admit(serial, Plans.LINE, operator), new Nobody(), new StopSignal());
        station.labels().skipSimulated();
        return record;
    }

    private void dispose() {
        DemoAccount account = station.people().demoAccounts().stream()
                .filter(demo -> demo.person().role() == Role.SUPERVISOR)
                .findFirst()
                .orElseThrow();
        SignIn supervisor = station.people().signIn(account.person().name(), account.secret());
        for (RunRecord failed : toDispose.subList(0, Math.max(0, toDispose.size() - LEFT_IN_QUEUE))) {
            boolean panel = failed.start().serial().matches(".*(BLACK|GAMUT|SLOW).*");
            station.supervision()
                    .dispose(
                            supervisor,
                            failed.start().id(),
                            panel ? Disposition.SCRAP : Disposition.REWORK,
                            panel ? "The panel is at fault." : "Change the main board.");
        }
        station.people().signOut(supervisor);
    }
}
