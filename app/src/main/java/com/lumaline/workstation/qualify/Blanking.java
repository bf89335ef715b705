package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import com.lumaline.stations.Durations;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import java.time.Duration;
import java.util.List;

/** How long a change of signal hides the picture, with a blank or a banner. */
final class Blanking {
    static final Requirement CHECK = Result.requirement("blanking", "Blanking time");

    /** Unlike both a blank and the white of a banner. */
    private static final int GRAY = Pq.code(40);

    private static final double NEAR = 0.25;
    private static final double LIT_NITS = 5;
    private static final double OTHER_PEAK_NITS = 600;
    private static final Duration BEYOND_LIMIT = Duration.ofSeconds(10);

    private Blanking() {}

    /** Waits far longer for the first picture than a run would, so that a slow unit is measured and not just refused. */
    static void awaitPicture(Grays grays) {
        grays.show(GRAY);
        Duration began = grays.now();
        double patience = 2.0 * watched(grays).toSeconds();
        while (grays.readQuickly().orElse(0) < LIT_NITS && grays.secondsSince(began) < patience) {
            grays.pause(Duration.ZERO);
        }
    }

    static Result measure(Grays grays) {
        Limit limit =
                new Limit(Comparison.AT_MOST, grays.bench().station().wake().toMillis() / 1000.0, "s");
        SignalControl link = grays.bench().signal();
        double nits = grays.settled(GRAY);
        double metadata = hidden(grays, grays.signal(OTHER_PEAK_NITS), nits);
        grays.pause(link.send(Signal.SDR));
        grays.pause(grays.bench().station().wake());
        double entering = hidden(grays, grays.usualSignal(), nits);
        return new Result(
                CHECK.judge(
                        Math.max(metadata, entering),
                        limit,
                        "The picture was back " + Figures.fixed(metadata, 1) + " s after new metadata, and "
                                + Figures.fixed(entering, 1) + " s after a change from SDR. Each was watched for "
                                + Durations.text(watched(grays)) + "."),
                "Set wake_s in the station file above this time.",
                List.of());
    }

    /** A blank may begin late or come twice, so the whole time is watched and the last wrong reading counts. */
    private static double hidden(Grays grays, Signal signal, double nits) {
        Duration began = grays.now();
        grays.bench().signal().send(signal);
        grays.show(GRAY);
        double hiddenUntil = 0;
        while (grays.secondsSince(began) < watched(grays).toSeconds()) {
            if (Math.abs(grays.readQuickly().orElse(0) - nits) > NEAR * nits) {
                hiddenUntil = grays.secondsSince(began);
            }
        }
        return hiddenUntil;
    }

    private static Duration watched(Grays grays) {
        return grays.bench().station().wake().plus(BEYOND_LIMIT);
    }
}
