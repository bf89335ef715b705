package com.lumaline.reports.export;

import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StoredEntry;
import com.lumaline.reports.shift.ShiftReport;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standing.UnitStanding;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bundle's front page, for a browser. It has no script and fetches nothing. */
final class BundleIndex {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);
    private static final String STYLE = """
            body{font:15px/1.4 system-ui,sans-serif;margin:2em auto;max-width:80em;padding:0 1em;color:#1b2430}
            table{border-collapse:collapse;width:100%}th,td{text-align:left;padding:.3em .7em;border-bottom:1px solid #d5dae1;vertical-align:top}
            th{background:#eef1f5;position:sticky;top:0}td:first-child{white-space:nowrap}
            .PASS{color:#0b7a3e;font-weight:bold}.FAIL{color:#b3261e;font-weight:bold}
            .simulated{background:#6b3fb5;color:#fff;padding:.5em 1em;font-weight:bold}""";

    private final List<String> runs = new ArrayList<>();
    private final List<String> certificates = new ArrayList<>();
    private final List<String> decisions = new ArrayList<>();
    private boolean simulated;

    void addRun(RunRecord record, UnitStanding.State standing) {
        RunStart run = record.start();
        simulated |= run.simulated();
        runs.add(cells(TIME.format(run.startedAt()), run.serial())
                + "<td class=\"" + record.outcome() + "\">" + record.outcome()
                + cells(
                        run.claim() + ", " + run.plan() + " plan" + (run.simulated() ? ", simulated" : ""),
                        run.station(),
                        run.purpose().isProduction() ? standing.title() : "Not production")
                + files(run));
    }

    /** @param earned absent if its record could not be had */
    void addCertificate(RunStart.Certificate cited, Optional<RunStart> earned) {
        certificates.add(cells(TIME.format(cited.startedAt()), cited.claim())
                + earned.map(run -> cells(run.model() + ", firmware " + run.firmware(), run.serial(), run.station())
                                + files(run))
                        .orElse(cells(
                                "",
                                "",
                                "",
                                "Run " + cited.run()
                                        + " is another station's. Export with the plant in reach to include it.")));
    }

    void addIfDecision(StoredEntry stored) {
        if (Stream.of(
                                Kind.DISPOSED,
                                Kind.RELEASED,
                                Kind.HELD,
                                Kind.CONFLICT_FOUND,
                                Kind.CERTIFICATE_REOPENED,
                                Kind.WAIVER_GRANTED,
                                Kind.REPRINTED)
                        .anyMatch(stored.entry()::is)
                && stored.entry().hash().equals(stored.entry().expectedHash())) {
            Act act = stored.act();
            decisions.add(cells(
                    TIME.format(act.at()), act.subject(), ShiftReport.name(act), act.actor(), act.reasonWithCodes()));
        }
    }

    String html(String selection, OffsetDateTime made, StationIdentity signer) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Lumaline audit bundle</title>\n<style>\n"
                + STYLE + "\n</style>\n"
                + "<h1>Audit bundle</h1>\n"
                + (simulated
                        ? "<p class=\"simulated\">Simulated runs measured no real unit, and qualify no product.</p>\n"
                        : "")
                + "<p>Made at " + TIME.format(made) + ". It covers: " + escaped(selection) + ". Signed with the key "
                + escaped(signer.fingerprint()) + ".</p>\n"
                + "<p>Unpack the whole ZIP file, and the links below open. The same runs are in <a href=\"runs.csv\">runs.csv</a>."
                + " This page proves nothing by itself: <code>lumaline verify</code> checks the bundle, and this page with it.</p>\n"
                + table("Runs", runs, "Started", "Serial", "Outcome", "Test", "Station", "The unit now", "Files")
                + table(
                        "Certificates that they cite",
                        certificates,
                        "Earned",
                        "Claim",
                        "Product",
                        "By unit",
                        "Station",
                        "Files")
                + table("Decisions", decisions, "When", "Of", "What", "Who", "Why")
                + "</html>\n";
    }

    private static String table(String title, List<String> rows, String... headings) {
        return "<h2>" + title + ": " + rows.size() + "</h2>\n"
                + (rows.isEmpty()
                        ? ""
                        : "<table>\n<tr><th>" + String.join("<th>", headings) + "\n<tr>" + String.join("\n<tr>", rows)
                                + "\n</table>\n");
    }

    private static String files(RunStart run) {
        return "<td><a href=\"" + Manifest.pathOf(run, "report.pdf") + "\">Report</a> <a href=\""
                + Manifest.pathOf(run, "record.json") + "\">Record</a>";
    }

    private static String cells(String... texts) {
        return Stream.of(texts).map(text -> "<td>" + escaped(text)).collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
