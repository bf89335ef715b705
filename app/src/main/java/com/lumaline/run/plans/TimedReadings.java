package com.lumaline.run.plans;

import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.Primary;
import com.lumaline.run.Session;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Sight;
import com.lumaline.run.light.Wait;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.TierLimits;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.function.Function;

/**
 * The DisplayHDR tests on the specification's terms: each with its lead-in and its time windows (5.1, 5.2 and 6). A
 * certification takes every repeat. The line takes these tests before it fails a unit, with only the first repeats.
 */
record TimedReadings(Variants variants) {
    static final Duration LEAD_IN = Duration.ofSeconds(60);
    static final Duration WINDOW = Duration.ofSeconds(5);
    static final Duration FLASH_ON = Duration.ofSeconds(2);

    private static final Duration INTERVAL = Duration.ofMinutes(1);
    private static final Duration FLASH_OFF = Duration.ofSeconds(10);
    private static final double MILLIMETRES_PER_INCH = 25.4;

    /** The second reading, a minute on, shows a boost that the lead-in has restored. */
    private static final int LINE_PATCH_READINGS = 2;

    private static final double SAGGED = 0.98;

    /** What one variant of a test takes, with its lead-in. */
    Duration length(HdrTest test) {
        return switch (test) {
            case CENTER_PATCH, LONG_DURATION -> LEAD_IN.plus(inFull() ? INTERVAL.multipliedBy(test.repeats()) : WINDOW);
            case FLASH -> LEAD_IN.plus(inFull() ? FLASH_ON.plus(FLASH_OFF).multipliedBy(test.repeats()) : FLASH_ON);
            case CORNER_BOX, TUNNEL -> LEAD_IN.plus(WINDOW);
            case RED, GREEN, BLUE -> WINDOW.multipliedBy(Primary.values().length);
            case RISE_TIME -> RiseTimes.OFF_AND_ON.multipliedBy(2L * (inFull() ? test.repeats() : 1));
        };
    }

    void centerPatch() {
        series(HdrTest.CENTER_PATCH, limits().centerPatch(), variants.whites()::patch);
    }

    void longDuration() {
        series(HdrTest.LONG_DURATION, limits().longDuration(), variants.whites()::fullWhite);
    }

    /** The first reading gets its whole window. A later one is taken as soon as it is steady and passes. */
    private void series(HdrTest test, Limit limit, Function<Variant, HdrPattern> patternOf) {
        variants.both(test, length(test), variant -> {
            HdrPattern pattern = patternOf.apply(variant);
            hdr().test(title(test, variant), pattern, () -> {
                leadIn(pattern, LEAD_IN);
                if (test == HdrTest.CENTER_PATCH) {
                    session().play(variants.whites().motion(variant, dotsPerInch()));
                } else {
                    session().show(pattern.frame());
                }
                Duration shown = session().elapsed();
                int count = inFull() ? test.repeats() : LINE_PATCH_READINGS;
                for (int minute = 0; minute < count; minute++) {
                    Sight sight = readWithin(
                            test, minute == 0 ? Goal.WHOLE_WINDOW : Goal.passing(limit), INTERVAL.multipliedBy(minute));
                    boolean passed = limit.admits(session()
                            .record(test.id(), variant.id(), sight.sample())
                            .value());
                    if (sight.dark() || !(passed || inFull())) {
                        return;
                    }
                }
                session().holdUntil(inFull() ? shown.plus(INTERVAL.multipliedBy(count)) : shown);
            });
        });
    }

    /** On the line, variant b follows a's one flash after the 10 s of black that any second flash gets. */
    void flashes() {
        HdrTest test = HdrTest.FLASH;
        variants.both(test, inFull() ? length(test) : FLASH_OFF.plus(FLASH_ON), variant -> {
            HdrPattern white = variants.whites().flash(variant);
            hdr().test(title(test, variant), white, () -> {
                leadIn(white, inFull() || !variant.equals(Variant.APPENDIX) ? LEAD_IN : FLASH_OFF);
                flash(white, variant, false);
                for (int more = inFull() ? test.repeats() - 1 : 0; more > 0; more--) {
                    hdr().showBlack();
                    session().hold(FLASH_OFF);
                    flash(white, variant, false);
                }
                hdr().showBlack();
                session().hold(inFull() ? FLASH_OFF : Duration.ZERO);
            });
        });
    }

    /**
     * The white must hold for its 2 s (Table 5-1), so the reading is the last in that time. A slower meter gets the longer
     * flash that 5.1.2 allows. That asks more of the unit, so a miss then counts only if the white is not still sinking.
     */
    private void flash(HdrPattern white, Variant variant, boolean retaken) {
        session().show(white.frame());
        Duration shown = session().elapsed();
        Sight sight = hdr().light().look(Goal.WHOLE_WINDOW, Window.timed(Duration.ZERO, FLASH_ON));
        double nits = sight.nits();
        Sample last = sight.samples().get(sight.samples().size() - 1);
        boolean endedLate = sight.took().compareTo(FLASH_ON) > 0;
        boolean beganEarly =
                sight.took().minus(last.ended().minus(last.began())).compareTo(FLASH_ON.dividedBy(2)) < 0;
        if ((endedLate || beganEarly) && !sight.dark() && !limits().flash().admits(nits)) {
            double laterNits = session().measure().nits();
            if (endedLate && laterNits < SAGGED * nits) {
                throw session()
                        .unrepeatable(new StationFault(
                                FaultCode.METER_TOO_SLOW,
                                "The meter needed a flash of " + seconds(sight) + " s, in which the white sank to "
                                        + Figures.significant(nits, 4) + " cd/m². The unit may pass one of 2 s.",
                                "Use a meter that reads white in under 1.5 s."));
            }
            // A slow reading that began before the unit had woken holds some of the black.
            if (beganEarly && !retaken && SAGGED * laterNits > nits) {
                session().record("retaken-flash", variant.id(), sight.sample());
                hdr().showBlack();
                session().hold(FLASH_OFF);
                flash(white, variant, true);
                return;
            }
        }
        session().record(HdrTest.FLASH.id(), variant.id(), sight.sample());
        session().holdUntil(shown.plus(FLASH_ON));
    }

    void black(HdrTest test, HdrPattern pattern) {
        hdr().test(test.requirement().title(), pattern, () -> {
            leadIn(pattern, LEAD_IN);
            session().show(pattern.frame());
            Blacks.of(hdr(), limits(), test, pattern).confirm(readWithin(test, Goal.WHOLE_WINDOW, Duration.ZERO));
        });
    }

    /** Section 6 gives the colours no time, so each gets the window of the other tests. */
    void colours() {
        variants.both(HdrTest.RED, length(HdrTest.RED), variant -> {
            Function<Primary, HdrPattern> colour =
                    primary -> hdr().patterns().primary(primary, variant.primaries(), variant.colourNits());
            hdr().test("Red, green and blue, variant " + variant.id() + ",", colour.apply(Primary.RED), () -> {
                leadIn(colour.apply(Primary.RED), Duration.ZERO);
                for (Primary primary : Primary.values()) {
                    hdr().show(colour.apply(primary));
                    Sight sight = hdr().light().look(Goal.WHOLE_WINDOW, Window.onArrival(WINDOW));
                    session().record(primary.id(), variant.id(), sight.sample());
                }
            });
        });
    }

    void riseTimes(RiseTimes rises) {
        rises.measure(inFull() ? HdrTest.RISE_TIME.repeats() : 1, rest());
    }

    private void leadIn(HdrPattern pattern, Duration length) {
        hdr().leadIn(pattern, length, rest());
    }

    Wait rest() {
        return inFull() ? Wait.LEAD_IN : Wait.SECOND_LOOK;
    }

    /** For a certificate the whole reading, not just its start, has to fall inside the window. */
    private Sight readWithin(HdrTest test, Goal goal, Duration opens) {
        Sight sight = hdr().light().look(goal, Window.timed(opens, WINDOW));
        Duration took = sight.took().minus(opens);
        if (inFull() && took.compareTo(WINDOW) > 0) {
            throw new StationFault(
                    FaultCode.METER_TOO_SLOW,
                    "A " + test.id() + " reading ended " + Figures.fixed(took.toMillis() / 1000.0, 2)
                            + " s into its time window of " + WINDOW.toSeconds() + " s.",
                    "Use a faster meter or a shorter settle_ms, and keep other work off this computer.");
        }
        return sight;
    }

    private static String seconds(Sight sight) {
        return Figures.fixed(sight.took().toMillis() / 1000.0, 1);
    }

    private static String title(HdrTest test, Variant variant) {
        return test.requirement().title() + ", variant " + variant.id() + ",";
    }

    private double dotsPerInch() {
        int pixels = session().surface().size().width();
        // Some EDIDs give an aspect ratio, or centimetres, where the size should be.
        return session().evidence().edid().widthMillimetres().stream()
                .map(width -> pixels * MILLIMETRES_PER_INCH / width)
                .filter(dots -> dots >= 20 && dots <= 600)
                .findFirst()
                .orElse(96);
    }

    private boolean inFull() {
        return variants.judge().inFull();
    }

    private TierLimits limits() {
        return variants.judge().limits();
    }

    private HdrBench hdr() {
        return variants.hdr();
    }

    private Session session() {
        return hdr().session();
    }
}
