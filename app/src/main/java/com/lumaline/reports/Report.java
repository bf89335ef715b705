package com.lumaline.reports;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.input.Spelling;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Pen;
import com.lumaline.reports.pdf.Plot;
import com.lumaline.reports.pdf.Style;
import com.lumaline.run.Attachment;
import com.lumaline.run.Conditions;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Warning;
import com.lumaline.standards.Figures;
import com.lumaline.stations.Instrument;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The PDF of one run: a line test report, a certificate, or the report of a certification that did not pass. */
final class Report {
    static final String SIMULATED = "SIMULATED: no real unit was measured, and this qualifies no product";

    private static final double[] FACT_COLUMNS = {14, 36, 14, 36};

    private final RunRecord record;
    private final RunStart run;
    private final List<String> since;
    private final Flow flow;

    private Report(RunRecord record, List<String> since, Lettering lettering) {
        this.since = since;
        this.record = record;
        this.run = record.start();
        this.flow = new Flow(lettering, title(record) + " " + run.serial());
    }

    static byte[] of(RunRecord record, Function<String, Optional<Attachment>> attachments, Lettering lettering) {
        return of(record, List.of(), attachments, lettering);
    }

    /** @param since what has happened after the run that its reader must know */
    static byte[] of(
            RunRecord record,
            List<String> since,
            Function<String, Optional<Attachment>> attachments,
            Lettering lettering) {
        Report report = new Report(record, since, lettering);
        report.head();
        report.identity();
        report.earlierAttempts();
        CheckTables.add(report.flow, record.checks());
        report.conditions();
        new HdrFigures(report.flow, record, attachments).add();
        new SyncFigures(report.flow, record, attachments).add();
        ReadingTables.add(report.flow, record.readings());
        report.signatures();
        RunStart run = record.start();
        return report.flow.finish(
                run.serial() + "   |   Run " + run.id() + "   |   " + run.software() + ", rules of " + record.rules(),
                run.simulated() ? SIMULATED : "");
    }

    private static String title(RunRecord record) {
        return switch (record.start().purpose()) {
            case GOLDEN -> "Golden-unit check";
            case STUDY -> "Study report";
            case PRODUCTION, SAMPLE -> {
                if (!record.start().certifying()) {
                    yield record.start().preCheck() ? "Readiness report" : "Line test report";
                }
                yield earnsCertificate(record) ? "Certificate" : "Certification test report";
            }
        };
    }

    private static boolean earnsCertificate(RunRecord record) {
        RunStart run = record.start();
        return run.certifying()
                && run.purpose().isProduction()
                && record.outcome() == Outcome.PASS
                && !lacksOtherMode(record)
                && run.warnings().stream().noneMatch(warning -> warning.kind() == Warning.Kind.CERTIFICATE_WITHDRAWN);
    }

    private static boolean lacksOtherMode(RunRecord record) {
        return record.findings().containsKey(RunRecord.MODE)
                && record.start().qualifiedBy().isEmpty();
    }

    private void earlierAttempts() {
        if (!run.admitted().earlier().isEmpty()) {
            flow.heading("Earlier attempts and decisions");
            flow.table(
                    new double[] {22, 17, 12, 15, 34},
                    List.of("When", "What", "Plan", "Station", "Why"),
                    run.admitted().earlier().stream()
                            .map(attempt -> Cell.row(
                                    Times.show(attempt.at()),
                                    attempt.what(),
                                    attempt.plan(),
                                    attempt.station(),
                                    attempt.plan().isEmpty()
                                                    && !attempt.person().isEmpty()
                                            ? attempt.person() + ": " + attempt.reason()
                                            : attempt.reason()))
                            .toList());
        }
    }

    static void banner(Flow flow, String title, String subject, String verdict, Color colour) {
        flow.figure(56, (page, area) -> {
            page.text(area.getX(), area.getY() + 21, title, Style.BODY.bold().sized(22));
            page.text(
                    area.getX(), area.getY() + 41, subject, Style.BODY.sized(13).in(Ink.MUTED));
            page.fill(area.getMaxX() - 132, area.getY() + 2, 132, 44, colour);
            page.textCentredAt(
                    area.getMaxX() - 66,
                    area.getY() + 32,
                    verdict,
                    Style.BODY.bold().sized(verdict.length() > 7 ? 20 : 23).in(Color.WHITE));
        });
    }

    private void head() {
        Color colour = switch (record.outcome()) {
            case PASS -> Ink.PASS;
            case FAIL -> Ink.FAIL;
            case INVALID -> Ink.WARNING;
            case ABORTED -> Ink.MUTED;
        };
        banner(flow, title(record), run.claim(), record.outcome().name(), colour);
        flow.paragraph(scope(), Style.SMALL);
        CheckTables.addCaveats(flow, record.checks());
        Style warning = Style.BODY.bold().sized(9.5).in(Ink.FAIL);
        if (record.outcome() == Outcome.PASS && !run.admitted().bar().isEmpty()) {
            flow.paragraph(
                    "This pass does not let the unit ship: it " + run.admitted().bar(), warning);
        }
        if (record.outcome() == Outcome.PASS && lacksOtherMode(record)) {
            flow.paragraph("The claim is not certified until its other mode has passed too.", warning.in(Ink.WARNING));
        }
        since.forEach(news -> flow.paragraph(news, warning));
        if (!record.reason().isEmpty()) {
            flow.paragraph(
                    (record.outcome().isVerdict() ? "" : "No verdict on the unit. ")
                            + record.reasonAndRemedy()
                            + Optional.ofNullable(record.findings().get(RunRecord.CODE))
                                    .map(code -> " Code " + code + ".")
                                    .orElse(""),
                    Style.BODY.bold().sized(9.5).in(colour));
        }
    }

    private void identity() {
        String edid = record.conditions()
                .decodedEdid()
                .flatMap(Edid::identity)
                .map(identity -> (identity.manufacturer() + " " + identity.productCode() + " "
                                + identity.name().orElse(""))
                        .strip())
                .orElse("not read");
        flow.table(
                FACT_COLUMNS,
                List.of(),
                List.of(
                        facts("Serial", run.serial(), "Station", run.station()),
                        facts("Model", run.model(), "Operator", record.operators()),
                        facts("Firmware", run.firmware() + ", by the profile", "Started", Times.show(run.startedAt())),
                        facts("EDID", edid, "Finished", Times.show(record.finishedAt())),
                        facts(
                                "Profile",
                                run.profile().file()
                                        + (run.admitted().profileRevision().isEmpty()
                                                ? ""
                                                : ", revision " + run.admitted().profileRevision()),
                                "Plan",
                                run.plan())));
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(facts("Specification", String.join("; ", run.specifications())));
        Optional.ofNullable(record.findings().get(RunRecord.HIGHEST_TIER))
                .flatMap(HdrTier::named)
                .ifPresent(tier -> rows.add(facts("Highest tier", "The readings support " + tier.title() + ".")));
        Optional.ofNullable(record.findings().get("logo"))
                .ifPresent(logo -> rows.add(facts("Logo tier", "The readings support " + logo + ".")));
        Optional.ofNullable(record.findings().get(RunRecord.FAMILY))
                .ifPresent(family -> rows.add(facts("Family", family + ". Declared by the maker (clause 12).")));
        if ((!run.certifying() && !run.preCheck()) || !run.qualifiedBy().isEmpty()) {
            String certificates = run.qualifiedBy().stream()
                    .map(certificate -> certificate.claim() + ", run " + certificate.run() + " of "
                            + certificate.startedAt().toLocalDate())
                    .collect(Collectors.joining("; "));
            rows.add(facts(
                    run.certifying() ? "Other mode" : "Certificate",
                    certificates.isEmpty() ? "None is on record for this model and firmware." : certificates));
        }
        Optional.ofNullable(run.waiver())
                .ifPresent(waiver -> rows.add(facts(
                        "Waiver",
                        "A room of " + waiver.window() + " was allowed by " + waiver.grantedBy() + " until "
                                + Times.show(waiver.expiresAt()) + ": " + waiver.reason())));
        Optional.ofNullable(run.golden())
                .ifPresent(golden -> rows.add(facts(
                        "Golden unit",
                        "Held within " + Figures.plain(golden.tolerancePercent()) + " % of run " + golden.run()
                                + ".")));
        run.warnings().forEach(warning -> rows.add(facts("Note", warning.message())));
        record.remarks().forEach(remark -> rows.add(facts("Note", remark)));
        flow.table(new double[] {14, 86}, List.of(), rows);
    }

    private void conditions() {
        Conditions conditions = record.conditions();
        List<List<Cell>> rows = new ArrayList<>();
        if (!conditions.room().isEmpty()) {
            DoubleSummaryStatistics room = conditions.room().stream()
                    .mapToDouble(Conditions.Temperature::celsius)
                    .summaryStatistics();
            String range = Figures.fixed(room.getMin(), 1)
                    + (room.getMax() > room.getMin() ? " to " + Figures.fixed(room.getMax(), 1) : "");
            rows.add(facts(
                    "Room",
                    range + " °C in " + room.getCount() + (room.getCount() == 1 ? " reading" : " readings")
                            + "; allowed " + conditions.window()));
        }
        for (Instrument instrument : conditions.instruments()) {
            rows.add(facts(Spelling.capitalised(instrument.role()), instrument.inWords()));
        }
        if (conditions.meterFloorNits() != null
                && record.readings().stream().anyMatch(reading -> reading.unit().equals(Figures.NITS))) {
            rows.add(facts("Meter floor", Figures.plain(conditions.meterFloorNits()) + " cd/m²"));
        }
        if (!rows.isEmpty()) {
            flow.heading("Conditions and instruments");
            flow.table(new double[] {16, 84}, List.of(), rows);
        }
    }

    private String scope() {
        if (!run.purpose().isProduction()) {
            return "This run checks the station. It is neither a certificate nor the unit's production test, and counts in no yield.";
        }
        if (run.preCheck()) {
            return "A pre-check, not a certificate. Some pass rules of this revision are not public, so this run can show that a unit misses it, and not that it meets it. PASS means that every judged limit was met. Values are judged unrounded.";
        }
        return run.certifying()
                ? "The maker's own evidence for self-certification to the revision named below. It grants no logo. Values are judged unrounded."
                : "A line test, not a certificate: each pattern is measured briefly, without the specification's warm-up and repeats. Only a test that misses is given its lead-in and measured again. The limits include the profile's guard band. Values are judged unrounded.";
    }

    private void signatures() {
        if (earnsCertificate(record)) {
            flow.figure(52, (page, area) -> {
                for (int half = 0; half < 2; half++) {
                    Rectangle2D box = Plot.half(area, half);
                    page.line(
                            box.getX(),
                            box.getY() + 36,
                            box.getMaxX() - 24,
                            box.getY() + 36,
                            Pen.solid(Ink.MUTED, 0.5));
                    page.text(
                            box.getX(),
                            box.getY() + 46,
                            half == 0 ? "Approved by (name and signature)" : "Date",
                            Style.SMALL);
                }
            });
        }
    }

    /** Names and values by turns. */
    private static List<Cell> facts(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(i -> new Cell(texts[i], i % 2 == 0 ? Style.BODY.in(Ink.MUTED) : Style.BODY))
                .toList();
    }
}
