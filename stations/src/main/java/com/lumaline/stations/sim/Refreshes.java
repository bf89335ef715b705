package com.lumaline.stations.sim;

import com.lumaline.patterns.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** When a simulated panel really refreshes, and with what, given what the source sends. */
final class Refreshes {

    /** One refresh. Times are on the virtual clock. */
    record Refresh(Picture picture, double startSeconds, double endSeconds) {}

    private final List<Picture> pictures;
    private final List<Sequence.Beat> beats;
    private final double beganSeconds;

    Refreshes(List<Picture> pictures, List<Sequence.Beat> beats, double beganSeconds) {
        this.pictures = pictures;
        this.beats = beats;
        this.beganSeconds = beganSeconds;
    }

    /** A picture that stays, refreshed at 60 Hz. */
    static Refreshes still(Picture picture, double beganSeconds) {
        return new Refreshes(List.of(picture), List.of(new Sequence.Beat(0, 1_000_000_000 / 60)), beganSeconds);
    }

    Picture first() {
        return pictures.get(beats.get(0).frame());
    }

    double beganSeconds() {
        return beganSeconds;
    }

    /** Every refresh from the first until past a time. */
    List<Refresh> until(double seconds, PanelDesign design, boolean variable, Random noise) {
        List<Refresh> refreshes = new ArrayList<>();
        double sent = beganSeconds;
        double start = beganSeconds;
        Picture shown = first();
        for (int count = 0; start < seconds; count++) {
            Sequence.Beat beat = beats.get(count % beats.size());
            boolean dropped = design.dropsEvery > 0
                    && count % design.dropsEvery == design.dropsEvery - 1
                    && 1e9 / beat.nanos() > design.dropsAboveHz;
            shown = dropped ? shown : pictures.get(beat.frame());
            sent += beat.nanos() / 1e9;
            if (variable) {
                double end = sent + design.jitterSeconds * (2 * noise.nextDouble() - 1);
                refreshes.add(new Refresh(shown, start, end));
                start = end;
            }
            for (; !variable && start < sent - 1e-6; start += 1.0 / design.maxHz) {
                refreshes.add(new Refresh(shown, start, start + 1.0 / design.maxHz));
            }
        }
        return refreshes;
    }
}
