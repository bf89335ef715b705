package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.Disk;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.events.Standings;
import com.lumaline.reports.LabelCheck;
import com.lumaline.reports.RunPdf;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline report}. */
@Command(name = "report", description = "Make a run's PDF again from its stored record.")
final class ReportCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "RUN-ID|SERIAL",
            arity = "0..1",
            description = "A run's id, or a serial for that unit's latest run.")
    private String wanted = "";

    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "A .pdf file or a folder. By default the run's usual place under reports/.")
    private @Nullable Path out;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (wanted.isBlank()) {
            throw new InputException("report", "name a run's id or a serial. See: lumaline report --help");
        }
        if (out != null
                && !Files.isDirectory(out)
                && !out.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new InputException(out.toString(), "the name of a report must end in .pdf.");
        }
        try (StoreReading store = StoreReading.of(options.existing(output))) {
            store.requireWhole();
            RunRecord record = store.source()
                    .browse(this::find)
                    .orElseThrow(() -> new InputException(
                            wanted, "no run in " + store.folder().path() + " has this id or serial."));
            RunStart run = record.start();
            byte[] pdf = new RunPdf(
                            (id, name) -> store.source().browse(handle -> StoredRuns.attachment(handle, id, name)))
                    .of(record, new Standings(store.source(), run.simulated(), options.plantKnowledge(store.folder())));
            Path file = place(RunPdf.pathIn(store.folder().reports(), run))
                    .toAbsolutePath()
                    .normalize();
            Disk.produce(file, content -> content.write(pdf));
            output.print(
                    Output.object()
                            .put("id", run.id().toString())
                            .put("serial", run.serial())
                            .put("outcome", record.outcome().name())
                            .put("report", file.toString()),
                    List.of(
                            record.outcome() + "  " + run.serial() + "  " + run.plan() + " plan, " + run.startedAt(),
                            "  report: " + file));
        }
        return ExitCode.PASS;
    }

    private Path place(Path usual) {
        if (out == null) {
            return usual;
        }
        return Files.isDirectory(out) ? out.resolve(usual.getFileName()) : out;
    }

    private Optional<RunRecord> find(Handle handle) {
        String typed = wanted.strip();
        return LabelCheck.runIn(typed)
                .flatMap(id -> StoredRuns.find(handle, id))
                .or(() -> RunRow.select(handle, "serial = ?", typed).list().stream()
                        .max(Comparator.comparingLong(RunRow::position))
                        .map(row -> StoredRuns.record(handle, row)));
    }
}
