package com.lumaline.records;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.events.KnownHistory;
import com.lumaline.records.events.Standings;
import com.lumaline.run.History;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.Purpose;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Waiver;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.UnitStanding;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The past of one station, as the rules ask about it. */
public record StoredHistory(Ledger ledger, RunStore runs, boolean simulated) implements History {
    private static final int SAMPLES_LOOKED_AT = 200;

    @Override
    public UnitStanding unit(String serial) {
        return new Standings(ledger.source(), simulated).unit(serial);
    }

    @Override
    public Optional<CertificateStanding> certificate(Profile profile, Plan plan) {
        return Optional.of(new Standings(ledger.source(), simulated).certificate(profile, plan));
    }

    @Override
    public List<Verdict> verdicts(String serial) {
        return KnownHistory.verdictsOf(unit(serial));
    }

    /** A unit's production verdicts, newest first. */
    public List<RunRow> verdictRows(String serial) {
        return runsOf(serial).filter(RunRow::isProductionVerdict).toList();
    }

    @Override
    public Standing standing(String serial) {
        return KnownHistory.lastDecisionOf(unit(serial));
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
        Optional<Act> sent = lastSampleSent(profile);
        long after = Math.max(
                latest(profile, since, "", 0, 1).stream()
                        .mapToLong(RunRow::position)
                        .max()
                        .orElse(0),
                sent.map(Act::position).orElse(0L));
        // A sample that is sent away has its line test after that entry.
        return (int) latest(profile, counted, " AND (NOT retest) IS TRUE", after, most + 1).stream()
                .filter(row ->
                        sent.filter(act -> act.subject().equals(row.serial())).isEmpty())
                .limit(most)
                .count();
    }

    @Override
    public Optional<String> sampleAway(Profile profile) {
        return lastSampleSent(profile)
                .map(Act::subject)
                .filter(serial -> unit(serial).state() == UnitStanding.State.OWES_TEST);
    }

    private Optional<Act> lastSampleSent(Profile profile) {
        String newest =
                "kind = ? AND simulated = ? ORDER BY kind DESC, simulated DESC, pos DESC LIMIT " + SAMPLES_LOOKED_AT;
        return ledger
                .database()
                .read(handle -> StoredEntry.select(handle, newest, Kind.SAMPLE_SENT.name(), simulated))
                .stream()
                .map(StoredEntry::act)
                .filter(act -> act.detail("model").equals(profile.model())
                        && act.detail("firmware").equals(profile.firmware()))
                .findFirst();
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
