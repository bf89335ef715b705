package com.lumaline.run.plans;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.LaterPatterns;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Sight;
import com.lumaline.run.light.Wait;
import com.lumaline.run.light.Window;
import com.lumaline.run.position.ProbeMoves;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.LaterJudge;
import com.lumaline.standards.displayhdr.LaterLimits;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The moves that the tests of CTS 1.1 and 1.2 share.
 *
 * @param drawn the revision's pictures, for the screen's size
 */
record LaterBench(HdrBench hdr, LaterJudge judge, Function<Size, LaterPatterns> drawn, ProbeMoves moves)
        implements WhitePatterns {
    /** 5.2.1: a reading belongs within this time of its picture's appearing. */
    static final Duration WINDOW = Duration.ofSeconds(10);

    static final Duration RESTED_READING = TimedReadings.LEAD_IN.plus(WINDOW);

    LaterPatterns patterns() {
        return drawn.apply(session().surface().size());
    }

    LaterLimits limits() {
        return judge.limits();
    }

    Session session() {
        return hdr.session();
    }

    Variants variants() {
        return new Variants(hdr, judge.shared(), this);
    }

    Step toCentre() {
        String title = "Probe to the centre";
        return new Step(
                "probe-to-centre",
                title,
                Duration.ofSeconds(5),
                () -> session().attempt(title, () -> moves.to(Place.CENTRE)));
    }

    /**
     * One test at the centre: on the specification's terms, or for the line quickly first.
     *
     * @param measure is told whether this is on the specification's terms
     * @param signal a picture that has the test's metadata
     */
    Step step(
            String id,
            String title,
            Duration quick,
            Duration full,
            Supplier<HdrPattern> signal,
            Consumer<Boolean> measure) {
        Runnable inFull = () -> hdr.test(title, signal.get(), () -> measure.accept(true));
        return judge.inFull()
                ? new Step(id, title, full, inFull)
                : new Screening(variants()).step(id, title, quick, () -> measure.accept(false), full, inFull);
    }

    /** Black under a pattern's metadata. */
    void rest(HdrPattern pattern, Duration least) {
        hdr.leadIn(pattern, least, judge.inFull() ? Wait.LEAD_IN : Wait.SECOND_LOOK);
    }

    void readWhite(String test, HdrPattern pattern) {
        rest(pattern, TimedReadings.LEAD_IN);
        session().record(test, "a", inWindow(pattern.frame(), Goal.WHOLE_WINDOW, WINDOW));
    }

    /** A meter that needs longer for a black need only have started in the window. */
    void readBlack(String test, Limit limit, HdrPattern pattern) {
        rest(pattern, TimedReadings.LEAD_IN);
        session().show(pattern.frame());
        blacks(test, limit, pattern).confirm(hdr.light().look(Goal.WHOLE_WINDOW, Window.timed(Duration.ZERO, WINDOW)));
    }

    Blacks blacks(String test, Limit limit, HdrPattern pattern) {
        return new Blacks(hdr, test, limit, limits().shared().blackReadings(), pattern);
    }

    /** Shows a lit picture and reads it in a specification's window. */
    Sample inWindow(Frame frame, Goal goal, Duration window) {
        session().show(frame);
        Sight sight = hdr.light().look(goal, Window.timed(Duration.ZERO, window));
        if (judge.inFull() && sight.took().compareTo(window) > 0) {
            throw new StationFault(
                    FaultCode.METER_TOO_SLOW,
                    "A reading ended " + Figures.fixed(sight.took().toMillis() / 1000.0, 2)
                            + " s into its time window of " + window.toSeconds() + " s.",
                    "Use a faster meter or a shorter settle_ms, and keep other work off this computer.");
        }
        return sight.sample();
    }

    /** The most that a black may be, to be this many times darker than the mean of a test's readings. */
    Limit darkerThan(String white, double times) {
        double nits = Reading.select(session().evidence().readings(), white).stream()
                .mapToDouble(Reading::value)
                .average()
                .orElse(0);
        return new Limit(Comparison.AT_MOST, Math.max(1, nits) / times, Figures.NITS);
    }

    @Override
    public boolean hasVariantB() {
        return false;
    }

    @Override
    public HdrPattern patch(Variant variant) {
        return patterns().centerPatch();
    }

    @Override
    public Sequence motion(Variant variant, double dotsPerInch) {
        return patterns().motion(dotsPerInch);
    }

    @Override
    public HdrPattern flash(Variant variant) {
        return patterns().flash();
    }

    @Override
    public HdrPattern fullWhite(Variant variant) {
        return patterns().fullWhite();
    }

    @Override
    public HdrPattern rise() {
        return patterns().patchOnBlack(patterns().white());
    }
}
