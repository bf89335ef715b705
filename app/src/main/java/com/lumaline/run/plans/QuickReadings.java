package com.lumaline.run.plans;

import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.Primary;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Sight;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Limit;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.TierLimits;
import java.time.Duration;

/** The line's first look at each DisplayHDR pattern: no lead-in, and only as long as the light takes to settle. */
record QuickReadings(Variants variants) {
    /** A full screen is watched for this long, so that a power limit has begun to act. */
    static final Duration FULL_SCREEN_HOLD = Duration.ofMillis(550);

    /** What one variant of a test takes on a quick panel. */
    Duration length(HdrTest test) {
        return switch (test) {
            case CENTER_PATCH -> hdr().quickTime(1, 1).plus(patchHold());
            case CORNER_BOX, TUNNEL -> hdr().quickTime(2, 2 + limits().blackReadings());
            case RED, GREEN, BLUE -> hdr().quickTime(3, 6);
            case FLASH, LONG_DURATION -> hdr().quickTime(1, 1).plus(FULL_SCREEN_HOLD);
            case RISE_TIME -> RiseTimes.QUICK_OFF.plus(RiseTimes.QUICK_ON);
        };
    }

    /** A patch that passes in its 5 s, and might yet sink under the limit, is watched until its second reading is due. */
    void centerPatch() {
        HdrTest test = HdrTest.CENTER_PATCH;
        Limit limit = limits().centerPatch();
        variants.both(test, length(test), variant -> {
            hdr().show(variants.whites().patch(variant));
            Goal goal = Goal.sustained(limit);
            Sight sight = hdr().light().look(goal.watchedFor(patchHold()), Window.onArrival(TimedReadings.WINDOW));
            if (!sight.settled() && limit.admits(sight.nits())) {
                sight = hdr().light()
                        .look(
                                goal.watchedFor(patchHold().minus(TimedReadings.WINDOW)),
                                Window.onArrival(TimedReadings.LEAD_IN.minus(TimedReadings.WINDOW)));
            }
            hdr().session().record(test.id(), variant.id(), sight.sample());
        });
    }

    void fullWhite() {
        HdrTest test = HdrTest.FLASH;
        variants.both(test, length(test), variant -> {
            hdr().show(variants.whites().flash(variant));
            Sight sight = hdr().light()
                    .look(
                            Goal.decided(limits().flash()).watchedFor(FULL_SCREEN_HOLD),
                            Window.onArrival(TimedReadings.FLASH_ON));
            hdr().session().record(test.id(), variant.id(), sight.sample());
        });
    }

    void black(HdrTest test, HdrPattern pattern) {
        Blacks.of(hdr(), limits(), test, pattern).readQuickly();
    }

    /** True Black holds the colours' luminance to a limit. */
    void colours() {
        Goal goal = Goal.STEADY_COLOUR.watchedFor(limits().trueBlack() ? FULL_SCREEN_HOLD : Duration.ZERO);
        variants.both(HdrTest.RED, length(HdrTest.RED), variant -> {
            for (Primary primary : Primary.values()) {
                hdr().show(hdr().patterns().primary(primary, variant.primaries(), variant.colourNits()));
                hdr().session()
                        .record(
                                primary.id(),
                                variant.id(),
                                hdr().light().look(goal, Window.USUAL).sample());
            }
        });
    }

    private Duration patchHold() {
        return hdr().session().bench().station().patchHold();
    }

    private TierLimits limits() {
        return variants.judge().limits();
    }

    private HdrBench hdr() {
        return variants.hdr();
    }
}
