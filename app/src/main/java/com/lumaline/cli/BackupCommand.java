package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.backup.BackupFile;
import com.lumaline.records.backup.IncrementalBackup;
import com.lumaline.records.backup.StoreReading;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline backup}. */
@Command(
        name = "backup",
        description = "Copy the store into one ZIP file, or copy only what is new. Works while the kiosk is open.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A new file, or a folder. By default backups/ in the data folder.")
    private @Nullable Path target;

    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "The same, as a flag.")
    private @Nullable Path out;

    @Option(
            names = "--incremental",
            description = "Add only what is new to the backups in a folder. By default that of [storage] in --station.")
    private boolean incremental;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (target != null && out != null) {
            throw new InputException("--out", "name the backup once.");
        }
        try (StoreReading store = StoreReading.of(options.existing(output))) {
            Path given = target == null ? out : target;
            Path file = incremental ? addNew(store, given) : copyWhole(store, given);
            output.print(Output.object().put("file", file.toString()), List.of("Backed up to " + file));
        }
        return ExitCode.PASS;
    }

    private static Path copyWhole(StoreReading store, @Nullable Path given) {
        String name = "lumaline-" + BackupFile.stamp(Instant.now()) + ".zip";
        Path folder = Objects.requireNonNullElse(given, store.folder().backups());
        Path file = (given == null || Files.isDirectory(given) ? folder.resolve(name) : given)
                .toAbsolutePath()
                .normalize();
        BackupFile.write(store, file);
        return file;
    }

    private Path addNew(StoreReading store, @Nullable Path given) {
        store.requireWhole();
        Path usual = options.storage().backupFolder(store.folder());
        long end = store.source()
                .browse(StoredEntry::last)
                .map(StoredEntry::position)
                .orElse(0L);
        return new IncrementalBackup(
                        store.folder(),
                        given == null ? usual : given.toAbsolutePath().normalize(),
                        given == null)
                .run(store.source(), end, Instant.now(), () -> false)
                .orElseThrow();
    }
}
