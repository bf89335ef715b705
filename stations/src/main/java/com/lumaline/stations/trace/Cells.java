package com.lumaline.stations.trace;

import com.lumaline.input.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a line into cells and reads numbers from them. */
final class Cells {
    static final int MAX_COLUMNS = 64;

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(_\\d{3})+(\\.\\d*)?");

    private static final Pattern OFF_SCALE =
            Pattern.compile("(?i)[+-]?(∞|inf(inity)?|1[._]#inf0*|ol|ovl?d?|(over|under)[ _-]?(range|load|flow)?)");

    private final char delimiter;
    private final char decimalMark;
    private final Decimal decimal;
    private final int[] starts = new int[MAX_COLUMNS];
    private final int[] ends = new int[MAX_COLUMNS];
    private char[] line = new char[0];
    private int count;
    private double lastPlace;

    Cells(char delimiter, char decimalMark) {
        this.delimiter = delimiter;
        this.decimalMark = decimalMark;
        decimal = new Decimal(decimalMark);
    }

    Cells split(String text) {
        split(text.toCharArray(), 0, text.length());
        return this;
    }

    void split(char[] chars, int from, int to) {
        line = chars;
        count = 0;
        int start = from;
        boolean quoted = false;
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if (c == delimiter && !quoted) {
                add(start, i);
                start = i + 1;
            } else if (c == '"') {
                quoted = !quoted;
            }
        }
        add(start, to);
    }

    private void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(line[start])) {
            start++;
        }
        while (end > start && isPadding(line[end - 1])) {
            end--;
        }
        if (count < MAX_COLUMNS && (start < end || delimiter != ' ')) {
            starts[count] = start;
            ends[count++] = end;
        }
    }

    private static boolean isPadding(char c) {
        return c <= '"' ? c != '!' : c == '\u00A0' || c == '\uFEFF';
    }

    int count() {
        return count;
    }

    boolean isBlank(int column) {
        return column >= count || starts[column] == ends[column];
    }

    String text(int column) {
        return column < count ? new String(line, starts[column], ends[column] - starts[column]) : "";
    }

    /** The columns that hold numbers. */
    List<Integer> numeric() {
        return IntStream.range(0, count)
                .filter(c -> !Double.isNaN(number(c)))
                .boxed()
                .toList();
    }

    /** What the last digit of the number just read is worth. */
    double lastPlace() {
        return lastPlace;
    }

    /** The number in a cell: infinite for an instrument's mark of a level beyond its range, NaN for other text. */
    double number(int column) {
        if (isBlank(column)) {
            return Double.NaN;
        }
        if (decimal.read(line, starts[column], ends[column]) != ends[column]) {
            return unusual(text(column));
        }
        lastPlace = decimal.lastPlace();
        return decimal.value();
    }

    /** Digit groups, a typeset minus, full-width digits and a spreadsheet's text marks. */
    private double unusual(String text) {
        String narrow = Spelling.narrow(text);
        char[] chars = narrow.substring(narrow.startsWith("'") ? 1 : narrow.startsWith("=\"") ? 2 : 0)
                .replace('\u2212', '-')
                .toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == decimalMark ? '.' : ".,' \u2019".indexOf(chars[i]) >= 0 ? '_' : chars[i];
        }
        String plain = new String(chars);
        if (plain.length() <= 400 && GROUPED.matcher(plain).matches()) {
            plain = plain.replace("_", "");
        }
        if (plain.length() > 400 || !PLAIN.matcher(plain).matches()) {
            return OFF_SCALE.matcher(plain).matches() ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        BigDecimal value = new BigDecimal(plain);
        lastPlace = value.ulp().doubleValue();
        return value.doubleValue();
    }
}
