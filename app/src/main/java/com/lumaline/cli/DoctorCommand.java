package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.run.Prompt;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.link.Port;
import com.lumaline.workstation.doctor.Doctor;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.qualify.Qualification;
import com.lumaline.workstation.qualify.QualificationPdf;
import com.lumaline.workstation.qualify.Result;
import com.lumaline.workstation.support.SupportBundle;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(
            names = "--qualify",
            description = "Then check the link, the meter, the waits and the room by light, with a good unit on the"
                    + " fixture, and write a PDF. It takes about 10 minutes.")
    private boolean qualify;

    @Option(
            names = "--serial",
            paramLabel = "SERIAL",
            description = "The unit on the fixture, for that PDF. The simulated bench mounts this unit.")
    private @Nullable String serial;

    @Option(
            names = "--out",
            paramLabel = "FILE.pdf",
            description = "That PDF; by default in the data folder's reports.")
    private @Nullable Path out;

    @Option(
            names = "--bundle",
            paramLabel = "FILE.zip",
            description = "Save versions, settings without secrets, the log and what each instrument's wire carried.")
    private @Nullable Path bundle;

    @Option(names = "--force", description = "Replace the PDF or the bundle if it exists.")
    private boolean force;

    /** All that was found, for the bundle. */
    private final List<String> told = new ArrayList<>();

    @Override
    public Integer call() {
        if (out != null && !qualify) {
            throw new InputException("--out", "it names the PDF of --qualify, which is not given.");
        }
        Stream.of(out, bundle).filter(file -> file != null && !force).forEach(Disk::requireAbsent);
        Stream.of(out, bundle).filter(file -> file != null).forEach(Disk::requireWritable);
        if (bundle == null) {
            return examine(Setup.of(options, Duration.ZERO), edid -> {});
        }
        Optional<Settings> station = options.station().map(Settings::read);
        Path data = options.data(
                station.filter(file -> !StationFile.isSimulated(file)).isPresent());
        try (SupportBundle support = new SupportBundle(station, System.getenv())) {
            try {
                Setup setup = Setup.of(options, Duration.ZERO);
                support.addProfiles(setup.profiles());
                return examine(setup, support::addEdid);
            } catch (RuntimeException e) {
                // A station that cannot start is the one that most needs help.
                told.add(String.valueOf(e.getMessage()));
                throw e;
            } finally {
                support.addReport(told);
                support.save(bundle, data);
                output.remark("Wrote " + bundle + ". Look through it before you send it.");
            }
        }
    }

    private int examine(Setup setup, Consumer<byte[]> edid) {
        try (Bench bench = setup.bench()) {
            mount(bench);
            Clock clock = Clock.system(ZoneId.systemDefault());
            DataFolder data = new DataFolder(options.data(!bench.simulated()));
            if (qualify && out == null) {
                Disk.requireWritable(data.reports().resolve("qualification.pdf"));
            }
            StorageHealth storage = new StorageHealth(data, setup.storage(), clock);
            List<Finding> findings = new Doctor(bench, setup.uplink(), clock, Optional.of(storage))
                    .examine(finding -> tell(DoctorText.lines(finding)));
            try {
                edid.accept(bench.display().edid());
            } catch (StationFault none) {
                told.add("No EDID was saved.");
            }
            long problems = DoctorText.problems(findings);
            List<Port> ports = Doctor.ports();
            ObjectNode json = DoctorText.json(bench, findings, ports);
            tell(DoctorText.summary(bench, problems, ports));
            boolean ok = (!qualify || qualifies(setup, data, clock, findings, json)) && problems == 0;
            output.print(json.put("ok", ok), List.of());
            return ok ? ExitCode.PASS : ExitCode.NO_VERDICT;
        }
    }

    private void mount(Bench bench) {
        if (serial != null
                && bench.simulated()
                && !bench.simulation().orElseThrow().mount(serial.strip())) {
            output.remark(serial + " is not a demo unit, so the simulated bench holds an ordinary good one.");
        }
    }

    private boolean qualifies(Setup setup, DataFolder data, Clock clock, List<Finding> findings, ObjectNode json) {
        tell(List.of("", "Qualifying the bench by light. Leave the unit and the probe as they are.", ""));
        try (Shutdown shutdown = new Shutdown()) {
            Qualification qualification = Qualification.of(
                            setup.bench(),
                            setup.profiles(),
                            clock,
                            new AtTerminal(setup.bench(), shutdown.requested()),
                            shutdown.requested())
                    .after(findings);
            QualificationPdf pdf = new QualificationPdf(qualification, options.operator(), Optional.ofNullable(serial));
            Path report = out == null ? data.reports().resolve(pdf.fileName()) : out;
            pdf.write(report);
            json.set("qualification", DoctorText.json(qualification, report));
            tell(List.of(
                    "",
                    "The bench is " + (qualification.qualified() ? "" : "not ") + "qualified"
                            + (qualification.problems().isEmpty() ? "" : ", since the doctor found a problem")
                            + ". Report: " + report));
            return qualification.qualified();
        }
    }

    /** A part can take many seconds, so people see each as it is done. */
    private void tell(List<String> lines) {
        told.addAll(lines);
        if (!output.json()) {
            output.print(Output.object(), lines);
        }
    }

    private final class AtTerminal implements Qualification.Engineer {
        private final Bench bench;
        private final StopSignal stop;

        AtTerminal(Bench bench, StopSignal stop) {
            this.bench = bench;
            this.stop = stop;
        }

        @Override
        public void told(Result result) {
            tell(DoctorText.lines(result));
        }

        @Override
        public boolean switchesUnitOff() {
            if (bench.simulated()) {
                return bench.simulation().orElseThrow().switchOff();
            }
            CompletableFuture<Optional<Boolean>> answer = new Terminal(output, Optional.empty())
                    .ask(new Prompt(
                            Prompt.Kind.ACT,
                            "switch-off",
                            "Switch the unit's power off. Leave the probe and the room's lights as they are.",
                            List.of()));
            while (!answer.isDone() && !stop.isRaised()) {
                stop.await(Duration.ofMillis(100));
            }
            return answer.getNow(Optional.empty()).orElse(false);
        }
    }
}
