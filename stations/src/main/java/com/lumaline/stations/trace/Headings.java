package com.lumaline.stations.trace;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the columns of a file, from the rows above the samples or from the instrument's settings. */
final class Headings {
    /** GW Instek's manuals give this for every model. */
    private static final double COUNTS_PER_DIVISION = 25;

    private Headings() {}

    /** One for every column that a row can have, with no name where the file gives none. */
    static List<Heading> of(List<String> head, RowShape shape, Preamble preamble) {
        Cells cells = shape.cells();
        if (preamble.mentions("waveform data")
                && preamble.value("Vertical Scale", 1, cells).isPresent()) {
            return columns().mapToObj(c -> gwInstek(c, shape, preamble)).toList();
        }
        // A Hantek DSO5000 that gives its scale in microvolts writes its levels in millivolts.
        String hantek = !preamble.mentions("#voltbase") ? "" : preamble.mentions("(uv)") ? "mV" : "V";
        return above(
                        head.subList(0, shape.first()),
                        cells,
                        Math.min(2, shape.columns().size()))
                .stream()
                .map(heading -> !heading.unit().isEmpty()
                                || heading.column() == 0
                                || !shape.columns().contains(heading.column())
                        ? heading
                        : new Heading(
                                heading.column(),
                                heading.name(),
                                preamble.value("Y_Unit_Label", heading.column(), cells)
                                        .orElse(hantek)))
                .toList();
    }

    /** Each channel has two columns: a time and a level, or in the fast format a count and nothing. */
    private static Heading gwInstek(int column, RowShape shape, Preamble preamble) {
        Cells cells = shape.cells();
        int setting = column | 1;
        boolean fast = !shape.columns().contains(setting);
        if (!fast && column != setting) {
            return new Heading(column, "Time", "");
        }
        Optional<Double> step = preamble.value("Vertical Scale", setting, cells)
                .map(scale -> shape.cells().split(scale).number(0) / COUNTS_PER_DIVISION)
                .filter(volts -> volts > 0 && Double.isFinite(volts));
        return new Heading(
                column,
                preamble.value("Source", setting, cells).orElse("CH" + (column / 2 + 1)),
                preamble.value("Vertical Units", setting, cells).orElse("V"),
                fast ? step.orElse(1.0) : 1);
    }

    private static List<Heading> above(List<String> lines, Cells cells, int leastNames) {
        List<List<String>> rows = lines.stream()
                .map(line -> line.replaceFirst("^\\s*#", ""))
                .map(line -> cells.split(line.replaceAll("(?<! ) ++(?=[(\\[])", "")))
                .filter(row -> !row.text(0).matches("(?i)n/?a|nan|null|none|-+|\\?"))
                // A name with an equals sign is a setting, whatever unit it gives.
                .map(row -> columns()
                        .mapToObj(c -> row.text(c).matches("(?s)[^(\\[]*=.*") ? "" : row.text(c))
                        .toList())
                .filter(row -> row.stream().filter(cell -> !cell.isEmpty()).count() >= leastNames)
                .toList();
        List<String> none = Collections.nCopies(Cells.MAX_COLUMNS, "");
        List<String> last = rows.isEmpty() ? none : rows.get(rows.size() - 1);
        boolean unitRow = rows.size() > 1 && Heading.isUnit(last.get(0));
        List<String> names = unitRow ? rows.get(rows.size() - 2) : last;
        return columns()
                .mapToObj(c -> new Heading(c, names.get(c), unitRow ? last.get(c) : ""))
                .toList();
    }

    private static IntStream columns() {
        return IntStream.range(0, Cells.MAX_COLUMNS);
    }
}
