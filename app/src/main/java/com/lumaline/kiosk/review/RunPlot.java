package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.records.search.Catalog;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.stations.trace.Trace;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** One waveform or series of readings of a stored run, ready to draw. */
record RunPlot(CharSequence title, CharSequence unit, double[] seconds, double[] values, Optional<Limit> limit) {
    private static final int MOST_COLUMNS = 600;
    private static final int MOST_DOTS = 60;

    /** Reads the store, so it is not for the event thread. */
    static List<RunPlot> of(RunRecord record, Catalog catalog) {
        Stream<RunPlot> traces = record.attachments().keySet().stream()
                .filter(name -> name.endsWith(Attachment.TRACE))
                .flatMap(name -> catalog.attachment(record, name).stream())
                .map(attachment -> of(attachment.name().replace(Attachment.TRACE, ""), attachment.trace()));
        Stream<RunPlot> series = record.readings().stream()
                .filter(reading -> Double.isFinite(reading.value()) && !ErrorBound.isPart(reading))
                .collect(Collectors.groupingBy(
                        reading -> (reading.test() + " " + reading.variant()).strip(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .filter(named -> named.getValue().size() > 2)
                .map(named -> of(named.getKey(), named.getValue(), record.checks()));
        return Stream.concat(traces, series)
                .filter(plot -> plot.values.length > 0)
                .toList();
    }

    /** The least and the greatest level of each column, so that no spike is lost. */
    private static RunPlot of(String name, Trace trace) {
        float[] levels = trace.levels();
        int columns = Math.min(MOST_COLUMNS, levels.length);
        double[] seconds = new double[2 * columns];
        double[] values = new double[2 * columns];
        for (int column = 0; column < columns; column++) {
            int from = (int) ((long) column * levels.length / columns);
            DoubleSummaryStatistics range = IntStream.range(from, (int) ((column + 1L) * levels.length / columns))
                    .mapToDouble(i -> levels[i])
                    .summaryStatistics();
            Arrays.fill(seconds, 2 * column, 2 * column + 2, from / trace.rateHz());
            values[2 * column] = range.getMin();
            values[2 * column + 1] = range.getMax();
        }
        return new RunPlot(say("review.waveform", name), say("axis.probe-level"), seconds, values, Optional.empty());
    }

    private static RunPlot of(String name, List<Reading> series, List<Check> checks) {
        Reading first = series.get(0);
        return new RunPlot(
                name,
                Figures.unit(first.unit()),
                series.stream().mapToDouble(Reading::seconds).toArray(),
                series.stream().mapToDouble(Reading::value).toArray(),
                checks.stream()
                        .filter(check -> check.id().equals(first.test()))
                        .flatMap(check -> Stream.ofNullable(check.limit()))
                        .filter(limit -> limit.unit().equals(first.unit()))
                        .findFirst());
    }

    JComponent view() {
        Chart chart = new Chart(
                Axis.around("", Arrays.stream(seconds)),
                Axis.around(
                        "",
                        DoubleStream.concat(
                                Arrays.stream(values), limit.stream().mapToDouble(Limit::value))));
        chart.nameAxes(say("axis.seconds"), unit);
        limit.ifPresent(bound -> chart.level(say("review.limit"), bound.value(), Tone.WARNING));
        if (values.length > MOST_DOTS) {
            chart.line("", seconds, values, Tone.TRACE);
        } else {
            IntStream.range(0, values.length).forEach(i -> chart.dot(seconds[i], values[i], 10, Tone.TRACE));
        }
        return Layouts.titled(title, chart);
    }
}
