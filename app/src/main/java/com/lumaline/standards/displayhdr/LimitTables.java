package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.HdrTier;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The limits of CTS 1.1 and 1.2, with a column for each {@link HdrTier} in its order. A dash means that the test does not
 * apply. A question mark alone is a limit that is not known. After a figure it means that one source at most reports it,
 * or that it is only presumed from 1.1.
 */
final class LimitTables {
    static final String CTS_1_1 = """
            center-patch            400   500   600   1000  1400  400     500     600     1000    1400
            center-patch-stability  1.1   1.1   1.1   1.1   1.1   1.1     1.1     1.1     1.1     1.1
            flash                   400   500   600   1000  1400  250     300     350     1000    1400
            long-duration           320   320   350   600   900   250     300     350     600     900
            dual-corner-black       0.4   0.1   0.1   0.05  0.02  0.0005  0.0005  0.0005  0.0005  0.0005
            dual-corner-white       300   375   450   750   1050  300     375     450     750     1050
            dimming-50              11    11.6  12    13    13.5  -       -       -       -       -
            dimming-5               12    12.6  13    14    14.5  -       -       -       -       -
            checkerboard-black      -     -     -     -     -     0.0005  0.0005  0.0005  0.0005  0.0005
            gamut-bt709             95    99    99    99    99    99      99      99      99      99
            gamut-p3                -     90    90    90    95    90      90      90      90      90
            rgb-sum                 320   320   350   600   900   250     300     350     600     900
            gamut-bt709-patch       95    99    99    99    99    99      99      99      99      99
            gamut-p3-patch          -     90    90    90    95    90      90      90      90      90
            rgb-sum-patch           400   500   600   1000  1400  400     500     600     1000    1400
            rise-time               133   133   133   133   133   33      33      33      33      33
            gray-dark               20    20    20    20    20    20      20      20      20      20
            gray-bright             15    15    15    15    15    15      15      15      15      15
            """;

    static final String CTS_1_2 = """
            center-patch            400   500   600   1000  1400  400     500     600     1000     1400?
            center-patch-stability  1.1?  1.1?  1.1?  1.1?  1.1?  1.1?    1.1?    1.1?    1.1?     1.1?
            flash                   400   500   600   1000  1400  250     300     350     500      700?
            long-duration           320   320   350   600   900   250     300     350     500      700?
            dual-corner-black       0.4   0.1   0.1   0.05  0.02  0.0005  0.0005  0.0005  0.0005   0.0005
            dual-corner-white       300   375   450   750   1050  300     375     450     ?        ?
            dimming-50              11    11.6  12    13    13.5  -       -       -       -        -
            dimming-5               12    12.6  13    14    14.5  -       -       -       -        -
            checkerboard-black      -     -     -     -     -     0.0005  0.0005  0.0005  0.0005?  0.0005?
            gamut-bt709             99    99    99    99    99    99      99      99      99       99?
            gamut-p3                90    95    95    95    95    95      95      95      95       95?
            rgb-sum                 320   320   350   600   900   250     300     350     ?        ?
            gamut-bt709-patch       99    99    99    99    99    99      99      99      99       99?
            gamut-p3-patch          90    95    95    95    95    95      95      95      95       95?
            rgb-sum-patch           400   500   600   1000  1400  400     500     600     ?        ?
            rise-time               133   133   133   133   133   33      33      33      33       33
            gray-dark               20?   20?   20?   20?   20?   20?     20?     20?     20?      20?
            gray-middle             15?   15?   15?   15?   15?   15?     15?     15?     15?      15?
            gray-bright             10?   10?   10?   10?   10?   10?     10?     10?     10?      10?
            static-contrast         1300  7000  8000  30000 50000 -       -       -       -        -
            hdr-sdr-black           ?     ?     ?     ?     ?     ?       ?       ?       ?        ?
            black-crush             ?     ?     ?     ?     ?     ?       ?       ?       ?        ?
            subtitle-flicker        ?     ?     ?     10?   ?     ?       ?       ?       ?        ?
            colour-accuracy         8     8     8     6     6     ?       ?       ?       ?        ?
            """;

    private static final List<HdrTier> COLUMNS = List.of(HdrTier.values());

    private LimitTables() {}

    /** The cells of one tier, by the id of the check, without those that do not apply. */
    static Map<String, String> column(String table, HdrTier tier) {
        int column = 1 + COLUMNS.indexOf(tier);
        return table.lines()
                .map(row -> List.of(row.split(" +")))
                .filter(cells -> !cells.get(column).equals("-"))
                .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.get(column)));
    }
}
