package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;

/**
 * A photograph of the screen showing one even gray, from where the patterns are photographed. It shows the whole screen
 * and its mura, with nothing of the timing of frames in it.
 */
public final class FlatField {
    private static final int DARKEST_CODE = 70;
    private static final int LIGHTEST_CODE = 235;

    private final View screen;

    private FlatField(View screen) {
        this.screen = screen;
    }

    public static FlatField of(GrayImage photo) throws UnusablePhotoException {
        try {
            int lit = Metering.litCode(photo);
            if (lit < DARKEST_CODE || lit > LIGHTEST_CODE) {
                throw new UnusablePhotoException(
                        "Its gray is " + lit + ". " + (lit < DARKEST_CODE ? "Raise" : "Lower") + " the ISO.");
            }
            ScreenFinder.Found found = ScreenFinder.in(photo);
            if (found.rows().count() > 1) {
                throw new UnusablePhotoException("It shows rows. Photograph an even gray that fills the screen.");
            }
            return new FlatField(found.lit());
        } catch (UnusablePhotoException e) {
            throw new UnusablePhotoException("Flat-field photograph: " + e.reason());
        }
    }

    public Outline outline() {
        return screen.outline();
    }

    /** The screen, for comparing with a photograph in which it has this outline. */
    View matching(GrayImage other, Outline there) throws UnusablePhotoException {
        requireSameCamera(other);
        if (outline().offset(there) > JitterPair.SAME_PLACE_WITHIN) {
            throw new UnusablePhotoException(
                    "The screen is in another place in the flat-field photograph. Use a tripod.");
        }
        return screen;
    }

    void requireSameCamera(GrayImage other) throws UnusablePhotoException {
        if (other.width() != screen.photo().width()
                || other.height() != screen.photo().height()) {
            throw new UnusablePhotoException(
                    "The flat-field photograph has another size. Take all with the same camera settings.");
        }
    }
}
