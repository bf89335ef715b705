package com.lumaline.run.plans;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.LightWatch;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Window;
import com.lumaline.run.light.Witness;
import com.lumaline.stations.signal.Signal;

/**
 * Reads pictures one after another under one signal, where each may look much like the last or be too dark to tell from
 * a blank. A dark one is read between witnesses.
 */
final class Levels {
    private final HdrBench hdr;
    private Sample last;
    private boolean newSignal;

    /** Starts with a witness, so that the first picture too has a known one before it. */
    Levels(HdrBench hdr, Signal signal) {
        this.hdr = hdr;
        hdr.session().send(signal);
        this.newSignal = !hdr.light().locked();
        this.last =
                witness(Frame.filled(hdr.session().surface().size(), Rgb.BLACK)).sample();
    }

    /** @param patiently whether it gets its whole 5 s, or only the time that it takes to stand still */
    Sample read(Frame frame, boolean patiently) {
        if (!hdr.light().isDark(frame)) {
            hdr.session().show(frame);
            last = look(patiently, Goal.STEADY_COLOUR);
            return last;
        }
        if (!hdr.light().justLit()) {
            last = witness(frame).sample();
        }
        Bracket first = bracket(frame, patiently);
        if (!newSignal && first.after.unlit().compareTo(Blacks.SHORTEST_BLANK) <= 0) {
            return first.dark;
        }
        // One blank cannot hide both readings and spare the light between them, and it can only darken.
        newSignal = false;
        Sample second = bracket(frame, patiently).dark;
        return second.nits() > first.dark.nits() ? second : first.dark;
    }

    private record Bracket(Sample dark, Witness after) {}

    private Bracket bracket(Frame frame, boolean patiently) {
        for (int tried = 0; tried < Blacks.MOST_TRIES; tried++) {
            hdr.session().show(frame);
            Sample dark = look(patiently, Goal.STEADY_DARK);
            Witness after = witness(frame);
            last = after.sample();
            if (after.prompt()) {
                return new Bracket(dark, after);
            }
        }
        throw LightWatch.blanked();
    }

    private Sample look(boolean patiently, Goal steady) {
        return hdr.light()
                .look(patiently ? Goal.WHOLE_WINDOW : steady.after(last), Window.USUAL)
                .sample();
    }

    private Witness witness(Frame frame) {
        return hdr.light().witness(frame);
    }
}
