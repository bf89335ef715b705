package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Source;
import com.lumaline.records.backup.BackupFile;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.export.Elsewhere;
import com.lumaline.reports.export.Export;
import com.lumaline.reports.export.Format;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline export}. */
@Command(
        name = "export",
        description = "Write runs as CSV, XLSX, JSON Lines or a signed ZIP bundle. Works while the kiosk is open.")
final class ExportCommand implements Callable<Integer> {
    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            required = true,
            description = "Ends in .csv, .xlsx, .jsonl or .zip.")
    private Path out = Path.of("");

    @Option(names = "--plant", description = "Every station's runs, from the plant database of --station.")
    private boolean plant;

    @Mixin
    private final FilterOptions filters = new FilterOptions();

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Clock clock = Clock.system(ZoneId.systemDefault());
        Format format = Format.of(out);
        RunFilter filter = filters.filter(clock.getZone());
        if (format == Format.ZIP && BackupFile.isOne(out)) {
            throw new InputException(
                    out.toString(), "this is a backup, and an export does not replace one. Choose another name.");
        }
        if (plant) {
            write(options.plant(), Elsewhere.NOTHING, options.real(output), filter, clock);
        } else {
            try (StoreReading store = StoreReading.of(options.existing(output))) {
                store.requireWhole();
                write(
                        store.source(),
                        new Elsewhere(
                                options.plantKnowledge(store.folder()),
                                options.uplink().plant()),
                        store.folder(),
                        filter,
                        clock);
            }
        }
        return ExitCode.PASS;
    }

    private void write(Source source, Elsewhere elsewhere, DataFolder keyFolder, RunFilter filter, Clock clock) {
        long runs =
                new Export(asStored(filter, source), filters.sides()).write(source, elsewhere, keyFolder, out, clock);
        if (runs == 0) {
            output.remark("No run matches, so the file holds none.");
        }
        Path file = out.toAbsolutePath().normalize();
        output.print(
                Output.object().put("file", file.toString()).put("runs", runs),
                List.of("Runs written to " + file + ": " + runs));
    }

    /** Takes a name in any letter case, and says what there is when no run has it. */
    private RunFilter asStored(RunFilter typed, Source source) {
        RunFilter filter = typed;
        for (Map.Entry<Field, String> given :
                typed.with(Field.SERIAL, "").with(Field.OUTCOME, "").values().entrySet()) {
            List<String> known = filters.sides().stream()
                    .flatMap(simulated -> new Catalog(source, simulated).choices(given.getKey()).stream())
                    .distinct()
                    .toList();
            List<String> alike =
                    known.stream().filter(given.getValue()::equalsIgnoreCase).toList();
            if (alike.size() == 1) {
                filter = filter.with(given.getKey(), alike.get(0));
            } else if (!known.contains(given.getValue())
                    && (given.getKey() != Field.INSTRUMENT
                            || filters.sides().stream()
                                    .allMatch(simulated -> new Catalog(source, simulated)
                                            .search(typed, Optional.empty(), 1)
                                            .runs()
                                            .isEmpty()))) {
                output.remark("No run has the " + given.getKey().name().toLowerCase(Locale.ROOT) + " "
                        + given.getValue() + ". The store has: " + String.join(", ", known));
            }
        }
        return filter;
    }
}
