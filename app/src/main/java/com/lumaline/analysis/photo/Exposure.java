package com.lumaline.analysis.photo;

/**
 * The gray of one place on a row, beside the black of the gutters above and below it (8.4).
 *
 * @param rimCode the gray just inside the box's top and bottom
 */
record Exposure(double code, double blackCode, double rimCode) {
    private static final double GAMMA = 2.2;
    private static final double LEAST_VISIBLE_CODES = 3;

    /** Of the way from black to the lit code: less than 1 % of a frame's light. */
    private static final double LEAST_VISIBLE_SHARE = 0.045;

    /** Reads a part of one row, given with its gutters. */
    static Exposure of(View part, boolean topRow, boolean bottomRow) {
        double above = topRow
                ? part.part(0, 0.02, 1, 0.06).mean()
                : part.part(0, -0.03, 1, 0.03).mean();
        double below = bottomRow
                ? part.part(0, 0.94, 1, 0.98).mean()
                : part.part(0, 0.97, 1, 1.03).mean();
        double black = (above + below) / 2;
        if (topRow != bottomRow) {
            // An outer gutter blurs into the bezel, which is darker than the screen's black.
            black = Math.max(black, topRow ? below : above);
        }
        double rim = (part.part(0, 0.15, 1, 0.25).mean()
                        + part.part(0, 0.75, 1, 0.85).mean())
                / 2;
        return new Exposure(part.part(0, 0.33, 1, 0.67).mean(), black, rim);
    }

    boolean isBlack(double litCode) {
        return code - blackCode <= Math.max(LEAST_VISIBLE_CODES, LEAST_VISIBLE_SHARE * (litCode - blackCode));
    }

    /** In linear light, above the black. */
    double light() {
        return lightOf(code);
    }

    /** The rim's share of the middle's light. */
    double evenness() {
        return lightOf(rimCode) / light();
    }

    private double lightOf(double gray) {
        return Math.max(0, Math.pow(gray, GAMMA) - Math.pow(blackCode, GAMMA));
    }
}
