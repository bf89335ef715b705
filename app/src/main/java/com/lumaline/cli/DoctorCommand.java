package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.records.DataFolder;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.link.Port;
import com.lumaline.workstation.doctor.Doctor;
import com.lumaline.workstation.doctor.Finding;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lumaline doctor}. */
@Command(
        name = "doctor",
        description =
                "Try each part of the station, and say what to do about any problem. Exits 0 if all is well, else 3.")
final class DoctorCommand implements Callable<Integer> {
    @Mixin
    private final StationOptions options = new StationOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Setup setup = Setup.of(options, Duration.ZERO);
        try (Bench bench = setup.bench()) {
            Clock clock = Clock.system(ZoneId.systemDefault());
            StorageHealth storage =
                    new StorageHealth(new DataFolder(options.data(!bench.simulated())), setup.storage(), clock);
            List<Finding> findings = new Doctor(bench, setup.uplink(), clock, Optional.of(storage)).examine(this::tell);
            long problems = findings.stream()
                    .filter(finding -> finding.state() == Finding.State.PROBLEM)
                    .count();
            List<Port> ports = Doctor.ports();
            output.print(json(bench, problems == 0, findings, ports), summary(bench, problems, ports));
            return problems == 0 ? ExitCode.PASS : ExitCode.NO_VERDICT;
        }
    }

    /** A part can take many seconds, so people see each as it is done. */
    private void tell(Finding finding) {
        if (!output.json()) {
            output.print(
                    Output.object(),
                    Stream.of(
                                    row(finding.state().name(), finding.part().title(), finding.detail()),
                                    row("", "", finding.remedy()))
                            .filter(line -> !line.isBlank())
                            .toList());
        }
    }

    private static String row(String state, String part, String text) {
        return String.format(Locale.ROOT, "%-8s %-15s %s", state, part, text);
    }

    private static List<String> summary(Bench bench, long problems, List<Port> ports) {
        List<String> lines = new ArrayList<>(List.of("", ports.isEmpty() ? "No serial ports found." : "Serial ports:"));
        ports.forEach(port -> lines.add("  " + String.join("  ", port.path(), port.usb(), port.description())));
        lines.add("");
        lines.add("Station " + bench.station().name() + (bench.simulated() ? " (simulated): " : ": ")
                + (problems == 0 ? "all is well." : problems + (problems == 1 ? " problem." : " problems.")));
        return lines;
    }

    private static ObjectNode json(Bench bench, boolean ok, List<Finding> findings, List<Port> ports) {
        ObjectNode json = Output.object()
                .put("station", bench.station().name())
                .put("simulated", bench.simulated())
                .put("ok", ok);
        ArrayNode parts = json.putArray("parts");
        findings.forEach(finding -> parts.addObject()
                .put("part", finding.part().id())
                .put("state", finding.state().name())
                .put("detail", finding.detail())
                .put("remedy", finding.remedy()));
        ArrayNode found = json.putArray("ports");
        ports.forEach(port -> found.addObject()
                .put("path", port.path())
                .put("usb", port.usb())
                .put("description", port.description()));
        return json;
    }
}
