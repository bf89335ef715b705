package com.lumaline.kiosk.line;

import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.quality.DeskQuality;
import com.lumaline.kiosk.review.DeskReview;
import com.lumaline.quality.Capability;
import com.lumaline.workstation.desk.StationState;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Where a click on the line leads.
 *
 * @param open brings a page to the front as it is
 * @param back returns to the line
 */
public record Links(DeskReview review, DeskQuality quality, Consumer<Page> open, Runnable back) {
    Runnable toRuns(String station) {
        return inReview(() -> review.showRunsOf(station));
    }

    Runnable toUnit(String serial) {
        return inReview(() -> review.showUnit(serial, back));
    }

    Runnable toFailedUnits() {
        return inReview(review::showFailedUnits);
    }

    Runnable toUnitsOnHold() {
        return inReview(review::showUnitsOnHold);
    }

    Runnable toParked() {
        return inReview(() -> review.showParked(back));
    }

    Runnable toCertificates() {
        return inReview(() -> review.showCertificates(back));
    }

    /** A station that has no chart yet leads to its runs. */
    Runnable toChart(StationState station, Optional<Capability> charted) {
        return charted.<Runnable>map(check -> () -> {
                    open.accept(quality.page());
                    quality.showChart(station.name(), station.drift().model(), check);
                })
                .orElseGet(() -> toRuns(station.name()));
    }

    private Runnable inReview(Runnable screen) {
        return () -> {
            open.accept(review.page());
            screen.run();
        };
    }
}
