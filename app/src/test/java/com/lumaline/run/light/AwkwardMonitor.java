package com.lumaline.run.light;

import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.stations.sim.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * A DCI-P3 monitor that shares nothing with the simulated bench, and is harsher: its habits are steps, which give no trend
 * to warn of them. Times are in seconds on whichever clock drives it. As it comes, it is a quick DisplayHDR 600 panel.
 */
public final class AwkwardMonitor {
    private static final double BLANK_NITS = 0.002;
    private static final double BANNER_NITS = 140;
    private static final double BRIGHT_NITS = 100;
    private static final double SLEEPS_AFTER_SECONDS = 30;

    /** Under the corner boxes' 400 cd/m², and over the tunnel's outer ring. */
    private static final int BOX_CODE = 660;

    private static final int SLICES = 15;

    /** A picture, by its centre and its top left corner. */
    private record Shown(double seconds, Rgb centre, Rgb corner) {
        boolean black() {
            return centre.equals(Rgb.BLACK) && corner.equals(Rgb.BLACK);
        }
    }

    /** The most that a patch and a full screen give, by the time for which they have been shown. */
    public volatile DoubleUnaryOperator patchNits = seconds -> 680;

    public volatile DoubleUnaryOperator fullScreenNits = seconds -> 660;
    public volatile double blackNits = 0.03;

    /** What the corner boxes add to the black between them. */
    public volatile double cornerGlowNits;

    public volatile double blueShare = 1;

    /** From the first picture: until it gives light, and until it leaves SDR. */
    public volatile double wakeSeconds;

    public volatile double sdrSeconds;

    /** After each change of signal, in this order. */
    public volatile double blankAfterSeconds;

    public volatile double blankSeconds;
    public volatile double bannerSeconds;

    /** After a bright picture the backlight stays full on for this long. */
    public volatile double backlightHoldSeconds;

    /** After half a minute of black it sleeps, and takes this long to wake. */
    public volatile double sleepSeconds;

    public volatile double latencySeconds = 0.03;

    /** When else it is dark, or in SDR. */
    public volatile DoublePredicate darkAt = seconds -> false;

    public volatile DoublePredicate sdrAt = seconds -> false;

    /** The meter's noise, in each channel, and the time that it takes for light and for black. */
    public volatile double noise = 0.003;

    public volatile double readingSeconds = 0.15;
    public volatile double darkReadingSeconds = 0.15;

    private final Random random;
    private final List<Shown> pictures = new ArrayList<>(List.of(new Shown(-1e6, Rgb.BLACK, Rgb.gray(1))));
    private final List<Double> signalChanges = new ArrayList<>();

    public AwkwardMonitor(long seed) {
        random = new Random(seed);
    }

    public synchronized void show(double seconds, Rgb centre, Rgb corner) {
        Shown last = pictures.get(pictures.size() - 1);
        boolean idle = pictures.size() == 1 && centre.equals(Rgb.BLACK);
        if (!idle && !(centre.equals(last.centre) && corner.equals(last.corner))) {
            pictures.add(new Shown(seconds, centre, corner));
        }
    }

    public synchronized void changeSignal(double seconds) {
        signalChanges.add(seconds);
    }

    /** How long a reading takes that begins now. */
    public synchronized double readingSeconds(double seconds) {
        return at(seconds + readingSeconds).y() < 1 ? darkReadingSeconds : readingSeconds;
    }

    /** What the meter reads between two times. */
    public synchronized Xyz read(double from, double to) {
        Xyz sum = new Xyz(0, 0, 0);
        for (int slice = 0; slice < SLICES; slice++) {
            sum = sum.plus(at(from + (to - from) * (slice + 0.5) / SLICES).times(1.0 / SLICES));
        }
        double all = 1 + noise * random.nextGaussian();
        return new Xyz(noisy(sum.x() * all), noisy(sum.y() * all), noisy(sum.z() * all));
    }

    private double noisy(double value) {
        return value * (1 + noise / 3 * random.nextGaussian());
    }

    private Xyz at(double seconds) {
        int index = pictures.size() - 1;
        while (pictures.get(index).seconds > seconds - latencySeconds) {
            index--;
        }
        Shown now = pictures.get(index);
        double age = seconds - latencySeconds - now.seconds;
        if (index == 0 || dark(seconds, index, age)) {
            return light(0, 0, 0, BLANK_NITS);
        }
        if (afterChange(seconds, blankAfterSeconds + blankSeconds, bannerSeconds)) {
            return light(0, 0, 0, BANNER_NITS);
        }
        boolean sdr = seconds < pictures.get(1).seconds + sdrSeconds || sdrAt.test(seconds);
        double most = (now.corner.equals(now.centre) ? fullScreenNits : patchNits).applyAsDouble(age);
        DoubleUnaryOperator transfer = code -> sdr ? 300 * Math.pow(code / 1023, 2.2) : Pq.nits(code);
        double[] asked = {
            transfer.applyAsDouble(now.centre.red()),
            transfer.applyAsDouble(now.centre.green()),
            transfer.applyAsDouble(now.centre.blue())
        };
        double scale = Math.min(1, most / Math.max(1e-9, Math.max(asked[0], Math.max(asked[1], asked[2]))));
        double black = blackNits + (now.corner.green() > BOX_CODE ? cornerGlowNits : 0);
        return light(scale * asked[0], scale * asked[1], scale * asked[2], backlightHeld(seconds, index) ? 0.6 : black);
    }

    private boolean dark(double seconds, int index, double age) {
        Shown before = pictures.get(index - 1);
        boolean slept = before.black() && pictures.get(index).seconds - before.seconds > SLEEPS_AFTER_SECONDS;
        return seconds < pictures.get(1).seconds + wakeSeconds
                || afterChange(seconds, blankAfterSeconds, blankSeconds)
                || (slept && age < sleepSeconds)
                || darkAt.test(seconds);
    }

    private boolean afterChange(double seconds, double after, double length) {
        return signalChanges.stream().anyMatch(at -> seconds >= at + after && seconds < at + after + length);
    }

    private boolean backlightHeld(double seconds, int index) {
        for (int next = index; next > 1 && pictures.get(next).seconds > seconds - backlightHoldSeconds; next--) {
            if (Pq.nits(pictures.get(next - 1).centre.green()) > BRIGHT_NITS) {
                return true;
            }
        }
        return false;
    }

    /** BT.2020 to linear P3, clipped, then P3 to XYZ, with the matrices of ITU-R BT.2407 and SMPTE EG 432-1. */
    private Xyz light(double r, double g, double b, double floor) {
        double red = floor + Math.max(0, 1.34358 * r - 0.28218 * g - 0.06140 * b);
        double green = floor + Math.max(0, -0.06530 * r + 1.07579 * g - 0.01049 * b);
        double blue = floor + blueShare * Math.max(0, 0.00282 * r - 0.01960 * g + 1.01678 * b);
        return new Xyz(
                0.48657 * red + 0.26567 * green + 0.19822 * blue,
                0.22897 * red + 0.69174 * green + 0.07929 * blue,
                0.04511 * green + 1.04394 * blue);
    }
}
