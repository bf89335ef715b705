package com.lumaline.reports;

import com.lumaline.input.InputException;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.run.Attachment;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.UnitStanding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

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
        if (!run.certifying()) {
            return Optional.empty();
        }
        List<Product> products = bearingOn(run);
        Known known = standings.ask(new Question(List.of(), products));
        RunStart.Certificate pass = new RunStart.Certificate(run.id(), run.claim(), run.startedAt());
        return known.missAfter(products, pass, Long.MAX_VALUE)
                .map(miss -> "This is no longer a certificate: " + miss.serial() + " missed the specification on "
                        + miss.at().toLocalDate() + ".");
    }

    /** A miss in the claim's other mode, or by another member of the family, counts too. */
    private static List<Product> bearingOn(RunStart run) {
        Set<Product> products =
                new LinkedHashSet<>(List.of(new Product(run.model(), run.firmware(), run.plan(), run.claim())));
        try {
            Plans.named(run.plan())
                    .ifPresent(plan ->
                            products.addAll(Product.bearingOn(run.profile().parse(), plan)));
        } catch (InputException e) {
            LoggerFactory.getLogger(RunPdf.class)
                    .warn("The profile of run {} cannot be read: {}", run.id(), e.getMessage());
        }
        return List.copyOf(products);
    }

    private Function<String, Optional<Attachment>> attachmentsOf(RunRecord record) {
        return name -> attachments.apply(record.start().id(), name);
    }
}
