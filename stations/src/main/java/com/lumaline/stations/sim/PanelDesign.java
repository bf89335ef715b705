package com.lumaline.stations.sim;

import com.lumaline.patterns.Primaries;
import java.util.function.DoubleUnaryOperator;

/** The physical figures of one simulated unit. A product sets them, habits make some awkward, and a defect spoils one. */
final class PanelDesign {
    /** The most that a tenth of the screen gives, cold. */
    double peakNits;

    /** The most that the power supply allows the whole screen, cold. */
    double fullScreenNits;

    /** The shares of its light that a hot patch, and a hot full screen, lose. */
    double patchDroop = 0.02;

    double fullScreenDroop = 0.25;

    /** This unit's light over that of its design. */
    double gain = 1;

    /** How far this unit, and the probe's seating on it, may stray from the design: 1 for the usual spread. */
    double spread = 1;

    /** The time from being put on the fixture to the first picture. */
    double wakeSeconds = 0.4;

    /** After any change of signal, the time until the screen blanks, and how long it stays so. */
    double blankAfterSeconds;

    double blankSeconds = 0.15;

    /** How long "HDR on" is shown after entering HDR, and whether it is under the probe or in a corner. */
    double bannerSeconds = 0.5;

    boolean bannerCoversCentre;

    /** The time constant of the backlight's fall. */
    double dimmingSeconds = 0.05;

    /** The share by which a new white at the peak starts too bright, and the time constant with which that sags. */
    double boost = 0.005;

    double boostSeconds = 0.2;

    /** The share of the peak above which light is rolled off, not clipped. */
    double knee = 0.97;

    /** The backlight's pulses in HDR. A depth of 1 switches it right off. */
    double pwmHz = 1900;

    double pwmDepth = 0.005;

    /** The standard deviation of a reading of this unit, as a share and near black, and the time that a dark one takes. */
    double meterNoise = 0.001;

    double meterDarkNoiseNits = 1e-5;
    double darkReadingSeconds = 0.2;

    /** White over black with the backlight held steady. Infinite for an emissive panel. */
    double contrast = 3000;

    /** The backlight behind a black centre, as a share of the brightest pixel: a fixed part, and one that grows with the lit area. */
    double spill = 0.15;

    double bloom = 0.3;
    double blackNits = 0.0001;

    /** The dimming zones across and down. With none, the backlight behind the probe follows the pixel under it. */
    int zoneColumns;

    int zoneRows;

    /** A lit zone's backlight over what its brightest pixel needs, and the least that it is, as a share of the peak. */
    double headroom = 1;

    double leastBacklight;

    /** The share of the picture's mean light that the glass scatters onto every pixel. */
    double veil;

    /** In the corners: the light over that of the centre, and the same for what the backlight leaks. */
    double cornerGain = 1;

    double cornerLeak = 1;

    /** In HDR: the light over what the signal asks, the same for blue alone, and the saturation of colours. */
    double tracking = 1;

    double blueGain = 1;
    double saturation = 1;

    /** In HDR: light under this is shown as black, and this is added to black. */
    double crushedNits;

    double raisedNits;

    /** The share by which a dim part of the picture brightens when a bright one appears elsewhere. */
    double pumping;

    Primaries primaries = Primaries.of(0.677, 0.317, 0.267, 0.678, 0.149, 0.057);

    /** The light of a pure colour against its share of white. Panels with a white sub-pixel have less than 1. */
    double colourStrength = 1;

    /** The time constant of the light's rise in HDR, where the backlight has to follow. */
    double riseSeconds = 0.02;

    /** The time constant of a change of gray in SDR, and the share of the step by which it is overdriven. */
    double responseSeconds = 0.0012;

    double overdrive = 0.01;

    /** The share of its light that a pixel loses in a second without a refresh. */
    double sagPerSecond = 0.3;

    /** The most by which a refresh comes early or late. */
    double jitterSeconds = 0.00002;

    /** The share by which smooth upright bands are lighter and darker than the mean. Only the camera sees them. */
    double mura;

    /** One frame in this many is lost at high rates; 0 for none. */
    int dropsEvery;

    /** Only above this rate does a weak scaler fail to keep up. */
    double dropsAboveHz = 100;

    boolean variableInSdr = true;
    boolean variableInHdr = true;
    boolean banding;
    boolean stuckInSdr;
    double roomOffsetCelsius;

    /** From the code that is drawn to the one that the panel acts on. */
    DoubleUnaryOperator link = DoubleUnaryOperator.identity();

    /** Light of the room that gets past the probe's hood. */
    double strayNits;

    int minHz = 48;
    int maxHz = 144;

    double declaredPeakNits;
    int declaredTransfers = 0b101;
    long declaredSerial;
    boolean badChecksum;
}
