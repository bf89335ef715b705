package com.lumaline.analysis.photo;

import com.lumaline.stations.camera.GrayImage;

/** How well a photograph is exposed, told without finding the screen, which a washed-out one may not allow. */
public final class Metering {
    /** The gray that 9.6 reports for the recommended settings. */
    private static final double AIM = 160;

    private static final int DARKEST_GOOD = 115;
    private static final int LIGHTEST_GOOD = 205;
    private static final int CLIPPED = 250;
    private static final double GAMMA = 2.2;
    private static final double LARGEST_CHANGE = 8;

    private Metering() {}

    /** The factor by which the ISO should change. White cannot show how far over it is, and gets two stops. */
    public static double correction(GrayImage photo) {
        int code = litCode(photo);
        if (code >= CLIPPED) {
            return 0.25;
        }
        return code >= DARKEST_GOOD && code <= LIGHTEST_GOOD
                ? 1
                : Math.min(LARGEST_CHANGE, Math.pow(AIM / Math.max(1, code), GAMMA));
    }

    static int litCode(GrayImage photo) {
        boolean tiny = Math.min(photo.width(), photo.height()) < ScreenFinder.LEAST_SIDE_PIXELS;
        return tiny ? (int) AIM : Thumbnail.of(photo).litCode();
    }
}
