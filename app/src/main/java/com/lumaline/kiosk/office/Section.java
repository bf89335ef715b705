package com.lumaline.kiosk.office;

import com.lumaline.records.people.Right;

/**
 * One button of a page's rail.
 *
 * @param right what a person needs for it to be offered
 * @param inPlant whether it is offered while the plant is in view
 */
public record Section(CharSequence title, Right right, boolean inPlant, Runnable open) {
    public Section(CharSequence name, Right right, Runnable open) {
        this(name, right, true, open);
    }

    /** A section that knows only this station, and so would be taken amiss while the plant is in view. */
    public static Section ofStation(CharSequence name, Right right, Runnable open) {
        return new Section(name, right, false, open);
    }

    // The released forms, which take plain strings.

    public Section(String name, Right right, Runnable open) {
        this((CharSequence) name, right, open);
    }

    public static Section ofStation(String name, Right right, Runnable open) {
        return ofStation((CharSequence) name, right, open);
    }

    public Section(String name, Right right, boolean inPlant, Runnable open) {
        this((CharSequence) name, right, inPlant, open);
    }

    public String name() {
        return title.toString();
    }
}
