package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.ProbeUnit;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.input.InputException;
import com.lumaline.reports.chart.Chart;
import com.lumaline.reports.chart.TraceCharts;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.stations.trace.Trace;
import com.lumaline.stations.trace.TraceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The trace file that an {@code analyze} command is given, and the options for reading it. */
final class TraceInput {
    @Parameters(paramLabel = "TRACE.csv", description = "Time in seconds and level, an instrument's export, or WAV.")
    private Path file = Path.of("");

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "The channel to read, by its heading or its place from 1. Default: the first.")
    private @Nullable String channel;

    @Option(
            names = "--unit",
            paramLabel = "cd/m2|volts",
            converter = UnitName.class,
            description = "What the levels are. Default: volts if the heading says so, else cd/m2.")
    private @Nullable ProbeUnit unit;

    @Option(
            names = "--dark",
            paramLabel = "LEVEL",
            description = "What the probe reads with no light. It is taken off every sample. Default: 0.")
    private @Nullable Double dark;

    @Option(
            names = "--full-scale",
            paramLabel = "LEVEL",
            description = "The highest level that the probe and the recorder read truly.")
    private @Nullable Double fullScale;

    @Option(
            names = "--filter",
            paramLabel = "HZ",
            description = "The frequency above which the recorder's anti-alias filter lets nothing through.")
    private double filterHz = Double.POSITIVE_INFINITY;

    @Option(names = "--plot", paramLabel = "FILE.png", description = "Draw what was measured.")
    private @Nullable Path plot;

    static final class UnitName implements CommandLine.ITypeConverter<ProbeUnit> {
        @Override
        public ProbeUnit convert(String name) {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "cd/m2", "cd/m²", "nits" -> ProbeUnit.NITS;
                case "volts", "volt", "v" -> ProbeUnit.VOLTS;
                default -> throw new CommandLine.TypeConversionException("'" + name + "' is not cd/m2 or volts");
            };
        }
    }

    Path file() {
        return file;
    }

    TraceFile read(Output output) {
        TraceFile read = TraceFile.open(file, channel);
        read.remarks().forEach(output::remark);
        if (channel == null && read.channels().size() > 1) {
            output.remark(file + " has the channels " + String.join(", ", read.channels())
                    + ". Reading the first; --channel chooses another.");
        }
        return read;
    }

    /** The samples of the file are used up. */
    Recording recordingOf(TraceFile read) {
        double offset = Objects.requireNonNullElse(dark, 0.0);
        if (!Double.isFinite(offset)) {
            throw new InputException("--dark", "the level must be a finite number.");
        }
        if (!(filterHz > 0)) {
            throw new InputException("--filter", "the frequency must be above 0 Hz.");
        }
        if (fullScale != null && !(Double.isFinite(fullScale) && fullScale > offset)) {
            throw new InputException("--full-scale", "the level must be a finite number above the dark level.");
        }
        float[] levels = read.trace().levels();
        for (int i = 0; offset != 0 && i < levels.length; i++) {
            levels[i] -= (float) offset;
        }
        Recording recording = Recording.of(read.trace(), filterHz);
        return fullScale == null ? recording : recording.withFullScale(fullScale - offset);
    }

    boolean statesDark() {
        return dark != null;
    }

    String darkLevel() {
        return "the probe reads " + Figures.plain(Objects.requireNonNullElse(dark, 0.0)) + " with no light (--dark).";
    }

    /** What the options say of the recorder, and what is taken for granted where they say nothing. */
    Given given(Recording recording) {
        Given given = new Given();
        given.add(
                fullScale == null
                        ? "the light stays inside the probe's range (--full-scale)."
                        : "the probe reads truly up to " + Figures.plain(fullScale) + " (--full-scale).");
        if (Double.isFinite(filterHz)) {
            given.add("a filter closes at " + Figures.plain(filterHz) + " Hz (--filter).");
        }
        if (recording.mayFoldPwm()) {
            given.add("no PWM keeps time with the sampling, at a multiple of "
                    + Figures.fixed(recording.trace().rateHz(), 0) + " Hz. With --filter, or at 100 kHz, none can.");
        }
        return given;
    }

    /** Names the option with which a doubt of the analysis is settled. */
    static String withOption(String doubt) {
        return doubt.replace("state its full scale", "state its full scale with --full-scale")
                .replace("State the probe's dark level", "State the probe's dark level with --dark");
    }

    /** Draws only if a plot was asked for. */
    void plot(Supplier<Chart> chart) {
        if (plot == null) {
            return;
        }
        if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException(plot.toString(), "a plot is a PNG file, so its name must end in .png.");
        }
        chart.get().save(plot);
    }

    ProbeUnit unitOf(TraceFile read) {
        return Objects.requireNonNullElse(unit, read.inVolts() ? ProbeUnit.VOLTS : ProbeUnit.NITS);
    }

    /** Prints why the trace supports no verdict, after the keys that the command always has. */
    int refuse(Output output, ObjectNode emptyResult, Trace trace, UnusableTraceException problem) {
        String reason = withOption(String.valueOf(problem.getMessage()));
        plot(() -> TraceCharts.trace(CheckOutcome.INVALID + "  " + reason, trace));
        output.print(
                emptyResult.put("outcome", CheckOutcome.INVALID.name()).put("reason", reason),
                List.of(CheckOutcome.INVALID + "  " + file + ": " + reason));
        return ExitCode.NO_VERDICT;
    }
}
