package com.lumaline.analysis.waveform;

/**
 * The average of the repeats of one change between two 8-bit gray codes.
 *
 * @param ms the time from 10 % to 90 %
 * @param atMost the edge is faster than the recording resolves, and {@code ms} is an upper bound
 * @param deltaPq the overshoot or undershoot in 10-bit PQ codes, never negative
 * @param msBounds their mean over the matrix bounds the mean time
 */
public record Transition(
        int from,
        int to,
        double ms,
        boolean atMost,
        double deltaPq,
        int repeats,
        Bounds msBounds,
        Bounds deltaPqBounds) {
    public Transition(int from, int to, double ms, boolean atMost, double deltaPq, int repeats) {
        this(from, to, ms, atMost, deltaPq, repeats, Bounds.none(ms), Bounds.none(deltaPq));
    }
}
