package com.lumaline.records.backup;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Head;
import com.lumaline.records.Kind;
import com.lumaline.records.LabelQueue;
import com.lumaline.records.Ledger;
import com.lumaline.records.ReadOnlyStore;
import com.lumaline.records.RunStore;
import com.lumaline.records.Source;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StationKey;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.people.RosterCopy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/**
 * Makes a store from a backup fit to go on. The station did more after that backup, so nothing that was then under way or
 * allowed is taken up again.
 *
 * @param folder the data folder, which still has the store that is to be replaced
 */
record Reopening(DataFolder folder, Optional<Source> plant, String actor, Clock clock) {
    Restore of(DataFolder aside, Path backup) throws IOException {
        String replaced = Head.read(folder)
                .map(head -> ", in place of a store that was last written at " + head.at())
                .orElse("");
        try (Database database = Database.open(aside.path())) {
            StoredEntry last = database.browse(StoredEntry::last)
                    .orElseThrow(() -> new InputException(backup.toString(), "the store in this backup is empty."));
            boolean foreign = StationKey.read(folder)
                    .filter(key -> database.browse(StoredEntry::openings).stream()
                            .noneMatch(opening ->
                                    StationIdentity.of(opening.entry()).equals(key.identity())))
                    .isPresent();
            Ledger ledger = Ledger.restored(database, clock, actor, "restored from " + backup.getFileName() + replaced);
            List<String> notes = new ArrayList<>();
            if (foreign) {
                notes.add("This backup was not signed with the key in this folder. Check that it is this station's.");
            }
            RunStore.closeAsUnknown(ledger, actor)
                    .ifPresent(run -> notes.add("Run " + run.id() + " of " + run.serial()
                            + " was under way, and is closed as unknown. If no label, plant or MES has its result,"
                            + " test the unit again."));
            for (boolean simulated : List.of(false, true)) {
                // Their units have long left the station, and may have had other verdicts since.
                new LabelQueue(ledger, simulated).skipAll();
                withdrawWaiver(ledger, simulated).ifPresent(notes::add);
            }
            leftBehind(last).ifPresent(notes::add);
            carryPeopleForward(ledger, notes);
            List<UUID> chains = database.browse(StoredEntry::openings).stream()
                    .map(opening -> opening.entry().chain())
                    .toList();
            OutboxMarks.dropOvertaken(aside, chains, folder);
            return new Restore(last.entry().at(), Optional.empty(), notes);
        }
    }

    /** What the station did after the backup, as far as the store that is replaced can still tell. */
    private Optional<String> leftBehind(StoredEntry last) {
        String forgotten =
                " A certificate that was withdrawn, or a unit that failed or was scrapped, after the backup is not known here.";
        String later = "SELECT COUNT(*), COUNT(*) FILTER (WHERE outcome = 'FAIL') FROM run WHERE pos > ?";
        return inReplacedStore(old -> old.browse(handle -> handle.select(later, last.position())
                        .map((row, context) -> List.of(row.getLong(1), row.getLong(2)))
                        .one()))
                .filter(counts -> counts.get(0) > 0)
                .map(counts -> "Later runs are only in the store that was put aside: " + counts.get(0) + ", of which "
                        + counts.get(1)
                        + " failed. Send any that were waiting with: lumaline sync --station FILE --data THAT-FOLDER."
                        + forgotten);
    }

    private Optional<String> withdrawWaiver(Ledger ledger, boolean simulated) {
        return ledger.last("", simulated, Kind.WAIVER_GRANTED, Kind.WAIVER_WITHDRAWN)
                .filter(act -> act.kind() == Kind.WAIVER_GRANTED
                        && OffsetDateTime.parse(act.detail("expires_at"))
                                .toInstant()
                                .isAfter(clock.instant()))
                .map(granted -> {
                    ledger.add(
                            Kind.WAIVER_WITHDRAWN, actor, "", simulated, Map.of("reason", "The store was restored."));
                    return "The temperature waiver is withdrawn. Grant it again if it is still needed.";
                });
    }

    private void carryPeopleForward(Ledger ledger, List<String> notes) {
        List<RosterCopy> copies = new ArrayList<>();
        try {
            plant.ifPresent(database -> copies.add(RosterCopy.of(database, ledger)));
        } catch (StoreException e) {
            notes.add("The plant was not asked who has been retired. " + e.getMessage());
        }
        copies.add(RosterCopy.keptIn(folder));
        inReplacedStore(RosterCopy::of).ifPresent(copies::add);
        notes.addAll(RosterCopy.carryForward(copies, ledger, actor));
        if (copies.stream().allMatch(copy -> copy.changes().isEmpty())
                && !RosterCopy.of(ledger.source()).changes().isEmpty()) {
            notes.add(
                    "Nothing here tells who was retired, or given a new secret, after this backup. Check: lumaline people list");
        }
    }

    /** Absent if that store is gone or damaged. */
    private <T> Optional<T> inReplacedStore(Function<Source, T> reading) {
        try (ReadOnlyStore store =
                folder.hasStore() ? ReadOnlyStore.open(folder).orElse(null) : null) {
            return Optional.ofNullable(store).map(reading);
        } catch (StoreException e) {
            LoggerFactory.getLogger(Reopening.class).debug("The store that is replaced cannot be read", e);
            return Optional.empty();
        }
    }
}
