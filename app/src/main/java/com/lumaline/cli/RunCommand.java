package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.input.InputException;
import com.lumaline.records.events.Question;
import com.lumaline.reports.Labels;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Revision;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.Workstation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline run}. */
@Command(
        name = "run",
        description = "Test units without the kiosk. Exits 0 if all pass, 1 on a FAIL, 3 if any has no verdict.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SERIAL", arity = "1..*", description = "The units, tested in this order.")
    private List<String> serials = List.of();

    @Option(
            names = "--plan",
            paramLabel = "NAME",
            description = "line (the default), displayhdr, adaptive-sync, adaptive-sync-second-mode or hf2-54.")
    private String planName = Plans.LINE.name();

    @Option(
            names = "--study",
            description = "A trial: no rule applies, there is no label, and it is left out of yield.")
    private boolean study;

    @Option(names = "--refusals", description = "With --json, print an object for a refused scan too.")
    private boolean refusals;

    @Mixin
    private final StationOptions options = new StationOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        Plan plan = Plans.named(planName)
                .orElseThrow(() -> new InputException(
                        "--plan",
                        "there is no plan \"" + planName + "\". Use one of: "
                                + Plans.ALL.stream().map(Plan::name).collect(Collectors.joining(", ")) + "."));
        Setup setup = Setup.resumed(options, Duration.ZERO);
        serials.forEach(serial -> screen(setup, serial));
        int exitCode = ExitCode.PASS;
        try (Shutdown shutdown = new Shutdown();
                Wiring wiring = Wiring.open(setup, options)) {
            Workstation station = wiring.workstation();
            Terminal terminal = new Terminal(output, station.bench().simulation());
            for (String serial : serials) {
                exitCode = Math.max(exitCode, test(station, serial, plan, terminal, shutdown.requested()));
                if (shutdown.requested().isRaised()) {
                    break;
                }
            }
            station.outbox().linger();
        }
        return exitCode;
    }

    private void screen(Setup setup, String serial) {
        try {
            setup.intake().screen(serial);
        } catch (ScanRefused refused) {
            printRefusal(serial, refused);
            if (serials.size() > 1) {
                output.remark("No unit was tested, because one serial cannot be used.");
            }
            throw refused;
        }
    }

    /** Only when asked, because a program may take every line of standard output for a run. */
    private void printRefusal(String serial, ScanRefused refused) {
        if (refusals && output.json()) {
            output.print(
                    Output.object()
                            .put("serial", serial)
                            .put("outcome", "REFUSED")
                            .put("code", refused.code().id())
                            .put("reason", refused.getMessage()),
                    List.of());
        }
    }

    /** A unit that a rule refuses does not hold up those after it. */
    private int test(Workstation station, String serial, Plan plan, Terminal terminal, StopSignal stop) {
        Order order;
        try {
            order = study
                    ? station.intake().admitForStudy(serial, plan, options.operator())
                    : station.intake().admit(serial, plan, options.operator());
        } catch (ScanRefused refused) {
            output.remark(Output.message(refused));
            printRefusal(serial, refused);
            return ExitCode.BAD_INPUT;
        }
        order.warnings().forEach(warning -> output.remark(warning.message()));
        RunRecord record = station.runner().run(order, terminal, stop);
        Labels.Delivery delivery = station.labels().deliver();
        UnitStanding unit = station.standings()
                .recall(Question.ofUnits(List.of(order.serial())))
                .unit(order.serial());
        boolean barred = record.outcome() == Outcome.PASS
                && order.purpose().isProduction()
                && unit.state().bars();
        announce(station, record, delivery, unit);
        if (barred) {
            output.remark("No PASS label: " + order.serial() + " " + unit.explanation());
        }
        return barred ? ExitCode.of(unit.state()) : ExitCode.of(record.outcome());
    }

    /** The verdict is stored by now, so trouble with paper is only remarked on. */
    private void announce(Workstation station, RunRecord record, Labels.Delivery delivery, UnitStanding unit) {
        delivery.fault()
                .ifPresent(fault -> output.remark(Output.message(fault) + " Labels waiting: " + delivery.waiting()
                        + ". They go out with the next run."));
        Optional<Path> label = station.labels().fileOf(record).filter(Files::exists);
        Optional<Path> hold = station.labels().holdFileOf(record).filter(Files::exists);
        Optional<Path> report = Optional.empty();
        try {
            report = Optional.of(station.reports().file(record));
            station.reports().print(record, report.get());
        } catch (StationFault fault) {
            output.remark(Output.message(fault));
        }
        ObjectNode json = json(record)
                .put("report", report.map(Path::toString).orElse(null))
                .put("label", label.map(Path::toString).orElse(null))
                .put("hold_label", hold.map(Path::toString).orElse(null))
                .put("labels_waiting", delivery.waiting())
                .put("standing", unit.state().name());
        List<String> lines = lines(record);
        report.ifPresent(file -> lines.add("  report: " + file));
        label.ifPresent(file -> lines.add("  label: " + file));
        hold.ifPresent(file -> lines.add("  HOLD label: " + file));
        output.print(Output.withChecks(json, record.checks()), lines);
    }

    private static ObjectNode json(RunRecord record) {
        RunStart run = record.start();
        ObjectNode json = Output.object()
                .put("serial", run.serial())
                .put("outcome", record.outcome().name())
                .put("reason", record.reasonAndRemedy())
                .put("remedy", record.remedy())
                .putNull(RunRecord.CODE)
                .put("plan", run.plan())
                .put("simulated", run.simulated())
                .put("purpose", run.purpose().name())
                .put("waived", run.waiver() != null)
                .put("id", run.id().toString())
                .put("model", run.model())
                .put("firmware", run.firmware())
                .put("claim", run.claim())
                .put(
                        "displayhdr_revision",
                        HdrRevision.ofClaim(run.claim()).map(HdrRevision::id).orElse(null))
                .put(
                        "pre_check",
                        HdrRevision.ofClaim(run.claim())
                                .filter(revision -> !Revision.of(revision).certifies())
                                .isPresent())
                .put("station", run.station())
                .put("operator", run.operator())
                .put("started_at", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(run.startedAt()))
                .put("rules", record.rules())
                .put("profile_revision", run.admitted().profileRevision());
        ArrayNode certificates = json.putArray("certificates");
        run.qualifiedBy()
                .forEach(certificate -> certificates.add(certificate.run().toString()));
        ArrayNode warnings = json.putArray("warnings");
        run.warnings().forEach(warning -> warnings.add(warning.message()));
        record.findings().forEach(json::put);
        return json;
    }

    private static List<String> lines(RunRecord record) {
        RunStart run = record.start();
        List<String> lines = new ArrayList<>();
        lines.add(record.outcome() + "  " + run.serial() + "  " + run.claim() + ", " + run.plan() + " plan"
                + (run.purpose() == Purpose.PRODUCTION
                        ? ""
                        : ", " + run.purpose().name().toLowerCase(Locale.ROOT) + " run")
                + (run.waiver() == null ? "" : ", under a temperature waiver")
                + (run.simulated() ? ", simulated" : ""));
        lines.addAll(
                record.outcome().isVerdict()
                        ? Output.lines(record.checks())
                        : List.of("  " + record.reasonAndRemedy()));
        record.findings().forEach((name, finding) -> lines.add("  " + name.replace('_', ' ') + ": " + finding));
        return lines;
    }
}
