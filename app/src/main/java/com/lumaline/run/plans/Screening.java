package com.lumaline.run.plans;

import com.lumaline.run.Evidence;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.displayhdr.HdrTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Makes the line's steps, which look quickly, and look again before they fail a unit. */
record Screening(Variants variants) {
    Step step(String id, String title, Duration quick, Runnable quickly, Duration full, Runnable inFull) {
        Session session = variants.hdr().session();
        return new Step(
                id,
                title,
                quick,
                () -> session.screen(quickly, () -> {
                    session.allowMore(full);
                    inFull.run();
                }));
    }

    Step step(HdrTest test, String id, String title, Runnable quickly, Runnable inFull) {
        return step(id, title, quick().length(test), quickly, timed().length(test), inFull);
    }

    Step centerPatch() {
        return step(HdrTest.CENTER_PATCH, "center-patch", "Centre patch", quick()::centerPatch, timed()::centerPatch);
    }

    Step fullWhite() {
        return step(HdrTest.FLASH, "full-white", "Full white", quick()::fullWhite, timed()::flashes);
    }

    /** These tests between the signal checks, with the rise time where the station has a probe. */
    List<Step> around(List<Step> tests) {
        HdrBench hdr = variants.hdr();
        Evidence before = hdr.session().evidence();
        Prerequisites.floorStated(before.profile().displayHdr().orElseThrow(), before.meterFloorNits());
        List<Step> steps = new ArrayList<>(tests);
        steps.add(0, hdr.openingCheck());
        Prerequisites.probe(hdr.session().bench(), RiseTimes::fastEnough)
                .map(variants::riseTimes)
                .ifPresent(rises -> {
                    steps.add(0, new Step("prepare", "Getting ready", Duration.ZERO, rises::prepare));
                    steps.add(step(
                            HdrTest.RISE_TIME,
                            "rise-time",
                            "Rise time",
                            rises::readQuickly,
                            () -> timed().riseTimes(rises)));
                });
        steps.add(hdr.closingCheck());
        return steps;
    }

    QuickReadings quick() {
        return new QuickReadings(variants);
    }

    TimedReadings timed() {
        return new TimedReadings(variants);
    }
}
