package com.lumaline.run.plans;

import com.lumaline.analysis.photo.Outline;
import com.lumaline.run.MarkedPhoto.Kind;
import com.lumaline.run.MarkedPhoto.Place;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.stations.camera.GrayImage;
import java.util.List;
import java.util.stream.Stream;

/** One try at a test with the camera: what it found, and what is to be stored if that can be used. */
record PhotoTry(Check check, List<Reading> readings, List<GrayImage> photos, List<Place> places) {
    static List<Place> onScreen(Outline screen, Stream<Place> zones) {
        return Stream.concat(Stream.of(new Place(Kind.SCREEN, screen.corners())), zones)
                .toList();
    }
}
