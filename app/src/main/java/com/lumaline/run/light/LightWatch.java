package com.lumaline.run.light;

import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.standards.Figures;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Puts signals and pictures on the unit, and waits until the meter sees them. It knows what was last shown and read, so
 * it never takes a blank, a stuck meter or the picture before for the picture that it drew.
 */
public final class LightWatch {
    /** A picture that takes longer than this to reach the meter came out of a blank, not out of the panel's latency. */
    private static final Duration PROMPT = Duration.ofMillis(800);

    private static final double SURELY_LIT_NITS = 4;

    /** What a run adds to the bare bench. */
    public interface Host {
        /** Waits this long, if it is above zero. */
        void pause(Duration length);

        /** False if the unit has been off the link since the last call. Throws if it is gone, or is another. */
        default boolean unitStayed() {
            return true;
        }

        default Light corrected(Light raw) {
            return raw;
        }

        /** The signal has changed: its transfer function, or else only its metadata. */
        default void relocking(boolean newTransfer) {}

        default void beforeDrawing() {}

        /** The picture, or what is being waited for, has changed. */
        default void changed() {}
    }

    private record Picture(Frame frame, Runnable draw, Duration drawn) {}

    private record Read(Frame frame, Sample sample) {}

    private final Bench bench;
    private final Host host;
    private final Sampler sampler;
    private Optional<Signal> signal = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private Optional<Read> last = Optional.empty();
    private Optional<Wait> waiting = Optional.empty();
    private Duration litAt = Duration.ZERO;
    private Duration relockedBy;
    private boolean locked = true;
    private Place place = Place.CENTRE;

    /** What this unit makes of the witness's gray. */
    private double witnessNits = Witness.NITS;

    public LightWatch(Bench bench, Host host) {
        this.bench = bench;
        this.host = host;
        this.sampler = new Sampler(bench, host);
        this.relockedBy = bench.clock().elapsed();
    }

    public Optional<Frame> frame() {
        return picture.map(Picture::frame);
    }

    public Optional<Wait> waiting() {
        return waiting;
    }

    /** Where the light is being read. */
    public Place place() {
        return place;
    }

    /** From now on this meter is read, and it stands there. */
    public void readAt(Place next, Meter meter) {
        place = next;
        last = Optional.empty();
        sampler.use(meter);
    }

    /** Whether a picture is too dark under the probe to be told from a blank, so that its reading needs a witness. */
    public boolean isDark(Frame frame) {
        Tristimulus light = Tristimulus.of(place.colourIn(frame));
        return Math.max(light.bigX(), Math.max(light.nits(), light.bigZ())) < SURELY_LIT_NITS;
    }

    /** Tells the watcher what is being waited for while something is done. */
    public void during(Wait wait, Runnable action) {
        Optional<Wait> outer = waiting;
        announce(Optional.of(wait));
        try {
            action.run();
        } finally {
            announce(outer);
        }
    }

    /** Sets the signal, and waits the least time that the station file gives it. */
    public void send(Signal next) {
        Duration least = bench.signal().send(next);
        boolean newTransfer = !signal.map(Signal::transfer).equals(Optional.of(next.transfer()));
        boolean linkChanged = bench.signal().controlsLink() && !signal.equals(Optional.of(next));
        signal = Optional.of(next);
        if (newTransfer) {
            // The same codes now mean other light.
            last = Optional.empty();
        }
        if (newTransfer || linkChanged) {
            host.relocking(newTransfer);
        }
        if (linkChanged) {
            locked = false;
            relockedBy = now().plus(bench.station().wake());
        }
        if (!least.isZero()) {
            during(Wait.PICTURE, () -> host.pause(least));
        }
    }

    /** Whether light has been seen since the link's signal last changed. */
    public boolean locked() {
        return locked;
    }

    /** What is left of the longest time that a unit may take over the last change of signal, with its blank and banner. */
    public Duration relockLeft() {
        return Collections.max(List.of(relockedBy.minus(now()), Duration.ZERO));
    }

    /** After a fault: switches the signal off, so that the next one is set afresh. */
    public void startOver() {
        bench.signal().release();
        signal = Optional.empty();
        host.relocking(true);
    }

    public void show(Frame frame) {
        draw(frame, () -> bench.display().show(frame));
    }

    public void play(Sequence sequence) {
        draw(sequence.first(), () -> bench.display().play(sequence));
    }

    private void draw(Frame frame, Runnable draw) {
        host.beforeDrawing();
        draw.run();
        picture = Optional.of(new Picture(frame, draw, now()));
        sampler.beginAfresh();
        host.changed();
    }

    /**
     * Makes sure that the coming picture can be told from the last, and that the unit has locked on to the signal. Where
     * that is not known already, a gray is read and left on the screen.
     */
    public void approach(Frame coming) {
        boolean alike = last.filter(read -> !distinct(read.frame, coming)).isPresent();
        if (!locked || alike) {
            witness(Frame.filled(coming.size(), Rgb.BLACK));
        }
    }

    /** Whether the last reading was of light, under the present signal, and a moment ago. */
    public boolean justLit() {
        return locked
                && last.filter(read -> read.sample.lit() && !isDark(read.frame)).isPresent()
                && now().minus(litAt).compareTo(PROMPT) < 0;
    }

    /** Draws a dim gray over the centre of a pattern, and waits for its light. */
    public Witness witness(Frame pattern) {
        Duration before = litAt;
        Sight sight = see(Witness.over(pattern, place), Goal.about(witnessNits));
        return new Witness(
                sight.sample(),
                sight.arrivedAfter().compareTo(bench.station().settle().plus(PROMPT)) <= 0,
                sight.arrived().minus(before));
    }

    /** Shows a picture that no working unit leaves dark, and waits for it. */
    public Sight see(Frame frame, Goal goal) {
        show(frame);
        Sight sight = watch(goal, Window.onArrival(bench.station().wake()));
        if (sight.dark()) {
            throw fault(
                    FaultCode.NO_PICTURE,
                    "The meter saw only " + nits(sight) + ": no picture came in "
                            + Durations.text(bench.station().wake()) + ", or the meter was stuck.",
                    "Check that the unit is on and on the right input and that the probe is on it, then switch the meter off and on.");
        }
        return sight;
    }

    /** Waits until the picture on the screen gives light, up to the station's limit. False if it gave none. */
    public boolean awaitLight() {
        last = Optional.empty();
        return !watch(Goal.ANY_LIGHT, Window.USUAL).dark();
    }

    /**
     * Watches the picture that is on the screen. If it gives no light, that is the unit's doing only where a gray before
     * and after it does.
     */
    public Sight look(Goal goal, Window window) {
        Sight sight = watch(goal, window);
        if (sight.dark()) {
            Picture dark = current();
            Frame black = Frame.filled(dark.frame.size(), Rgb.BLACK);
            witness(black);
            draw(dark.frame, dark.draw);
            if (!watch(Goal.ANY_LIGHT, Window.timed(Duration.ZERO, Duration.ofSeconds(2)))
                            .dark()
                    || !witness(black).prompt()) {
                throw blanked();
            }
        }
        return sight;
    }

    /** One reading, now. If it is exactly that of another picture, a gray is read in between, and then this one again. */
    public Sample once() {
        Optional<Read> before = last;
        Sample sample = raw();
        if (before.filter(read -> !frame().equals(Optional.of(read.frame))
                        && read.sample.light().equals(sample.light()))
                .isEmpty()) {
            return sample;
        }
        Picture doubted = current();
        witness(Frame.filled(doubted.frame.size(), Rgb.BLACK));
        draw(doubted.frame, doubted.draw);
        return look(Goal.STEADY, Window.USUAL).sample();
    }

    /** One reading, now, with no question asked about it. */
    public Sample raw() {
        Sample sample = sampler.next(now().plus(bench.station().wake()));
        picture.ifPresent(shown -> note(shown.frame, sample));
        return sample;
    }

    /** The fault of a screen that was blank when it should have been read. */
    public static StationFault blanked() {
        return new StationFault(
                FaultCode.BLANKED,
                "The unit's screen was blank while it was being read, and came back by itself.",
                "Check the video cable, and that the unit's power saving is off.");
    }

    private Sight watch(Goal goal, Window window) {
        Picture shown = current();
        host.pause(
                shown.drawn.plus(window.firstReading(bench.station().settle())).minus(now()));
        sampler.beginAfresh();
        Optional<Sample> before =
                last.filter(read -> distinct(read.frame, shown.frame)).map(Read::sample);
        Optional<Wait> outer = waiting;
        Sight sight;
        try {
            Look.Expected expected = new Look.Expected(shown.drawn, !isDark(shown.frame), before);
            sight = new Look(
                            sampler,
                            expected,
                            goal,
                            window,
                            now(),
                            bench.station().wake())
                    .watch(wait -> announce(outer.or(() -> wait)));
        } finally {
            announce(outer);
        }
        if (sight.end() == Sight.End.UNCHANGED) {
            throw fault(
                    FaultCode.FROZEN,
                    "The meter gave the same reading, " + nits(sight)
                            + ", for different pictures: it is stuck, or the picture is frozen or covered.",
                    "Switch the meter off and on, and check the unit's input.");
        }
        note(shown.frame, sight.last());
        return sight;
    }

    private void note(Frame frame, Sample sample) {
        last = Optional.of(new Read(frame, sample));
        if (sample.lit() && !isDark(frame)) {
            locked = true;
            litAt = sample.ended();
            witnessNits = place.colourIn(frame).equals(Witness.GRAY) ? sample.nits() : witnessNits;
        }
    }

    private void announce(Optional<Wait> wait) {
        if (!wait.equals(waiting)) {
            waiting = wait;
            host.changed();
        }
    }

    /** A dead player looks like a dark or frozen unit, and any request to it names the real cause. */
    private StationFault fault(FaultCode code, String problem, String remedy) {
        bench.display().swaps();
        return new StationFault(code, problem, remedy);
    }

    private Picture current() {
        return picture.orElseThrow(() -> new IllegalStateException("No picture has been drawn"));
    }

    private Duration now() {
        return bench.clock().elapsed();
    }

    /** A unit may show any two dark pictures alike. */
    private boolean distinct(Frame one, Frame other) {
        return !(isDark(one) && isDark(other)) && Witness.distinct(place.colourIn(one), place.colourIn(other));
    }

    private static String nits(Sight sight) {
        return Figures.significant(sight.nits(), 3) + " cd/m²";
    }
}
