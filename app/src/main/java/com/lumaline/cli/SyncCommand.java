package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.plant.Backlog;
import com.lumaline.plant.Outbox;
import com.lumaline.plant.Uplink;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Ledger;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.backup.StoreReading;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline sync}. */
@Command(
        name = "sync",
        description = "Send what is waiting for the plant database and the MES. Exits 0 when nothing is left, else 3.")
final class SyncCommand implements Callable<Integer> {
    @Option(names = "--parked", description = "Also offer again the results that the MES refused.")
    private boolean parked;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    private record Sent(List<Backlog> left, boolean conflictsWait) {}

    @Override
    public Integer call() {
        Uplink uplink = options.uplink();
        if (uplink.standsAlone()) {
            output.remark("There is nothing to send to. Name a station file that has [plant] or [mes] with --station.");
            return ExitCode.PASS;
        }
        DataFolder folder = options.existing(output);
        Sent sent = send(uplink, folder, parked);
        if (sent.conflictsWait && enterConflicts(uplink, folder)) {
            sent = send(uplink, folder, false);
        }
        sent.left.forEach(this::print);
        return sent.left.stream().allMatch(Backlog::clear) ? ExitCode.PASS : ExitCode.NO_VERDICT;
    }

    private static Sent send(Uplink uplink, DataFolder folder, boolean parkedToo) {
        try (StoreReading store = StoreReading.of(folder)) {
            store.requireWhole();
            long end = store.source()
                    .browse(StoredEntry::last)
                    .map(StoredEntry::position)
                    .orElse(0L);
            try (Outbox outbox = uplink.outbox(store.source(), () -> end, store.folder())) {
                return new Sent(outbox.sync(parkedToo), outbox.conflictsWait());
            }
        }
    }

    /** A kiosk that has the store open enters them itself, within seconds. */
    private boolean enterConflicts(Uplink uplink, DataFolder folder) {
        output.remark("A PASS of this station conflicts with what the plant knows. See: lumaline standing");
        try (Database database = Database.open(folder.path());
                Outbox outbox = uplink.outbox(database, database::end, folder)) {
            outbox.enterConflictsIn(Ledger.open(database, Clock.system(ZoneId.systemDefault())));
            return true;
        } catch (StoreException inUse) {
            return false;
        }
    }

    private void print(Backlog backlog) {
        ObjectNode json = Output.object()
                .put("destination", backlog.destination())
                .put("waiting", backlog.waiting())
                .put("problem", backlog.problem().orElse(null));
        backlog.parked().forEach(json.putObject("parked")::put);
        List<String> lines = new ArrayList<>();
        lines.add(backlog.destination() + ": "
                + (backlog.clear()
                                ? "everything is sent."
                                : backlog.waiting() + " waiting, "
                                        + backlog.parked().size() + " parked. "
                                        + backlog.problem().orElse(""))
                        .strip());
        backlog.parked().forEach((run, why) -> lines.add("  run " + run + " of " + why));
        output.print(json, lines);
    }
}
