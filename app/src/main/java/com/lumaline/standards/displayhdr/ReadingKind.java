package com.lumaline.standards.displayhdr;

import com.lumaline.standards.Figures;

/** A name under which readings are taken, and what such a reading holds. */
public record ReadingKind(String id, Form form) {
    /** What is measured. */
    public enum Form {
        LIGHT,
        /** A luminance that a meter may give as zero or less. */
        BLACK,
        /** A luminance with its chromaticity. */
        COLOUR,
        TIME
    }

    public static ReadingKind of(HdrTest test) {
        return new ReadingKind(
                test.id(),
                switch (test) {
                    case CENTER_PATCH, FLASH, LONG_DURATION -> Form.LIGHT;
                    case CORNER_BOX, TUNNEL -> Form.BLACK;
                    case RED, GREEN, BLUE -> Form.COLOUR;
                    case RISE_TIME -> Form.TIME;
                });
    }

    public boolean isTime() {
        return form == Form.TIME;
    }

    public String unit() {
        return isTime() ? "ms" : Figures.NITS;
    }
}
