package com.lumaline.run.plans;

import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.displayhdr.HdrPattern;

/** The pictures of the white tests that every revision carries out alike. They are made when asked for, once the screen is known. */
interface WhitePatterns {
    /** Whether a test that misses in variant a is tried in variant b. */
    boolean hasVariantB();

    HdrPattern patch(Variant variant);

    Sequence motion(Variant variant, double dotsPerInch);

    HdrPattern flash(Variant variant);

    HdrPattern fullWhite(Variant variant);

    /** In variant b where there is one. */
    HdrPattern rise();
}
