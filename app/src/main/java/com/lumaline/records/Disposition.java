package com.lumaline.records;

/** What is to become of a unit that failed. None changes its verdict. */
public enum Disposition {
    /** It may be tested once more, whatever the retest limit. */
    RETEST,
    /** It is repaired. Its failures no longer stand, and neither do its passes, so it must be tested again. */
    REWORK,
    /** It cannot be tested again, unless a supervisor releases it. */
    SCRAP
}
