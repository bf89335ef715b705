package com.lumaline.run.plans;

import com.lumaline.analysis.photo.FlatField;
import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.run.MarkedPhoto.Kind;
import com.lumaline.run.MarkedPhoto.Place;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.FrameDrop;
import com.lumaline.stations.camera.GrayImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The photographs of one frame-drop test. A long gap is remembered, so that a later photograph without it shows that
 * the unit made it, and does not replace it.
 */
final class FrameDropSeries {
    /** Starts each further exposure elsewhere on the box's path, even with a camera that keeps perfect time. */
    private static final Duration STAGGER = Duration.ofMillis(310);

    private final SyncBench sync;
    private final Photographer photographer;
    private final FrameDrop test;
    private final List<Reading> series = new ArrayList<>();
    private final List<GrayImage> pictures = new ArrayList<>();
    private Optional<FrameDropPhoto> doubted = Optional.empty();

    FrameDropSeries(SyncBench sync, Photographer photographer, FrameDrop test) {
        this.sync = sync;
        this.photographer = photographer;
        this.test = test;
    }

    PhotoTry next(FlatField flat) throws UnusablePhotoException {
        int maxHz = sync.range().maxHz();
        sync.session().hold(STAGGER.multipliedBy(pictures.size()));
        GrayImage picture = photographer.take(maxHz);
        FrameDropPhoto found = test == FrameDrop.MAXIMUM
                ? FrameDropPhoto.atMaximum(picture, maxHz, Optional.of(flat))
                : FrameDropPhoto.atRandom(picture, maxHz);
        double seconds = sync.session().seconds();
        List<Reading> readings = test.readings(
                found, test == FrameDrop.MAXIMUM ? maxHz : sync.range().minHz(), seconds);
        PhotoTry alone = new PhotoTry(test.judge(readings), readings, List.of(picture), places(found));
        if (doubted.isEmpty()) {
            if (test.needsFurtherPhotographs(readings)) {
                sync.requireSteadySource(false);
                doubted = Optional.of(found);
                series.addAll(readings);
                pictures.add(picture);
            }
            return alone;
        }
        series.addAll(test.further(doubted.get(), found, seconds));
        pictures.add(picture);
        Check together = test.judge(series);
        return together.outcome() == CheckOutcome.FAIL
                ? new PhotoTry(together, List.copyOf(series), List.copyOf(pictures), places(doubted.get()))
                : alone;
    }

    private static List<Place> places(FrameDropPhoto photo) {
        Stream<Place> flagged = photo.zones().stream()
                .filter(zone -> zone.mark() != FrameDropPhoto.Mark.EXPOSED)
                .map(zone -> new Place(Kind.FLAGGED, zone.outline().corners()));
        return PhotoTry.onScreen(photo.screen(), flagged);
    }
}
