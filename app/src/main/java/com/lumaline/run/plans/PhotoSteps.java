package com.lumaline.run.plans;

import com.lumaline.analysis.photo.FlatField;
import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.input.InputException;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.MovingBox;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.run.MarkedPhoto;
import com.lumaline.run.MarkedPhoto.Kind;
import com.lumaline.run.MarkedPhoto.Place;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.FrameDrop;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.standards.adaptivesync.SyncJudge;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.camera.GrayImage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests that take a camera: frame drop (8) and jitter (9). A photograph that cannot be used is taken again. */
final class PhotoSteps {
    private static final int ATTEMPTS = 3;
    /** So many tries that only served to correct the ISO are not counted. */
    private static final int ISO_CHANGES = 3;

    private static final long SEED = 83;
    private static final Duration EACH = Duration.ofSeconds(5);
    private static final List<String> ORDINALS = List.of("", "-second", "-third");

    /** SDR white where gray 127 is 40 cd/m². In HDR the box has the same light, so that the same ISO suits. */
    private static final double WHITE_NITS = 185;

    private static final Mode SDR = new Mode(
            "",
            Rgb.gray8(255),
            Rgb.gray8((int) Math.round(255 * Math.pow(1.0 / Photographer.FLAT_FPS, 1 / 2.2))),
            UnaryOperator.identity());
    private static final Mode HDR = new Mode(
            "hdr-",
            Rgb.gray(Pq.code(WHITE_NITS)),
            Rgb.gray(Pq.code(WHITE_NITS / Photographer.FLAT_FPS)),
            SyncJudge::inHdr);

    private final SyncBench sync;
    private final Camera camera;
    private final Photographer photographer;

    /** @param stored turns each reading into the form in which it is recorded */
    private record Mode(String prefix, Rgb box, Rgb flat, UnaryOperator<Reading> stored) {}

    /** Takes and analyses the photographs of one try. */
    private interface Shoot {
        PhotoTry attempt(FlatField flat) throws UnusablePhotoException;
    }

    PhotoSteps(SyncBench sync, Camera camera) {
        this.sync = sync;
        this.camera = camera;
        this.photographer = new Photographer(sync, camera);
    }

    Step frameDrop() {
        return new Step("frame-drop", "Frame drop", EACH.multipliedBy(3), () -> {
            clearView();
            test(
                    "frame-drop-maximum",
                    SDR,
                    MovingBox.frameDropAtMaximum(sync.size(), sync.range()),
                    new FrameDropSeries(sync, photographer, FrameDrop.MAXIMUM)::next);
            test(
                    "frame-drop-random",
                    SDR,
                    MovingBox.frameDropAtRandom(sync.size(), sync.range(), SEED),
                    new FrameDropSeries(sync, photographer, FrameDrop.RANDOM)::next);
        });
    }

    Step jitter() {
        List<VideoRate> rates = List.of(VideoRate.values());
        return new Step("jitter", "Jitter", EACH.multipliedBy(2L * rates.size()), () -> {
            jitter(rates, SDR);
            sync.probeToCentre();
        });
    }

    /** The photographs that stand in for a waveform under an HDR signal (10.2). */
    void jitterInHdr() {
        clearView();
        jitter(SyncJudge.TELLING_RATES, HDR);
    }

    private void clearView() {
        sync.ask("probe-away", "Move the probe out of the camera's view.");
        photographer.forgetFlat();
    }

    private void jitter(List<VideoRate> rates, Mode mode) {
        for (VideoRate rate : rates) {
            if (sync.range().multiplier(rate).isPresent()) {
                test(
                        mode.prefix() + "jitter-" + rate.label(),
                        mode,
                        MovingBox.jitter(sync.size(), sync.range(), rate, mode.box()),
                        flat -> jitter(rate, flat));
            }
        }
    }

    /** Mura at a dark gray may differ from that at white, so the flat field is used only where there is a doubt. */
    private PhotoTry jitter(VideoRate rate, FlatField flat) throws UnusablePhotoException {
        List<GrayImage> photos = List.of(photographer.take(rate.nominalFps()), photographer.take(rate.nominalFps()));
        PhotoTry plain = judged(photos, rate, Optional.empty());
        return plain.check().outcome() == CheckOutcome.INVALID ? judged(photos, rate, Optional.of(flat)) : plain;
    }

    private PhotoTry judged(List<GrayImage> photos, VideoRate rate, Optional<FlatField> flat)
            throws UnusablePhotoException {
        JitterPair pair = JitterPair.measure(photos.get(0), photos.get(1), Grid.of(rate), flat);
        if (!pair.guttered() || pair.screen().spans(photos.get(0))) {
            throw new UnusablePhotoException("The photographs do not show the pattern's rows with a border all round."
                    + " Check the camera's aim and focus.");
        }
        List<Reading> readings = Jitter.readings(pair, rate, sync.session().seconds());
        Stream<Place> zones = pair.zones().stream()
                .map(zone -> new Place(
                        Jitter.isOver(pair, zone, rate) ? Kind.FLAGGED : Kind.ZONE,
                        zone.outline().corners()));
        return new PhotoTry(Jitter.judge(readings, rate), readings, photos, PhotoTry.onScreen(pair.screen(), zones));
    }

    private void test(String name, Mode mode, Sequence sequence, Shoot shoot) {
        sync.session().attempt("The " + name + " test", () -> keep(name, mode, sequence, shoot));
    }

    /** Only a photograph that gives no verdict is taken again. One that fails the unit stands. */
    private void keep(String name, Mode mode, Sequence sequence, Shoot shoot) {
        String why = "";
        int isoChanges = 0;
        for (int tried = 0; tried < ATTEMPTS + isoChanges; tried++) {
            if (tried > 0 && !camera.automatic()) {
                sync.ask("retake", "That photograph cannot be used. " + why, why);
            }
            try {
                FlatField flat = photographer.flat(mode.flat());
                sync.start(sequence);
                PhotoTry attempt = shoot.attempt(flat);
                if (attempt.check().outcome() != CheckOutcome.INVALID) {
                    store(name, mode, attempt);
                    return;
                }
                why = attempt.check().note();
            } catch (UnusablePhotoException e) {
                why = e.reason();
                photographer.forgetFlat();
            } catch (InputException e) {
                why = String.valueOf(e.getMessage());
            }
            isoChanges += photographer.adapt() && isoChanges < ISO_CHANGES ? 1 : 0;
        }
        throw sync.session()
                .unrepeatable(new StationFault(
                        FaultCode.PHOTOGRAPH_UNUSABLE,
                        "No usable photograph for " + name + " in " + (ATTEMPTS + isoChanges) + " tries. " + why,
                        "Check the camera's aim and exposure."));
    }

    private void store(String name, Mode mode, PhotoTry attempt) {
        Session session = sync.session();
        sync.requireSteadySource(attempt.check().passed());
        IntStream.range(0, Math.min(ORDINALS.size(), attempt.photos().size()))
                .forEach(i -> session.attach(MarkedPhoto.picture(
                        name + ORDINALS.get(i), attempt.photos().get(i))));
        session.attach(MarkedPhoto.places(name, attempt.places()));
        attempt.readings().stream().map(mode.stored()).forEach(session::note);
    }
}
