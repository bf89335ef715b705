package com.lumaline.run.light;

/** What a run is waiting for. A screen finds its own words by the name. */
public enum Wait {
    UNIT("Waiting for the unit to be plugged in and switched on"),
    PICTURE("Waiting for the unit to show the picture"),
    HDR("Waiting for the unit to enter HDR"),
    SETTLING("Waiting for the light to settle"),
    LEAD_IN("The unit rests on black before the test"),
    SECOND_LOOK("A limit was missed: resting on black for a second look"),
    RECOVERY("The station had a fault, and will try this test again");

    private final String text;

    Wait(String text) {
        this.text = text;
    }

    /** In English. */
    public String text() {
        return text;
    }
}
