package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.stations.camera.GrayImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Two photographs of the jitter pattern, compared zone by zone (9.5). Differences are in 8-bit codes, scaled to the
 * centre's gray, because vignette shrinks them in the corners.
 *
 * @param screen where the screen is in the first photograph
 * @param exposureShift the change that the whole screen shares, which the zones' differences leave out
 * @param standingSteps for each pair of zones side by side, the step at their border that both photographs show
 * @param sureSteps for each of those, how large it is at least, whatever mura the panel has
 * @param errorCodes how far noise may have moved the difference of a zone
 * @param guttered both photographs show the black lines between the rows
 */
public record JitterPair(
        Outline screen,
        double firstGray,
        double secondGray,
        double exposureShift,
        List<Zone> zones,
        List<Double> standingSteps,
        List<Double> sureSteps,
        double errorCodes,
        boolean guttered) {
    static final double SAME_PLACE_WITHIN = 0.015;

    private static final double STANDARD_ERRORS = 3;
    private static final double MOST_NOISE_CODES = 0.2;

    /** The shutter may leave one odd zone in each photograph. */
    private static final int ODD_ZONES = 2;

    /** One zone, in the box's order, with the second photograph's gray less the first's. */
    public record Zone(Outline outline, double difference) {}

    public JitterPair {
        zones = List.copyOf(zones);
        standingSteps = List.copyOf(standingSteps);
        sureSteps = List.copyOf(sureSteps);
    }

    /** A pair whose figures are exact. */
    public JitterPair(
            Outline screen,
            double firstGray,
            double secondGray,
            double exposureShift,
            List<Zone> zones,
            List<Double> standingSteps) {
        this(
                screen,
                firstGray,
                secondGray,
                exposureShift,
                zones,
                standingSteps,
                standingSteps.stream().map(Math::abs).toList(),
                0,
                true);
    }

    public static JitterPair measure(GrayImage first, GrayImage second, Grid grid) throws UnusablePhotoException {
        return measure(first, second, grid, Optional.empty());
    }

    /** @param flat takes the panel's mura out of the standing steps */
    public static JitterPair measure(GrayImage first, GrayImage second, Grid grid, Optional<FlatField> flat)
            throws UnusablePhotoException {
        if (first.width() != second.width() || first.height() != second.height()) {
            throw new UnusablePhotoException(
                    "The two photographs differ in size. Take both with the same camera settings.");
        }
        if (Arrays.equals(first.codes(), second.codes())) {
            throw new UnusablePhotoException(
                    "The two photographs are the same picture, which proves nothing. Take a second one.");
        }
        View one = screenOf(first, grid, "First");
        View other = screenOf(second, grid, "Second");
        if (one.outline().offset(other.outline()) > SAME_PLACE_WITHIN) {
            throw new UnusablePhotoException("The screen is in different places in the two photographs. Use a tripod.");
        }
        // Mura moves with the screen and vignette stays with the lens, so following half of a shake leaves least of
        // either.
        JitterZones a = JitterZones.of(new View(first, one.outline().toward(other.outline(), 0.25)), grid);
        JitterZones b = JitterZones.of(new View(second, other.outline().toward(one.outline(), 0.25)), grid);
        double gray = (a.centreGray() + b.centreGray()) / 2;
        double[] differences = IntStream.range(0, grid.cells())
                .mapToDouble(zone -> atCentre(b.gray(zone) - a.gray(zone), (a.gray(zone) + b.gray(zone)) / 2, gray))
                .toArray();
        requireEvenDifferences(a, b);
        double shift = sharedShift(differences);
        List<Zone> zones = IntStream.range(0, grid.cells())
                .mapToObj(zone -> new Zone(one.cell(grid, zone).outline(), differences[zone] - shift))
                .toList();
        Borders inFirst = Borders.of(a.screen(), grid);
        Borders inSecond = Borders.of(b.screen(), grid);
        double noise = Math.max(Math.hypot(a.noise(), b.noise()), inFirst.scatterFrom(inSecond));
        // Scaling to the centre's gray enlarges the noise of the corners too.
        double error = atCentre(STANDARD_ERRORS * noise, Ranks.quantile(Arrays.stream(a.grays()), 0.2), gray);
        if (flat.isPresent()) {
            Borders shading = Borders.of(flat.get().matching(first, one.outline()), grid);
            inFirst = inFirst.over(shading);
            inSecond = inSecond.over(shading);
        }
        return new JitterPair(
                one.outline(),
                a.centreGray(),
                b.centreGray(),
                shift,
                zones,
                inBoth(grid, gray, inFirst::stepInto, inSecond::stepInto),
                inBoth(grid, gray, inFirst::sureStepInto, inSecond::sureStepInto),
                error,
                a.hasGutters() && b.hasGutters());
    }

    /** At each border between two zones side by side, what two photographs share of a step, in codes at the centre. */
    private static List<Double> inBoth(Grid grid, double gray, IntToDoubleFunction one, IntToDoubleFunction other) {
        return IntStream.range(0, grid.cells())
                .filter(zone -> zone % grid.columns() > 0)
                .mapToObj(zone -> gray * shared(one.applyAsDouble(zone), other.applyAsDouble(zone)))
                .toList();
    }

    private static View screenOf(GrayImage photo, Grid grid, String which) throws UnusablePhotoException {
        try {
            View screen = GridPlacement.forJitter(photo, grid);
            JitterZones.of(screen, grid).requirePattern();
            return screen;
        } catch (UnusablePhotoException e) {
            throw new UnusablePhotoException(which + " photograph: " + e.reason());
        }
    }

    private static double atCentre(double difference, double localGray, double centreGray) {
        return difference * centreGray / Math.max(localGray, centreGray / 2);
    }

    /** Jitter moves light from one zone to another, so what all zones gain or lose is the camera's doing. */
    private static double sharedShift(double[] differences) {
        double[] sorted = Arrays.stream(differences).sorted().toArray();
        double least = shared(sorted[ODD_ZONES], sorted[sorted.length - 1 - ODD_ZONES]);
        return least == 0
                ? 0
                : Ranks.median(Arrays.stream(sorted).filter(difference -> Math.abs(difference - least) < 0.6));
    }

    /** The part that two signed figures have in common. */
    static double shared(double one, double other) {
        return one * other <= 0 ? 0 : Math.copySign(Math.min(Math.abs(one), Math.abs(other)), one);
    }

    /** A frame lights its whole zone alike. Zones that change in part only lie on another grid, which would dilute them. */
    private static void requireEvenDifferences(JitterZones a, JitterZones b) throws UnusablePhotoException {
        double noise = Math.hypot(a.noise(), b.noise());
        if (noise > MOST_NOISE_CODES) {
            throw new UnusablePhotoException(
                    "The photographs are too noisy to tell one code from the next. Lower the ISO or move closer.");
        }
        long uneven = IntStream.range(0, a.grid().cells())
                .filter(zone -> Math.abs(a.unevenness(zone) - b.unevenness(zone))
                        > 1.5 + 8 * noise + 0.2 * Math.abs(a.gray(zone) - b.gray(zone)))
                .count();
        if (uneven > ODD_ZONES) {
            throw new UnusablePhotoException(
                    "The differences do not follow the zones of this rate. Check the rate, and defocus until no moiré shows.");
        }
    }
}
