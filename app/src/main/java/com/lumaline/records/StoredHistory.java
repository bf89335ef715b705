package com.lumaline.records;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.run.History;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.Purpose;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Waiver;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The past of one station, as the rules ask about it. */
public record StoredHistory(Ledger ledger, RunStore runs, boolean simulated) implements History {
    @Override
    public List<Verdict> verdicts(String serial) {
        return verdictRows(serial).stream()
                .map(row -> new Verdict(row.plan(), row.purpose(), row.outcome() == Outcome.PASS, row.startedAt()))
                .toList();
    }

    /** A unit's production verdicts, newest first. */
    public List<RunRow> verdictRows(String serial) {
        return runsOf(serial).filter(RunRow::isProductionVerdict).toList();
    }

    @Override
    public Standing standing(String serial) {
        long lastVerdict =
                verdictRows(serial).stream().mapToLong(RunRow::position).max().orElse(0);
        return ledger.last(serial, simulated, Kind.DISPOSED, Kind.RELEASED)
                .map(act -> standing(act, act.position() > lastVerdict))
                .orElse(Standing.UNDECIDED);
    }

    /** What a unit's latest disposition or release means now. A release is used up by the next verdict. */
    public static Standing standing(Act decision, boolean afterLastVerdict) {
        if (decision.detail("disposition").equals(Disposition.SCRAP.name())) {
            return Standing.SCRAPPED;
        }
        return afterLastVerdict ? Standing.RELEASED : Standing.UNDECIDED;
    }

    @Override
    public boolean certified(Profile profile, Plan plan) {
        return runs.certificate(profile, plan, simulated).isPresent();
    }

    @Override
    public int unitsSince(Profile profile, Plan counted, Plan since, int most) {
        long after = latest(profile, since, "", 0, 1).stream()
                .mapToLong(RunRow::position)
                .max()
                .orElse(0);
        return most == 0
                ? 0
                : latest(profile, counted, " AND (NOT retest) IS TRUE", after, most)
                        .size();
    }

    @Override
    public int failuresInARow(Profile profile, Plan plan, int most) {
        long resumed =
                ledger.last("", simulated, Kind.LINE_RESUMED).map(Act::position).orElse(0L);
        return (int) latest(profile, plan, "", resumed, most).stream()
                .takeWhile(row -> row.outcome() == Outcome.FAIL)
                .count();
    }

    @Override
    public Optional<RunRecord> golden(String model) {
        return ledger.last(model, simulated, Kind.GOLDEN_SET)
                .flatMap(act -> runs.find(UUID.fromString(act.detail("run"))));
    }

    @Override
    public Optional<RunRecord> lastGoldenCheck(RunRecord golden) {
        return runsOf(golden.start().serial())
                .filter(row -> row.purpose() == Purpose.GOLDEN && row.outcome() != Outcome.ABORTED)
                .findFirst()
                .filter(row -> byThisClock(row.position(), row.startedAt()))
                .flatMap(row -> runs.find(row.id()))
                .filter(check -> check.start().golden() != null
                        && check.start().golden().run().equals(golden.start().id()));
    }

    @Override
    public Optional<Waiver> waiver() {
        return ledger.last("", simulated, Kind.WAIVER_GRANTED, Kind.WAIVER_WITHDRAWN)
                .filter(act -> act.kind() == Kind.WAIVER_GRANTED && byThisClock(act.position(), act.at()))
                .map(act -> new Waiver(
                        new RoomWindow(
                                Double.parseDouble(act.detail("low_celsius")),
                                Double.parseDouble(act.detail("high_celsius"))),
                        OffsetDateTime.parse(act.detail("expires_at")),
                        act.actor(),
                        act.detail("reason")));
    }

    /** What lasts for a time counts only if the clock that dated it is the one that runs now. */
    private boolean byThisClock(long position, OffsetDateTime at) {
        return !at.toInstant().isAfter(ledger.clock().instant().plus(ClockCheck.TOLERANCE))
                && ClockCheck.lastConfirmed(ledger)
                        .filter(confirmed -> confirmed.position() > position)
                        .isEmpty();
    }

    private Stream<RunRow> runsOf(String serial) {
        return ledger
                .database()
                .read(handle -> RunRow.select(handle, "serial = ?", serial).list())
                .stream()
                .filter(row -> row.simulated() == simulated)
                .sorted(Comparator.comparingLong(RunRow::position).reversed());
    }

    private List<RunRow> latest(Profile profile, Plan plan, String condition, long after, int most) {
        return ledger.database()
                .read(handle -> RunRow.select(
                                handle,
                                RunStore.OF_PRODUCT + condition + " AND pos > ?" + RunStore.NEWEST_FIRST,
                                plan.name(),
                                profile.model(),
                                profile.firmware(),
                                simulated,
                                after,
                                most)
                        .list());
    }
}
