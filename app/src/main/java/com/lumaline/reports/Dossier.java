package com.lumaline.reports;

import com.lumaline.input.InputException;
import com.lumaline.input.Spelling;
import com.lumaline.records.Disk;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.search.Archive;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Style;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Software;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.multipdf.PDFMergerUtility;

/** One PDF of all that is known of a unit: a summary, then the report of each attempt and of each certificate that it rests on. */
public final class Dossier {
    private static final int MOST_REPORTS = 40;

    private final Archive archive;
    private final Standings standings;
    private final String serial;
    private final Known known;
    private final UnitStanding unit;
    private final List<RunRecord> attempts;
    private final List<RunStart.Certificate> cited;
    private final Lettering lettering = new Lettering();

    /** @throws InputException if nothing is known of the unit */
    public Dossier(Archive archive, Standings standings, String serial) {
        this.archive = archive;
        this.standings = standings;
        this.serial = serial;
        this.known = standings.ask(Question.ofUnits(List.of(serial)));
        this.unit = known.unit(serial);
        if (unit.events().isEmpty()) {
            throw new InputException(
                    serial,
                    ("no production run has this serial. " + known.contact().note()).strip());
        }
        this.attempts = unit.events().stream()
                .filter(UnitEvent::isRun)
                .flatMap(run -> archive.find(run.id()).stream())
                .toList();
        this.cited = attempts.stream()
                .filter(run -> run.outcome() == Outcome.PASS)
                .flatMap(run -> run.start().qualifiedBy().stream())
                .distinct()
                .toList();
    }

    /** Under a name that is safe whatever the serial holds. */
    public static String fileName(String serial) {
        return "dossier_" + serial.replaceAll("[^A-Za-z0-9-]+", "_") + ".pdf";
    }

    public UnitStanding standing() {
        return unit;
    }

    /** What it lacks, in a sentence or two. Empty if it is whole. */
    public String gaps() {
        long missing = unit.events().stream().filter(UnitEvent::isRun).count() - attempts.size();
        return ((known.contact().outage() ? known.contact().note() : "")
                        + (missing > 0 ? " Attempts whose records could not be had: " + missing + "." : ""))
                .strip();
    }

    /** The file appears whole or not at all. */
    public void write(Path file, OffsetDateTime now) {
        List<RunRecord> certificates = cited.stream()
                .flatMap(held -> archive.find(held.run()).stream())
                .toList();
        RunPdf reports = new RunPdf(archive::attachment);
        PDFMergerUtility merger = new PDFMergerUtility();
        merger.addSource(new RandomAccessReadBuffer(summary(certificates, now)));
        Stream.concat(attempts.stream().skip(Math.max(0, attempts.size() - MOST_REPORTS)), certificates.stream())
                .distinct()
                .forEach(run -> merger.addSource(new RandomAccessReadBuffer(reports.of(run, standings))));
        Disk.produce(file, out -> {
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            merger.setDestinationStream(whole);
            merger.mergeDocuments(IOUtils.createMemoryOnlyStreamCache());
            whole.writeTo(out);
        });
    }

    private byte[] summary(List<RunRecord> certificates, OffsetDateTime now) {
        Flow flow = new Flow(lettering, "Dossier " + serial);
        boolean mayShip = unit.state() == UnitStanding.State.PASSED;
        Report.banner(
                flow,
                "Dossier",
                serial,
                mayShip
                        ? "MAY SHIP"
                        : unit.state() == UnitStanding.State.SCRAPPED
                                ? "SCRAPPED"
                                : unit.state() == UnitStanding.State.FAILED ? "FAILED" : "HOLD",
                mayShip ? Ink.PASS : Ink.FAIL);
        flow.paragraph(
                "As of " + Times.show(now) + ", " + serial + " " + unit.explanation(),
                Style.BODY.bold().sized(9.5));
        attempts.stream()
                .reduce((earlier, later) -> later)
                .map(RunRecord::start)
                .ifPresent(run -> flow.paragraph(
                        run.model() + ", firmware " + run.firmware() + ". The reports of its "
                                + (attempts.size() > MOST_REPORTS ? "last " + MOST_REPORTS + " " : "")
                                + "attempts follow, and then those of the certificates.",
                        Style.SMALL));
        if (!gaps().isEmpty()) {
            flow.paragraph(
                    "This dossier may not be whole. " + gaps(),
                    Style.BODY.bold().in(Ink.WARNING));
        }
        events(flow);
        instruments(flow);
        certificates(flow, certificates);
        return flow.finish(
                serial + "   |   Dossier   |   " + Software.version(),
                attempts.stream().anyMatch(run -> run.start().simulated()) ? Report.SIMULATED : "");
    }

    private void events(Flow flow) {
        flow.heading("Attempts and decisions");
        flow.table(
                new double[] {16, 14, 11, 12, 15, 32},
                List.of("When", "What", "Plan", "Station", "Who", "Why"),
                unit.events().stream()
                        .map(event -> Cell.row(
                                Times.show(event.at()),
                                event.type().title(),
                                event.plan(),
                                event.station(),
                                event.person(),
                                event.reason()))
                        .toList());
    }

    private void instruments(Flow flow) {
        List<List<Cell>> rows = attempts.stream()
                .flatMap(run -> run.conditions().instruments().stream()
                        .map(part ->
                                Cell.row(run.start().station(), Spelling.capitalised(part.role()), part.inWords())))
                .distinct()
                .toList();
        if (!rows.isEmpty()) {
            flow.heading("Instruments");
            flow.table(new double[] {14, 18, 68}, List.of("Station", "Part", "Which"), rows);
        }
    }

    private void certificates(Flow flow, List<RunRecord> found) {
        flow.heading("Certificates that its passes rest on");
        if (cited.isEmpty()) {
            flow.paragraph("None of its passes cites one.", Style.BODY);
            return;
        }
        flow.table(
                new double[] {24, 14, 62},
                List.of("Claim", "Earned", "By"),
                cited.stream()
                        .map(held -> Cell.row(
                                held.claim(),
                                held.startedAt().toLocalDate().toString(),
                                found.stream()
                                        .filter(run -> run.start().id().equals(held.run()))
                                        .findFirst()
                                        .map(this::earnedBy)
                                        .orElse("Run " + held.run() + ", whose record is at another station.")))
                        .toList());
    }

    private String earnedBy(RunRecord certificate) {
        RunStart run = certificate.start();
        return (run.serial() + " at station " + run.station() + ", run " + run.id() + ". "
                        + RunPdf.withdrawal(run, standings).orElse(""))
                .strip();
    }
}
