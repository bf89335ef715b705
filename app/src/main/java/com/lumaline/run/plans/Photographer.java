package com.lumaline.run.plans;

import com.lumaline.analysis.photo.FlatField;
import com.lumaline.analysis.photo.Metering;
import com.lumaline.analysis.photo.UnusablePhotoException;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.camera.GrayImage;
import com.lumaline.stations.camera.PhotoFile;
import com.lumaline.stations.camera.Shutter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Works the camera through one run. It keeps what it learns of the exposure, and a flat field while that holds. */
final class Photographer {
    /** The flat field gives in a second the light that a box gives in one frame at this rate. */
    static final int FLAT_FPS = 24;

    /** The thirds of a stop that cameras have. */
    private static final List<Integer> SPEEDS = List.of(
            50, 64, 80, 100, 125, 160, 200, 250, 320, 400, 500, 640, 800, 1000, 1250, 1600, 2000, 2500, 3200, 4000,
            5000, 6400);

    private final SyncBench sync;
    private final Camera camera;
    /** The ISO for each frame of a second, which starts at four (8.2, Table 9-1). */
    private double isoPerFps = 4;

    private Optional<Shot> last = Optional.empty();
    private Optional<FlatField> flat = Optional.empty();

    private record Shot(GrayImage picture, int iso, int fps) {}

    Photographer(SyncBench sync, Camera camera) {
        this.sync = sync;
        this.camera = camera;
    }

    GrayImage take(int fps) throws UnusablePhotoException {
        int iso = iso(fps);
        Runnable armed = () -> {
            if (!camera.automatic()) {
                sync.ask("photograph", "Take one photograph: 1 s at f/5.6 and ISO " + iso + ".", String.valueOf(iso));
            }
        };
        last = Optional.empty();
        Camera.Photograph photo = camera.take(iso, armed, sync.session().stopSignal())
                .orElseThrow(() -> new StationFault(
                        FaultCode.NO_PHOTOGRAPH, "The camera gave no photograph.", "Check the camera."));
        GrayImage picture = PhotoFile.read(photo.name(), photo.content());
        if (!camera.exposureKnown() && !Shutter.isStated(photo)) {
            throw new UnusablePhotoException(photo.name() + " does not state its exposure. Keep the camera's EXIF data,"
                    + " or set exposure_s = 1 under [camera] for one that writes none.");
        }
        Optional<String> objection = Shutter.objection(photo);
        if (objection.isPresent()) {
            throw new UnusablePhotoException(objection.get());
        }
        last = Optional.of(new Shot(picture, iso, fps));
        return picture;
    }

    /** Shows and photographs an even gray, unless that has been done since anything went wrong. */
    FlatField flat(Rgb gray) throws UnusablePhotoException {
        if (flat.isEmpty()) {
            sync.session().show(Frame.filled(sync.size(), gray));
            sync.session().hold(SyncBench.LEAD_IN);
            GrayImage picture = take(FLAT_FPS);
            FlatField field = FlatField.of(picture);
            if (field.outline().spans(picture)) {
                throw new UnusablePhotoException(
                        "The screen fills the picture and may go on beyond it. Leave a border all round.");
            }
            flat = Optional.of(field);
        }
        return flat.orElseThrow();
    }

    /** The camera may have been moved. */
    void forgetFlat() {
        flat = Optional.empty();
    }

    /** Corrects the ISO if the last photograph was washed out or dark, and says whether that changed it. */
    boolean adapt() {
        Shot shot = last.orElse(null);
        double correction = shot == null ? 1 : Metering.correction(shot.picture());
        if (shot == null || correction == 1) {
            return false;
        }
        isoPerFps = correction * shot.iso() / shot.fps();
        return iso(shot.fps()) != shot.iso();
    }

    private int iso(int fps) {
        return SPEEDS.stream()
                .min(Comparator.comparingDouble(speed -> Math.abs(speed - isoPerFps * fps)))
                .orElseThrow();
    }
}
