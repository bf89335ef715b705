package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.awt.Graphics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;

/** The latest series of readings that has a limit, against that limit. */
final class LivePlot extends JComponent {
    /** The plans take five readings of a flash, and thirty of a held patch. */
    private static final int FEW = 5;

    private static final int MANY = 30;

    private final LiveRun run;
    private final Words words;

    LivePlot(LiveRun run, Words words) {
        this.words = words;
        this.run = run;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        run.latest().ifPresent(latest -> {
            Map<String, Check> limited = new HashMap<>();
            latest.checks().stream()
                    .filter(check -> check.limit() != null)
                    .forEach(check -> limited.put(check.id(), check));
            List<Reading> readings = latest.progress().readings();
            readings.stream()
                    .filter(reading -> limited.containsKey(reading.test()))
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> {
                        List<Reading> series = Reading.select(readings, last.test()).stream()
                                .filter(reading -> reading.variant().equals(last.variant()))
                                .toList();
                        Chart chart = chart(series, Objects.requireNonNull(limited.get(last.test())));
                        chart.setSize(getSize());
                        chart.paint(graphics);
                    });
        });
    }

    /** It names its check, since the run has often gone on to the next. */
    private Chart chart(List<Reading> series, Check check) {
        Limit limit = Objects.requireNonNull(check.limit());
        boolean few = series.size() <= FEW;
        int slots = few ? FEW : FEW * ((Math.max(MANY, series.size()) + FEW - 1) / FEW);
        Chart chart = new Chart(
                new Axis("", 0, slots, few ? 1 : FEW),
                Axis.around(
                        words.title(check),
                        DoubleStream.concat(
                                series.stream().mapToDouble(Reading::value),
                                DoubleStream.of(0.95 * limit.value(), 1.05 * limit.value()))));
        chart.nameSlots(slot -> String.valueOf((int) slot + 1));
        chart.level(limit.toString(), limit.value(), Tone.WARNING);
        for (int i = 0; i < series.size(); i++) {
            double value = series.get(i).value();
            chart.dot(i + 0.5, value, few ? 18 : 10, limit.admits(value) ? Tone.TRACE : Tone.ALERT);
        }
        return chart;
    }
}
