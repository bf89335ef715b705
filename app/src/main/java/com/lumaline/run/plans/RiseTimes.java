package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.RiseTime;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Wait;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Measures the rise from black to the centre patch with the waveform probe (8.2 to 8.5). */
record RiseTimes(HdrBench hdr, WaveformProbe probe) {

    /** 8.5. */
    static final Duration OFF_AND_ON = Duration.ofSeconds(5);

    static final Duration QUICK_OFF = Duration.ofMillis(500);
    static final Duration QUICK_ON = Duration.ofSeconds(1);

    private static final double LEAST_RATE_HZ = 1000;
    private static final double WANTED_RATE_HZ = 10_000;

    /** A probe of this bandwidth adds under 1 ms to an edge. */
    private static final double LEAST_BANDWIDTH_HZ = 400;

    private static final Duration BLACK_RECORDED = Duration.ofMillis(100);
    private static final Duration SHORTEST_RECORDING = Duration.ofMillis(600);

    private static final HdrTest TEST = HdrTest.RISE_TIME;

    private record Rise(Trace trace, double milliseconds) {}

    static boolean fastEnough(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return ability.rateHz() >= LEAST_RATE_HZ
                && ability.bandwidthHz() >= LEAST_BANDWIDTH_HZ
                && ability.longest().compareTo(SHORTEST_RECORDING) >= 0;
    }

    void prepare() {
        hdr.session().use(probe.prepare());
        double refreshHz = hdr.session().surface().refreshHz();
        if (refreshHz > 0 && Math.abs(refreshHz - 60) > 1) {
            throw new StationFault(
                    "Rise time is measured at 60 Hz, and the unit's screen runs at " + Figures.fixed(refreshHz, 0)
                            + " Hz.",
                    "Set that screen to a 60 Hz mode.");
        }
    }

    /** On the specification's terms. */
    void measure(int count, Wait why) {
        HdrPattern patch = patch();
        hdr.test(TEST.requirement().title(), patch, () -> {
            for (int number = 1; number <= count; number++) {
                hdr.leadIn(patch, OFF_AND_ON.minus(BLACK_RECORDED), why);
                keep(number, rise(patch, OFF_AND_ON));
            }
        });
    }

    /**
     * The line's first look. A blank that follows a new signal can end like a very fast rise, so there are two rises then,
     * with light seen before each, and the slower counts. If a recording cannot be used, the specification's longer one is taken.
     */
    void glance() {
        HdrPattern patch = patch();
        hdr.send(patch);
        boolean newSignal = !hdr.light().locked();
        try {
            Rise first = quickRise(patch, newSignal);
            Rise second = newSignal ? quickRise(patch, true) : first;
            keep(1, second.milliseconds() > first.milliseconds() ? second : first);
        } catch (UnusableTraceException e) {
            hdr.session().allowMore(OFF_AND_ON.multipliedBy(2));
            measure(1, Wait.LEAD_IN);
        }
    }

    /** A backlight that had not yet fallen would make the rise look faster than it is. */
    private Rise quickRise(HdrPattern patch, boolean witnessed) {
        if (witnessed) {
            hdr.light().witness(black());
        }
        hdr.showBlack();
        Duration rested = hdr.session().elapsed().plus(QUICK_OFF).minus(BLACK_RECORDED);
        hdr.light().look(Goal.STEADY, Window.onArrival(OFF_AND_ON));
        hdr.session().holdUntil(rested);
        Trace trace = record(patch, QUICK_ON);
        return new Rise(trace, Collections.max(RiseTime.edges(trace)));
    }

    private Rise rise(HdrPattern patch, Duration on) {
        Trace trace = record(patch, on);
        try {
            return new Rise(trace, Collections.max(SyncBench.analysed("rise-time", () -> RiseTime.edges(trace))));
        } catch (StationFault unusable) {
            hdr.session().attach(Attachment.of("unusable-" + TEST.id(), trace));
            throw unusable;
        }
    }

    private Trace record(HdrPattern patch, Duration on) {
        Session session = hdr.session();
        WaveformProbe.Ability ability = probe.ability();
        Duration ends = session.elapsed().plus(BLACK_RECORDED).plus(on);
        Trace trace = probe.record(
                Collections.min(List.of(on.plus(BLACK_RECORDED), ability.longest())),
                Math.min(WANTED_RATE_HZ, ability.rateHz()),
                () -> {
                    session.hold(BLACK_RECORDED);
                    session.show(patch.frame());
                },
                session.stopSignal());
        session.holdUntil(ends);
        return trace;
    }

    private void keep(int number, Rise rise) {
        Session session = hdr.session();
        session.attach(Attachment.of(TEST.id() + "-" + number, rise.trace()));
        session.note(Reading.of(TEST.id(), "b", session.seconds(), rise.milliseconds(), TEST.unit()));
    }

    private HdrPattern patch() {
        return hdr.patterns().centerPatch(Pq.PEAK_NITS, Primaries.BT2020);
    }

    private Frame black() {
        return Frame.filled(hdr.session().surface().size(), Rgb.BLACK);
    }
}
