package com.lumaline.stations.camera;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.StopSignal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A camera with what the station file says about it.
 *
 * @param exposureKnown the station file vouches for its exposure, since it writes no EXIF data. The record says so
 */
record LabelledCamera(Camera camera, InstrumentLabel label, boolean exposureKnown) implements Camera {
    @Override
    public Instrument identity() {
        Instrument own = camera.identity();
        String detail = Stream.of(own.detail(), exposureKnown ? "exposure of 1 s by the station file" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return label.on(new Instrument(own.role(), own.model(), own.serial(), detail));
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
