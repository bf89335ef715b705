package com.lumaline.stations.camera;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import java.util.Optional;

/** A camera that writes no EXIF data, and for whose exposure the station file vouches. The record says so. */
record TimedCamera(Camera camera) implements Camera {
    @Override
    public Instrument identity() {
        Instrument own = camera.identity();
        String detail = own.detail().isEmpty() ? "" : own.detail() + ", ";
        return new Instrument(own.role(), own.model(), own.serial(), detail + "exposure of 1 s by the station file");
    }

    @Override
    public boolean exposureKnown() {
        return true;
    }

    @Override
    public void checkReady() {
        camera.checkReady();
    }

    @Override
    public boolean automatic() {
        return camera.automatic();
    }

    @Override
    public Optional<Photograph> take(int iso, Runnable armed, StopSignal stop) {
        return camera.take(iso, armed, stop);
    }
}
