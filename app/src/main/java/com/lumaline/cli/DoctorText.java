package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.standards.Check;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.link.Port;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.qualify.Qualification;
import com.lumaline.workstation.qualify.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The doctor's findings, for people and for programs. */
final class DoctorText {
    private DoctorText() {}

    static List<String> lines(Finding finding) {
        return rows(
                finding.state().name(),
                finding.part().title(),
                finding.code().map(code -> code.lead(finding.detail())).orElse(finding.detail()),
                finding.remedy());
    }

    static List<String> lines(Result result) {
        Check check = result.check();
        List<String> lines = new ArrayList<>();
        String figures = check.value() == null ? "" : check.shownValue() + ", limit " + check.limit();
        lines.add(String.format(
                        Locale.ROOT,
                        "%-10s %-26s %s",
                        check.outcome(),
                        check.requirement().title(),
                        figures)
                .stripTrailing());
        Stream.of(check.note(), result.remedy())
                .filter(text -> !text.isEmpty())
                .forEach(text -> lines.add(" ".repeat(11) + text));
        return lines;
    }

    private static List<String> rows(String state, String part, String detail, String remedy) {
        return Stream.of(row(state, part, detail), row("", "", remedy))
                .filter(line -> !line.isBlank())
                .toList();
    }

    private static String row(String state, String part, String text) {
        return String.format(Locale.ROOT, "%-8s %-15s %s", state, part, text);
    }

    static long problems(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.state() == Finding.State.PROBLEM)
                .count();
    }

    static List<String> summary(Bench bench, long problems, List<Port> ports) {
        List<String> lines = new ArrayList<>(List.of("", ports.isEmpty() ? "No serial ports found." : "Serial ports:"));
        ports.forEach(port -> lines.add("  " + String.join("  ", port.path(), port.usb(), port.description())));
        lines.add("");
        lines.add("Station " + bench.station().name() + (bench.simulated() ? " (simulated): " : ": ")
                + (problems == 0 ? "all is well." : problems + (problems == 1 ? " problem." : " problems.")));
        return lines;
    }

    static ObjectNode json(Bench bench, List<Finding> findings, List<Port> ports) {
        ObjectNode json = Output.object()
                .put("station", bench.station().name())
                .put("simulated", bench.simulated())
                .put("ok", problems(findings) == 0);
        ArrayNode parts = json.putArray("parts");
        findings.forEach(finding -> parts.addObject()
                .put("part", finding.part().id())
                .put("state", finding.state().name())
                .put("detail", finding.detail())
                .put("remedy", finding.remedy())
                .put("code", finding.code().map(FaultCode::id).orElse(null)));
        ArrayNode found = json.putArray("ports");
        ports.forEach(port -> found.addObject()
                .put("path", port.path())
                .put("usb", port.usb())
                .put("description", port.description()));
        return json;
    }

    static ObjectNode json(Qualification qualification, Path report) {
        ObjectNode json = Output.withChecks(
                Output.object().put("qualified", qualification.qualified()).put("report", report.toString()),
                qualification.results().stream().map(Result::check).toList());
        for (int i = 0; i < qualification.results().size(); i++) {
            ((ObjectNode) json.get("checks").get(i))
                    .put("remedy", qualification.results().get(i).remedy());
        }
        return json;
    }
}
