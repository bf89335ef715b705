package com.lumaline.records.search;

import java.util.Locale;

/** What runs can be picked by. Where a filter has several, the earliest here that has an index leads the search. */
public enum Field {
    SERIAL(true),
    /** The name of an {@code Outcome}. */
    OUTCOME(true),
    OPERATOR(true),
    FIRMWARE(true),
    MODEL(true),
    STATION(false),
    PLAN(false),
    /** The name of a {@code Purpose}. */
    PURPOSE(false),
    /** The serial of any instrument that the run used. It is no column of a run. */
    INSTRUMENT(false);

    private final boolean indexed;

    Field(boolean indexed) {
        this.indexed = indexed;
    }

    boolean indexed() {
        return indexed;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
