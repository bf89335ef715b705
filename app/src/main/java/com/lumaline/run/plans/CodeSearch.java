package com.lumaline.run.plans;

import com.lumaline.run.light.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the code at which a checkerboard's two whites average as little as possible at or above a luminance (5.2.2).
 * That code lies between those at which each white alone gets there. So the codes near the first white's are read while
 * the probe is on it, and it need come back only if the second white is much unlike it.
 */
final class CodeSearch {
    /** About 6 % of light each way at 50 cd/m², which covers whites that are 12 % apart. */
    private static final int NEARBY = 6;

    private final double wantedNits;
    private final int start;
    private final int lowest;
    private final int highest;
    private final NavigableMap<Integer, Sample> first = new TreeMap<>();
    private final NavigableMap<Integer, Sample> second = new TreeMap<>();
    private int firstCode;
    private int secondCode;

    CodeSearch(double wantedNits, int lowest, int start, int highest) {
        this.wantedNits = wantedNits;
        this.lowest = lowest;
        this.start = start;
        this.highest = highest;
    }

    void onFirstWhite(IntFunction<Sample> read) {
        first.clear();
        firstCode = leastThatReaches(first, read);
        fill(first, firstCode - NEARBY - 1, firstCode + NEARBY, read);
    }

    void onSecondWhite(IntFunction<Sample> read) {
        second.clear();
        secondCode = leastThatReaches(second, read);
        fillBetween(second, read);
    }

    void onFirstWhiteAgain(IntFunction<Sample> read) {
        fillBetween(first, read);
    }

    /** Whether both whites have been read on each side of the luminance, or at the end of the range. */
    boolean found() {
        return common().anyMatch(code ->
                reaches(code) ? code == lowest || (isCommon(code - 1) && !reaches(code - 1)) : code == highest);
    }

    /** The highest that was tried, where none reaches the luminance. */
    int code() {
        return common().filter(this::reaches)
                .min(Comparator.comparingDouble(this::mean))
                .orElseGet(() -> common().max(Comparator.naturalOrder()).orElseThrow());
    }

    /** The two whites at that code. */
    List<Sample> whites() {
        return at(code());
    }

    private int leastThatReaches(NavigableMap<Integer, Sample> white, IntFunction<Sample> read) {
        int low = lowest;
        int high = highest;
        for (int code = Math.min(start, high - 1); low < high; code = (low + high) / 2) {
            if (white.computeIfAbsent(code, read::apply).nits() >= wantedNits) {
                high = code;
            } else {
                low = code + 1;
            }
        }
        return low;
    }

    /** With a little to spare for the meter's noise. */
    private void fillBetween(NavigableMap<Integer, Sample> white, IntFunction<Sample> read) {
        fill(white, Math.min(firstCode, secondCode) - 2, Math.max(firstCode, secondCode) + 2, read);
    }

    private void fill(NavigableMap<Integer, Sample> white, int from, int to, IntFunction<Sample> read) {
        IntStream.rangeClosed(Math.max(lowest, from), Math.min(highest, to))
                .forEach(code -> white.computeIfAbsent(code, read::apply));
    }

    private Stream<Integer> common() {
        return first.keySet().stream().filter(second::containsKey);
    }

    private boolean isCommon(int code) {
        return first.containsKey(code) && second.containsKey(code);
    }

    private boolean reaches(int code) {
        return mean(code) >= wantedNits;
    }

    private double mean(int code) {
        return at(code).stream().mapToDouble(Sample::nits).sum() / 2;
    }

    private List<Sample> at(int code) {
        return List.of(Objects.requireNonNull(first.get(code)), Objects.requireNonNull(second.get(code)));
    }
}
