package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.FramePeriod;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.adaptivesync.FlickerField;
import com.lumaline.patterns.adaptivesync.Schedule;
import com.lumaline.run.Attachment;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.adaptivesync.FlickerCheck;
import com.lumaline.standards.adaptivesync.FlickerCheck.Position;
import com.lumaline.standards.adaptivesync.FlickerSweep;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Flicker under every schedule (6.3, 6.4), and the look at the frame period (3.11.1), which takes the fast probe. */
record FlickerSteps(SyncBench sync, WaveformProbe fast) {
    private static final Duration ONE_RESULT = Duration.ofSeconds(JeitaFlicker.SECONDS_EACH);
    private static final Duration RECORDING = ONE_RESULT.multipliedBy(JeitaFlicker.RESULTS);
    private static final Duration SWEEP = Duration.ofSeconds(4);
    private static final double BAND_HZ = 65;

    /** Fast enough that a backlight's pulses do not fold down into the band. */
    private static final double WANTED_RATE_HZ = 10_000;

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
        return ability.bandwidthHz() >= BAND_HZ
                && ability.rateHz() >= 3 * BAND_HZ
                && ability.longest().compareTo(ONE_RESULT) >= 0;
    }

    void prepare() {
        Instrument used = probe().prepare();
        sync.session().use(new Instrument("flicker probe", used.model(), used.serial(), used.detail()));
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
        Trace trace = record(fast, SWEEP);
        sync.session().attach(Attachment.of(name, trace));
        FramePeriod found = SyncBench.analysed(
                "square-wave",
                () -> FramePeriod.of(trace, sync.range().minHz(), sync.range().maxHz()));
        sync.requireSteadySource(found != FramePeriod.STATIC);
        return found;
    }

    private List<JeitaFlicker> measure(FlickerSweep test, Position position, float dark) {
        return sync.attempt("Flicker " + test.name(), () -> sweep(test, position, dark));
    }

    private List<JeitaFlicker> sweep(FlickerSweep test, Position position, float dark) {
        Session session = sync.session();
        sync.startField(test.schedule().get().showing(FlickerField.GRAY.frame(sync.size())));
        double began = session.seconds();
        // A probe with a short memory takes its ten results one recording at a time.
        Duration length = probe().ability().longest().compareTo(RECORDING) >= 0 ? RECORDING : ONE_RESULT;
        List<JeitaFlicker> results = new ArrayList<>();
        for (int part = 1; results.size() < JeitaFlicker.RESULTS; part++) {
            Trace trace = record(probe(), length);
            float[] levels = trace.levels();
            for (int i = 0; i < levels.length; i++) {
                levels[i] -= dark;
            }
            SyncBench.analysed("flicker", () -> JeitaFlicker.measure(trace)).stream()
                    .limit((long) JeitaFlicker.RESULTS - results.size())
                    .forEach(results::add);
            session.attach(Attachment.of("flicker-" + test.name() + "-" + position.label() + "-" + part, trace));
        }
        sync.requireSteadySource(FlickerCheck.judge(results).passed());
        FlickerCheck.readings(test.name(), position, began, results).forEach(session::note);
        return results;
    }

    /** A voltage probe's offset would pass for steady light, and make flicker look smaller than it is. */
    private float darkLevel() {
        if (probe().ability().calibrated()) {
            return 0;
        }
        sync.session().show(Frame.filled(sync.size(), Rgb.BLACK));
        sync.session().hold(SyncBench.LEAD_IN);
        float[] levels = record(probe(), SyncBench.LEAD_IN).levels();
        return (float) IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i])
                .average()
                .orElseThrow();
    }

    private Trace record(WaveformProbe probe, Duration length) {
        return probe.record(
                length,
                Math.min(WANTED_RATE_HZ, probe.ability().rateHz()),
                () -> {},
                sync.session().stopSignal());
    }
}
