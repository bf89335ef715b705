package com.lumaline.records.people;

/** Something that needs a sign-in. */
public enum Right {
    /** Search, a unit's history, and the quality figures. */
    REVIEW,
    EXPORT,
    /** Any unit's label. The label of the run that has just ended needs no right. */
    REPRINT,
    /** Decide about, hold or release a unit, reopen a certificate, and resume a stopped line. */
    DISPOSE,
    WAIVE,
    /** Choose a golden unit, and record a gauge study. */
    CALIBRATE,
    MANAGE_PEOPLE,
    LEAVE_KIOSK
}
