package com.lumaline.stations.meter;

import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the CA-410's measurement and error replies mean. */
final class Ca410Reply {
    private static final int FIELDS = 11;
    private static final double NO_VALUE = -99_999_999;
    private static final double COLOUR_FROM_NITS = 0.001;

    /** No probe finds this much too dark, so the flag beside it is a changed digit. */
    private static final double NEVER_TOO_DARK_NITS = 1;

    private Ca410Reply() {}

    /**
     * The light in a reply to {@code MES,2}, or nothing if it is not sound. The line has no checksum, but it gives the
     * reading twice, as x, y, Lv and as X, Y, Z, so a changed digit shows.
     */
    static Optional<Light> light(String[] fields, boolean tooDark) {
        if (fields.length != FIELDS || !IntStream.of(5, 8, 9, 10).allMatch(i -> isNumber(fields[i]))) {
            return Optional.empty();
        }
        double[] xyz = IntStream.of(8, 9, 10)
                .mapToDouble(i -> Double.parseDouble(fields[i]))
                .toArray();
        if (Arrays.stream(xyz).anyMatch(value -> value == NO_VALUE)) {
            return tooDark ? Optional.of(new Light(0, 0, 0, true)) : Optional.empty();
        }
        double sum = xyz[0] + xyz[1] + xyz[2];
        double slack = 2e-4 + (lastDigit(fields[8]) + lastDigit(fields[9]) + lastDigit(fields[10])) / Math.abs(sum);
        boolean sound = agrees(fields[5], xyz[1], lastDigit(fields[9]) + 1e-4 * Math.abs(xyz[1]))
                && !(tooDark && xyz[1] > NEVER_TOO_DARK_NITS)
                && (xyz[1] < COLOUR_FROM_NITS
                        || tooDark
                        || (agrees(fields[3], xyz[0] / sum, slack) && agrees(fields[4], xyz[1] / sum, slack)));
        return sound ? Optional.of(new Light(xyz[0], xyz[1], xyz[2], tooDark)) : Optional.empty();
    }

    private static boolean agrees(String field, double value, double tolerance) {
        return isNumber(field) && Math.abs(Double.parseDouble(field) - value) <= tolerance + lastDigit(field);
    }

    private static boolean isNumber(String field) {
        return field.strip().matches("[-+]?\\d+(\\.\\d*)?");
    }

    private static double lastDigit(String field) {
        return new BigDecimal(field.strip()).ulp().doubleValue();
    }

    static StationFault error(Channel channel, String command, String code) {
        String said = "answered " + command + " with " + code;
        return switch (code) {
            case "ER10" ->
                channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        said + " (command refused, or no zero calibration)",
                        "Start again: the meter will be set up afresh.");
            case "ER20" ->
                channel.fault(
                        FaultCode.INSTRUMENT_SETTINGS,
                        said + " (no sync signal)",
                        "Check sync_hz in the station file.");
            case "ER21" ->
                channel.fault(
                        FaultCode.BAD_CALIBRATION,
                        said + " (light reached it during zero calibration)",
                        "Check the probe's shutter.");
            case "ER22" ->
                channel.fault(
                        FaultCode.OVER_RANGE, said + " (over range)", "Use a probe that measures this luminance.");
            case "ER03", "ER05", "ER06", "ER16" ->
                channel.fault(
                        FaultCode.BAD_CALIBRATION, said + " (bad calibration data)", "Check the calibration channel.");
            default ->
                channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        said,
                        "Switch the meter off and on. If that does not help, have it serviced.");
        };
    }
}
