package com.lumaline.stations.sim;

import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;

/** The one physical thing that is wrong with a unit such as {@code DEMO-DIM-1}, or with the bench under it. */
enum Defect {
    DIM,
    SAG,
    FADE,
    UNSTABLE,
    POWER,
    DROOP,
    BLACK,
    HALO,
    GAMUT,
    BLUE,
    PALE,
    SLOW,
    BANDING,
    FLICKER,
    RIPPLE,
    LAG,
    OVERSHOOT,
    DROP,
    FASTDROP,
    JITTER,
    FIXED,
    HDRFIXED,
    NARROW,
    CHECKSUM,
    NOPQ,
    HLG,
    SERIAL,
    SDR,
    HOT,
    EIGHTBIT,
    LIMITED,
    CRUSHED,
    CURVE,
    LATE,
    RELOCK,
    METER,
    STRAY,
    CORNER,
    HEADROOM,
    FLOOR,
    VEIL,
    TINT,
    TRACK,
    LOWPEAK,
    P92,
    BLEED,
    RAISED,
    CRUSH,
    PUMP,
    VIVID;

    /** How far towards its final heat a panel is after 26.5 minutes. */
    private static final double HEAT_BEFORE_MINUTE_27 = 1 - Math.exp(-26.5 * 60 / VirtualPanel.HEATING_SECONDS);

    /** Limited range puts black at code 64 and white at 940. */
    private static final double LIMITED_BLACK = 64;

    private static final double LIMITED_SPAN = 940 - LIMITED_BLACK;

    void spoil(PanelDesign unit) {
        // Little enough that every such unit is bad.
        unit.spread = 0.3;
        switch (this) {
            case SAG -> {
                unit.peakNits *= 0.8;
                unit.boost = 0.25;
                unit.boostSeconds = 3;
            }
            case DIM -> unit.peakNits *= 0.8;
            case FADE -> {
                exact(unit);
                unit.peakNits = 640;
                unit.patchDroop = (1 - 600.0 / 640) / HEAT_BEFORE_MINUTE_27;
            }
            case UNSTABLE -> {
                unit.peakNits *= 1.2;
                unit.declaredPeakNits *= 1.2;
                unit.patchDroop = 0.15;
            }
            case POWER -> unit.fullScreenNits *= 0.8;
            case DROOP -> {
                exact(unit);
                unit.peakNits = unit.fullScreenNits;
                unit.patchDroop = 0;
                unit.fullScreenDroop = (1 - 350 / unit.fullScreenNits) / HEAT_BEFORE_MINUTE_27;
            }
            case BLACK -> {
                unit.spill = 1;
                unit.blackNits *= 10;
            }
            case HALO -> {
                unit.spill = 0;
                unit.bloom = 4.1;
            }
            case GAMUT -> unit.primaries = Primaries.of(0.648, 0.330, 0.297, 0.615, 0.149, 0.057);
            case BLUE -> unit.primaries = Primaries.of(0.684, 0.314, 0.250, 0.695, 0.149, 0.071);
            case PALE -> unit.colourStrength = 0.5;
            case SLOW -> unit.riseSeconds = 0.075;
            case BANDING -> unit.banding = true;
            case FLICKER -> unit.sagPerSecond = 4;
            case RIPPLE -> unit.sagPerSecond = 1.1;
            case LAG -> unit.responseSeconds = 0.0035;
            case OVERSHOOT -> unit.overdrive = 0.15;
            case DROP, FASTDROP -> dropFrames(unit);
            case JITTER -> unit.jitterSeconds = 0.0012;
            case FIXED -> unit.variableInSdr = false;
            case HDRFIXED -> unit.variableInHdr = false;
            case NARROW -> unit.maxHz = 120;
            case CHECKSUM -> unit.badChecksum = true;
            case NOPQ -> unit.declaredTransfers = 0b001;
            case HLG -> unit.declaredTransfers |= 0b1000;
            case SERIAL -> unit.declaredSerial++;
            case SDR -> unit.stuckInSdr = true;
            case HOT -> unit.roomOffsetCelsius = 5;
            case CORNER, HEADROOM, FLOOR, VEIL, TINT, TRACK, LOWPEAK, P92, BLEED, RAISED, CRUSH, PUMP, VIVID ->
                spoilForLaterRevisions(unit);
            case EIGHTBIT, LIMITED, CRUSHED, CURVE, LATE, RELOCK, METER, STRAY -> spoilBench(unit);
        }
    }

    private void dropFrames(PanelDesign unit) {
        unit.dropsEvery = 29;
        unit.dropsAboveHz = this == DROP ? unit.dropsAboveHz : 200;
    }

    private void spoilBench(PanelDesign unit) {
        switch (this) {
            case EIGHTBIT -> unit.link = code -> Math.round(code * 255.0 / Rgb.MAX_CODE) * (Rgb.MAX_CODE / 255.0);
            case LIMITED -> unit.link = code -> LIMITED_BLACK + code * LIMITED_SPAN / Rgb.MAX_CODE;
            case CRUSHED ->
                unit.link = code -> Math.max(0, Math.min(1, (code - LIMITED_BLACK) / LIMITED_SPAN)) * Rgb.MAX_CODE;
            case CURVE -> unit.link = code -> code + 25 * Math.sin(Math.PI * Math.min(1, code / 700));
            case LATE -> unit.riseSeconds = 0.25;
            case RELOCK -> unit.blankSeconds = 25;
            case METER -> unit.meterNoise = 0.025;
            case STRAY -> unit.strayNits = 0.06;
            default -> throw new IllegalStateException(this + " is a defect of the unit");
        }
    }

    private void spoilForLaterRevisions(PanelDesign unit) {
        switch (this) {
            case CORNER -> unit.cornerGain = 0.6;
            case HEADROOM -> unit.headroom = 20;
            case FLOOR -> unit.leastBacklight = 0.45;
            case VEIL -> unit.veil = 5e-6;
            case TINT -> unit.blueGain = 1.5;
            case TRACK -> unit.tracking = 1.33;
            case LOWPEAK -> unit.declaredPeakNits *= 0.8;
            case P92 -> unit.primaries = Primaries.of(0.660, 0.324, 0.279, 0.660, 0.149, 0.057);
            case BLEED -> unit.cornerLeak = 4;
            case RAISED -> unit.raisedNits = 0.03;
            case CRUSH -> unit.crushedNits = 0.2;
            case PUMP -> unit.pumping = 0.2;
            case VIVID -> unit.saturation = 1.5;
            default -> throw new IllegalStateException(name());
        }
    }

    /** For a defect that must cross its limit in one particular minute. */
    private static void exact(PanelDesign unit) {
        unit.spread = 0;
        unit.knee = 1;
        unit.meterNoise = 1e-4;
    }
}
