package com.lumaline.patterns.displayhdr;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The boards of CTS 1.1, 5.2.2. */
public enum Checkerboard {
    /** Six columns by four rows, black at the top left. */
    USUAL,
    /** Four by three, for a screen under 20 inches, white at the top left. */
    SMALL,
    SMALL_MIRRORED;

    Frame frame(Size size, Rgb white) {
        int[] columns = this == USUAL ? evenly(size.width(), 6) : smallColumns(size);
        int outerRow = 26 * size.height() / 100;
        int[] rows = this == USUAL
                ? evenly(size.height(), 4)
                : new int[] {0, outerRow, size.height() - outerRow, size.height()};
        List<Box> cells = new ArrayList<>();
        for (int row = 0; row + 1 < rows.length; row++) {
            for (int column = (row + (this == SMALL ? 0 : 1)) % 2; column + 1 < columns.length; column += 2) {
                cells.add(new Box(
                        columns[column],
                        rows[row],
                        columns[column + 1] - columns[column],
                        rows[row + 1] - rows[row],
                        white));
            }
        }
        return new Frame(size, Rgb.BLACK, cells);
    }

    static int middleColumn(Size size) {
        return (int) Math.round(0.32 * size.width());
    }

    private static int[] smallColumns(Size size) {
        int half = size.width() / 2;
        return new int[] {0, half - middleColumn(size), half, half + middleColumn(size), size.width()};
    }

    private static int[] evenly(int pixels, int parts) {
        return IntStream.rangeClosed(0, parts)
                .map(part -> Math.round((float) pixels * part / parts))
                .toArray();
    }
}
