package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.reports.chart.TraceCharts;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.FlickerCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lumaline analyze flicker}. */
@Command(name = "flicker", description = "Measure and judge JEITA flicker in 20 s of a steady gray.")
final class AnalyzeFlickerCommand implements Callable<Integer> {
    private static final String ALIASING =
            "The tone may come from aliasing of PWM. Record at 100 kHz, at another rate, or through a filter.";

    @Mixin
    private TraceInput input = new TraceInput();

    @Mixin
    private SyncTierOption option = new SyncTierOption();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        Recording recording = input.recordingOf(input.read(output));
        ObjectNode result = Output.object().putNull("flicker_db").putNull("frequency_hz");
        List<JeitaFlicker> results;
        try {
            results = JeitaFlicker.measure(recording);
        } catch (UnusableTraceException e) {
            return input.refuse(output, result, recording.trace(), e);
        }
        JeitaFlicker mean = JeitaFlicker.mean(results);
        Check check = FlickerCheck.judge(results);
        boolean due = FlickerCheck.furtherPositionsDue(results);
        TraceVerdict verdict = TraceVerdict.of(List.of(check), mean.mayBeAlias() ? ALIASING : "");
        TraceVerdict.put(result.putObject("flicker_bounds_db"), mean.bounds());
        verdict.putIn(result)
                .put("flicker_db", mean.db())
                .put("frequency_hz", mean.frequencyHz())
                .put("tier", option.tier().title())
                .put("further_positions_due", due);
        ArrayNode each = result.putArray("results_db");
        results.forEach(one -> each.add(one.db()));
        List<String> lines = new ArrayList<>();
        lines.add(verdict.outcome() + "  " + option.tier().title() + " flicker: " + check.shownValue() + " at "
                + Figures.fixed(mean.frequencyHz(), 2) + " Hz");
        lines.addAll(Output.lines(List.of(check)));
        if (mean.mayBeAlias() && !verdict.reason().isEmpty()) {
            lines.add(ALIASING);
        } else if (due) {
            lines.add("Above -60 dB at the centre, the four positions halfway to the corners must pass too.");
        }
        input.plot(() -> TraceCharts.flicker(
                verdict.outcome() + "  Flicker: " + check.shownValue() + ". " + check.note(),
                recording.trace(),
                results));
        output.print(Output.withChecks(result, List.of(check)), lines);
        return ExitCode.of(verdict.outcome());
    }
}
