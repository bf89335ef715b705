package com.lumaline.run;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.player.Surface;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Wait;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/** What a plan can do with the bench during one run. Everything that it measures here goes into the record. */
public final class Session {
    /** Long waits are cut into these, so that the room is read while they last. */
    private static final Duration WAIT_SLICE = Duration.ofSeconds(60);

    private static final Duration PROMPT_POLL = Duration.ofMillis(50);

    private static final Duration UNIT_POLL = Duration.ofMillis(100);

    private static final String BETWEEN_TESTS = "The check of the bench between tests";

    private final Order order;
    private final Bench bench;
    private final Notebook notebook;
    private final Connection connection;
    private final Surroundings surroundings;
    private final Screen screen;
    private final Attendant attendant;
    private final StopSignal stop;
    private final LocalDate today;
    private final Duration began;
    private final Timetable timetable;
    private final LightWatch light;
    private final Repeats repeats;
    private final Deque<Runnable> undoing = new ArrayDeque<>();
    private boolean meterUsed;
    private int signalsSet;

    Session(Order order, Bench bench, Notebook notebook, Attendant attendant, StopSignal stop, LocalDate today) {
        this.order = order;
        this.bench = bench;
        this.notebook = notebook;
        this.connection =
                new Connection(bench, notebook, order.profile().uniqueEdid(), () -> hold(UNIT_POLL, Wait.UNIT));
        this.surroundings = new Surroundings(bench, notebook, order.plan().room(bench.station()), connection);
        this.screen = new Screen(bench, notebook);
        this.attendant = attendant;
        this.stop = stop;
        this.today = today;
        this.began = bench.clock().elapsed();
        this.timetable = new Timetable(this::elapsed);
        this.light = new LightWatch(bench, new LightHost());
        this.repeats = new Repeats(this, order.plan(), notebook);
    }

    /** @param previous the last verdict on another unit */
    void carryOut(Optional<RunRecord> previous) {
        try {
            runSteps(previous);
        } finally {
            undoing.forEach(Session::undo);
        }
    }

    private static void undo(Runnable undo) {
        try {
            undo.run();
        } catch (StationFault fault) {
            LoggerFactory.getLogger(Session.class)
                    .warn("A setting of the unit was not put back: {}", fault.getMessage());
        }
    }

    private void runSteps(Optional<RunRecord> previous) {
        if (!connection.present()) {
            light.during(Wait.UNIT, () -> bench.display().awaitUnit(stop));
        }
        heedStop();
        surroundings.look(seconds());
        connection.expectNewMode();
        bench.signal().checkReady();
        if (order.profile().uniqueEdid()) {
            previous.ifPresent(connection::requireOtherUnitThan);
        }
        ClaimChecks.readings(evidence(), seconds()).forEach(notebook::add);
        timetable.plan(order.plan().steps(this));
        while (timetable.advance()) {
            attempt(BETWEEN_TESTS, () -> surroundings.lookIfDue(seconds()));
            report();
            timetable.step().action().run();
        }
        screen.requireAlive();
        attempt(BETWEEN_TESTS, () -> {
            surroundings.look(seconds());
            screen.requireSameMode();
            // A control that cannot switch its signal off cannot vouch for the signal that it last set.
            bench.signal().release();
        });
        heedStop();
    }

    /** Gets the bench ready again after a fault. */
    void recover(Duration pause, boolean setSignalAgain) {
        light.during(Wait.RECOVERY, () -> bench.clock().sleep(pause, stop));
        heedStop();
        bench.display().blank();
        if (setSignalAgain) {
            light.startOver();
        }
        surroundings.look(seconds());
        screen.requireSameMode();
        if (meterUsed) {
            prepareMeter();
        }
    }

    void requirePlayer() {
        screen.requireAlive();
    }

    BooleanSupplier signalSetFromNow() {
        int before = signalsSet;
        return () -> signalsSet > before;
    }

    public Bench bench() {
        return bench;
    }

    public Evidence evidence() {
        return notebook.evidence().orElseThrow();
    }

    public LocalDate today() {
        return today;
    }

    public StopSignal stopSignal() {
        return stop;
    }

    /** Time on the bench's clock since the run began. */
    public Duration elapsed() {
        return bench.clock().elapsed().minus(began);
    }

    public double seconds() {
        return elapsed().toNanos() / 1e9;
    }

    /** Puts a setting of the unit back when the run ends, however it ends. The latest change is undone first. */
    public void atEnd(Runnable undo) {
        undoing.push(undo);
    }

    /** Tells the watcher that this step will take longer than was planned. */
    public void allowMore(Duration extra) {
        timetable.extend(extra);
    }

    /** Gets the player ready on first use. */
    public Surface surface() {
        return screen.surface();
    }

    /** The waiting for light. What it reads is recorded only through {@link #record}. */
    public LightWatch light() {
        return light;
    }

    /**
     * Runs one test, from its lead-in on. In a certification, a fault of the station repeats it, at most twice and six
     * times in a run. If it had missed a limit by then, the miss stands and the rest of it is left out.
     */
    public void attempt(String title, Runnable test) {
        repeats.attempt(title, test);
    }

    /** Measures quickly. If that misses a limit, its readings are set aside in the record and the full test decides. */
    public void screen(Runnable quickly, Runnable inFull) {
        repeats.screen(quickly, inFull);
    }

    /** Whether what is measured in here misses a limit. */
    public boolean misses(Runnable test) {
        Notebook.Mark mark = notebook.mark();
        test.run();
        return !repeats.missesSince(mark).isEmpty();
    }

    /** Wraps a fault that a repeat could only hide, for the caller to throw. */
    public RuntimeException unrepeatable(StationFault fault) {
        return new FinalFault(fault);
    }

    /** Gets the meter ready, which may take a zero calibration, so not for use inside a time window. */
    public void prepareMeter() {
        use(bench.meter().prepare(today));
        meterUsed = true;
        order.profile()
                .correction()
                .ifPresent(matrix -> use(new Instrument(
                        "meter correction",
                        "3x3 matrix from the profile, row by row",
                        "",
                        matrix.entries().toString())));
    }

    /** Sets the signal, and waits the least time that the station file gives the display to lock on. */
    public void send(Signal signal) {
        heedStop();
        signalsSet++;
        light.send(signal);
    }

    /** Says that a person is changing the signal, so that the unit may drop off the link. */
    public void expectNewSignal() {
        connection.expectNewMode();
    }

    public void show(Frame next) {
        light.show(next);
    }

    public void play(Sequence sequence) {
        light.play(sequence);
    }

    /** Announces a picture that must be read inside a time window. A gray may be left on the screen. */
    public void expect(Frame coming) {
        light.approach(coming);
    }

    /** Waits, and tells the watcher why. */
    public void hold(Duration length, Wait why) {
        light.during(why, () -> hold(length));
    }

    public void hold(Duration length) {
        holdUntil(elapsed().plus(length));
    }

    /** Waits until this time since the run began. The surroundings are looked at early in a wait, never at its end. */
    public void holdUntil(Duration time) {
        for (Duration left = time.minus(elapsed()); left.compareTo(Duration.ZERO) > 0; left = time.minus(elapsed())) {
            if (left.toSeconds() >= 5) {
                surroundings.lookIfDue(seconds());
                report();
                left = time.minus(elapsed());
            }
            bench.clock().sleep(left.compareTo(WAIT_SLICE) < 0 ? left : WAIT_SLICE, stop);
            heedStop();
        }
    }

    /** Reads the colorimeter once, and records it. */
    public Reading read(String test, String variant) {
        return record(test, variant, light.once());
    }

    /** Shows a lit picture, and reads it as soon as its colour stands still. */
    public Reading readSettled(Frame next, String test, String variant) {
        expect(next);
        show(next);
        return record(
                test, variant, light.look(Goal.STEADY_COLOUR, Window.USUAL).sample());
    }

    /** Records a reading with the time at which it ended. */
    public Reading record(String test, String variant, Sample sample) {
        Light seen = sample.light();
        Reading reading = new Reading(
                test,
                variant,
                sample.ended().minus(began).toNanos() / 1e9,
                seen.nits(),
                Figures.NITS,
                seen.colour().orElse(null),
                seen.belowFloor());
        note(reading);
        return reading;
    }

    /** Reads the colorimeter once, through the profile's correction, without recording it. */
    public Light measure() {
        return light.once().light();
    }

    public void note(Reading reading) {
        notebook.add(reading);
        connection.measured();
        report();
    }

    public void attach(Attachment attachment) {
        notebook.add(attachment);
    }

    /** Names an instrument in the record. */
    public void use(Instrument instrument) {
        notebook.add(instrument);
    }

    /** Puts a question to the operator and records the answer, as 1 for yes and 0 for no, under the prompt's id. */
    public boolean ask(Prompt prompt) {
        return ask(prompt, () -> {});
    }

    /** @param meanwhile is run over and over until there is an answer */
    public boolean ask(Prompt prompt, Runnable meanwhile) {
        return new Prompts(this, attendant).ask(prompt, () -> {
            meanwhile.run();
            stop.await(PROMPT_POLL);
            heedStop();
            surroundings.lookIfDue(seconds());
        });
    }

    private void heedStop() {
        if (stop.isRaised()) {
            throw new Stopped();
        }
    }

    private void report() {
        Optional<Evidence> evidence = notebook.evidence();
        attendant.progress(new Progress(
                timetable.step(),
                timetable.done(),
                timetable.left(),
                light.frame(),
                notebook.roomCelsius(),
                evidence.map(Evidence::readings).orElse(List.of()),
                () -> evidence.map(found -> ClaimChecks.with(order.plan(), order.purpose(), found))
                        .orElse(List.of()),
                light.waiting()));
    }

    private final class LightHost implements LightWatch.Host {
        @Override
        public void pause(Duration length) {
            hold(length);
        }

        @Override
        public boolean unitStayed() {
            heedStop();
            return connection.stayed();
        }

        @Override
        public Light corrected(Light raw) {
            return order.profile()
                    .correction()
                    .map(matrix -> matrix.apply(raw.bigX(), raw.nits(), raw.bigZ()))
                    .map(xyz -> new Light(xyz[0], xyz[1], xyz[2], raw.belowFloor()))
                    .orElse(raw);
        }

        @Override
        public void relocking(boolean newTransfer) {
            if (newTransfer) {
                connection.expectNewMode();
            } else {
                connection.expectNewMetadata();
            }
        }

        @Override
        public void beforeDrawing() {
            heedStop();
            surface();
        }

        @Override
        public void changed() {
            report();
        }
    }
}
