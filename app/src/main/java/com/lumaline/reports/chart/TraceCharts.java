package com.lumaline.reports.chart;

import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.analysis.waveform.RisingEdge;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.SyncTier;
import com.lumaline.stations.trace.Trace;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A whole trace, and under it what was measured in it. */
public final class TraceCharts {
    private static final int ROW = 330;
    private static final int COLUMNS = 3;
    private static final int MOST_EDGES = 6;
    private static final Color SAMPLES = new Color(0x9DC0E8);

    private TraceCharts() {}

    /** For a trace that could not be measured. */
    public static Chart trace(String title, Trace trace) {
        Chart chart = new Chart(title, Chart.TOP + ROW);
        whole(chart, trace);
        return chart;
    }

    /** The levels and the 10 % and 90 % points of every rise, and the six slowest rises enlarged. */
    public static Chart rises(String title, Trace trace, List<RisingEdge> edges) {
        int[] slowest = IntStream.range(0, edges.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -edges.get(i).ms()))
                .limit(MOST_EDGES)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        Chart chart = new Chart(title, Chart.TOP + ROW * (2 + (slowest.length - 1) / COLUMNS));
        Graph whole = whole(chart, trace);
        for (RisingEdge edge : edges) {
            double start = edge.startSeconds();
            whole.line(start - edge.heldSeconds() / 3, edge.dark(), start, edge.dark(), Ink.TEXT, true);
            whole.line(start, edge.lit(), start + edge.heldSeconds(), edge.lit(), Ink.TEXT, true);
            whole.dot(start, level(edge, 0.1), Ink.SECOND);
            whole.dot(start + edge.ms() / 1000, level(edge, 0.9), Ink.SECOND);
        }
        double width = (double) Chart.WIDTH / Math.min(COLUMNS, slowest.length);
        for (int i = 0; i < slowest.length; i++) {
            int row = 1 + i / COLUMNS;
            Rectangle2D area = new Rectangle2D.Double(i % COLUMNS * width, Chart.TOP + row * ROW, width, ROW);
            rise(chart, area, slowest[i] + 1, trace, edges.get(slowest[i]));
        }
        return chart;
    }

    private static double level(RisingEdge edge, double share) {
        return edge.dark() + share * (edge.lit() - edge.dark());
    }

    private static void rise(Chart chart, Rectangle2D area, int number, Trace trace, RisingEdge edge) {
        double ms = Math.max(edge.ms(), 5000 / trace.rateHz());
        Axis time = Axis.around("ms", DoubleStream.of(-0.4 * ms, 2 * ms));
        Columns columns = Columns.of(
                trace, edge.startSeconds() + time.low() / 1000, edge.startSeconds() + time.high() / 1000, 400);
        String caption = "Rise " + number + ": " + Figures.significant(edge.ms(), 4) + " ms";
        Graph graph = new Graph(chart, area, caption, time, columns.axis(edge.dark(), level(edge, 1.05)));
        columns.draw(graph, edge.startSeconds(), 1000);
        graph.level(edge.dark(), "dark", Ink.MUTED);
        graph.level(edge.lit(), "lit", Ink.MUTED);
        graph.line(0, level(edge, 0.1), edge.ms(), level(edge, 0.1), Ink.SECOND, true);
        graph.line(edge.ms(), level(edge, 0.1), edge.ms(), level(edge, 0.9), Ink.SECOND, true);
        graph.dot(0, level(edge, 0.1), Ink.SECOND);
        graph.dot(edge.ms(), level(edge, 0.9), Ink.SECOND);
    }

    /** The weighted spectrum of each 2 s, with the peak that is its result, against the limit. */
    public static Chart flicker(String title, Trace trace, List<JeitaFlicker> results) {
        Chart chart = new Chart(title, Chart.TOP + ROW * 5 / 2);
        whole(chart, trace);
        Graph graph = new Graph(
                chart,
                new Rectangle2D.Double(0, Chart.TOP + ROW, Chart.WIDTH, 1.5 * ROW),
                "The weighted spectrum of each 2 s. A dot is its result.",
                new Axis("Hz", 0, 70, 5),
                new Axis("dB", -120, 0, 20));
        double[] hz = IntStream.rangeClosed(30, 650).mapToDouble(i -> i / 10.0).toArray();
        JeitaFlicker.spectra(trace, hz).forEach(db -> graph.curve(hz, db, SAMPLES));
        graph.level(SyncTier.FLICKER.value(), "limit", Ink.FAIL);
        results.forEach(result -> graph.dot(result.frequencyHz(), result.db(), Ink.SECOND));
        return chart;
    }

    private static Graph whole(Chart chart, Trace trace) {
        Columns columns = Columns.of(trace, 0, trace.seconds(), Chart.WIDTH);
        Graph graph = new Graph(
                chart,
                new Rectangle2D.Double(0, Chart.TOP, Chart.WIDTH, ROW),
                "The whole trace. Pale is the spread of the samples, and dark their mean.",
                Axis.around("s", DoubleStream.of(0, trace.seconds())),
                columns.axis());
        columns.draw(graph, 0, 1);
        return graph;
    }

    /** A stretch of a trace in few enough parts to draw, with the extremes of each so that no spike is lost. */
    private record Columns(double[] seconds, List<DoubleSummaryStatistics> levels) {
        static Columns of(Trace trace, double fromSeconds, double toSeconds, int most) {
            int from = (int) Math.max(0, Math.ceil(fromSeconds * trace.rateHz()));
            int length = (int) Math.min(trace.levels().length, toSeconds * trace.rateHz() + 1) - from;
            int count = Math.min(most, length);
            int[] starts = IntStream.rangeClosed(0, count)
                    .map(i -> from + (int) ((long) i * length / count))
                    .toArray();
            return new Columns(
                    IntStream.range(0, count)
                            .mapToDouble(i -> (starts[i] + starts[i + 1] - 1) / 2.0 / trace.rateHz())
                            .toArray(),
                    IntStream.range(0, count)
                            .mapToObj(i -> IntStream.range(starts[i], starts[i + 1])
                                    .mapToDouble(sample -> trace.levels()[sample])
                                    .map(level -> Double.isFinite(level) ? level : 0)
                                    .summaryStatistics())
                            .toList());
        }

        Axis axis(double... also) {
            return Axis.around(
                    "level",
                    DoubleStream.concat(
                            DoubleStream.of(also),
                            levels.stream().flatMapToDouble(part -> DoubleStream.of(part.getMin(), part.getMax()))));
        }

        void draw(Graph graph, double zeroSeconds, double unitsASecond) {
            double[] times = Arrays.stream(seconds)
                    .map(time -> (time - zeroSeconds) * unitsASecond)
                    .toArray();
            for (int i = 0; i < times.length; i++) {
                graph.line(
                        times[i],
                        levels.get(i).getMin(),
                        times[i],
                        levels.get(i).getMax(),
                        SAMPLES,
                        false);
            }
            graph.curve(
                    times,
                    levels.stream()
                            .mapToDouble(DoubleSummaryStatistics::getAverage)
                            .toArray(),
                    Ink.ACCENT);
        }
    }
}
