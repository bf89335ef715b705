package com.lumaline.standards.adaptivesync;

import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Judges jitter at one video rate from a pair of photographs (9.5). The readings' variant is the rate's label. */
public final class Jitter {
    private static final String GRAY = "jitter-gray";
    private static final String SHIFT = "jitter-shift";
    private static final String ZONE = "jitter-zone";
    private static final String STEP = "jitter-step";
    private static final String SURE_STEP = "jitter-sure-step";
    private static final String ERROR = "jitter-error";
    private static final String CODES = "codes";
    private static final Limit LIMIT = new Limit(Comparison.AT_MOST, 2, "zones");

    /** The share of borders that must step by twice the table's figure to make a checkerboard. */
    private static final double CHECKERBOARD_SHARE = 0.25;

    /** The borders of the two zones that 9.5 allows. Mura does not step by four times the table's figure at more. */
    private static final int ODD_BORDERS = 4;

    private Jitter() {}

    public static List<Reading> readings(JitterPair pair, VideoRate rate, double seconds) {
        BiFunction<String, Double, Reading> reading =
                (test, codes) -> Reading.of(test, rate.label(), seconds, codes, CODES);
        List<Reading> readings = new ArrayList<>();
        readings.add(reading.apply(GRAY, pair.firstGray()));
        readings.add(reading.apply(GRAY, pair.secondGray()));
        readings.add(reading.apply(SHIFT, pair.exposureShift()));
        pair.zones().forEach(zone -> readings.add(reading.apply(ZONE, zone.difference())));
        pair.standingSteps().forEach(step -> readings.add(reading.apply(STEP, step)));
        pair.sureSteps().forEach(step -> readings.add(reading.apply(SURE_STEP, step)));
        readings.add(reading.apply(ERROR, pair.errorCodes()));
        return readings;
    }

    /** The check's value is the number of zones over the table's figure. Readings of other tests and rates are ignored. */
    public static Check judge(List<Reading> readings, VideoRate rate) {
        Requirement requirement = requirement(rate);
        double[] grays = values(readings, GRAY, rate);
        double[] zones = values(readings, ZONE, rate);
        if (grays.length != 2 || zones.length != Grid.of(rate).cells()) {
            return requirement.incomplete(LIMIT, "Needs one pair of photographs.");
        }
        if (Arrays.stream(zones).anyMatch(difference -> !Double.isFinite(difference))) {
            return invalid(rate, "A zone's difference is not a number.");
        }
        for (double gray : grays) {
            if (Math.round(gray) < JitterTable.DARKEST_GRAY || Math.round(gray) > JitterTable.LIGHTEST_GRAY) {
                return invalid(
                        rate,
                        "The centre gray is " + Math.round(gray) + ", and must be 100 to 210. "
                                + (gray < JitterTable.DARKEST_GRAY ? "Raise" : "Lower") + " the ISO.");
            }
        }
        int gray = centreGray(grays[0], grays[1]);
        int failing = JitterTable.failingDifference(gray, rate);
        if (countOver(values(readings, SHIFT, rate), failing) > 0) {
            return invalid(rate, "One photograph is lighter all over. Use manual exposure and steady room light.");
        }
        return byZonesAndSteps(readings, rate, gray, failing);
    }

    private static Check byZonesAndSteps(List<Reading> readings, VideoRate rate, int gray, int failing) {
        double[] zones = values(readings, ZONE, rate);
        String note = "A zone counts from " + failing + " codes of difference at gray " + gray + ".";
        double[] steps = values(readings, STEP, rate);
        double[] error = values(readings, ERROR, rate);
        if (error.length == 0) {
            // Such a run was stored with no errors, and is judged as it was then.
            Check check = requirement(rate).judge((double) countOver(zones, failing), LIMIT, note);
            return check.passed() && isCheckerboard(steps, failing) ? checkerboard(rate) : check;
        }
        Check check = byDifferences(rate, zones, failing, error[0], note);
        if (check.outcome() != CheckOutcome.FAIL && isCheckerboard(values(readings, SURE_STEP, rate), failing)) {
            return checkerboard(rate);
        }
        if (check.passed() && !LIMIT.admits(zonesBehind(steps, failing, Grid.of(rate)))) {
            return invalid(
                    rate,
                    "Both photographs show the same steps between zones. They may be mura, or frames of unequal length."
                            + " A flat-field photograph takes mura out.");
        }
        return check;
    }

    private static Check byDifferences(VideoRate rate, double[] zones, int failing, double error, String note) {
        long surely = Arrays.stream(zones)
                .filter(difference -> Math.abs(difference) > error && reaches(Math.abs(difference) - error, failing))
                .count();
        long possibly = Arrays.stream(zones)
                .filter(difference -> reaches(Math.abs(difference) + error, failing))
                .count();
        String within = " Differences are known to ±" + Figures.fixed(error, 2) + ".";
        if (LIMIT.admits((double) surely) && !LIMIT.admits((double) possibly)) {
            return invalid(
                    rate,
                    surely + " to " + possibly + " zones are over. " + note + within
                            + " Lower the ISO or move closer.");
        }
        return requirement(rate).judge((double) countOver(zones, failing), LIMIT, note + within);
    }

    /** Pull-down that repeats each second paints the same picture twice, so the difference misses it (3.11.2, 9.6). */
    private static boolean isCheckerboard(double[] steps, int failing) {
        return countOver(steps, 2 * failing) > CHECKERBOARD_SHARE * steps.length
                || countOver(steps, 4 * failing) > ODD_BORDERS;
    }

    private static Check checkerboard(VideoRate rate) {
        return requirement(rate).judge(false, "Both photographs show the same checkerboard: frames of unequal length.");
    }

    /** The fewest odd zones that would make these steps. One zone accounts for the borders on both its sides. */
    private static int zonesBehind(double[] steps, int failing, Grid grid) {
        int zones = 0;
        boolean accountedFor = false;
        for (int border = 0; border < steps.length; border++) {
            boolean odd = !accountedFor && reaches(steps[border], failing);
            zones += odd ? 1 : 0;
            accountedFor = odd && (border + 1) % (grid.columns() - 1) != 0;
        }
        return zones;
    }

    /** Whether a difference or a standing step of a pair reaches the figure of Table 9-2. */
    public static boolean isOver(JitterPair pair, double codes, VideoRate rate) {
        return reaches(codes, JitterTable.failingDifference(centreGray(pair.firstGray(), pair.secondGray()), rate));
    }

    /** The check for photographs that could not be used. */
    public static Check invalid(VideoRate rate, String why) {
        return requirement(rate).invalid(LIMIT, why);
    }

    /** Whether a zone of a pair is one of those that count against it. */
    public static boolean isOver(JitterPair pair, JitterPair.Zone zone, VideoRate rate) {
        return isOver(pair, zone.difference(), rate);
    }

    private static Requirement requirement(VideoRate rate) {
        return Requirement.measured("jitter-" + rate.label(), "Jitter at " + rate.label() + " fps", "9.5");
    }

    private static int centreGray(double first, double second) {
        return (int) Math.round((first + second) / 2);
    }

    private static long countOver(double[] differences, int failing) {
        return Arrays.stream(differences)
                .filter(difference -> reaches(difference, failing))
                .count();
    }

    /** The table is in whole codes, as an eyedropper shows them. Unrounded, noise would hide half the true 2s. */
    private static boolean reaches(double difference, int failing) {
        return Math.round(Math.abs(difference)) >= failing;
    }

    private static double[] values(List<Reading> readings, String test, VideoRate rate) {
        return Reading.select(readings, test).stream()
                .filter(reading -> reading.variant().equals(rate.label()))
                .mapToDouble(Reading::value)
                .toArray();
    }
}
