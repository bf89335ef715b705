package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.Edge;
import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.Transition;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.reports.chart.MatrixChart;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import com.lumaline.stations.trace.Capture;
import com.lumaline.stations.trace.TraceFile;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lumaline analyze g2g}. */
@Command(
        name = "g2g",
        description = "Measure and judge gray-to-gray times and overshoot in a recording of the loop, "
                + "or measure the captures in an OSRTT file.")
final class AnalyzeG2gCommand implements Callable<Integer> {
    @Mixin
    private TraceInput input = new TraceInput();

    @Mixin
    private SyncTierOption option = new SyncTierOption();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        ObjectNode result = Output.object().putNull("outcome").putNull("average_ms");
        ArrayNode rows = result.putArray("transitions");
        if (Capture.areIn(input.file())) {
            return captures(result, rows);
        }
        TraceFile file = input.read(output);
        Recording recording = input.recordingOf(file);
        GrayToGray measured;
        try {
            measured = GrayToGray.measure(recording, input.unitOf(file));
        } catch (UnusableTraceException e) {
            return input.refuse(output, result, file.trace(), e);
        }
        List<Check> checks = GrayToGrayCheck.judge(option.tier(), GrayToGrayCheck.readings(measured.transitions(), 0));
        TraceVerdict verdict = TraceVerdict.of(checks, TraceVerdict.USUAL_CAUSES);
        double averageMs = GrayToGrayCheck.averageMs(measured.transitions());
        Double midGray = measured.midGrayNits();
        TraceVerdict.put(result.putObject("average_bounds_ms"), GrayToGrayCheck.averageBounds(measured.transitions()));
        verdict.putIn(result)
                .put("average_ms", averageMs)
                .put("tier", option.tier().title())
                .put("gamma", measured.gamma())
                .put("gray_127_nits", midGray);
        if (midGray != null && Math.abs(midGray - 40) > 2) {
            output.remark("Gray 127 reads " + Figures.fixed(midGray, 2) + " cd/m²; section 7.1 asks for 38 to 42.");
        }
        List<String> lines = new ArrayList<>(List.of("From   To        ms  Delta-PQ  Limit  Repeats"));
        measured.transitions().forEach(transition -> lines.add(describe(transition, rows.addObject())));
        String title = verdict.outcome() + "  " + option.tier().title() + " gray-to-gray: "
                + Figures.significant(averageMs, 4) + " ms on average";
        String missed = checks.stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .map(check -> ". " + check.requirement().title() + " fails")
                .collect(Collectors.joining());
        input.plot(() -> MatrixChart.ofLoop(title + missed, measured.transitions()));
        lines.add(title);
        lines.addAll(Output.lines(checks));
        Given given = input.given(recording);
        lines.addAll(given.lines(verdict.outcome()));
        output.print(Output.withChecks(given.putIn(result), checks), lines);
        return ExitCode.of(verdict.outcome());
    }

    private static String describe(Transition one, ObjectNode row) {
        Optional<Limit> limit = GrayToGrayCheck.tolerance(one.from(), one.to());
        row.put("from", one.from())
                .put("to", one.to())
                .put("ms", one.ms())
                .put("at_most", one.atMost())
                .put("delta_pq", limit.map(any -> one.deltaPq()).orElse(null))
                .put("limit", limit.map(Limit::value).orElse(null))
                .put("repeats", one.repeats());
        limit.ifPresent(any -> TraceVerdict.put(row.putObject("delta_pq_bounds"), one.deltaPqBounds()));
        boolean open = limit.filter(bound -> ErrorBound.holds(one.deltaPqBounds(), bound))
                .isPresent();
        boolean over = limit.filter(bound -> !bound.admits(one.deltaPq())).isPresent();
        return String.format(
                Locale.ROOT,
                "%4d %4d %9s %9s %6s %8d%s",
                one.from(),
                one.to(),
                time(one.ms(), one.atMost()),
                limit.map(bound -> over ? bound.show(one.deltaPq()) : Figures.fixed(one.deltaPq(), 2))
                        .orElse(""),
                limit.map(bound -> Figures.plain(bound.value())).orElse(""),
                one.repeats(),
                open ? "  too close to tell" : over ? "  over" : "");
    }

    /** Single captures of an uncalibrated sensor at other grays give figures, and never a verdict. */
    private int captures(ObjectNode result, ArrayNode rows) {
        List<String> lines = new ArrayList<>(List.of("From   To        ms  Overshoot"));
        List<MatrixChart.Capture> measured = new ArrayList<>();
        for (Capture capture : Capture.read(input.file())) {
            ObjectNode row = rows.addObject().put("from", capture.from()).put("to", capture.to());
            row.putNull("ms").putNull("delta_pq").putNull("limit");
            String figures;
            try {
                Edge edge = Edge.inCapture(capture.trace(), Capture.FULL_SCALE);
                measured.add(new MatrixChart.Capture(
                        capture.from(), capture.to(), edge.ms(), edge.atMost(), edge.overshoot()));
                row.put("ms", edge.ms())
                        .put("at_most", edge.atMost())
                        .put("percent_of_step", 100 * edge.overshoot())
                        .put("percent_of_level", 100 * Math.abs(edge.peak() / edge.after() - 1));
                figures = String.format(
                        Locale.ROOT,
                        "%9s  %5.1f %% of the step",
                        time(edge.ms(), edge.atMost()),
                        100 * edge.overshoot());
            } catch (UnusableTraceException e) {
                row.put("reason", e.getMessage());
                figures = " " + e.getMessage();
            }
            lines.add(String.format(Locale.ROOT, "%4d %4d %s", capture.from(), capture.to(), figures));
        }
        DoubleSummaryStatistics times =
                measured.stream().mapToDouble(MatrixChart.Capture::ms).summaryStatistics();
        CheckOutcome outcome = times.getCount() == 0 ? CheckOutcome.INVALID : CheckOutcome.INCOMPLETE;
        String reason = times.getCount() + " of " + rows.size()
                + " captures could be measured. A verdict needs 20 repeats of the specification's loop.";
        result.put("outcome", outcome.name())
                .put("average_ms", times.getCount() == 0 ? null : Double.valueOf(times.getAverage()))
                .put("reason", reason);
        lines.add(outcome + "  " + reason);
        input.plot(() -> MatrixChart.ofCaptures(outcome + "  " + reason, measured));
        output.print(result, lines);
        return ExitCode.of(outcome);
    }

    private static String time(double ms, boolean atMost) {
        return (atMost ? "≤ " : "") + Figures.fixed(ms, 2);
    }
}
