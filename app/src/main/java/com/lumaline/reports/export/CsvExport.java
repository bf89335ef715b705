package com.lumaline.reports.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** RFC 4180 in UTF-8, with the byte order mark that Excel needs to see that. */
final class CsvExport implements RunTable.Cells {
    private final OutputStream out;
    private final StringBuilder row = new StringBuilder();

    private CsvExport(OutputStream out) {
        this.out = out;
    }

    static long write(RunTable table, OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        CsvExport csv = new CsvExport(out);
        table.headings().forEach(csv::text);
        csv.endRow();
        return table.write(csv);
    }

    /**
     * An apostrophe goes before what a spreadsheet would take for a formula. That is also done after a semicolon or a
     * tab, where a spreadsheet that is set for another country begins a new cell.
     */
    @Override
    public void text(String text) {
        int start = row.length();
        boolean cellMayBegin = true;
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char each = text.charAt(at);
            if (cellMayBegin && "=+-@".indexOf(each) >= 0) {
                row.append('\'');
            }
            boolean separator = each == ';' || each < ' ';
            cellMayBegin = separator || (cellMayBegin && (each == ' ' || each == '"'));
            quoted |= separator || each == ',' || each == '"';
            row.append(each);
            if (each == '"') {
                row.append('"');
            }
        }
        if (quoted) {
            row.insert(start, '"').append('"');
        }
        row.append(',');
    }

    @Override
    public void number(double number) {
        row.append(Double.isFinite(number) ? NumberOutput.toString(number, true) : "")
                .append(',');
    }

    @Override
    public void endRow() throws IOException {
        row.setLength(row.length() - 1);
        out.write(row.append("\r\n").toString().getBytes(StandardCharsets.UTF_8));
        row.setLength(0);
    }
}
