package com.lumaline.run.plans;

import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.analysis.photo.Outline;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.input.InputException;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.MovingBox;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.run.MarkedPhoto;
import com.lumaline.run.MarkedPhoto.Kind;
import com.lumaline.run.MarkedPhoto.Place;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.FrameDrop;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.camera.GrayImage;
import com.lumaline.stations.camera.PhotoFile;
import com.lumaline.stations.camera.Shutter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests that take a camera: frame drop (8) and jitter (9). A photograph that cannot be used is taken again. */
record PhotoSteps(SyncBench sync, Camera camera) {
    private static final int ATTEMPTS = 3;
    private static final long SEED = 83;
    private static final Duration EACH = Duration.ofSeconds(5);

    /** One try at a test: what it found, and what is to be stored if that can be used. */
    private record Attempt(Check check, List<Reading> readings, List<GrayImage> photos, List<Place> places) {}

    /** Takes and analyses the photographs of one try. */
    private interface Shoot {
        Attempt attempt() throws UnusablePhotoException;
    }

    Step frameDrop() {
        return new Step("frame-drop", "Frame drop", EACH.multipliedBy(2), () -> {
            clearView();
            test(
                    "frame-drop-maximum",
                    MovingBox.frameDropAtMaximum(sync.size(), sync.range()),
                    () -> frameDrop(FrameDrop.MAXIMUM),
                    UnaryOperator.identity());
            test(
                    "frame-drop-random",
                    MovingBox.frameDropAtRandom(sync.size(), sync.range(), SEED),
                    () -> frameDrop(FrameDrop.RANDOM),
                    UnaryOperator.identity());
        });
    }

    Step jitter() {
        List<VideoRate> rates = List.of(VideoRate.values());
        return new Step("jitter", "Jitter", EACH.multipliedBy(2L * rates.size()), () -> {
            jitter(rates, "jitter-", UnaryOperator.identity());
            sync.probeToCentre();
        });
    }

    void clearView() {
        sync.ask("probe-away", "Move the probe out of the camera's view.");
    }

    /** @param stored turns each reading into the form in which it is recorded */
    void jitter(List<VideoRate> rates, String prefix, UnaryOperator<Reading> stored) {
        for (VideoRate rate : rates) {
            if (sync.range().multiplier(rate).isPresent()) {
                test(
                        prefix + rate.label(),
                        MovingBox.jitter(sync.size(), sync.range(), rate),
                        () -> jitter(rate),
                        stored);
            }
        }
    }

    private Attempt frameDrop(FrameDrop test) throws UnusablePhotoException {
        int maxHz = sync.range().maxHz();
        GrayImage photo = take(maxHz);
        FrameDropPhoto found = test == FrameDrop.MAXIMUM
                ? FrameDropPhoto.atMaximum(photo, maxHz)
                : FrameDropPhoto.atRandom(photo, maxHz);
        List<Reading> readings = test.readings(
                found,
                test == FrameDrop.MAXIMUM ? maxHz : sync.range().minHz(),
                sync.session().seconds());
        Stream<Place> flagged = found.zones().stream()
                .filter(zone -> zone.mark() != FrameDropPhoto.Mark.EXPOSED)
                .map(zone -> new Place(Kind.FLAGGED, zone.outline().corners()));
        return new Attempt(test.judge(readings), readings, List.of(photo), onScreen(found.screen(), flagged));
    }

    private Attempt jitter(VideoRate rate) throws UnusablePhotoException {
        List<GrayImage> photos = List.of(take(rate.nominalFps()), take(rate.nominalFps()));
        JitterPair pair = JitterPair.measure(photos.get(0), photos.get(1), Grid.of(rate));
        List<Reading> readings = Jitter.readings(pair, rate, sync.session().seconds());
        Stream<Place> zones = pair.zones().stream()
                .map(zone -> new Place(
                        Jitter.isOver(pair, zone, rate) ? Kind.FLAGGED : Kind.ZONE,
                        zone.outline().corners()));
        return new Attempt(Jitter.judge(readings, rate), readings, photos, onScreen(pair.screen(), zones));
    }

    private static List<Place> onScreen(Outline screen, Stream<Place> zones) {
        return Stream.concat(Stream.of(new Place(Kind.SCREEN, screen.corners())), zones)
                .toList();
    }

    private void test(String name, Sequence sequence, Shoot shoot, UnaryOperator<Reading> stored) {
        sync.session().attempt("The " + name + " test", () -> {
            sync.start(sequence);
            keep(name, shoot, stored);
        });
    }

    /** Only an unusable photograph is taken again. One that fails the unit stands. */
    private void keep(String name, Shoot shoot, UnaryOperator<Reading> stored) {
        Session session = sync.session();
        String why = "";
        for (int tried = 0; tried < ATTEMPTS; tried++) {
            if (tried > 0 && !camera.automatic()) {
                sync.ask("retake", "That photograph cannot be used. " + why, why);
            }
            try {
                Attempt attempt = shoot.attempt();
                if (attempt.check().outcome() != CheckOutcome.INVALID) {
                    sync.requireSteadySource(attempt.check().passed());
                    IntStream.range(0, attempt.photos().size())
                            .forEach(i -> session.attach(MarkedPhoto.picture(
                                    name + (i == 0 ? "" : "-second"),
                                    attempt.photos().get(i))));
                    session.attach(MarkedPhoto.places(name, attempt.places()));
                    attempt.readings().stream().map(stored).forEach(session::note);
                    return;
                }
                why = attempt.check().note();
            } catch (UnusablePhotoException e) {
                why = e.reason();
            } catch (InputException e) {
                why = String.valueOf(e.getMessage());
            }
        }
        throw session.unrepeatable(new StationFault(
                "No usable photograph for " + name + " in " + ATTEMPTS + " tries. " + why,
                "Check the camera's aim and exposure."));
    }

    /** The ISO is about four times the rate (8.2, Table 9-1), in the thirds of a stop that cameras have. */
    private GrayImage take(int framesPerSecond) throws UnusablePhotoException {
        int iso = IntStream.of(100, 125, 160, 200, 250, 320, 400, 500, 640, 800, 1000, 1250, 1600, 2000, 2500)
                .boxed()
                .min(Comparator.comparingInt(step -> Math.abs(step - 4 * framesPerSecond)))
                .orElseThrow();
        Runnable armed = () -> {
            if (!camera.automatic()) {
                sync.ask("photograph", "Take one photograph: 1 s at f/5.6 and ISO " + iso + ".", String.valueOf(iso));
            }
        };
        Camera.Photograph photo = camera.take(iso, armed, sync.session().stopSignal())
                .orElseThrow(() -> new StationFault("The camera gave no photograph.", "Check the camera."));
        GrayImage picture = PhotoFile.read(photo.name(), photo.content());
        Optional<String> objection = Shutter.objection(photo);
        if (objection.isPresent()) {
            throw new UnusablePhotoException(objection.get());
        }
        return picture;
    }
}
