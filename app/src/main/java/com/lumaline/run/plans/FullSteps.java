package com.lumaline.run.plans;

import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.run.Evidence;
import com.lumaline.run.Prompt;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The steps that the full test of every DisplayHDR revision has. */
record FullSteps(Variants variants, RiseTimes rises) {
    static final String RAMP_BARS = "ramp-bars";
    static final String RAMP_TITLE = "Ramp bars";

    private static final Duration WARM_UP = Duration.ofMinutes(30);

    /** Refuses a station that could not finish. */
    static FullSteps of(Variants variants) {
        Session session = variants.hdr().session();
        Evidence before = session.evidence();
        Prerequisites.floorStated(before.profile().displayHdr().orElseThrow(), before.meterFloorNits());
        Prerequisites.meterSees(variants.judge().limits().cornerBox(), before.meterFloorNits());
        return new FullSteps(variants, variants.riseTimes(riseProbe(session.bench())));
    }

    static WaveformProbe riseProbe(Bench bench) {
        return Prerequisites.probe(
                bench,
                RiseTimes::fitToCertify,
                "Rise time needs a waveform probe that records 5.1 s at 1 kHz or faster");
    }

    Step prepare(Runnable more) {
        return new Step("prepare", "Getting ready", Duration.ZERO, () -> {
            rises.prepare();
            Prerequisites.meterLasts(session(), Duration.ofMinutes(90));
            more.run();
        });
    }

    /** The warm-up and the three tests of 5.1. */
    List<Step> whites(Supplier<HdrPattern> warmUp) {
        return List.of(
                new Step(
                        "warm-up",
                        "Warm-up",
                        WARM_UP,
                        () -> session().attempt("Warm-up", () -> {
                            variants.hdr().show(warmUp.get());
                            session().hold(WARM_UP);
                        })),
                step(HdrTest.CENTER_PATCH, timed()::centerPatch),
                step(HdrTest.FLASH, timed()::flashes),
                step(HdrTest.LONG_DURATION, timed()::longDuration));
    }

    Step riseTimes() {
        return step(HdrTest.RISE_TIME, () -> timed().riseTimes(rises));
    }

    /** The third bar shows 8 bits, and the fifth 10. */
    Step rampBars(Supplier<HdrPattern> bars, boolean eightBits) {
        String bar = eightBits ? "3" : "5";
        String coarser = eightBits ? "1" : "3";
        Prompt prompt = new Prompt(
                Prompt.Kind.JUDGE,
                RAMP_BARS,
                "Look at the five gray bars on the unit. Counting from the top, are bars 2, 4 and " + bar
                        + " clearly smoother than bar " + coarser + "?",
                List.of(bar, coarser));
        return new Step(
                RAMP_BARS,
                RAMP_TITLE,
                Duration.ofSeconds(10),
                () -> session().attempt(RAMP_TITLE, () -> {
                    variants.hdr().show(bars.get());
                    session().ask(prompt);
                }));
    }

    Step step(HdrTest test, Runnable measure) {
        return new Step(test.id(), test.requirement().title(), timed().length(test), measure);
    }

    TimedReadings timed() {
        return new TimedReadings(variants);
    }

    private Session session() {
        return variants.hdr().session();
    }
}
