package com.lumaline.records;

import com.lumaline.run.RunStart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * The labels that are still to be printed, in order: the production verdicts and reprints in the ledger after the last
 * one that was served. So it survives a restart. Real and simulated runs have a queue each.
 */
public record LabelQueue(Ledger ledger, boolean simulated) {
    /**
     * A label that waits.
     *
     * @param outdated the unit has had another verdict from the same plan since, so this label must not go on it
     */
    public record Waiting(long position, UUID run, boolean reprint, boolean outdated) {}

    /** How a label left the queue. Those before it leave with it. */
    public enum Done {
        PRINTED,
        FILED,
        OUTDATED,
        SKIPPED,
        /** A HOLD label went out in its place. */
        HELD
    }

    public void addReprint(RunStart run, String actor, String reason) {
        ledger.add(
                Kind.REPRINTED,
                actor,
                run.serial(),
                simulated,
                Map.of("run", run.id().toString(), "reason", reason));
    }

    public List<Waiting> waiting() {
        return ledger.database().read(handle -> {
            long served = StoredEntry.last(handle, Kind.LABEL_DONE, simulated)
                    .map(done -> Long.parseLong(done.act().detail("request")))
                    .orElse(0L);
            List<Waiting> waiting = new ArrayList<>();
            for (RunRow row : RunRow.select(
                            handle,
                            "pos > ? AND (simulated = ?) IS TRUE AND " + RunRow.PRODUCTION_VERDICT,
                            served,
                            simulated)
                    .list()) {
                waiting.add(new Waiting(row.position(), row.id(), false, outdated(handle, row.serial(), row.id())));
            }
            for (StoredEntry reprint : StoredEntry.select(
                    handle, "kind = ? AND simulated = ? AND pos > ?", Kind.REPRINTED.name(), simulated, served)) {
                UUID run = UUID.fromString(reprint.act().detail("run"));
                waiting.add(new Waiting(
                        reprint.position(),
                        run,
                        true,
                        outdated(handle, reprint.entry().subject(), run)));
            }
            waiting.sort(Comparator.comparingLong(Waiting::position));
            return waiting;
        });
    }

    /** Whether the unit has had another verdict from the same plan since this run. */
    public boolean outdated(RunStart run) {
        return ledger.database().read(handle -> outdated(handle, run.serial(), run.id()));
    }

    private boolean outdated(Handle handle, String serial, UUID run) {
        List<RunRow> verdicts = RunRow.select(handle, "serial = ?", serial).list().stream()
                .filter(row -> row.simulated() == simulated && row.isProductionVerdict())
                .toList();
        return verdicts.stream()
                .filter(own -> own.id().equals(run))
                .anyMatch(own -> verdicts.stream()
                        .anyMatch(other -> other.position() > own.position()
                                && other.plan().equals(own.plan())));
    }

    /** Empties the queue without printing. */
    public void skipAll() {
        waiting().stream().reduce((first, next) -> next).ifPresent(last -> done(last, Done.SKIPPED));
    }

    public void done(Waiting label, Done how) {
        ledger.add(
                Kind.LABEL_DONE,
                "",
                label.run().toString(),
                simulated,
                Map.of("how", how.name(), "request", Long.toString(label.position())));
    }
}
