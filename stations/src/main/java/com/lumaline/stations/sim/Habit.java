package com.lumaline.stations.sim;

import java.util.function.DoubleBinaryOperator;

/** Something that good monitors and meters do, as a unit such as {@code DEMO-WAKE-1} does it at its worst. */
enum Habit {
    WAKE,
    BLANK,
    BANNER,
    GLOW,
    BOOST,
    TONE,
    PWM,
    NOISE,
    SLOWBLACK,
    MURA;

    /** @param between draws this unit's figure from a range */
    void give(PanelDesign unit, DoubleBinaryOperator between) {
        switch (this) {
            case WAKE -> unit.wakeSeconds = between.applyAsDouble(4, 12);
            case BLANK -> {
                unit.blankAfterSeconds = between.applyAsDouble(0, 0.9);
                unit.blankSeconds = between.applyAsDouble(1.5, 3);
            }
            case BANNER -> {
                unit.bannerSeconds = between.applyAsDouble(3, 8);
                unit.bannerCoversCentre = between.applyAsDouble(0, 1) < 0.5;
            }
            case GLOW -> unit.dimmingSeconds = between.applyAsDouble(0.5, 4);
            case BOOST -> {
                unit.boost = between.applyAsDouble(0.04, 0.09);
                unit.boostSeconds = between.applyAsDouble(0.3, 3);
            }
            case TONE -> unit.knee = between.applyAsDouble(0.4, 0.7);
            case PWM -> {
                unit.pwmHz = between.applyAsDouble(400, 1000);
                unit.pwmDepth = 1;
            }
            case NOISE -> {
                unit.meterNoise = between.applyAsDouble(0.005, 0.01);
                unit.meterDarkNoiseNits *= 5;
            }
            case SLOWBLACK -> unit.darkReadingSeconds = between.applyAsDouble(1.5, 4);
            case MURA -> unit.mura = between.applyAsDouble(0.02, 0.05);
        }
    }
}
