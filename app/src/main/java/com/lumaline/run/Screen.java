package com.lumaline.run;

import com.lumaline.patterns.player.Surface;
import com.lumaline.standards.Figures;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.bench.Bench;
import java.util.Optional;

/** The pattern player of one run, which must keep its screen from the first picture to the last. */
final class Screen {
    /** 59.94 Hz and 60 Hz are one mode. */
    private static final double SAME_RATE_HZ = 0.5;

    private final Bench bench;
    private final Notebook notebook;
    private Optional<Surface> surface = Optional.empty();

    Screen(Bench bench, Notebook notebook) {
        this.bench = bench;
        this.notebook = notebook;
    }

    /** Gets the player ready on first use. */
    Surface surface() {
        if (surface.isEmpty()) {
            Surface ready = bench.display().prepare();
            notebook.add(new Instrument(
                    "pattern player",
                    ready.renderer(),
                    "",
                    mode(ready) + ", " + ready.bits() + " bits, all codes read back" + departure(ready)));
            notebook.add(bench.signal().identity());
            surface = Optional.of(ready);
        }
        return surface.get();
    }

    /** Any request fails on a dead player. */
    void requireAlive() {
        surface.ifPresent(first -> bench.display().swaps());
    }

    /** Replaces a dead player, and leaves the screen black. */
    void requireSameMode() {
        surface.ifPresent(first -> {
            Surface now = bench.display().prepare();
            if (!now.size().equals(first.size()) || Math.abs(now.refreshHz() - first.refreshHz()) > SAME_RATE_HZ) {
                throw new FinalFault(
                        FaultCode.UNIT_CHANGED,
                        "The unit's screen changed from " + mode(first) + " to " + mode(now) + " during the run.",
                        "Test the unit again.");
            }
        });
    }

    private static String mode(Surface surface) {
        return surface.size() + (surface.refreshHz() > 0 ? " at " + Figures.fixed(surface.refreshHz(), 2) + " Hz" : "");
    }

    /** The simulated screen is small on purpose. */
    private String departure(Surface ready) {
        return notebook.edid()
                .orElseThrow()
                .preferredTiming()
                .filter(mode -> !bench.simulated())
                .map(mode -> mode.width() + "x" + mode.height())
                .filter(mode -> !mode.equals(ready.size().toString()))
                .map(mode -> "; the EDID prefers " + mode)
                .orElse("");
    }
}
