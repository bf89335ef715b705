package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.ProbeUnit;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.adaptivesync.GrayToGrayLoop;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Records the gray-to-gray loop twenty times over and measures every transition (7). */
record GrayToGraySteps(SyncBench sync, WaveformProbe probe, GrayToGrayLoop.Surround surround) {
    /** Keeps the samples of one recording, before they are thinned, to 64 MB. */
    private static final double MOST_SAMPLES = 16e6;

    /** A filter that closes at half the 10 kHz that 3.5 allows is flat up to here. */
    private static final double LEAST_FOLLOWED_HZ = 4000;

    private static final double LEAST_BANDWIDTH_HZ = 20_000;
    private static final Duration LONGEST_LOOP = Duration.ofSeconds(40);
    private static final Duration LENGTH = Duration.ofSeconds(36L * GrayToGray.REPEATS);
    private static final Duration BLACK_ENDS = Duration.ofSeconds(2);

    /** 3.5. */
    static boolean fit(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return ability.rateHz() >= Recording.KEPT_RATE_HZ
                && Sampling.of(probe).followsHz() >= LEAST_FOLLOWED_HZ
                && ability.bandwidthHz() > LEAST_BANDWIDTH_HZ
                && ability.longest().compareTo(LONGEST_LOOP.plus(BLACK_ENDS)) >= 0;
    }

    Step step() {
        List<Double> rates = new ArrayList<>(Sampling.of(probe).ratesHz(LONGEST_LOOP));
        return new Step(
                "gray-to-gray",
                "Gray-to-gray",
                LENGTH,
                () -> sync.session().attempt("Gray-to-gray", () -> measure(rates)));
    }

    /** An alias may spoil a recording or widen its bounds, so each further recording takes the next of the rates. */
    private void measure(List<Double> rates) {
        Session session = sync.session();
        Recording whole = record(rates);
        List<Reading> readings = readings(whole);
        if (rates.size() > 1
                && GrayToGrayCheck.judge(sync.tier(), readings).stream().anyMatch(ErrorBound::undecided)) {
            session.allowMore(LENGTH);
            whole = record(rates);
            readings = readings(whole);
        }
        session.attach(Attachment.of("gray-to-gray", whole.trace()));
        readings.forEach(session::note);
    }

    private List<Reading> readings(Recording whole) {
        ProbeUnit unit = probe.ability().calibrated() ? ProbeUnit.NITS : ProbeUnit.VOLTS;
        try {
            return GrayToGrayCheck.readings(
                    GrayToGray.measure(whole, unit).transitions(),
                    sync.session().seconds());
        } catch (UnusableTraceException e) {
            sync.session().attach(Attachment.of("gray-to-gray", whole.trace()));
            throw SyncBench.unusable("gray-to-gray", e);
        }
    }

    private Recording record(List<Double> rates) {
        double rateHz = rates.get(0);
        Collections.rotate(rates, -1);
        Sequence loop = GrayToGrayLoop.of(sync.size(), sync.range(), surround);
        Duration longest =
                Collections.min(List.of(probe.ability().longest(), Duration.ofSeconds((long) (MOST_SAMPLES / rateHz))));
        int atOnce = (int) Math.max(
                1, Math.min(GrayToGray.REPEATS, longest.minus(BLACK_ENDS).dividedBy(loop.period())));
        List<Recording> parts = new ArrayList<>();
        for (int left = GrayToGray.REPEATS; left > 0; left -= atOnce) {
            parts.add(record(loop, Math.min(left, atOnce), rateHz));
        }
        return joined(parts);
    }

    /** Each part begins and ends on black, so that joining them makes no edge that the panel did not. */
    private Recording record(Sequence loop, int times, double rateHz) {
        Session session = sync.session();
        List<Sequence.Beat> beats = new ArrayList<>();
        Collections.nCopies(times, loop.beats()).forEach(beats::addAll);
        beats.addAll(Collections.nCopies(30 * sync.range().maxHz(), loop.beats().get(0)));
        session.show(loop.first());
        session.hold(SyncBench.LEAD_IN);
        Trace part = probe.record(
                loop.period().multipliedBy(times).plus(BLACK_ENDS),
                rateHz,
                () -> session.play(new Sequence(loop.frames(), beats)),
                session.stopSignal());
        // A late swap only lengthens a hold, which the analysis does not mind.
        sync.requireSteadySource(true);
        return SyncBench.analysed("gray-to-gray", () -> Sampling.of(probe).kept(part));
    }

    private static Recording joined(List<Recording> parts) {
        if (parts.stream().map(part -> part.trace().rateHz()).distinct().count() > 1) {
            throw new StationFault(
                    FaultCode.TRACE_UNUSABLE,
                    "The waveform probe changed its sampling rate between recordings.",
                    "Check the probe's settings.");
        }
        return Recording.joined(parts);
    }
}
