package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.HdrOptions;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.displayhdr.Primary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The names under which the readings of CTS 1.1 and 1.2 are recorded, where those of 1.0 do not serve. */
public final class LaterReadings {
    public static final String SUBTITLE_ON = "subtitle-on";
    public static final String SUBTITLE_OFF = "subtitle-off";

    /** The colours of the colour file, for a white of 100 cd/m². */
    public static final String COLOUR_TARGET = "colour-target";

    /** Those nearest to 0.5, 0.3, 0.1, 0.05 and 0 cd/m², in the order of VESA's tool. */
    public static final List<Integer> CRUSH_CODES = List.of(120, 99, 64, 47, 0);

    static final String PATCH = "-patch";
    static final String GRAY = "gray-";

    private LaterReadings() {}

    public static String primary(Primary primary, boolean fullScreen) {
        return primary.id() + (fullScreen ? "" : PATCH);
    }

    public static String gray(int code) {
        return GRAY + code;
    }

    /** The two whites of a checkerboard, once its code is found. */
    public static String whites(Measure board) {
        return board == Measure.CHECKERBOARD_BLACK ? "checkerboard-white" : board.id() + "-white";
    }

    /** @param cell 1 or 2 */
    public static String black(Measure board, int cell) {
        return board.id() + (board == Measure.CHECKERBOARD_BLACK ? "-" : "-black-") + cell;
    }

    public static String contrast(boolean twoD, boolean white) {
        return "contrast-" + (twoD ? "2d" : "1d") + (white ? "-white" : "-black");
    }

    public static String half(boolean inSdr, boolean white) {
        return (inSdr ? "sdr" : "hdr") + (white ? "-white" : "-black");
    }

    public static String crush(int code) {
        return "black-crush-" + code;
    }

    public static String colours(int whiteNits) {
        return "colours-" + whiteNits;
    }

    /** What a sheet of readings may hold under one revision. */
    public static List<ReadingKind> kinds(HdrOptions options) {
        List<ReadingKind> kinds = new ArrayList<>();
        Stream.of(HdrTest.CENTER_PATCH, HdrTest.FLASH, HdrTest.LONG_DURATION, HdrTest.RISE_TIME)
                .map(ReadingKind::of)
                .forEach(kinds::add);
        kinds.add(new ReadingKind(Measure.DUAL_CORNER_BLACK.id(), ReadingKind.Form.BLACK));
        kinds.add(new ReadingKind(Measure.DUAL_CORNER_WHITE.id(), ReadingKind.Form.LIGHT));
        for (Measure board : List.of(Measure.DIMMING_50, Measure.DIMMING_5, Measure.CHECKERBOARD_BLACK)) {
            kinds.add(new ReadingKind(whites(board), ReadingKind.Form.LIGHT));
            kinds.add(new ReadingKind(black(board, 1), ReadingKind.Form.BLACK));
            kinds.add(new ReadingKind(black(board, 2), ReadingKind.Form.BLACK));
        }
        for (Primary primary : Primary.values()) {
            kinds.add(new ReadingKind(primary(primary, true), ReadingKind.Form.COLOUR));
            kinds.add(new ReadingKind(primary(primary, false), ReadingKind.Form.COLOUR));
        }
        Arrays.stream(HdrTier.values())
                .flatMap(tier -> LaterLimits.of(options, tier).grays(Pq.PEAK_NITS).keySet().stream())
                .distinct()
                .forEach(code -> kinds.add(new ReadingKind(gray(code), ReadingKind.Form.COLOUR)));
        if (options.revision() == HdrRevision.CTS_1_2) {
            for (boolean second : List.of(false, true)) {
                kinds.add(new ReadingKind(contrast(second, true), ReadingKind.Form.LIGHT));
                kinds.add(new ReadingKind(contrast(second, false), ReadingKind.Form.BLACK));
                kinds.add(new ReadingKind(half(second, true), ReadingKind.Form.LIGHT));
                kinds.add(new ReadingKind(half(second, false), ReadingKind.Form.BLACK));
                kinds.add(new ReadingKind(second ? SUBTITLE_ON : SUBTITLE_OFF, ReadingKind.Form.LIGHT));
            }
            CRUSH_CODES.forEach(code -> kinds.add(new ReadingKind(crush(code), ReadingKind.Form.BLACK)));
        }
        return kinds;
    }
}
