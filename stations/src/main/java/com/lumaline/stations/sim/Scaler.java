package com.lumaline.stations.sim;

import com.lumaline.stations.signal.Signal;
import java.util.Optional;

/** When a simulated unit shows the picture that it is sent: not until it has woken, and not while it locks on again. */
final class Scaler {
    private final PanelDesign design;
    private final double awakeSeconds;
    private Optional<Signal> signal = Optional.empty();
    private double blankFromSeconds;
    private double blankUntilSeconds;
    private double bannerUntilSeconds;

    Scaler(PanelDesign design, double mountedSeconds) {
        this.design = design;
        this.awakeSeconds = mountedSeconds + design.wakeSeconds;
    }

    void receive(Signal next, double seconds) {
        if (signal.equals(Optional.of(next))) {
            return;
        }
        // A change in the middle of a blank lengthens it.
        boolean blanking = seconds < blankUntilSeconds;
        blankFromSeconds = blanking ? blankFromSeconds : seconds + design.blankAfterSeconds;
        blankUntilSeconds = seconds + design.blankAfterSeconds + design.blankSeconds;
        if (next.transfer() != Signal.Transfer.PQ) {
            bannerUntilSeconds = 0;
        } else if (signal.filter(before -> before.transfer() == Signal.Transfer.PQ)
                .isEmpty()) {
            bannerUntilSeconds = Math.max(awakeSeconds, blankUntilSeconds) + design.bannerSeconds;
        }
        signal = Optional.of(next);
    }

    /** A unit that has been sent no signal is in HDR by its own menu. */
    boolean receivesPq() {
        return signal.map(sent -> sent.transfer() == Signal.Transfer.PQ).orElse(true);
    }

    boolean dark(double seconds) {
        return seconds < awakeSeconds || (seconds >= blankFromSeconds && seconds < blankUntilSeconds);
    }

    /** Whether "HDR on" is written over the picture. */
    boolean banner(double seconds) {
        return seconds < bannerUntilSeconds;
    }
}
