package com.lumaline.stations.sim;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pixel;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.signal.Signal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The light under the probe on a simulated panel: its transfer function, gamut, power limit, heat and dimming. */
final class VirtualPanel {
    static final double HEATING_SECONDS = 1200;
    static final int FULL_BRIGHTNESS = 100;

    private static final double COOLING_SECONDS = 8;
    private static final double FREE_AREA = 0.1;
    private static final double SDR_GAMMA = 2.2;
    private static final double AT_PEAK = 0.9;
    private static final int SLICES = 30;
    private static final double PUMPING_RATIO = 10;

    /**
     * What a picture asks of the panel, kept because stars have hundreds of colours.
     *
     * @param drive that of the pixel under the probe
     * @param load the draw on the power supply: 0 up to a tenth of the screen at its peak, 1 for all of it
     */
    private record Demand(
            Picture picture,
            List<Object> state,
            double[] drive,
            double load,
            double brightestNits,
            double meanNits,
            double backlightNits) {}

    private final PanelDesign design;
    private final VirtualClock clock;
    private final ColourSpace container = new ColourSpace(Primaries.BT2020);
    private final ColourSpace own;
    private Refreshes showing = Refreshes.still(Picture.of(new Raster(new Size(1, 1), new int[1])), 0);
    private final Scaler scaler;
    private final Glow glow;
    private Place place = Place.CENTRE;
    private @Nullable Demand demand;
    private int brightness = 80;
    private double patchHeat;
    private double screenHeat;
    private double heatedUntilSeconds;

    VirtualPanel(PanelDesign design, VirtualClock clock) {
        this.design = design;
        this.clock = clock;
        this.own = new ColourSpace(design.primaries);
        this.scaler = new Scaler(design, clock.seconds());
        this.glow = new Glow(design, scaler);
        this.heatedUntilSeconds = clock.seconds();
    }

    PanelDesign design() {
        return design;
    }

    void receive(Signal signal) {
        heat();
        scaler.receive(signal, clock.seconds());
    }

    void show(Picture next) {
        change(Refreshes.still(next, clock.seconds()));
    }

    void play(List<Picture> pictures, List<Sequence.Beat> beats) {
        change(new Refreshes(pictures, beats, clock.seconds()));
    }

    private void change(Refreshes next) {
        glow.change(steady(showing.first()), clock.seconds(), inHdr());
        showing = next;
    }

    void moveProbe(Place next) {
        heat();
        place = next;
    }

    int brightness() {
        return brightness;
    }

    void setBrightness(int level) {
        heat();
        brightness = level;
    }

    boolean inHdr() {
        return scaler.receivesPq() && !design.stuckInSdr;
    }

    double shownSinceSeconds() {
        return showing.beganSeconds();
    }

    List<Refreshes.Refresh> refreshesUntil(double seconds, Random noise) {
        return showing.until(seconds, design, inHdr() ? design.variableInHdr : design.variableInSdr, noise);
    }

    /** The light at this moment, between the pulses of PWM. Of a sequence, that of its first picture. */
    Xyz light() {
        return glow.at(steady(showing.first()), clock.seconds(), inHdr());
    }

    /** The mean light from now on, for this long. */
    Xyz lightFor(double seconds) {
        Glow.Steady steady = steady(showing.first());
        double from = clock.seconds();
        Xyz sum = new Xyz(0, 0, 0);
        for (int slice = 0; slice < SLICES; slice++) {
            sum = sum.plus(glow.at(steady, from + seconds * (slice + 0.5) / SLICES, inHdr()));
        }
        return sum.times((inHdr() ? glow.pulsing(from, from + seconds) : 1) / SLICES);
    }

    /** What blanking and PWM leave of the light in one sample of a fast probe. */
    double modulation(double fromSeconds, double toSeconds) {
        if (scaler.dark(fromSeconds)) {
            return 0;
        }
        return inHdr() ? glow.pulsing(fromSeconds, toSeconds) : 1;
    }

    /** The light that a picture settles to. */
    Xyz lightOf(Picture picture) {
        Glow.Steady steady = steady(picture);
        return steady.emitted()
                .plus(Xyz.of(Chromaticity.D65, design.blackNits + steady.backlightNits() / design.contrast));
    }

    /** The luminance of a small patch of one gray. */
    double nitsOf(Rgb gray) {
        return design.gain * strongest(drive(gray));
    }

    private Glow.Steady steady(Picture picture) {
        heat();
        Demand asked = demand(picture);
        double[] drive = asked.drive;
        double strongest = strongest(drive);
        double allowed =
                design.peakNits + asked.load * (Math.min(design.fullScreenNits, design.peakNits) - design.peakNits);
        double gain = design.gain
                * Math.min(1, allowed / Math.max(strongest, 1e-9))
                * (1 - design.patchDroop * patchHeat)
                * (1 - design.fullScreenDroop * screenHeat)
                * (inCorner() ? design.cornerGain : 1)
                * (asked.brightestNits > PUMPING_RATIO * strongest ? 1 + design.pumping : 1);
        double purity = strongest == 0 ? 0 : 1 - Arrays.stream(drive).min().orElseThrow() / strongest;
        Xyz emitted = own.xyz(drive)
                .times(gain * (1 - purity * (1 - design.colourStrength)))
                .plus(Xyz.of(Chromaticity.D65, design.veil * asked.meanNits + (inHdr() ? design.raisedNits : 0)));
        return new Glow.Steady(
                emitted,
                asked.backlightNits * (inCorner() ? design.cornerLeak : 1),
                strongest > design.knee * AT_PEAK * design.peakNits);
    }

    /** What a colour asks of the panel's own red, green and blue, in cd/m² of white, held to its gamut and peak. */
    private double[] drive(Rgb colour) {
        double[] codes = DoubleStream.of(colour.red(), colour.green(), colour.blue())
                .map(design.link)
                .toArray();
        if (!inHdr()) {
            double sdrWhiteNits = 40 + 3 * brightness;
            return Arrays.stream(codes)
                    .map(code -> sdrWhiteNits * Math.pow(code / Rgb.MAX_CODE, SDR_GAMMA))
                    .toArray();
        }
        double[] asked =
                own.rgb(container.xyz(Arrays.stream(codes).map(Pq::nits).toArray()));
        double gray = Arrays.stream(asked).average().orElseThrow();
        asked[2] *= design.blueGain;
        return Arrays.stream(asked)
                .map(nits -> design.tracking * (nits + (design.saturation - 1) * (nits - gray)))
                .map(nits -> nits <= design.crushedNits ? 0 : mapped(nits))
                .toArray();
    }

    /** Follows the signal up to the knee, and then bends towards the peak. */
    private double mapped(double nits) {
        double knee = design.knee * design.peakNits;
        double room = design.peakNits - knee;
        return nits <= knee ? nits : knee + (room == 0 ? 0 : room * (1 - Math.exp((knee - nits) / room)));
    }

    private Demand demand(Picture picture) {
        List<Object> state = List.of(place, inHdr(), brightness);
        if (demand == null || !demand.state.equals(state) || !demand.picture.equals(picture)) {
            Map<Rgb, Double> nits = new HashMap<>();
            ToDoubleFunction<Rgb> nitsOf = colour -> nits.computeIfAbsent(colour, each -> strongest(drive(each)));
            double mean = picture.shares().entrySet().stream()
                    .mapToDouble(part -> part.getValue() * nitsOf.applyAsDouble(part.getKey()))
                    .sum();
            double brightest = Collections.max(nits.values());
            Pixel probe = place.on(picture.size());
            double own = design.zoneColumns == 0
                    ? nitsOf.applyAsDouble(picture.at(probe))
                    : picture.inZoneOf(probe, design.zoneColumns, design.zoneRows).stream()
                            .mapToDouble(nitsOf)
                            .max()
                            .orElseThrow();
            double lit = 1 - picture.shares().getOrDefault(Rgb.BLACK, 0.0);
            double zone = own > 0 ? Math.max(design.headroom * own, design.leastBacklight * design.peakNits) : 0;
            double backlight =
                    Math.min(design.peakNits, Math.max(zone, brightest * (design.spill + design.bloom * lit)));
            double load = Math.max(0, (mean / design.peakNits - FREE_AREA) / (1 - FREE_AREA));
            demand = new Demand(picture, state, drive(picture.at(probe)), load, brightest, mean, backlight);
        }
        return demand;
    }

    private boolean inCorner() {
        return place == Place.TOP_RIGHT || place == Place.BOTTOM_LEFT;
    }

    private void heat() {
        Picture picture = showing.first();
        double seconds = clock.seconds() - heatedUntilSeconds;
        heatedUntilSeconds = clock.seconds();
        patchHeat = approach(patchHeat, strongest(demand(picture).drive) / design.peakNits, seconds);
        screenHeat = approach(screenHeat, demand(picture).load, seconds);
    }

    private static double approach(double heat, double target, double seconds) {
        return target + (heat - target) * Math.exp(-seconds / (target > heat ? HEATING_SECONDS : COOLING_SECONDS));
    }

    private static double strongest(double[] drive) {
        return Math.max(drive[0], Math.max(drive[1], drive[2]));
    }
}
