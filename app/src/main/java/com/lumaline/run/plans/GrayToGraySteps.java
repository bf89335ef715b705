package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.ProbeUnit;
import com.lumaline.analysis.waveform.Transition;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.adaptivesync.GrayToGrayLoop;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.nio.FloatBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Records the gray-to-gray loop twenty times over and measures every transition (7). */
record GrayToGraySteps(SyncBench sync, WaveformProbe probe, GrayToGrayLoop.Surround surround) {
    private static final double RATE_HZ = 10_000;
    private static final double LEAST_BANDWIDTH_HZ = 20_000;
    private static final Duration LONGEST_LOOP = Duration.ofSeconds(40);
    private static final Duration BLACK_ENDS = Duration.ofSeconds(2);

    /** 3.5. */
    static boolean fit(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return ability.rateHz() >= RATE_HZ
                && ability.bandwidthHz() > LEAST_BANDWIDTH_HZ
                && ability.longest().compareTo(LONGEST_LOOP.plus(BLACK_ENDS)) >= 0;
    }

    Step step() {
        return new Step(
                "gray-to-gray",
                "Gray-to-gray",
                Duration.ofSeconds(36L * GrayToGray.REPEATS),
                () -> sync.session().attempt("Gray-to-gray", this::measure));
    }

    private void measure() {
        Session session = sync.session();
        Sequence loop = GrayToGrayLoop.of(sync.size(), sync.range(), surround);
        int atOnce = (int) Math.max(
                1,
                Math.min(
                        GrayToGray.REPEATS,
                        probe.ability().longest().minus(BLACK_ENDS).dividedBy(loop.period())));
        List<Trace> parts = new ArrayList<>();
        for (int left = GrayToGray.REPEATS; left > 0; left -= atOnce) {
            parts.add(record(loop, Math.min(left, atOnce)));
        }
        Trace whole = joined(parts);
        session.attach(Attachment.of("gray-to-gray", whole));
        ProbeUnit unit = probe.ability().calibrated() ? ProbeUnit.NITS : ProbeUnit.VOLTS;
        List<Transition> transitions = SyncBench.analysed("gray-to-gray", () -> GrayToGray.measure(whole, unit))
                .transitions();
        GrayToGrayCheck.readings(transitions, session.seconds()).forEach(session::note);
    }

    /** Each part begins and ends on black, so that joining them makes no edge that the panel did not. */
    private Trace record(Sequence loop, int times) {
        Session session = sync.session();
        List<Sequence.Beat> beats = new ArrayList<>();
        Collections.nCopies(times, loop.beats()).forEach(beats::addAll);
        beats.addAll(Collections.nCopies(30 * sync.range().maxHz(), loop.beats().get(0)));
        session.show(loop.first());
        session.hold(SyncBench.LEAD_IN);
        Trace part = probe.record(
                loop.period().multipliedBy(times).plus(BLACK_ENDS),
                RATE_HZ,
                () -> session.play(new Sequence(loop.frames(), beats)),
                session.stopSignal());
        // A late swap only lengthens a hold, which the analysis does not mind.
        sync.requireSteadySource(true);
        return part;
    }

    private static Trace joined(List<Trace> parts) {
        if (parts.stream().map(Trace::rateHz).distinct().count() > 1) {
            throw new StationFault(
                    "The waveform probe changed its sampling rate between recordings.", "Check the probe's settings.");
        }
        FloatBuffer levels = FloatBuffer.allocate(
                parts.stream().mapToInt(part -> part.levels().length).sum());
        parts.forEach(part -> levels.put(part.levels()));
        return new Trace(parts.get(0).rateHz(), levels.array());
    }
}
