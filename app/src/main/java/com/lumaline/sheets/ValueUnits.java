package com.lumaline.sheets;

import com.lumaline.input.InputException;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a sheet's values into cd/m² and ms, by the unit on their row, or else by that in or under their heading. */
final class ValueUnits {
    private final String source;
    private final SheetHeader header;
    private final Row underHeadings;
    private final List<Integer> unitColumns;

    /** @param underHeadings the row of units, which has no cells where the sheet has none */
    ValueUnits(String source, SheetHeader header, Row underHeadings, List<Row> rows) {
        this.source = source;
        this.header = header;
        this.underHeadings = underHeadings;
        List<Integer> unread = IntStream.range(0, header.names().size())
                .filter(column -> !header.isRead(column))
                .boxed()
                .toList();
        List<Integer> headed = unread.stream()
                .filter(column -> header.names().get(column).equals(SheetHeader.UNIT))
                .filter(column -> !rows.stream().allMatch(row -> couldBeSerial(row.cell(column))))
                .toList();
        unitColumns = headed.isEmpty()
                ? unread.stream().filter(column -> holdsOnlyUnits(column, rows)).toList()
                : headed;
    }

    /** A column headed "unit" may also name the unit under test. */
    private static boolean couldBeSerial(String cell) {
        return SheetUnit.isBlank(cell)
                || (cell.matches("(?s)[^/]*\\d[^/]*") && SheetUnit.named(cell).isEmpty());
    }

    /** Such a column gives units whatever its heading, unless it is someone's initials and the same on every row. */
    private static boolean holdsOnlyUnits(int column, List<Row> rows) {
        return rows.stream().anyMatch(row -> !SheetUnit.isBlank(row.cell(column)))
                && rows.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell ->
                                SheetUnit.isBlank(cell) || SheetUnit.named(cell).isPresent())
                && !rows.stream().allMatch(row -> row.cell(column).matches("[A-Z]{1,2}|"));
    }

    /** @param inCell the unit that is written beside the value, or nothing */
    double convert(double value, ReadingKind test, Row row, String column, String inCell) {
        List<SheetUnit> units = Stream.concat(
                        Stream.of(inCell), unitColumns.stream().map(row::cell))
                .filter(cell -> !SheetUnit.isBlank(cell))
                .map(cell -> SheetUnit.named(cell)
                        .filter(unit -> unit.suits(test))
                        .orElseThrow(() -> unknown(row, cell, test)))
                .distinct()
                .toList();
        if (units.isEmpty()) {
            String above = header.unitOf(column) + ","
                    + underHeadings.cell(header.names().indexOf(column));
            units =
                    SheetUnit.listed(above)
                            .orElseThrow(() -> unknown(row, above.replaceAll("^,|,$", ""), test))
                            .stream()
                            .filter(unit -> unit.suits(test))
                            .distinct()
                            .toList();
        }
        if (units.size() > 1) {
            throw new InputException(source, row.line(), "the sheet gives this value two different units.");
        }
        Optional<SheetUnit> unit = units.stream().findFirst();
        return unit.map(one -> one.convert(value)).orElse(value);
    }

    private InputException unknown(Row row, String unit, ReadingKind test) {
        return new InputException(
                source,
                row.line(),
                "the unit \"" + unit + "\" is not one for " + test.id() + ". Use "
                        + (test.isTime() ? "ms, s or µs." : "cd/m², mcd/m² or fL."));
    }
}
