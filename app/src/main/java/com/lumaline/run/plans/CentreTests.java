package com.lumaline.run.plans;

import com.lumaline.analysis.colour.Itp;
import com.lumaline.analysis.colour.Tristimulus;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.Primary;
import com.lumaline.run.Step;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Window;
import com.lumaline.standards.Limit;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Supplier;

/** The tests at the centre that CTS 1.1 brought or changed, for the line and in full. */
record CentreTests(LaterBench bench) {
    /** Two readings that agree within 3 % can still be half of this apart in ΔITP, so a nearer gray gets its whole window. */
    private static final double CLEAR_OF_LIMIT = 4;

    Step dualCornerBlack() {
        Measure test = Measure.DUAL_CORNER_BLACK;
        Limit limit = bench.limits().limit(test);
        Supplier<HdrPattern> pattern = () -> bench.patterns().dualCorner();
        return bench.step(
                test.id(), test.title(), hdr().quickTime(2, 3), LaterBench.RESTED_READING, pattern, inFull -> {
                    if (inFull) {
                        bench.readBlack(test.id(), limit, pattern.get());
                    } else {
                        bench.blacks(test.id(), limit, pattern.get()).readQuickly();
                    }
                });
    }

    /** The patch is last, since it has the metadata of the rise time that follows. Section 6 gives no time, so each colour gets 5 s. */
    Step gamut() {
        Supplier<HdrPattern> last = () -> bench.patterns().primary(Primary.BLUE, false);
        Duration quick = hdr().quickTime(6, 6).plus(QuickReadings.FULL_SCREEN_HOLD.multipliedBy(6));
        return bench.step("gamut", "Red, green and blue", quick, TimedReadings.WINDOW.multipliedBy(6), last, inFull -> {
            for (boolean fullScreen : List.of(true, false)) {
                if (inFull) {
                    bench.rest(bench.patterns().primary(Primary.RED, fullScreen), Duration.ZERO);
                }
                for (Primary primary : Primary.values()) {
                    hdr().show(bench.patterns().primary(primary, fullScreen));
                    Goal goal =
                            inFull ? Goal.WHOLE_WINDOW : Goal.STEADY_COLOUR.watchedFor(QuickReadings.FULL_SCREEN_HOLD);
                    bench.session()
                            .record(
                                    LaterReadings.primary(primary, fullScreen),
                                    "a",
                                    hdr().light().look(goal, Window.USUAL).sample());
                }
            }
        });
    }

    /** 9.3: from dark to bright, each within 5 s. The rest before it lets a backlight fall from the test before. */
    Step grays() {
        NavigableMap<Integer, Measure> grays =
                bench.limits().grays(bench.judge().peakNits());
        Supplier<HdrPattern> darkest = () -> bench.patterns().gray(grays.firstKey());
        Duration full = TimedReadings.LEAD_IN.plus(TimedReadings.WINDOW.multipliedBy(grays.size()));
        return bench.step(
                "gray-accuracy",
                "Gray accuracy",
                hdr().quickTime(grays.size() + 1, 2 * grays.size() + 1),
                full,
                darkest,
                inFull -> {
                    if (inFull) {
                        bench.rest(darkest.get(), TimedReadings.LEAD_IN);
                    }
                    Levels levels = new Levels(hdr(), Signal.hdr10(darkest.get().metadata()));
                    grays.forEach((code, check) ->
                            bench.session().record(LaterReadings.gray(code), "a", gray(levels, code, check, inFull)));
                });
    }

    private Sample gray(Levels levels, int code, Measure check, boolean inFull) {
        Frame frame = bench.patterns().gray(code).frame();
        if (inFull) {
            return hdr().light().isDark(frame)
                    ? levels.read(frame, true)
                    : bench.inWindow(frame, Goal.WHOLE_WINDOW, TimedReadings.WINDOW);
        }
        Sample quick = levels.read(frame, false);
        Light light = quick.light();
        double error = Itp.of(new Tristimulus(light.bigX(), light.nits(), light.bigZ()))
                .deltaItp(Itp.of(Rgb.gray(code)));
        double margin = bench.limits().limit(check).margin(error);
        return bench.limits().decides(check) && margin >= 0 && margin < CLEAR_OF_LIMIT
                ? levels.read(frame, true)
                : quick;
    }

    private HdrBench hdr() {
        return bench.hdr();
    }
}
