package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.analysis.waveform.ProbeUnit;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.reports.chart.TraceCharts;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.FlickerCheck;
import com.lumaline.standards.adaptivesync.SyncTier;
import com.lumaline.stations.trace.TraceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lumaline analyze flicker}. */
@Command(name = "flicker", description = "Measure and judge JEITA flicker in 20 s of a steady gray.")
final class AnalyzeFlickerCommand implements Callable<Integer> {
    private static final String ALIASING =
            "A tone may be made or hidden by aliasing of PWM. Record at 100 kHz or at another rate, or state a filter with --filter.";
    private static final String OFFSET =
            "The probe's offset may be part of the level. State its dark level with --dark.";

    /** The share of the level that is taken to be the offset, at most, of a probe whose dark level is not stated. */
    private static final double UNSTATED_OFFSET = 0.15;

    /** The gray is meant to be 40 cd/m² (6.3.1). Further from that, the levels are hardly luminance. */
    private static final double LEAST_NITS = 30;

    private static final double MOST_NITS = 50;

    @Mixin
    private TraceInput input = new TraceInput();

    @Mixin
    private SyncTierOption option = new SyncTierOption();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        TraceFile file = input.read(output);
        Recording recording = input.recordingOf(file);
        ObjectNode result = Output.object().putNull("flicker_db").putNull("frequency_hz");
        List<JeitaFlicker> measured;
        try {
            measured = JeitaFlicker.measure(recording);
        } catch (UnusableTraceException e) {
            return input.refuse(output, result, recording.trace(), e);
        }
        float[] levels = recording.trace().levels();
        double level = IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i])
                .average()
                .orElseThrow();
        boolean zeroed =
                input.statesDark() || (input.unitOf(file) == ProbeUnit.NITS && level > LEAST_NITS && level < MOST_NITS);
        List<JeitaFlicker> results = measured.stream()
                .map(one -> one.withOffsetUpTo(zeroed ? 0 : UNSTATED_OFFSET))
                .toList();
        Given given = input.given(recording).add(zeroed ? input.darkLevel() : darkUpTo(level, measured));
        JeitaFlicker mean = JeitaFlicker.mean(results);
        String remedy = FlickerCheck.judge(measured).passed() ? OFFSET : remedy(mean);
        Check check = FlickerCheck.judge(results);
        boolean due = FlickerCheck.furtherPositionsDue(results);
        TraceVerdict verdict = TraceVerdict.of(List.of(check), remedy);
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
        lines.addAll(given.lines(verdict.outcome()));
        if (!verdict.reason().isEmpty()) {
            lines.add(remedy);
        } else if (due) {
            lines.add("Above -60 dB at the centre, the four positions halfway to the corners must pass too.");
        }
        input.plot(() -> TraceCharts.flicker(
                verdict.outcome() + "  Flicker: " + check.shownValue() + ". " + check.note(),
                recording.trace(),
                results));
        output.print(Output.withChecks(given.putIn(result), List.of(check)), lines);
        return ExitCode.of(verdict.outcome());
    }

    private static String remedy(JeitaFlicker mean) {
        String doubts = (TraceInput.withOption(mean.doubt()) + " " + (mean.mayBeAlias() ? ALIASING : "")).strip();
        return doubts.isEmpty() ? TraceVerdict.USUAL_CAUSES : doubts;
    }

    /** An offset only makes flicker look smaller, so a pass holds up to some dark level and a fail at any. */
    private static String darkUpTo(double level, List<JeitaFlicker> results) {
        double share = 1 - Math.pow(10, (JeitaFlicker.mean(results).bounds().most() - SyncTier.FLICKER.value()) / 20);
        return share > 0
                ? "the probe reads less than " + Figures.significant(share * level, 3) + " with no light, against "
                        + Figures.significant(level, 3) + " on the gray (--dark)."
                : "the probe reads 0 or more with no light (--dark).";
    }
}
