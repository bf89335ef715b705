package com.lumaline.standing;

/**
 * How much of the plant's knowledge went into an answer.
 *
 * @param note for an outage, what went wrong and how old the kept knowledge is
 */
public record PlantContact(Reach reach, String note) {
    public static final PlantContact NO_PLANT = new PlantContact(Reach.NO_PLANT, "");
    public static final PlantContact ANSWERED = new PlantContact(Reach.ANSWERED, "");

    /** Whether the plant was reached. */
    public enum Reach {
        /** The station stands alone. */
        NO_PLANT,
        ANSWERED,
        /** It is away, and the station goes by what it last said. */
        KEPT,
        /** It is away, and has never told this station anything. */
        NEVER_HEARD
    }

    public boolean outage() {
        return reach == Reach.KEPT || reach == Reach.NEVER_HEARD;
    }
}
