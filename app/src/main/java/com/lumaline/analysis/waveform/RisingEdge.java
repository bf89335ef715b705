package com.lumaline.analysis.waveform;

/**
 * One rise from dark to bright. Times are from the start of the trace, and levels are in its unit.
 *
 * @param ms the time from 10 % to 90 %
 * @param startSeconds where the light leaves 10 %
 * @param heldSeconds how long the light was seen from there on, until it fell or the trace ended
 * @param doubt why the bounds are open, or nothing
 */
public record RisingEdge(
        double ms, Bounds bounds, double startSeconds, double heldSeconds, double dark, double lit, String doubt) {
    RisingEdge doubted(Bounds wider, String why) {
        Bounds both = new Bounds(Math.min(bounds.least(), wider.least()), Math.max(bounds.most(), wider.most()));
        boolean weightier = doubt.isEmpty() || wider.most() > bounds.most();
        return new RisingEdge(ms, both, startSeconds, heldSeconds, dark, lit, weightier ? why : doubt);
    }
}
