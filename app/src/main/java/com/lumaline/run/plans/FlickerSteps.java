package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.FramePeriod;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.analysis.waveform.Recording;
import com.lumaline.analysis.waveform.UnusableTraceException;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.adaptivesync.FlickerField;
import com.lumaline.patterns.adaptivesync.Schedule;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.adaptivesync.FlickerCheck;
import com.lumaline.standards.adaptivesync.FlickerCheck.Position;
import com.lumaline.standards.adaptivesync.FlickerSweep;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Flicker under every schedule (6.3, 6.4), and the look at the frame period (3.11.1), which takes the fast probe. */
record FlickerSteps(SyncBench sync, WaveformProbe fast) {
    private static final Duration ONE_RESULT = Duration.ofSeconds(JeitaFlicker.SECONDS_EACH);
    private static final Duration RECORDING = ONE_RESULT.multipliedBy(JeitaFlicker.RESULTS);
    private static final Duration SWEEP = Duration.ofSeconds(4);
    private static final double BAND_HZ = 65;
    /** At a gamma of 1.3 to 3.3, this has 1.35 to 2.1 times the light of the flicker pattern. */
    private static final Rgb BRIGHTER_GRAY = Rgb.gray8(160);

    private static final double LEAST_HEADROOM = 1.15;

    /** Ten results, and the traces that they were worked out from. */
    private record Results(double beganSeconds, List<JeitaFlicker> each, List<Trace> traces) {
        /** Whether an alias could decide the verdict. */
        boolean mayRestOnAlias() {
            return JeitaFlicker.mean(each).mayBeAlias() && ErrorBound.undecided(FlickerCheck.judge(each));
        }
    }

    /** The station's flicker probe where it has one that is fit, and otherwise the fast one. */
    private WaveformProbe probe() {
        return sync.session().bench().accessories().probe().stream()
                .flatMap(all -> all.alternatives().stream())
                .filter(FlickerSteps::fit)
                .reduce((earlier, later) -> later)
                .orElse(fast);
    }

    private static boolean fit(WaveformProbe probe) {
        WaveformProbe.Ability ability = probe.ability();
        return Sampling.of(probe).followsHz() >= BAND_HZ
                && Sampling.of(probe).fastEnough()
                && ability.rateHz() >= 3 * BAND_HZ
                && ability.longest().compareTo(ONE_RESULT) >= 0;
    }

    void prepare() {
        Sampling.of(fast).require();
        Instrument used = probe().prepare();
        sync.session()
                .use(new Instrument("flicker probe", used.model(), used.serial(), used.detail(), used.calibration()));
    }

    Step step() {
        List<FlickerSweep> tests = FlickerSweep.all(sync.tier(), sync.range());
        Duration each = RECORDING.plus(SyncBench.LEAD_IN);
        return new Step("flicker", "Flicker", each.multipliedBy(tests.size()), () -> {
            float dark = sync.attempt("The probe's dark level", this::darkLevel);
            List<FlickerSweep> due = new ArrayList<>();
            for (FlickerSweep test : tests) {
                if (FlickerCheck.furtherPositionsDue(measure(test, Position.CENTER, dark))) {
                    due.add(test);
                }
            }
            if (!due.isEmpty()) {
                sync.session().allowMore(each.multipliedBy(4L * due.size()));
                for (Position position :
                        List.of(Position.TOP_LEFT, Position.TOP_RIGHT, Position.BOTTOM_RIGHT, Position.BOTTOM_LEFT)) {
                    sync.ask(
                            "move-probe-" + position.label(),
                            "Move the probe halfway to the " + position.label().replace('-', ' ') + " corner.");
                    due.forEach(test -> measure(test, position, dark));
                }
                sync.probeToCentre();
            }
        });
    }

    /** What the waveform shows of the frames during the square-wave sweep. */
    FramePeriod framePeriod(FlickerField field, String name) {
        return sync.attempt("Variable refresh", () -> watchFrames(field, name));
    }

    private FramePeriod watchFrames(FlickerField field, String name) {
        sync.startField(Schedule.square(sync.range()).showing(field.frame(sync.size())));
        Trace trace = Recording.thinned(record(fast, SWEEP, Sampling.of(fast).rateHz()));
        sync.session().attach(Attachment.of(name, trace));
        FramePeriod found = SyncBench.analysed(
                "square-wave",
                () -> FramePeriod.of(trace, sync.range().minHz(), sync.range().maxHz()));
        sync.requireSteadySource(true);
        return found;
    }

    private List<JeitaFlicker> measure(FlickerSweep test, Position position, float dark) {
        return sync.attempt("Flicker " + test.name(), () -> sweep(test, position, dark));
    }

    private List<JeitaFlicker> sweep(FlickerSweep test, Position position, float dark) {
        Session session = sync.session();
        sync.startField(test.schedule().get().showing(FlickerField.GRAY.frame(sync.size())));
        Iterator<Double> rates = Sampling.of(probe()).ratesHz(length()).iterator();
        Results results = results(rates.next(), dark);
        while (results.mayRestOnAlias() && rates.hasNext()) {
            session.allowMore(RECORDING);
            results = results(rates.next(), dark);
        }
        for (int part = 1; part <= results.traces().size(); part++) {
            session.attach(Attachment.of(
                    "flicker-" + test.name() + "-" + position.label() + "-" + part,
                    results.traces().get(part - 1)));
        }
        String doubt = JeitaFlicker.mean(results.each()).doubt();
        if (!doubt.isEmpty() && ErrorBound.undecided(FlickerCheck.judge(results.each()))) {
            throw SyncBench.unusable("flicker", new UnusableTraceException(doubt));
        }
        sync.requireSteadySource(FlickerCheck.judge(results.each()).passed());
        FlickerCheck.readings(test.name(), position, results.beganSeconds(), results.each())
                .forEach(session::note);
        return results.each();
    }

    /** A probe with a short memory takes its ten results one recording at a time. */
    private Duration length() {
        return probe().ability().longest().compareTo(RECORDING) >= 0 ? RECORDING : ONE_RESULT;
    }

    private Results results(double rateHz, float dark) {
        double began = sync.session().seconds();
        List<JeitaFlicker> each = new ArrayList<>();
        List<Trace> traces = new ArrayList<>();
        while (each.size() < JeitaFlicker.RESULTS) {
            Trace samples = record(probe(), length(), rateHz);
            Recording recording =
                    SyncBench.analysed("flicker", () -> Sampling.of(probe()).kept(samples, dark));
            SyncBench.analysed("flicker", () -> JeitaFlicker.measure(recording)).stream()
                    .limit((long) JeitaFlicker.RESULTS - each.size())
                    .forEach(each::add);
            traces.add(recording.trace());
        }
        return new Results(began, each, traces);
    }

    /** A voltage probe's offset would pass for steady light, and make flicker look smaller than it is. */
    private float darkLevel() {
        if (probe().ability().calibrated()) {
            return 0;
        }
        float dark = levelOf(Frame.filled(sync.size(), Rgb.BLACK));
        if (Double.isInfinite(probe().ability().fullScale())) {
            requireHeadroom(dark);
        }
        return dark;
    }

    /** A probe that saturates before the recorder adds its noise shows steady light, whatever the panel does. */
    private void requireHeadroom(float dark) {
        double gray = levelOf(FlickerField.GRAY.frame(sync.size())) - dark;
        double brighter = levelOf(Frame.filled(sync.size(), BRIGHTER_GRAY)) - dark;
        if (!(brighter > LEAST_HEADROOM * gray)) {
            throw SyncBench.unusable(
                    "flicker",
                    new UnusableTraceException(
                            "The probe reads hardly more on a brighter gray, so it is saturated or sees no light."));
        }
    }

    private float levelOf(Frame frame) {
        sync.session().show(frame);
        sync.session().hold(SyncBench.LEAD_IN);
        float[] levels = record(probe(), SyncBench.LEAD_IN, Sampling.of(probe()).rateHz())
                .levels();
        return (float) IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i])
                .average()
                .orElseThrow();
    }

    private Trace record(WaveformProbe probe, Duration length, double rateHz) {
        return probe.record(length, rateHz, () -> {}, sync.session().stopSignal());
    }
}
