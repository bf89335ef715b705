package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import java.awt.Graphics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;

/** The latest series of readings that has a limit, against that limit. */
final class LivePlot extends JComponent {
    /** The plans take five readings of a flash, and thirty of a held patch. */
    private static final int FEW = 5;

    private static final int MANY = 30;

    private final LiveRun run;

    LivePlot(LiveRun run) {
        this.run = run;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        run.latest().ifPresent(latest -> {
            Map<String, Limit> limits = new HashMap<>();
            latest.checks()
                    .forEach(check ->
                            Optional.ofNullable(check.limit()).ifPresent(limit -> limits.put(check.id(), limit)));
            List<Reading> readings = latest.progress().readings();
            readings.stream()
                    .filter(reading -> limits.containsKey(reading.test()))
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> {
                        List<Reading> series = Reading.select(readings, last.test()).stream()
                                .filter(reading -> reading.variant().equals(last.variant()))
                                .toList();
                        Chart chart = chart(series, Objects.requireNonNull(limits.get(last.test())));
                        chart.setSize(getSize());
                        chart.paint(graphics);
                    });
        });
    }

    private static Chart chart(List<Reading> series, Limit limit) {
        boolean few = series.size() <= FEW;
        int slots = few ? FEW : FEW * ((Math.max(MANY, series.size()) + FEW - 1) / FEW);
        Chart chart = new Chart(
                new Axis("", 0, slots, few ? 1 : FEW),
                Axis.around(
                        Figures.unit(limit.unit()),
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
