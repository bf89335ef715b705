package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.GuardBand;
import com.lumaline.input.Spelling;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;

/** The figures that CTS 1.1 and 1.2 hold to a limit, in the order of a report. */
public enum Measure {
    CENTER_PATCH("Centre patch", "5.1.1", Comparison.ABOVE, Figures.NITS),
    CENTER_PATCH_STABILITY("Centre patch max/min", "5.1.1", Comparison.BELOW, ""),
    FLASH("Full-screen flash", "5.1.2", Comparison.ABOVE, Figures.NITS),
    LONG_DURATION("Full screen, 30 minutes", "5.1.3", Comparison.ABOVE, Figures.NITS),
    DUAL_CORNER_BLACK("Dual corner black", "5.2.1", Comparison.AT_MOST, Figures.NITS),
    DUAL_CORNER_WHITE("Dual corner whites", "5.2.1", Comparison.AT_LEAST, Figures.NITS),
    DIMMING_50("Active dimming at 50", "5.2.2", Comparison.ABOVE, "stops"),
    DIMMING_5("Active dimming at 5", "5.2.2", Comparison.ABOVE, "stops"),
    CHECKERBOARD_BLACK("Checkerboard black", "5.2.2, 10", Comparison.AT_MOST, Figures.NITS),
    GAMUT_BT709("BT.709 coverage", "6", Comparison.AT_LEAST, "%"),
    GAMUT_P3("DCI-P3 coverage", "6", Comparison.AT_LEAST, "%"),
    RGB_SUM("Red + green + blue", "6", Comparison.AT_LEAST, Figures.NITS),
    GAMUT_BT709_PATCH("BT.709 coverage, patch", "6", Comparison.AT_LEAST, "%"),
    GAMUT_P3_PATCH("DCI-P3 coverage, patch", "6", Comparison.AT_LEAST, "%"),
    RGB_SUM_PATCH("Red + green + blue, patch", "6", Comparison.AT_LEAST, Figures.NITS),
    RISE_TIME("Rise time", "8.3, 8.5", Comparison.AT_MOST, "ms"),
    GRAY_DARK("Gray accuracy, dark", "9.3", Comparison.AT_MOST, Measure.DELTA_ITP),
    GRAY_MIDDLE("Gray accuracy at 15", "9.3", Comparison.AT_MOST, Measure.DELTA_ITP),
    GRAY_BRIGHT("Gray accuracy, bright", "9.3", Comparison.AT_MOST, Measure.DELTA_ITP),
    STATIC_CONTRAST("Static contrast", "", Comparison.AT_LEAST, "to 1"),
    HDR_SDR_BLACK("HDR black less SDR black", "", Comparison.AT_MOST, Figures.NITS),
    BLACK_CRUSH("Black crush, least step", "", Comparison.AT_LEAST, "%"),
    SUBTITLE_FLICKER("Subtitle flicker", "", Comparison.AT_MOST, "%"),
    COLOUR_ACCURACY("Colour accuracy", "", Comparison.AT_MOST, "ΔTP");

    public static final String DELTA_ITP = "ΔITP";

    private final String title;
    private final String clause;
    private final Comparison comparison;
    private final String unit;

    /** @param clause that of CTS 1.1 */
    Measure(String title, String clause, Comparison comparison, String unit) {
        this.title = title;
        this.clause = clause;
        this.comparison = comparison;
        this.unit = unit;
    }

    /** The id of its check. */
    public String id() {
        return Spelling.fold(name());
    }

    public String title() {
        return title;
    }

    String clause() {
        return clause;
    }

    Limit limit(double value) {
        return new Limit(comparison, value, unit);
    }

    /** A limit that every reading meets, by which one without a limit is measured. */
    Limit unbounded() {
        return limit(comparison.wantsMore() ? -Float.MAX_VALUE : Float.MAX_VALUE);
    }

    double guardPercent(GuardBand band) {
        return switch (this) {
            case CENTER_PATCH, FLASH, RGB_SUM, RGB_SUM_PATCH -> band.luminancePercent();
            case DUAL_CORNER_BLACK -> band.blackPercent();
            case GAMUT_BT709, GAMUT_P3, GAMUT_BT709_PATCH, GAMUT_P3_PATCH -> band.gamutPercent();
            case RISE_TIME -> band.riseTimePercent();
            default -> 0;
        };
    }

    /** Whether it can be read at the centre in seconds. */
    boolean onTheLine() {
        return switch (this) {
            case CENTER_PATCH_STABILITY,
                    LONG_DURATION,
                    DUAL_CORNER_WHITE,
                    DIMMING_50,
                    DIMMING_5,
                    CHECKERBOARD_BLACK,
                    STATIC_CONTRAST,
                    HDR_SDR_BLACK,
                    COLOUR_ACCURACY -> false;
            default -> true;
        };
    }
}
