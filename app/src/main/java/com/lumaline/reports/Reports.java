package com.lumaline.reports;

import com.lumaline.records.RunStore;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.stations.printer.ReportPrinter;
import java.nio.file.Path;
import java.util.Optional;

/** Files the PDF of each run. */
public final class Reports {
    private final RunPdf pdf;
    private final Optional<Standings> standings;
    private final Optional<ReportPrinter> printer;
    private final Path folder;

    public Reports(RunStore runs, Optional<ReportPrinter> printer, Path folder) {
        this(runs, Optional.empty(), printer, folder);
    }

    /** @param standings lets the report of a certification tell of what happened during its long run */
    public Reports(RunStore runs, Optional<Standings> standings, Optional<ReportPrinter> printer, Path folder) {
        this.standings = standings;
        this.pdf = new RunPdf(runs::attachment);
        this.printer = printer;
        this.folder = folder;
    }

    /** Makes the PDF from the stored record, and returns where it is. */
    public synchronized Path file(RunRecord record) {
        Path file = RunPdf.pathIn(folder, record.start());
        Folder.write(
                file,
                standings
                        .filter(known -> record.start().certifying())
                        .map(known -> pdf.of(record, known))
                        .orElseGet(() -> pdf.of(record)));
        return file;
    }

    /** Sends a filed report to the station's paper printer, if it has one that takes reports of this kind. */
    public void print(RunRecord record, Path file) {
        if (Labels.getsLabel(record)) {
            printer.ifPresent(paper -> paper.offer(
                    file, record.outcome() == Outcome.PASS, record.start().certifying()));
        }
    }
}
