package com.lumaline.stations.probe;

import com.lumaline.input.InputException;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.program.Program;
import com.lumaline.stations.program.Running;
import com.lumaline.stations.program.Scratch;
import com.lumaline.stations.trace.Trace;
import com.lumaline.stations.trace.TraceFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any data logger, through a program that records to a CSV file. */
final class CaptureCommand implements WaveformProbe {
    private static final Duration POLL = Duration.ofMillis(5);

    private final Program program;
    private final Sensor sensor;
    private final Ability ability;
    private final Optional<String> column;
    private final Optional<String> ready;
    private final Duration starting;
    private final Duration timeout;

    CaptureCommand(Settings table) {
        program = Program.of("The capture command", table.get("command"), List.of("file", "seconds", "rate"));
        sensor = Sensor.of(table);
        ability = new Ability(
                table.get("rate_hz").number(1, 1e9),
                sensor.bandwidthHz(),
                Durations.seconds(table, "longest_s", 60),
                table.find("unit")
                        .map(unit -> unit.oneOf(List.of("volts", "cd/m2")))
                        .equals(Optional.of("cd/m2")),
                sensor.filterHz(),
                sensor.fullScale());
        column = table.find("channel").map(Setting::text);
        ready = table.find("ready").map(Setting::text);
        starting = ready.isPresent() ? Duration.ZERO : Durations.millis(table, "start_ms", 500);
        timeout = Durations.seconds(table, "timeout_s", 15);
    }

    @Override
    public Instrument prepare() {
        program.checkInstalled();
        return new Instrument(ROLE, program.name(), "", sensor.detail());
    }

    @Override
    public Ability ability() {
        return ability;
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        ability.require(length, rateHz);
        Duration asked = length.plus(starting);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.file("trace.csv");
            Map<String, String> values = Map.of(
                    "file", file.toString(),
                    "seconds", Durations.plain(asked.toMillis() / 1000.0),
                    "rate", Durations.plain(Math.ceil(rateHz)));
            try (Running running = program.given(values).start()) {
                awaitStart(running, stop);
                stimulus.run();
                program.require(program.await(running, asked.plus(timeout), stop), "Check the data logger.");
            }
            Trace trace = read(file);
            Sensor.shortfall(trace.seconds(), trace.rateHz(), length, rateHz).ifPresent(why -> {
                throw program.fault(FaultCode.TRACE_UNUSABLE, why, "Have it use {seconds} and {rate}.");
            });
            return sensor.zeroed(trace);
        }
    }

    private void awaitStart(Running running, StopSignal stop) {
        stop.await(starting);
        Deadline deadline = Deadline.after(timeout);
        boolean over = false;
        while (ready.isPresent() && !running.hasPrinted(ready.get()) && !stop.isRaised()) {
            if (over) {
                program.require(program.await(running, timeout, stop), "Check the data logger.");
            }
            if (over || deadline.passed()) {
                throw program.fault(
                        FaultCode.PROGRAM_FAILED,
                        "did not print \"" + ready.get() + "\"",
                        "Check the data logger, and ready in the station file.");
            }
            over = running.endsWithin(POLL);
        }
    }

    private Trace read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw program.fault(FaultCode.TRACE_UNUSABLE, "wrote no trace", "Have it write to {file}.");
        }
        try {
            Trace trace = TraceFile.open(file, column.orElse(null)).trace();
            // The rate comes from rounded times. Rounding it too lets recordings at one rate be joined.
            return new Trace(
                    BigDecimal.valueOf(trace.rateHz()).round(new MathContext(5)).doubleValue(), trace.levels());
        } catch (InputException e) {
            throw program.fault(
                    FaultCode.TRACE_UNUSABLE,
                    "wrote a trace that cannot be read: "
                            + String.valueOf(e.getMessage())
                                    .replace(file.toString(), "{file}")
                                    .replaceFirst("\\.$", ""),
                    "Have it write rows of time in seconds and level.");
        }
    }

    @Override
    public void close() {
        // Nothing runs between recordings.
    }
}
