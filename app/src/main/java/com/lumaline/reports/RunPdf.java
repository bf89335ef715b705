package com.lumaline.reports;

import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standing.UnitStanding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes the PDF of a run from its stored record and attachments. For one thread at a time. */
public final class RunPdf {
    private final BiFunction<UUID, String, Optional<Attachment>> attachments;
    private final Lettering lettering = new Lettering();

    public RunPdf(BiFunction<UUID, String, Optional<Attachment>> attachments) {
        this.attachments = attachments;
    }

    /** Where a run's PDF is filed in a folder of reports. */
    public static Path pathIn(Path reports, RunStart run) {
        return new Folder(reports).pathOf(run, "");
    }

    public byte[] of(RunRecord record) {
        return Report.of(record, attachmentsOf(record), lettering);
    }

    /** For a report that is made later. It says so if the unit or the certificate no longer stands as that run left it. */
    public byte[] of(RunRecord record, Standings standings) {
        RunStart run = record.start();
        List<String> since = new ArrayList<>();
        if (record.outcome() == Outcome.PASS && run.purpose().isProduction()) {
            UnitStanding unit = standings.unit(run.serial());
            if (unit.state() != UnitStanding.State.PASSED
                    && !unit.explanation().equals(run.admitted().bar())) {
                since.add("The unit may not ship now: it " + unit.explanation());
            }
            withdrawal(run, standings).ifPresent(since::add);
        }
        return Report.of(record, since, attachmentsOf(record), lettering);
    }

    /** For a certification's pass, a sentence on the miss that has followed it. */
    static Optional<String> withdrawal(RunStart run, Standings standings) {
        Product product = new Product(run.model(), run.firmware(), run.plan(), run.claim());
        return Optional.of(run)
                .filter(RunStart::certifying)
                .flatMap(pass -> standings
                        .ask(new Question(List.of(), List.of(product)))
                        .missAfter(
                                product,
                                new RunStart.Certificate(pass.id(), pass.claim(), pass.startedAt()),
                                Long.MAX_VALUE))
                .map(miss -> "This is no longer a certificate: " + miss.serial() + " missed the specification on "
                        + miss.at().toLocalDate() + ".");
    }

    private Function<String, Optional<Attachment>> attachmentsOf(RunRecord record) {
        return name -> attachments.apply(record.start().id(), name);
    }
}
