package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The time from 10 % to 90 % of the measured swing (DisplayHDR 8.2), for each rise from dark to bright in a trace. */
public final class RiseTime {
    private static final int LEAST_RATE_HZ = 1000;
    private static final int LEAST_SAMPLES = 20;
    private static final int MOST_SAMPLES = 3_000_000;
    /** Three times the longest rise that passes. A briefer flash can be one pulse of a slower rise. */
    private static final double SHORTEST_HOLD_SECONDS = 0.4;
    /** A level within this share of the swing from zero is the probe's black. */
    private static final double NEAR_ZERO = 0.25;

    private static final Bounds OPEN = new Bounds(0, Double.POSITIVE_INFINITY);
    private static final String NO_EDGE =
            "The trace has no rising edge that stands clear of its noise. Check the probe's place and the trigger.";

    private final Recording recording;
    private final Envelope light;
    private final Flashes flashes;
    private final List<RisingEdge> edges = new ArrayList<>();
    private boolean cut;

    private RiseTime(Recording recording, boolean falls) {
        this.recording = recording;
        Trace trace = recording.trace();
        int block = (int) Math.max(1, Math.min(trace.levels().length / (double) MOST_SAMPLES, trace.rateHz() / 10_000));
        double[] raw = Samples.blocks(trace.levels(), block);
        if (falls) {
            Samples.negate(raw);
        }
        light = Envelope.of(raw, trace.rateHz() / block);
        flashes = Flashes.in(light.x(), light.rateHz());
        double leastSwing = 0.05
                * Math.max(
                        Math.abs(flashes.levels().dark()),
                        Math.abs(flashes.levels().lit()));
        for (Flashes.Flash flash : flashes.all()) {
            Rise rise = new Rise(light, flashes, flash);
            if (rise.standsClear(leastSwing)) {
                Optional<Rise.Seen> seen = rise.edge(recording);
                seen.filter(one -> one.whole() || isSlowest(one.edge())).ifPresent(one -> edges.add(one.edge()));
                cut |= !seen.map(Rise.Seen::whole).orElse(false);
            }
        }
    }

    /** Leaving out such a rise, because the trace cuts it short, would hide the worst one. */
    private boolean isSlowest(RisingEdge last) {
        return !edges.isEmpty()
                && edges.stream()
                        .allMatch(edge -> edge.bounds().most() < last.bounds().least());
    }

    /**
     * Milliseconds, in order. A rise that the trace cuts short is left out, unless it is already the slowest.
     *
     * @throws UnusableTraceException if the trace is clipped, too short, too slowly sampled or has no whole rise
     */
    public static List<Double> edges(Trace trace) {
        return measure(Recording.of(trace)).stream().map(RisingEdge::ms).toList();
    }

    /**
     * The same with their bounds, for a recording of which it is not known when the light was switched on.
     *
     * @throws UnusableTraceException as {@link #edges} does, and if the signal goes negative with the light
     */
    public static List<RisingEdge> measure(Recording recording) {
        RiseTime rises = of(recording);
        Levels levels = rises.flashes.levels();
        if (Math.abs(levels.lit()) < NEAR_ZERO * levels.swing()) {
            throw new UnusableTraceException("The levels are negative, so the probe's signal seems to fall as the "
                    + "light rises. Invert the channel and record again.");
        }
        if (Math.abs(levels.dark()) < NEAR_ZERO * levels.swing()) {
            return rises.checked();
        }
        List<RisingEdge> falls = new RiseTime(recording, true).checked();
        if (falls.isEmpty()) {
            return rises.checked();
        }
        Bounds either = new Bounds(
                falls.stream().mapToDouble(fall -> fall.bounds().least()).min().orElseThrow(),
                falls.stream().mapToDouble(fall -> fall.bounds().most()).max().orElseThrow());
        return rises.checked().stream()
                .map(edge -> edge.doubted(
                        either,
                        "Neither level is near 0, so the falls may be the rises of the light, and the bound covers "
                                + "both. State the probe's dark level."))
                .toList();
    }

    /**
     * The rise in a recording that begins in the dark, and in which the light was switched on once and left on.
     *
     * @throws UnusableTraceException as {@link #edges} does, and if the light does anything else
     */
    public static RisingEdge single(Recording recording) {
        RiseTime rises = of(recording);
        List<Flashes.Flash> all = rises.flashes.all();
        int count = all.size() + rises.flashes.strays() + (all.get(0).from() > 0 ? 1 : 0);
        if (count > 1 || all.get(0).off() < rises.light.x().length) {
            throw new UnusableTraceException("The light was switched on once, and the trace shows it "
                    + (count > 1 ? "on " + count + " times" : "go out again")
                    + ". The unit blanked, or its PWM is aliased.");
        }
        return rises.checked().get(0);
    }

    private static RiseTime of(Recording recording) {
        UnusableTraceException.requireSampled(recording.trace(), LEAST_RATE_HZ);
        if (recording.trace().levels().length < LEAST_SAMPLES) {
            throw new UnusableTraceException("The trace is too short: a rise needs " + LEAST_SAMPLES + " samples.");
        }
        recording.refuseIfClipped();
        RiseTime rises = new RiseTime(recording, false);
        Coupling.requireDc(rises.flashes);
        if (rises.edges.isEmpty()) {
            throw new UnusableTraceException(
                    rises.cut
                            ? "The trace is too short: it must show steady light before and after the rise."
                                    + (recording.mayFoldPwm()
                                            ? " PWM that is aliased also keeps it from settling."
                                            : "")
                            : NO_EDGE);
        }
        return rises;
    }

    /** The edges, with open bounds where they need not be the panel's answers to a stimulus. */
    private List<RisingEdge> checked() {
        String doubt;
        if (edges.stream().allMatch(edge -> edge.heldSeconds() < SHORTEST_HOLD_SECONDS)) {
            doubt = "The light is never held for 0.4 s, so these may be pulses of one slow rise, aliasing of PWM, "
                    + "or an AC-coupled probe. Hold each flash for 5 s, set the input to DC, and sample at 100 kHz.";
        } else if (recording.mayFoldPwm() && seemsToBeat()) {
            doubt = "The light wavers or the flashes are unlike each other, which aliasing of PWM can cause. "
                    + "Sample at 100 kHz, or through a filter.";
        } else {
            return List.copyOf(edges);
        }
        return edges.stream().map(edge -> edge.doubted(OPEN, doubt)).toList();
    }

    /** A backlight takes its steps at the same times in every rise, and a beat at any. */
    private boolean isOddStair(RisingEdge edge) {
        int from = (int) (edge.startSeconds() * light.rateHz());
        int length = (int) (edge.ms() / 1000 * light.rateHz());
        int part = length / 4;
        double[] outline = flashes.outline();
        return part > 0
                && edges.stream()
                        .anyMatch(other ->
                                1.1 * other.bounds().most() < edge.bounds().least())
                && IntStream.range(from, from + length - part)
                        .anyMatch(i -> outline[i + part] - outline[i] < 0.02 * (edge.lit() - edge.dark()));
    }

    /** PWM near a multiple of the sampling rate cuts a flash into pieces, or gives each flash another height. */
    private boolean seemsToBeat() {
        double swing = flashes.levels().swing();
        double[] x = light.x();
        double noise = Samples.roughness(x) / Math.sqrt(Math.max(1, Flashes.outlineWidth(x.length, light.rateHz())));
        List<Flashes.Flash> all = flashes.all();
        DoubleSummaryStatistics heights = all.stream()
                .filter(flash -> flash.off() < x.length)
                .mapToDouble(flash -> flashes.outline()[flash.end() - 1])
                .summaryStatistics();
        DoubleSummaryStatistics pauses = IntStream.range(1, all.size())
                .mapToDouble(i -> all.get(i).on() - all.get(i).from())
                .summaryStatistics();
        return 2 * flashes.strays() > all.size()
                || edges.stream().anyMatch(this::isOddStair)
                || edges.stream()
                        .anyMatch(edge -> Double.isInfinite(edge.bounds().most()))
                || heights.getMax() - heights.getMin() > 0.1 * swing + 6 * noise
                || (all.size() > 5 && pauses.getMax() > 3 * pauses.getMin())
                || all.stream().anyMatch(flash -> flashes.recoveries(flash, 0.05 * swing + 8 * noise) > 1);
    }
}
