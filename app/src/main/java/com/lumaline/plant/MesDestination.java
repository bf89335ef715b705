package com.lumaline.plant;

import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import java.util.Optional;
import java.util.UUID;

/** Sends each production run to the MES, one at a time and in order. One that is refused for good is parked. */
record MesDestination(Mes mes, boolean simulated) implements Destination {
    @Override
    public String name() {
        return "mes";
    }

    /** A golden unit or a gauge study is not a product going down the line, and to a real station neither is a simulated unit. */
    @Override
    public String wanted() {
        return "(purpose IN ('PRODUCTION', 'SAMPLE') AND simulated = " + simulated + ") IS TRUE";
    }

    @Override
    public Bookmark sendNext(Source store, Bookmark from, long upTo) {
        String next =
                "pos = (SELECT pos FROM run WHERE pos > ? AND pos <= ? AND " + wanted() + " ORDER BY pos LIMIT 1)";
        return store.browse(handle -> StoredEntry.select(handle, next, from.position(), upTo)).stream()
                .findFirst()
                .map(result -> dropOvertaken(store, offer(StoredRuns.record(result), from), result)
                        .after(result))
                .orElse(from);
    }

    @Override
    public Bookmark sendAgain(Source store, Bookmark bookmark, String run) {
        return store.browse(handle -> StoredRuns.result(handle, UUID.fromString(run)))
                .filter(result -> !overtaken(store, result))
                .map(result -> offer(StoredRuns.record(result), bookmark))
                .orElseGet(() -> bookmark.parking(run, Optional.empty()));
    }

    /** Done as a failure is sent, because a restore may take that failure out of the store and leave the bookmark. */
    private Bookmark dropOvertaken(Source store, Bookmark bookmark, StoredEntry sent) {
        Bookmark left = bookmark;
        if (!bookmark.parked().isEmpty() && StoredRuns.record(sent).outcome() == Outcome.FAIL) {
            for (String run : bookmark.parked().keySet()) {
                if (store.browse(handle -> StoredRuns.result(handle, UUID.fromString(run)))
                        .filter(result -> overtaken(store, result))
                        .isPresent()) {
                    left = left.parking(run, Optional.empty());
                }
            }
        }
        return left;
    }

    /** A pass that arrived after the unit's later failure would be the MES's last word on it. */
    private boolean overtaken(Source store, StoredEntry result) {
        RunRecord record = StoredRuns.record(result);
        return record.outcome() == Outcome.PASS
                && store
                        .browse(handle -> RunRow.select(
                                        handle,
                                        "serial = ? AND " + wanted(),
                                        record.start().serial())
                                .list())
                        .stream()
                        .anyMatch(row -> row.outcome() == Outcome.FAIL && row.position() > result.position());
    }

    @Override
    public String reach() {
        return mes.reach();
    }

    private Bookmark offer(RunRecord record, Bookmark bookmark) {
        UUID run = record.start().id();
        try {
            mes.deliver(run, UnitsTested.of(record));
            return bookmark.parking(run.toString(), Optional.empty());
        } catch (NotDelivered refusal) {
            if (!refusal.forGood()) {
                throw refusal;
            }
            return bookmark.parking(run.toString(), Optional.of(record.start().serial() + ": " + refusal.reason()));
        }
    }
}
