package com.lumaline.reports;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Typeface;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standing.UnitEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What is on a label, in millimetres from its top left. The same marks are drawn as ZPL and as PDF. */
record Label(List<Mark> marks) {
    static final double WIDTH_MM = 101.6;
    static final double HEIGHT_MM = 50.8;

    private static final double EDGE = 3;
    private static final double TEXT_LEFT = 6;
    private static final double TEXT_WIDTH = 63;

    /** Something printed. */
    sealed interface Mark {}

    record Bar(double x, double y, double width, double height) implements Mark {}

    record Words(double x, double baseline, double size, String text, boolean white) implements Mark {}

    /** A QR code, with white around it. */
    record Code(double x, double y, double side, String text) implements Mark {}

    /** A pass is black on white. A reject is white on black between hazard bars, and names no tier as earned. */
    static Label of(RunRecord record, boolean reprint, Lettering lettering) {
        RunStart run = record.start();
        boolean passed = record.outcome() == Outcome.PASS;
        List<Mark> marks = new ArrayList<>();
        if (passed) {
            marks.add(new Words(TEXT_LEFT, 15, 13, "PASS", false));
            marks.add(fitted(lettering, 44, 10.5, 5, 52, run.claim(), false));
            marks.add(new Words(44, 15, 3, kind(run), false));
            marks.add(new Bar(TEXT_LEFT, 17.6, WIDTH_MM - 2 * TEXT_LEFT, 0.4));
        } else {
            marks.add(new Bar(0, 0, WIDTH_MM, 18.5));
            for (double x = 0; x + 6 <= WIDTH_MM; x += 11.9) {
                marks.add(new Bar(x, HEIGHT_MM - EDGE, 6.4, EDGE));
            }
            marks.add(new Bar(0, 0, EDGE, HEIGHT_MM));
            marks.add(new Bar(WIDTH_MM - EDGE, 0, EDGE, HEIGHT_MM));
            marks.add(new Words(TEXT_LEFT, 14, 13, "REJECT", true));
            marks.add(fitted(lettering, 57, 9, 5, 41, "FAIL - DO NOT SHIP", true));
            marks.add(fitted(lettering, 57, 14, 3, 41, "Tested for " + run.claim() + firstRevision(run), true));
        }
        String failed = record.checks().stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .map(check -> check.requirement().title())
                .limit(2)
                .collect(Collectors.joining(", "));
        return withFacts(marks, record, failed.isEmpty() ? "" : "Missed: " + failed, reprint, lettering);
    }

    /** For a pass on a unit that may not ship. It is black on white in a heavy frame, and names no tier. */
    static Label hold(RunRecord record, UnitEvent bar, boolean reprint, Lettering lettering) {
        String next = switch (bar.type()) {
            case SAMPLE_SENT -> "To the certification station";
            case STOPPED, STOPPED_AFTER_MISS, BEGUN -> "To be tested in full";
            default -> "To the supervisor";
        };
        List<Mark> marks = new ArrayList<>(List.of(
                new Bar(0, 0, WIDTH_MM, EDGE),
                new Bar(0, HEIGHT_MM - EDGE, WIDTH_MM, EDGE),
                new Bar(0, 0, EDGE, HEIGHT_MM),
                new Bar(WIDTH_MM - EDGE, 0, EDGE, HEIGHT_MM),
                new Bar(0, 17.4, WIDTH_MM, 1.1),
                new Words(TEXT_LEFT, 14.8, 13, "HOLD", false),
                fitted(lettering, 47, 10, 5.5, 48, "DO NOT SHIP", false),
                fitted(lettering, 47, 14.8, 3.4, 48, next, false)));
        String why = switch (bar.type()) {
            case FAILED -> "Failed the " + bar.plan() + " plan";
            case SCRAP -> "Scrapped";
            case HOLD, CONFLICT -> "On hold";
            default -> "Owes the " + bar.plan() + " plan";
        };
        return withFacts(marks, record, why, reprint, lettering);
    }

    private static Label withFacts(
            List<Mark> marks, RunRecord record, String remark, boolean reprint, Lettering lettering) {
        RunStart run = record.start();
        String flags = (run.simulated() ? "SIMULATED - not for a product  " : "") + (reprint ? "REPRINT" : "");
        marks.add(fitted(lettering, TEXT_LEFT, 25.5, 6, TEXT_WIDTH, run.serial(), false));
        marks.add(fitted(
                lettering, TEXT_LEFT, 30.2, 3.4, TEXT_WIDTH, run.model() + ", firmware " + run.firmware(), false));
        marks.add(fitted(lettering, TEXT_LEFT, 34.2, 2.8, TEXT_WIDTH, Times.show(record.finishedAt()), false));
        marks.add(fitted(lettering, TEXT_LEFT, 38, 2.8, TEXT_WIDTH, "Station " + run.station(), false));
        marks.add(fitted(lettering, TEXT_LEFT, 41.8, 2.8, TEXT_WIDTH, remark, false));
        marks.add(fitted(lettering, TEXT_LEFT, 46.2, 3.6, TEXT_WIDTH, flags.strip(), false));
        marks.add(new Code(73, 22, 22, run.id().toString()));
        marks.removeIf(mark -> mark instanceof Words words && words.text().isEmpty());
        return new Label(marks);
    }

    private static String kind(RunStart run) {
        return run.preCheck()
                ? "Pre-check, not a certificate"
                : (run.certifying() ? "Certification test" : "Line test") + firstRevision(run);
    }

    /** A claim under a later DisplayHDR revision names that itself. */
    private static String firstRevision(RunStart run) {
        return HdrRevision.ofClaim(run.claim())
                .filter(HdrRevision.CTS_1_0::equals)
                .map(first -> ", CTS " + first.id())
                .orElse("");
    }

    /** Long text is set smaller, never cut. */
    private static Words fitted(
            Lettering lettering, double x, double baseline, double size, double width, String text, boolean white) {
        return new Words(
                x, baseline, Math.min(size, width / Math.max(1, lettering.width(text, Typeface.BOLD, 1))), text, white);
    }
}
