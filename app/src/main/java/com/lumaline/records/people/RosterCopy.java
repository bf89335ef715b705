package com.lumaline.records.people;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Entry;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RecordJson;
import com.lumaline.records.Source;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.run.Attachment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The latest enrolment or retirement of each person, apart from any store. The station keeps one in a file of its own, so that
 * a restore does not bring back a retired supervisor or an old secret, even if the store that knew better is lost.
 */
public record RosterCopy(List<Change> changes) {
    /** @param credential empty for a retirement, and where it is not known */
    record Change(Entry entry, String credential) {
        List<Object> person() {
            return List.of(entry.simulated(), entry.subject().strip().toLowerCase(Locale.ROOT));
        }
    }

    /** Empty if the folder has none. */
    public static RosterCopy keptIn(DataFolder folder) {
        try {
            return RecordJson.readWhole(Files.readString(fileIn(folder)), RosterCopy.class);
        } catch (IOException | StoreException e) {
            return new RosterCopy(List.of());
        }
    }

    public static RosterCopy of(Source store) {
        return of(store, chain -> true);
    }

    /** What the plant was sent by the station that a ledger belongs to. The plant has no credentials. */
    public static RosterCopy of(Source plant, Ledger ledger) {
        Set<StationIdentity> keys = ledger.source().browse(StoredEntry::openings).stream()
                .map(opening -> StationIdentity.of(opening.entry()))
                .collect(Collectors.toSet());
        Set<UUID> chains = plant.browse(StoredEntry::openings).stream()
                .map(StoredEntry::entry)
                .filter(opening -> keys.contains(StationIdentity.of(opening)))
                .map(Entry::chain)
                .collect(Collectors.toSet());
        return of(plant, chains::contains);
    }

    private static RosterCopy of(Source store, Predicate<UUID> chains) {
        return new RosterCopy(latest(store.browse(handle ->
                StoredEntry.select(handle, "kind IN ('ENROLLED', 'RETIRED') ORDER BY pos + 0").stream()
                        .filter(stored -> chains.test(stored.entry().chain())
                                && stored.entry().hash().equals(stored.entry().expectedHash()))
                        .map(stored -> new Change(
                                stored.entry(),
                                handle.select("SELECT content FROM attachment WHERE pos = ?", stored.position())
                                        .map((row, context) -> new String(row.getBytes(1), StandardCharsets.UTF_8))
                                        .findFirst()
                                        .orElse("")))
                        .toList())));
    }

    private static List<Change> latest(Collection<Change> inOrder) {
        Map<List<Object>, Change> latest = new LinkedHashMap<>();
        inOrder.forEach(change -> latest.put(change.person(), change));
        return List.copyOf(latest.values());
    }

    /**
     * Brings the folder's file up to date, and keeps those whom only the file knows: the store may be a new one in place of one
     * that was lost. The change is in the ledger by now, so a failure here is only logged.
     */
    void keepIn(DataFolder folder) {
        Path file = fileIn(folder);
        try {
            RosterCopy kept = keptIn(folder);
            RosterCopy all = new RosterCopy(latest(
                    Stream.concat(kept.changes.stream(), changes.stream()).toList()));
            if (!all.equals(kept)) {
                Disk.produce(
                        file,
                        out -> out.write(RecordJson.write(all).getBytes(StandardCharsets.UTF_8)),
                        DataFolder.ownerOnly(file));
            }
        } catch (InputException e) {
            LoggerFactory.getLogger(RosterCopy.class).warn("The copy of the roster was not written", e);
        }
    }

    /**
     * Repeats in a restored ledger the changes that it lacks, and returns a sentence for each.
     */
    public static List<String> carryForward(List<RosterCopy> copies, Ledger ledger, String actor) {
        List<Change> restored = of(ledger.source()).changes;
        List<Change> lacking = copies.stream()
                .flatMap(copy -> copy.changes.stream())
                .filter(change -> ledger.source()
                        .browse(handle -> StoredEntry.select(
                                handle, "subject = ? AND hash = ?", change.entry.subject(), change.entry.hash()))
                        .isEmpty())
                .toList();
        List<String> done = new ArrayList<>();
        Map<List<Object>, Change> wanted = new LinkedHashMap<>();
        lacking.forEach(change -> wanted.merge(change.person(), change, RosterCopy::later));
        for (Change change : wanted.values()) {
            Optional<Change> enrolled = restored.stream()
                    .filter(own -> own.person().equals(change.person()) && own.entry.is(Kind.ENROLLED))
                    .findFirst();
            repeat(change, enrolled, ledger, actor).ifPresent(done::add);
        }
        return done;
    }

    /** Any of the copies may be stale. Where no chain tells which is, a retirement counts. */
    private static Change later(Change one, Change other) {
        if (one.entry.chain().equals(other.entry.chain()) && one.entry.seq() != other.entry.seq()) {
            return one.entry.seq() > other.entry.seq() ? one : other;
        }
        return one.entry.is(Kind.RETIRED) ? one : other;
    }

    private static Optional<String> repeat(Change change, Optional<Change> enrolled, Ledger ledger, String actor) {
        Entry entry = change.entry;
        String name = entry.subject();
        boolean enrols = entry.is(Kind.ENROLLED);
        if (enrols
                && enrolled.filter(own -> own.entry.body().equals(entry.body())).isPresent()) {
            return Optional.empty();
        }
        if (enrols && !change.credential.isEmpty()) {
            Attachment credential = new Attachment(Credential.NAME, change.credential.getBytes(StandardCharsets.UTF_8));
            ledger.add(Kind.ENROLLED, actor, name, entry.simulated(), entry.details(), credential);
            return Optional.of(name + " keeps the role and secret of " + entry.at() + ".");
        }
        enrolled.ifPresent(own -> ledger.add(Kind.RETIRED, actor, name, entry.simulated(), Map.of()));
        return enrols
                ? Optional.of(name + " was given a secret after this backup, and it is lost. Use: lumaline people add")
                : enrolled.map(own -> name + " stays retired.");
    }

    private static Path fileIn(DataFolder folder) {
        return folder.path().resolve("station.people");
    }
}
