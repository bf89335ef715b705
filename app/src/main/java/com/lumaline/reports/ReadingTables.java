package com.lumaline.reports;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.reports.pdf.Flow;
import com.lumaline.reports.pdf.Flow.Cell;
import com.lumaline.reports.pdf.Style;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every reading of a run, a row for each series. */
final class ReadingTables {
    private ReadingTables() {}

    static void add(Flow flow, List<Reading> readings) {
        Map<List<String>, List<Reading>> series = readings.stream()
                // The gray-to-gray maps show these, in a ninth of the room. A colour's luminance alone tells nothing.
                .filter(reading ->
                        !reading.test().startsWith("g2g-") && !reading.test().startsWith("colour"))
                .collect(Collectors.groupingBy(
                        reading -> List.of(reading.test(), reading.variant()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (!series.isEmpty()) {
            flow.heading("Every reading");
            flow.table(
                    List.of("Test", "Series", "Taken at (s)", "Unit", "Values, in order"),
                    series.values().stream().map(ReadingTables::row).toList());
        }
    }

    private static List<Cell> row(List<Reading> series) {
        Reading first = series.get(0);
        String times = Figures.fixed(first.seconds(), 1)
                + (series.get(series.size() - 1).seconds() == first.seconds()
                        ? ""
                        : " to " + Figures.fixed(series.get(series.size() - 1).seconds(), 1));
        String values = series.stream()
                .map(reading -> value(reading, series.size() == 1))
                .collect(Collectors.joining("    "));
        return Stream.of(first.test(), first.variant(), times, Figures.unit(first.unit()), values)
                .map(text -> new Cell(text, Style.BODY.sized(7.5)))
                .toList();
    }

    private static String value(Reading reading, boolean withColour) {
        Chromaticity colour = reading.colour();
        String figure = reading.value() == Math.rint(reading.value())
                ? Figures.plain(reading.value())
                : reading.unit().equals(Figures.NITS)
                                || reading.unit().equals("ms")
                                || reading.unit().equals("s")
                        ? Figures.significant(reading.value(), 6)
                        : Figures.fixed(reading.value(), 2);
        if (reading.belowFloor()) {
            return "under\u00A0floor";
        }
        return colour == null || !withColour || reading.value() < 1
                ? figure
                : figure
                        + String.format(
                                Locale.ROOT,
                                "    x %.4f, y %.4f    u' %.4f, v' %.4f",
                                colour.x(),
                                colour.y(),
                                colour.u(),
                                colour.v());
    }
}
