package com.lumaline.sheets;

import java.util.List;

/**
 * Reads a sheet's numbers with whichever decimal mark the sheet uses. "1,050" could be either, so the other cells decide.
 *
 * @param points some cell has a point that can only be a decimal mark
 * @param commas the same for a comma
 */
record SheetNumbers(boolean points, boolean commas) {
    private static final int LONGEST = 40;
    private static final String LIKE_THOUSANDS = "[-+]?[1-9]\\d{0,2}[.,]\\d{3}";

    /** Where no cell tells, commas between the cells do: spreadsheets that write a decimal comma do not use them. */
    static SheetNumbers judgingBy(List<String> cells, boolean commaSeparated) {
        List<String> telling = cells.stream()
                .map(SheetNumbers::tidy)
                .filter(cell -> !cell.matches(LIKE_THOUSANDS))
                .toList();
        boolean points = telling.stream().anyMatch(cell -> cell.lastIndexOf('.') > cell.lastIndexOf(','));
        boolean commas = telling.stream().anyMatch(cell -> cell.lastIndexOf(',') > cell.lastIndexOf('.'));
        boolean onlyPoints = commaSeparated && cells.stream().noneMatch(cell -> cell.contains(","));
        return new SheetNumbers(points || onlyPoints, commas);
    }

    /** @throws NumberFormatException whose message continues a sentence about the cell */
    double parse(String cell) {
        String text = tidy(cell);
        if (text.length() > LONGEST) {
            throw new NumberFormatException("is not a number.");
        }
        boolean decimalComma = text.lastIndexOf(',') > text.lastIndexOf('.');
        if (text.matches(LIKE_THOUSANDS)) {
            if (points == commas) {
                throw new NumberFormatException(
                        "could be a decimal or a number of thousands. Use one decimal mark throughout, and no thousands mark.");
            }
            decimalComma = commas;
        }
        String unified = decimalComma ? text.replace('.', '_').replace(',', '.') : text.replace(',', '_');
        if (!unified.matches("[-+]?((\\d+|[1-9]\\d{0,2}(_\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new NumberFormatException("is not a number.");
        }
        return Double.parseDouble(unified.replace("_", ""));
    }

    private static String tidy(String cell) {
        return cell.replace('\u2212', '-').replaceAll("(?<=\\d)[ '\u2019](?=\\d{3}(\\D|$))", "");
    }
}
