package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.RiseTime;
import com.lumaline.analysis.waveform.RisingEdge;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Wait;
import com.lumaline.run.light.Window;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Measures the rise from black to the centre patch with the waveform probe (8.2 to 8.5). */
record RiseTimes(HdrBench hdr, WaveformProbe probe, Limit limit, WhitePatterns whites) {

    /** 8.5. */
    static final Duration OFF_AND_ON = Duration.ofSeconds(5);

    static final Duration QUICK_OFF = Duration.ofMillis(500);
    static final Duration QUICK_ON = Duration.ofSeconds(1);

    private static final double LEAST_RATE_HZ = 1000;

    /** A probe of this bandwidth adds under 1 ms to an edge. */
    private static final double LEAST_BANDWIDTH_HZ = 400;

    private static final Duration BLACK_RECORDED = Duration.ofMillis(100);
    private static final Duration SHORTEST_RECORDING = Duration.ofMillis(600);

    private static final HdrTest TEST = HdrTest.RISE_TIME;

    private record Rise(Trace trace, RisingEdge edge) {}

    static boolean fastEnough(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return ability.rateHz() >= LEAST_RATE_HZ
                && Sampling.of(probe).followsHz() >= LEAST_BANDWIDTH_HZ
                && ability.longest().compareTo(SHORTEST_RECORDING) >= 0;
    }

    /** A backlight may take a further step at any time in its 5 s. */
    static boolean fitToCertify(WaveformProbe probe) {
        return fastEnough(probe) && probe.ability().longest().compareTo(OFF_AND_ON.plus(BLACK_RECORDED)) >= 0;
    }

    void prepare() {
        Sampling.of(probe).require();
        hdr.session().use(probe.prepare());
        double refreshHz = hdr.session().surface().refreshHz();
        if (refreshHz > 0 && Math.abs(refreshHz - 60) > 1) {
            throw new StationFault(
                    FaultCode.WRONG_MODE,
                    "Rise time is measured at 60 Hz, and the unit's screen runs at " + Figures.fixed(refreshHz, 0)
                            + " Hz.",
                    "Use a link that carries 60 Hz in 10 bits, such as DisplayPort. On an X screen, set a 60 Hz mode.");
        }
    }

    /** On the specification's terms. */
    void measure(int count, Wait why) {
        HdrPattern patch = patch();
        hdr.test(TEST.requirement().title(), patch, () -> {
            for (int number = 1; number <= count; number++) {
                keep(number, decided(patch, why));
            }
        });
    }

    /**
     * The line's first look. A blank that follows a new signal can end like a very fast rise, so there are two rises then,
     * with light seen before each, and the slower counts. If a recording cannot be used or decides nothing, the specification's longer one is taken.
     */
    void readQuickly() {
        HdrPattern patch = patch();
        hdr.send(patch);
        boolean newSignal = !hdr.light().locked();
        try {
            Rise first = quickRise(patch, newSignal);
            Rise second = newSignal ? quickRise(patch, true) : first;
            if (decides(first) && decides(second)) {
                keep(1, second.edge().ms() > first.edge().ms() ? second : first);
            } else {
                lookAgain();
            }
        } catch (UnusableTraceException e) {
            lookAgain();
        }
    }

    private void lookAgain() {
        hdr.session().allowMore(OFF_AND_ON.multipliedBy(2));
        measure(1, Wait.LEAD_IN);
    }

    private boolean decides(Rise rise) {
        return !ErrorBound.holds(rise.edge().bounds(), limit);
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
        return rise(record(patch, QUICK_ON, Sampling.of(probe).rateHz()));
    }

    /** An alias may be what widens a bound, so a rise that decides nothing is taken again at the probe's other rates. */
    private Rise decided(HdrPattern patch, Wait why) {
        Iterator<Double> rates =
                Sampling.of(probe).ratesHz(OFF_AND_ON.plus(BLACK_RECORDED)).iterator();
        while (true) {
            hdr.leadIn(patch, OFF_AND_ON.minus(BLACK_RECORDED), why);
            Trace samples = record(patch, OFF_AND_ON, rates.next());
            try {
                Rise rise = rise(samples);
                if (!decides(rise) && !rise.edge().doubt().isEmpty()) {
                    throw new UnusableTraceException(rise.edge().doubt());
                }
                if (decides(rise) || !rates.hasNext()) {
                    return rise;
                }
            } catch (UnusableTraceException e) {
                if (!rates.hasNext()) {
                    hdr.session().attach(Attachment.of("unusable-" + TEST.id(), Recording.thinned(samples)));
                    throw SyncBench.unusable("rise-time", e);
                }
            }
            hdr.session().allowMore(OFF_AND_ON.multipliedBy(2));
        }
    }

    private Rise rise(Trace samples) {
        Recording recording = Sampling.of(probe).kept(samples);
        return new Rise(recording.trace(), RiseTime.single(recording));
    }

    private Trace record(HdrPattern patch, Duration on, double rateHz) {
        Session session = hdr.session();
        Duration ends = session.elapsed().plus(BLACK_RECORDED).plus(on);
        Duration length =
                Collections.min(List.of(on.plus(BLACK_RECORDED), probe.ability().longest()));
        Trace trace = probe.record(
                length,
                rateHz,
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
        Reading time = Reading.of(
                TEST.id(),
                whites.hasVariantB() ? "b" : "a",
                session.seconds(),
                rise.edge().ms(),
                TEST.unit());
        session.note(time);
        // A rise ends within its hold, and a record takes finite numbers.
        Bounds bounds = rise.edge().bounds();
        double most = Math.min(bounds.most(), Math.max(time.value(), (double) OFF_AND_ON.toMillis()));
        ErrorBound.readings(time, new Bounds(bounds.least(), most)).forEach(session::note);
    }

    private HdrPattern patch() {
        return whites.rise();
    }

    private Frame black() {
        return Frame.filled(hdr.session().surface().size(), Rgb.BLACK);
    }
}
