package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.backup.BackupFile;
import com.lumaline.records.backup.Restore;
import com.lumaline.records.storage.LastBackup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lumaline restore}. */
@Command(
        name = "restore",
        description = "Bring back a backup. The store that is there is kept beside it. Close the kiosk first.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "BACKUP.zip",
            arity = "0..1",
            description =
                    "A backup, or a folder of them for its newest. Without one, the station's backups are listed.")
    private @Nullable Path backup;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (backup == null) {
            DataFolder folder = options.existing(output);
            List<Path> known = Stream.of(
                            Stream.of(folder.backups()),
                            LastBackup.folder(folder).stream(),
                            options.storage().backupsIn().stream())
                    .flatMap(places -> places)
                    .distinct()
                    .flatMap(place -> BackupFile.in(place).stream())
                    .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .toList();
            known.forEach(file -> output.remark(file.toString()));
            throw new InputException(
                    "restore",
                    "name the backup to bring back. "
                            + (known.isEmpty()
                                    ? "There is none in " + folder.backups() + "."
                                    : "The last one above is the newest."));
        }
        DataFolder folder = target(backup);
        Restore done = Restore.from(
                backup,
                folder,
                options.uplink().plant(),
                System.getProperty("user.name"),
                Clock.system(ZoneId.systemDefault()));
        List<String> lines =
                new ArrayList<>(List.of("Restored " + folder.store() + " as it was at " + done.upTo() + "."));
        done.kept().ifPresent(kept -> lines.add("The store that was there is kept in " + kept));
        lines.addAll(done.notes());
        ObjectNode json = Output.object()
                .put("store", folder.store().toString())
                .put("up_to", done.upTo())
                .put("kept", done.kept().map(Path::toString).orElse(null));
        done.notes().forEach(json.putArray("notes")::add);
        output.print(json, lines);
        return ExitCode.PASS;
    }

    /** A backup that lies in a data folder goes back into that one, so that the demo's never replaces a real store. */
    private DataFolder target(Path file) {
        return Stream.iterate(file.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .limit(3)
                .filter(home -> !options.given()
                        && home.endsWith("backups")
                        && Files.exists(home.resolveSibling(DataFolder.HEAD_NAME)))
                .map(home -> new DataFolder(home.resolveSibling("")))
                .findFirst()
                .orElseGet(() -> options.existing(output));
    }
}
