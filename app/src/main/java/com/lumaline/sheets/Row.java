package com.lumaline.sheets;

import java.util.List;

/** The cells of one row of a sheet, trimmed. */
record Row(long line, List<String> cells) {
    /** Empty for a column that the row does not have. */
    String cell(int column) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
}
