package com.lumaline.stations.trace;

import java.util.stream.IntStream;

/** Reads a plainly written number where it stands, with no allocation. */
final class Decimal {
    private static final int EXACT_DIGITS = 18;
    private static final int EXPONENT_DIGITS = 3;
    private static final double[] TENS =
            IntStream.rangeClosed(0, 60).mapToDouble(n -> Math.pow(10, n)).toArray();

    private final char mark;
    private long digits;
    private int power;

    Decimal(char mark) {
        this.mark = mark;
    }

    /** Gives the place after the number that starts at a place, or -1 if none starts there. */
    int read(char[] chars, int from, int to) {
        boolean negative = from < to && chars[from] == '-';
        int whole = -1;
        int count = 0;
        long sum = 0;
        int i = afterSign(chars, from, to);
        for (; i < to; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                sum = count++ < EXACT_DIGITS ? sum * 10 + (c - '0') : sum;
            } else if (c == mark && whole < 0) {
                whole = count;
            } else {
                break;
            }
        }
        digits = negative ? -sum : sum;
        power = (whole < 0 ? count : whole) - Math.min(count, EXACT_DIGITS);
        return count == 0 ? -1 : afterExponent(chars, i, to);
    }

    private int afterExponent(char[] chars, int at, int to) {
        int end = at;
        if (at < to && (chars[at] == 'e' || chars[at] == 'E')) {
            int first = afterSign(chars, at + 1, to);
            int exponent = 0;
            for (end = first; end < Math.min(to, first + EXPONENT_DIGITS) && isDigit(chars[end]); end++) {
                exponent = exponent * 10 + (chars[end] - '0');
            }
            if (end == first) {
                return -1;
            }
            power += chars[at + 1] == '-' ? -exponent : exponent;
        }
        return Math.abs(power) < TENS.length ? end : -1;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static int afterSign(char[] chars, int at, int to) {
        return at < to && (chars[at] == '-' || chars[at] == '+') ? at + 1 : at;
    }

    double value() {
        return power < 0 ? digits / TENS[-power] : digits * TENS[power];
    }

    /** What the last digit is worth. */
    double lastPlace() {
        return power < 0 ? 1 / TENS[-power] : TENS[power];
    }
}
