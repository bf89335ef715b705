package com.lumaline.run.plans;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.GrayCheck;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.light.Wait;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** The moves that every test in HDR10 shares. */
record HdrBench(Session session) {
    /** About what a meter takes for one reading; used only to tell the time that is left. */
    static final Duration READING = Duration.ofMillis(160);

    private static final String SIGNAL_CHECK = "Signal check";

    /** The brighter gray stays this far under a pattern's peak, where a display may begin to map it. */
    private static final double UNMAPPED_SHARE = 0.8;

    HdrPatterns patterns() {
        return new HdrPatterns(session.surface().size());
    }

    Variant declared() {
        return Variant.declaredBy(session.evidence().edid());
    }

    LightWatch light() {
        return session.light();
    }

    /** The expected time for some pictures and their readings, on a quick panel. */
    Duration quickTime(int pictures, int readings) {
        return session.bench().station().settle().multipliedBy(pictures).plus(READING.multipliedBy(readings));
    }

    void send(HdrPattern pattern) {
        session.send(Signal.hdr10(pattern.metadata()));
    }

    /** Sends a pattern's metadata, and waits until the unit has locked on and the pattern can be told when it comes. */
    void approach(HdrPattern pattern) {
        send(pattern);
        session.expect(pattern.frame());
    }

    void show(HdrPattern pattern) {
        approach(pattern);
        session.show(pattern.frame());
    }

    void showBlack() {
        session.show(Frame.filled(session.surface().size(), Rgb.BLACK));
    }

    /** Black under a pattern's metadata, once light has been seen under it, and until the unit must have locked on. */
    void leadIn(HdrPattern pattern, Duration least, Wait why) {
        session.prepareMeter();
        approach(pattern);
        showBlack();
        session.hold(Collections.max(List.of(least, light().relockLeft())), why);
    }

    /**
     * Runs one test on the specification's terms. A miss counts only if the unit still follows PQ under that test's own
     * signal, which is not sent again for the check: that could mend a signal that had dropped out.
     */
    void test(String title, HdrPattern pattern, Runnable measure) {
        if (session.misses(() -> session.attempt(title, measure))) {
            checkAfter(pattern, "after-miss", "the signal check after a miss");
        }
    }

    /** The same for readings that cannot miss by themselves, because their check needs others too. The signal is always checked. */
    void part(String title, HdrPattern pattern, Runnable measure) {
        session.attempt(title, measure);
        checkAfter(pattern, light().place().id(), "the signal check after a test");
    }

    private void checkAfter(HdrPattern pattern, String when, String name) {
        double brightNits = Math.min(
                GrayCheck.BRIGHT_NITS, UNMAPPED_SHARE * pattern.metadata().maxCllNits());
        session.attempt(SIGNAL_CHECK, () -> checkGrays(brightNits, when, name));
    }

    Step openingCheck() {
        return new Step("signal-check", SIGNAL_CHECK, quickTime(2, 2), () -> {
            session.surface();
            session.prepareMeter();
            checkSignal("opening");
        });
    }

    /** Catches a probe that slipped, a meter that stuck and a unit that left HDR. */
    Step closingCheck() {
        String title = "Closing signal check";
        return new Step(
                "closing-check", title, quickTime(2, 2), () -> session.attempt(title, () -> checkSignal("closing")));
    }

    void checkSignal(String when) {
        // One set of metadata for both grays, or a display could map each differently.
        Variant own = declared();
        Hdr10Metadata metadata =
                patterns().centerPatch(own.whiteNits(), own.primaries()).metadata();
        session.send(Signal.hdr10(metadata));
        checkGrays(GrayCheck.BRIGHT_NITS, when, "the " + when + " signal check");
    }

    /** A unit that stays out of PQ for the whole wait may have been so for the readings before, which no repeat mends. */
    private void checkGrays(double brightNits, String when, String name) {
        GrayCheck.Grays grays = GrayCheck.read(
                light(),
                session.surface().size(),
                brightNits,
                session.bench().clock(),
                session.bench().station().wake());
        session.record("signal-check", when, grays.bright());
        session.record("signal-check", when, grays.dim());
        try {
            GrayCheck.requirePq(grays.dim().nits(), grays.bright().nits(), name);
        } catch (StationFault fault) {
            throw session.unrepeatable(fault);
        }
    }
}
