package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.RiseTime;
import com.lumaline.analysis.waveform.RisingEdge;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.reports.chart.TraceCharts;
import com.lumaline.standards.Check;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrJudge;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.TierLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline analyze rise}. */
@Command(name = "rise", description = "Measure the 10 to 90 percent time of every rising edge in a trace.")
final class AnalyzeRiseCommand implements Callable<Integer> {
    private static final double WHOLE_HOLD_SECONDS = 4.5;

    @Mixin
    private TraceInput input = new TraceInput();

    @Option(
            names = "--tier",
            paramLabel = "TIER",
            converter = TierName.class,
            description =
                    "A DisplayHDR tier to judge by, such as 600 or true-black-400. Without one there is no limit.")
    private @Nullable HdrTier tier;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        Recording recording = input.recordingOf(input.read(output));
        ObjectNode result = Output.object();
        ArrayNode times = result.putArray("rise_ms");
        List<RisingEdge> edges;
        try {
            edges = RiseTime.measure(recording);
        } catch (UnusableTraceException e) {
            return input.refuse(output, result, recording.trace(), e);
        }
        ArrayNode bounds = result.putArray("rise_bounds_ms");
        ArrayNode holds = result.putArray("held_s");
        List<String> lines = new ArrayList<>();
        for (RisingEdge edge : edges) {
            times.add(edge.ms());
            TraceVerdict.put(bounds.addObject(), edge.bounds());
            holds.add(edge.heldSeconds());
            lines.add("Rise " + times.size() + ": " + Figures.significant(edge.ms(), 4) + " ms");
        }
        String doubts = edges.stream()
                .map(edge -> TraceInput.withOption(edge.doubt()))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
        if (!doubts.isEmpty()) {
            output.remark(doubts);
        }
        String slowest = "Slowest rise: "
                + Figures.significant(
                        edges.stream().mapToDouble(RisingEdge::ms).max().orElseThrow(), 4) + " ms";
        if (tier == null) {
            input.plot(() -> TraceCharts.rises(slowest, recording.trace(), edges));
            output.print(result, lines);
            return ExitCode.PASS;
        }
        List<Check> checks = judge(tier, edges);
        String causes = doubts.isEmpty() ? TraceVerdict.USUAL_CAUSES : doubts;
        TraceVerdict verdict = TraceVerdict.of(checks, causes);
        Given given = input.given(recording).add(input.darkLevel());
        double held = edges.stream().mapToDouble(RisingEdge::heldSeconds).max().orElseThrow();
        if (held < WHOLE_HOLD_SECONDS) {
            given.add("the pattern's flashes last " + Figures.fixed(held, 1)
                    + " s. A certificate needs the 5 s of section 8.5, in which a backlight may take a further step.");
        }
        String title = verdict.outcome() + "  " + tier.title() + ". " + slowest + ". "
                + checks.get(0).note();
        input.plot(() -> TraceCharts.rises(title, recording.trace(), edges));
        lines.addAll(Output.lines(checks));
        lines.addAll(given.lines(verdict.outcome()));
        if (!verdict.reason().isEmpty()) {
            lines.add(verdict.outcome() + "  The error could change the verdict. " + causes);
        }
        output.print(Output.withChecks(given.putIn(verdict.putIn(result)).put("tier", tier.id()), checks), lines);
        return ExitCode.of(verdict.outcome());
    }

    private static List<Check> judge(HdrTier tier, List<RisingEdge> edges) {
        List<Reading> readings = new ArrayList<>();
        for (RisingEdge edge : edges) {
            Reading time = Reading.of(HdrTest.RISE_TIME.id(), "a", 0, edge.ms(), HdrTest.RISE_TIME.unit());
            readings.add(time);
            readings.addAll(ErrorBound.readings(time, edge.bounds()));
        }
        // The limit is the same in every revision, and 1.0 lacks some tiers.
        TierLimits limits = TierLimits.of(tier.trueBlack() ? HdrTier.TRUE_BLACK_400 : HdrTier.HDR_400);
        return new HdrJudge(limits, true, OptionalDouble.empty()).checks(HdrTest.RISE_TIME, readings);
    }
}
