package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.audit.Audit;
import com.lumaline.records.audit.StoreCheck;
import com.lumaline.records.backup.BackupFile;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.reports.export.BundleCheck;
import com.lumaline.run.RunRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline verify}. */
@Command(
        name = "verify",
        description = "Check a store, a bundle or a backup, and judge each run again. Exits 0 when intact, 1 when not.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "BUNDLE.zip",
            arity = "0..1",
            description = "A bundle, a backup or a data folder. Without one, the store.")
    private @Nullable Path file;

    @Option(
            names = "--key",
            paramLabel = "FINGERPRINT",
            description = "Accept only signatures by this key. May be repeated.")
    private List<String> keys = new ArrayList<>();

    @Option(names = "--plant", description = "Check every station's chain in the plant database of --station.")
    private boolean plant;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Audit audit = audit();
        if (!keys.isEmpty()) {
            audit.requireKeys(keys.stream()
                    .map(key -> key.strip().toLowerCase(Locale.ROOT))
                    .toList());
        }
        ObjectNode json = Output.object()
                .put("intact", audit.intact())
                .put("entries", audit.entries())
                .put("runs", audit.runs())
                .put("problem_count", audit.problemCount());
        audit.problems().forEach(json.putArray("problems")::add);
        audit.notes().forEach(json.putArray("notes")::add);
        audit.keys().forEach(json.putArray("keys")::add);
        audit.judgedOtherwise().forEach(json.putArray("judged_otherwise")::add);
        json.put("judged_otherwise_count", audit.judgedOtherwiseCount()).put("rules", RunRecord.RULES);
        List<String> lines = new ArrayList<>(audit.problems());
        if (audit.judgedOtherwiseCount() > 0) {
            lines.add("Runs that are unchanged, but that today's rules would judge otherwise: "
                    + audit.judgedOtherwiseCount() + ".");
            audit.judgedOtherwise().forEach(run -> lines.add("  " + run));
        }
        lines.addAll(audit.notes());
        audit.keys().forEach(key -> lines.add("Signed with the key " + key + "."));
        lines.add((audit.intact() ? "INTACT." : "NOT INTACT. Problems: " + audit.problemCount() + ".")
                + " Entries checked: " + audit.entries() + ". Runs judged again: " + audit.runs() + ".");
        output.print(json, lines);
        return audit.intact() ? ExitCode.PASS : ExitCode.FAIL;
    }

    private Audit audit() {
        if (file == null) {
            return plant ? StoreCheck.ofPlant(options.plant()) : store(options.existing(output));
        }
        if (plant) {
            throw new InputException("--plant", "check either the plant or " + file + ", not both.");
        }
        return named(file);
    }

    private static Audit store(DataFolder folder) {
        return StoreCheck.of(() -> StoreReading.of(folder));
    }

    private Audit named(Path named) {
        if (Files.isDirectory(named) && (new DataFolder(named).hasStore() || !BackupFile.isOne(named))) {
            return store(new DataFolder(named));
        }
        Audit audit =
                BackupFile.isOne(named) ? StoreCheck.of(() -> StoreReading.ofBackup(named)) : BundleCheck.of(named);
        if (options.given()) {
            requireKeysOf(options.existing(output), audit);
        }
        return audit;
    }

    private void requireKeysOf(DataFolder folder, Audit audit) {
        if (!folder.hasStore()) {
            audit.note("There is no store in " + folder.path() + " to compare the keys with.");
            return;
        }
        try (StoreReading store = StoreReading.of(folder)) {
            Stream<StoredEntry> openings = store.source().browse(StoredEntry::openings).stream();
            audit.requireKeysOrVoucher(Stream.concat(openings, plantOpenings(audit).stream())
                    .map(opening -> StationIdentity.of(opening.entry()).fingerprint())
                    .toList());
        }
    }

    /** With a station file, the keys of the plant's other stations are expected too. */
    private List<StoredEntry> plantOpenings(Audit audit) {
        try {
            return options.uplink()
                    .plant()
                    .map(database -> database.browse(StoredEntry::openings))
                    .orElse(List.of());
        } catch (StoreException away) {
            audit.note("Other stations' keys could not be had. " + away.getMessage());
            return List.of();
        }
    }
}
