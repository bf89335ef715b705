package com.lumaline.run.plans;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.GrayCheck;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.Wait;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The tests of CTS 1.2 that read a white and a black in different places. VESA's waits are not known, so they get those of the dual corner. */
record Cts12Contrasts(LaterBench bench, Supplier<Cts12Patterns> patterns) {
    /** Two grays that PQ puts 8 to 1 apart are under 3 to 1 in an SDR gamma. */
    private static final double MOST_SDR_RATIO = 4.5;

    /** One reading of the 1D picture, which tiers under 1000 take. */
    List<Step> strips(Place place) {
        return applies() && !needsGrid() ? List.of(contrast(false, place, place == Place.CENTRE)) : List.of();
    }

    /** The 2D picture. Whether the tier or the backlight picks the picture is not known, so where they differ both are read. */
    List<Step> grid() {
        return applies() && (needsGrid() || bench.judge().declared2d())
                ? List.of(contrast(true, Place.FRAME_WHITE, true), contrast(true, Place.FRAME_BLACK, false))
                : List.of();
    }

    private Step contrast(boolean twoD, Place place, boolean white) {
        Measure test = Measure.STATIC_CONTRAST;
        return new Step(test.id(), test.title(), LaterBench.RESTED_READING, () -> {
            HdrPattern pattern =
                    twoD ? patterns.get().contrast2d() : patterns.get().contrast1d();
            String whites = LaterReadings.contrast(twoD, true);
            bench.hdr().part(test.title(), pattern, () -> {
                bench.moves().to(place);
                if (white) {
                    bench.readWhite(whites, pattern);
                } else {
                    bench.readBlack(
                            LaterReadings.contrast(twoD, false),
                            bench.darkerThan(whites, bench.limits().limit(test).value()),
                            pattern);
                }
            });
        });
    }

    /** The black is read in both modes without a move between. The unit's SDR brightness is left as it is. */
    Step hdrAgainstSdr() {
        String title = "HDR against SDR black";
        Session session = bench.session();
        return new Step(Measure.HDR_SDR_BLACK.id(), title, LaterBench.RESTED_READING.multipliedBy(3), () -> {
            HdrPattern halves = patterns.get().halves(false);
            for (Place place : List.of(Place.LEFT_HALF, Place.RIGHT_HALF)) {
                bench.hdr().part(title, halves, () -> {
                    bench.moves().to(place);
                    bench.rest(halves, Duration.ZERO);
                    read(false, place, Signal.hdr10(halves.metadata()));
                });
            }
            session.attempt(title, () -> {
                SignalChange.to(session, Signal.SDR, "SDR");
                for (Place place : List.of(Place.RIGHT_HALF, Place.LEFT_HALF)) {
                    bench.moves().to(place);
                    requireSdr();
                    read(true, place, Signal.SDR);
                }
            });
            session.attempt(
                    "The change to HDR", () -> SignalChange.to(session, Signal.hdr10(halves.metadata()), "HDR10"));
        });
    }

    /** The picture stands for a minute before its black is read, so that a slow backlight has fallen. */
    private void read(boolean inSdr, Place place, Signal signal) {
        Frame frame = patterns.get().halves(inSdr).frame();
        boolean white = place == Place.LEFT_HALF;
        if (!white) {
            bench.session().show(frame);
            bench.session().hold(TimedReadings.LEAD_IN, Wait.SETTLING);
        }
        bench.session()
                .record(LaterReadings.half(inSdr, white), "a", new Levels(bench.hdr(), signal).read(frame, true));
    }

    private void requireSdr() {
        Session session = bench.session();
        Duration givesUp = session.elapsed().plus(session.bench().station().wake());
        GrayCheck.Grays grays;
        do {
            grays = GrayCheck.readOnce(session.light(), session.surface().size(), GrayCheck.BRIGHT_NITS);
        } while (!inSdr(grays) && session.elapsed().compareTo(givesUp) < 0);
        session.record("signal-check", "sdr", grays.bright());
        session.record("signal-check", "sdr", grays.dim());
        if (!inSdr(grays)) {
            throw new StationFault(
                    FaultCode.NOT_SDR,
                    "The display is not in SDR: two grays still follow PQ.",
                    "Switch the unit and the link to SDR.");
        }
    }

    private static boolean inSdr(GrayCheck.Grays grays) {
        return grays.bright().nits() < MOST_SDR_RATIO * grays.dim().nits();
    }

    private boolean applies() {
        return bench.limits().has(Measure.STATIC_CONTRAST);
    }

    private boolean needsGrid() {
        return bench.limits().tier().nits() >= 1000;
    }
}
