package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;

/**
 * An upright strip of a frame-drop pattern, with its own top and bottom. A lens or a curved screen bows the rows, so that the
 * gutters near a corner lie beside the straight grid.
 */
record Strip(View view, int rows) {
    private static final int LINES_A_ROW = 20;
    private static final int HALF_GUTTER = (int) Math.round(Grid.GUTTER * LINES_A_ROW);

    /** In lines. The middle of a cell that is moved this far still reads no other row's box. */
    private static final int FURTHEST = 8;

    /** In codes for each line, so that noise moves no strip. */
    private static final double COST_OF_MOVING = 0.5;

    /** The part of the screen between two shares of its width, moved to where its inner gutters are darkest. */
    static Strip of(View screen, int rows, double left, double right) {
        View straight = screen.part(left, 0, right, 1);
        if (rows < 3) {
            return new Strip(straight, rows);
        }
        int lines = rows * LINES_A_ROW;
        double[] profile = straight.profile(lines);
        double least = Double.POSITIVE_INFINITY;
        int bestTop = 0;
        int bestBottom = 0;
        for (int top = -FURTHEST; top <= FURTHEST; top++) {
            for (int bottom = -FURTHEST; bottom <= FURTHEST; bottom++) {
                double cost = gutterCode(profile, top, bottom) + COST_OF_MOVING * (Math.abs(top) + Math.abs(bottom));
                if (cost < least) {
                    least = cost;
                    bestTop = top;
                    bestBottom = bottom;
                }
            }
        }
        return new Strip(straight.part(0, (double) bestTop / lines, 1, 1 + (double) bestBottom / lines), rows);
    }

    Exposure exposure(int row) {
        return Exposure.of(view.part(0, (double) row / rows, 1, (row + 1.0) / rows), row == 0, row == rows - 1);
    }

    private static double gutterCode(double[] profile, int top, int bottom) {
        int rows = profile.length / LINES_A_ROW;
        double sum = 0;
        for (int row = 1; row < rows; row++) {
            double middle = row * LINES_A_ROW + top + (double) (bottom - top) * row / rows;
            int line = (int) middle;
            double past = middle - line;
            for (int i = line - HALF_GUTTER; i < line + HALF_GUTTER; i++) {
                sum += (1 - past) * profile[i] + past * profile[i + 1];
            }
        }
        return sum / (2 * HALF_GUTTER * (rows - 1));
    }
}
