package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.run.Prompt;
import com.lumaline.run.Session;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.SyncTier;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The moves that the Adaptive-Sync tests share. */
record SyncBench(Session session, SyncTier tier, RefreshRange range) {
    /** Time for the link and the panel to follow a new schedule. */
    static final Duration LEAD_IN = Duration.ofSeconds(1);

    private static final double MOST_LATE_SWAPS = 0.01;

    Size size() {
        return session.surface().size();
    }

    /** Plays a sequence and lets it settle. */
    void start(Sequence sequence) {
        session.play(sequence);
        session.hold(LEAD_IN);
    }

    /** The same for a lit field under the probe. Some units blank when the rate changes, so the light is waited for. */
    void startField(Sequence sequence) {
        start(sequence);
        SignalChange.awaitPicture(session);
    }

    /** One test that a fault of the station repeats, with what it found. It records its readings as its last act. */
    <T> T attempt(String title, Supplier<T> test) {
        List<T> found = new ArrayList<>();
        session.attempt(title, () -> found.add(test.get()));
        return found.get(found.size() - 1);
    }

    /**
     * Swap times never judge the unit, but they can disqualify the source. A few late ones are borne only if the unit
     * passed in spite of them.
     */
    void requireSteadySource(boolean unitPassed) {
        SwapLog log = session.bench().display().swaps();
        session.use(timer(log.clock()));
        if (log.lateSwaps() > (unitPassed ? MOST_LATE_SWAPS * log.swaps() : 0)) {
            throw new StationFault(
                    FaultCode.SOURCE_LATE,
                    "The signal source cannot keep up: " + log.lateSwaps() + " of " + log.swaps()
                            + " frames were off their time, by up to " + Figures.fixed(log.maxErrorMs(), 1) + " ms.",
                    "Switch variable refresh on for that screen, set it to the unit's highest rate, and keep other work off this computer.");
        }
    }

    /** Each clock has a role of its own, since one run may go by both. */
    private static Instrument timer(SwapLog.Clock clock) {
        return switch (clock) {
            case PRESENTATION -> new Instrument("presentation times", "from the graphics driver", "", "");
            case SUBMISSION -> new Instrument("submission times", "from the player", "", "before the driver's queue");
        };
    }

    void ask(String id, String text, String... details) {
        session.ask(new Prompt(Prompt.Kind.ACT, id, text, List.of(details)));
    }

    void probeToCentre() {
        ask("move-probe-centre", "Put the probe back on the centre of the screen.");
    }

    /** Runs an analysis of a recording. One that cannot be used is the station's fault. */
    static <T> T analysed(String what, Supplier<T> analysis) {
        try {
            return analysis.get();
        } catch (UnusableTraceException e) {
            throw unusable(what, e);
        }
    }

    static StationFault unusable(String what, UnusableTraceException problem) {
        return new StationFault(
                FaultCode.TRACE_UNUSABLE,
                "The " + what + " recording cannot be used. " + problem.getMessage(),
                "Check the waveform probe's position and gain.");
    }
}
